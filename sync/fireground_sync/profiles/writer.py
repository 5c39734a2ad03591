"""Turns a resolved profile back into a file that stands alone."""

import msgspec
import tomlkit

from ..events.profile import Profile
from .choices import written_choices
from .reader import DEFAULT, resolve, shipped_profile
from .schema import FORMAT, LISTS, OWN, TABLES
from .syntax import Table


def as_file(profile: Profile) -> Table:
    data: Table = msgspec.to_builtins(profile)
    default: Table = msgspec.to_builtins(shipped_profile(DEFAULT))
    return {
        "format": FORMAT,
        **{key: data[key] for key in OWN},
        "replace": list(LISTS),
        **{name: data[name] for name in TABLES},
        **{name: _entries(name, data[name], default[name]) for name in LISTS if data[name]},
    }


def write_profile(profile: Profile) -> str:
    """TOML that reads back as the same profile, whatever later happens to those that ship."""
    return tomlkit.dumps(as_file(profile))


def check_profile(profile: Profile) -> Profile:
    """Holds a profile that was edited as data to the same checks as a file."""
    return resolve(as_file(profile), text="")


def _entries(name: str, entries: list[Table], defaults: list[Table]) -> list[Table]:
    inherited = {entry["id"]: entry for entry in defaults}
    return [_brief(name, written_choices(name, e, inherited.get(e["id"], {}))) for e in entries]


def _brief(name: str, entry: Table) -> Table:
    defaults = {field.name: field.default for field in LISTS[name].fields}
    return {
        key: value
        for key, value in entry.items()
        if key == "inside" or value not in (defaults[key], [])
    }
