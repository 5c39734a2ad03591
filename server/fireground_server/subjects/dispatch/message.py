"""What a CAD system sends about a call, and what it is told in return."""

import datetime as dt
from collections.abc import Iterator
from typing import Annotated, Literal

from msgspec import Meta, Struct

from fireground_server.core.clock import check_zone
from fireground_server.subjects.roster.wire import Words
from fireground_sync.errors import Refused
from fireground_sync.events.fields import MINUTE, Label, Name, People

Instant = Annotated[dt.datetime, Meta(tz=True)]
CALL_TIMES = ("call_arrival", "call_answered", "call_create")
MOST_MINUTES_AHEAD = 15


class CadUnit(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    unit: Name
    agency: Words | None = None
    crew: People | None = None
    dispatched_at: Instant
    arrived_at: Instant | None = None
    cleared_at: Instant | None = None


class CadCall(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """A field that is left out, null or empty stays as it was."""

    v: Literal[1]
    call: Name  # CAD's own number for it, never used again
    updated_at: Instant  # when CAD made this message; a retry keeps it
    name: Label | None = None
    address: Label | None = None
    type: Label | None = None
    zone: Label | None = None
    call_arrival: Instant | None = None
    call_answered: Instant | None = None
    call_create: Instant | None = None
    units: Annotated[list[CadUnit], Meta(max_length=300)] = []


class CadReceipt(Struct, frozen=True, kw_only=True):
    incident: str
    recorded: int  # new entries in its log; none for a repeat
    notes: list[str]  # what was not applied as sent, and why


def milliseconds(instant: dt.datetime) -> int:
    return round(instant.timestamp() * 1000)


def check_call(call: CadCall, now: int) -> None:
    if call.zone:
        check_zone(call.zone)
    for field, instant in _instants(call):
        # A message from the future would outrank every true one until its time came.
        if milliseconds(instant) > now + MOST_MINUTES_AHEAD * MINUTE:
            raise Refused(422, f"`{field}` is in the future. Check CAD's clock and its UTC offset.")
        if instant.year < 1971:
            raise Refused(422, f"`{field}` is before 1971. Send null for a time that is unknown.")


def _instants(call: CadCall) -> Iterator[tuple[str, dt.datetime]]:
    parts = [("", call), *((f"units[{n}].", unit) for n, unit in enumerate(call.units))]
    for path, part in parts:
        for field in part.__struct_fields__:
            if isinstance(value := getattr(part, field), dt.datetime):
                yield path + field, value
