"""Profiles as TOML files: the ones that ship, and a department's own."""

from .reader import DEFAULT, shipped_names, shipped_profile

__all__ = ["DEFAULT", "shipped_names", "shipped_profile"]
