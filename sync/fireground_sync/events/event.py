"""An event is one immutable line of JSON.

The line is stored, relayed and fingerprinted exactly as its writer made it, so no two programs
have to agree on a canonical form, and a field that this build does not know is never dropped.
"""

from dataclasses import dataclass
from typing import Annotated, Any

from msgspec import Meta, Struct

from .body import Body
from .fields import Counter, EventId, Key, Label, SeenRange, Time, WriterId
from .limits import EVENT_CAUSES, SEEN_RANGES

VERSION = 1


class Envelope(Struct, frozen=True, kw_only=True, omit_defaults=True):
    v: Counter
    writer: WriterId
    device: Label = ""
    by: Label
    seq: Counter
    at: Time  # when it was recorded
    happened: Time | None = None
    tick: Counter = 0  # orders events recorded in the same millisecond
    settles: bool = False  # it repeats one side of a conflict
    only: Annotated[list[Key], Meta(max_length=8)] = []  # and writes just these facts
    seen: Annotated[list[SeenRange], Meta(max_length=SEEN_RANGES)] | None = None  # see `sight`
    body: Any
    replaces: Annotated[list[EventId], Meta(max_length=EVENT_CAUSES)] = []


@dataclass(frozen=True, slots=True, eq=False)
class Event:
    """One entry, as its writer made it. `line` is what to store or send."""

    line: str
    id: str
    fingerprint: int
    envelope: Envelope
    body: Body | None  # none when this build cannot read it
    fault: str | None  # why not, if it claims to be of a kind that this build knows
