"""The dispatch feed's key, as an administrator sees it."""

from msgspec import Struct

from fireground_sync.events.fields import Label


class FeedKeyRequest(Struct, frozen=True, kw_only=True):
    zone: Label  # an IANA name, for calls that give none


class FeedKey(Struct, frozen=True, kw_only=True):
    key: str  # shown this once: the server keeps only its hash


class FeedStatus(Struct, frozen=True, kw_only=True):
    made_at: int | None  # none while there is no key
    zone: str
