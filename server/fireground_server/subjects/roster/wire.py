"""A department's units and run cards. Devices keep a copy, as the document `roster`."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from fireground_sync.events.fields import AlarmLevel, Name, People

MOST_UNITS = 2_000
Words = Annotated[str, Meta(max_length=80)]


class RosterUnit(Struct, frozen=True, kw_only=True):
    unit: Name  # its call sign
    type: Words
    station: Words
    agency: Words  # as the roster spells it; empty is the home agency too
    crew: People | None  # its usual size


class CardUnit(Struct, frozen=True, kw_only=True):
    unit: Name
    agency: Words


class RunCard(Struct, frozen=True, kw_only=True):
    name: Name
    alarm: AlarmLevel | None  # the level that it strikes
    units: Annotated[list[CardUnit], Meta(max_length=100)]


class Roster(Struct, frozen=True, kw_only=True):
    v: Literal[1]
    home: Words  # the agency whose units are the department's own
    units: Annotated[list[RosterUnit], Meta(max_length=MOST_UNITS)]
    cards: Annotated[list[RunCard], Meta(max_length=200)]


class RosterPreview(Struct, frozen=True, kw_only=True):
    """The roster as it would be with a file's units. Nothing is saved."""

    roster: Roster
    notes: list[str]  # what was left out, and why
