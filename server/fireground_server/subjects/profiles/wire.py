"""The messages about a department's SOP profile."""

from msgspec import Struct

from fireground_sync.events.fields import Key


class ShippedProfile(Struct, frozen=True, kw_only=True):
    name: str
    title: str
    source: str
    unofficial: bool  # a reading of a published SOP, which its department has not reviewed


class ProfileChoice(Struct, frozen=True, kw_only=True):
    name: Key
