"""A profile with every setting that no shipped one has."""

from pathlib import Path

from fireground_sync.profiles import read_profile

EVERYTHING = read_profile(Path(__file__).with_suffix(".toml").read_bytes())
