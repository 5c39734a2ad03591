"""The sync request, and what travels on the live stream.

Events travel as strings, each one line of JSON, so that a bad one cannot sink its batch.
"""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from .events.fields import Counter, Label
from .events.limits import BATCH_BYTES, SMALLEST_BATCH_BYTES
from .packing import Pack

Held = dict[str, list[tuple[Counter, Counter]]]  # a writer's id, and the ranges of its numbers
Relays = dict[str, list[int]]  # who delivered events that another wrote, and their indexes


class Inventory(Struct, frozen=True, kw_only=True):
    """Every event that a device holds from one writer, for a repair."""

    writer: Label
    fingerprints: list[Label]


class SyncRequest(Struct, frozen=True, kw_only=True, omit_defaults=True):
    v: Literal[1]
    have: Held
    digest: Label
    events: list[str] = []
    max_bytes: Annotated[int, Meta(ge=SMALLEST_BATCH_BYTES, le=BATCH_BYTES)] = BATCH_BYTES
    inventory: Inventory | None = None
    station: Label = ""  # the key of the position that this device is working
    packing: Counter = 0  # the newest version of `Pack` that the device reads


class Refusal(Struct, frozen=True, kw_only=True):
    index: int  # in the request's events
    reason: str


class Presence(Struct, frozen=True, kw_only=True):
    """When a device last synced. It says nothing of how its crew is."""

    device: str
    name: str
    station: str
    synced_at: int


class SyncResponse(Struct, frozen=True, kw_only=True, omit_defaults=True):
    v: Literal[1]
    now: int
    digest: str
    have: Held | None = None  # left out when the digests match
    events: list[str] = []
    packed: Pack | None = None  # in place of `events`, if they are many and the device reads it
    more: bool = False
    refused: list[Refusal] = []
    writers: dict[str, str] | None = None  # a digest for each, when only a repair can help
    wanted: list[str] = []  # fingerprints from the inventory
    devices: list[Presence] = []
    joined: list[str] = []  # other incidents that are one with this, to be synced beside it
    relayed: Relays = {}


class Notice(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """One `data:` line of the stream. A device that misses any is mended by its next sync."""

    v: Literal[1]
    type: Literal["heartbeat", "events", "changed", "incidents", "settings", "revoked"]
    incident: str = ""
    events: list[str] = []  # `changed` stands in for these when they are many: sync to get them
    devices: list[Presence] = []
    relayed: Relays = {}
