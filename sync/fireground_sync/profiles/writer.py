"""Turns a resolved profile back into a file that stands alone."""

import msgspec
import tomlkit

from ..events.profile import Profile
from .schema import FORMAT, LISTS, OWN, TABLES
from .syntax import Table


def as_file(profile: Profile) -> Table:
    data: Table = msgspec.to_builtins(profile)
    return {
        "format": FORMAT,
        **{key: data[key] for key in OWN},
        "replace": list(LISTS),
        **{name: data[name] for name in TABLES},
        **{name: [_brief(name, entry) for entry in data[name]] for name in LISTS if data[name]},
    }


def write_profile(profile: Profile) -> str:
    """TOML that reads back as the same profile, whatever later happens to those that ship."""
    return tomlkit.dumps(as_file(profile))


def _brief(name: str, entry: Table) -> Table:
    defaults = {field.name: field.default for field in LISTS[name].fields}
    return {
        key: value
        for key, value in entry.items()
        if key == "inside" or value not in (defaults[key], [])
    }
