"""Profiles as TOML files: the ones that ship, and a department's own."""

from .mistakes import Mistake, ProfileMistakes
from .reader import (
    DEFAULT,
    read_profile,
    shipped_names,
    shipped_profile,
    shipped_text,
)
from .syntax import FILE_BYTES
from .writer import check_profile, write_profile

__all__ = [
    "DEFAULT",
    "FILE_BYTES",
    "Mistake",
    "ProfileMistakes",
    "check_profile",
    "read_profile",
    "shipped_names",
    "shipped_profile",
    "shipped_text",
    "write_profile",
]
