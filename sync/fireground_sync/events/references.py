"""How an event names a unit or a position: in full, so that it means something alone."""

from msgspec import Struct

from .fields import Key, Label, Name
from .profile import PositionType

COMMAND = "command"  # the key of the tree's root, which is not among the board's positions


class Named(Struct, frozen=True, omit_defaults=True):
    key: Key
    name: Label = ""


class UnitRef(Struct, frozen=True, omit_defaults=True):
    key: Key
    name: Name
    agency: Label = ""  # empty for the incident's own department


class PositionRef(Struct, frozen=True, omit_defaults=True):
    key: Key
    name: Name
    type: PositionType = "division"
    inside: bool = False
    reports_to: Key | None = "operations"
