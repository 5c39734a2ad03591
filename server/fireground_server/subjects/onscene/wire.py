"""What passes between a department's server, its on-scene laptops and its devices."""

from typing import Annotated, Any, Literal

from msgspec import Meta, Struct

from fireground_sync.api import Device, IncidentId
from fireground_sync.events.fields import Label

Origin = Annotated[str, Meta(pattern=r"^https?://[a-z0-9.:\[\]-]{1,200}$(?!\n)")]
SecureOrigin = Annotated[str, Meta(pattern=r"^https://[a-z0-9.-]{1,200}(:[0-9]{1,5})?$(?!\n)")]
MOST_ADDRESSES = 8


class PairingRequest(Struct, frozen=True, kw_only=True):
    name: Label = ""
    app: Origin  # where devices open the app: the only page that the laptop will answer


class Laptop(Struct, frozen=True, kw_only=True):
    name: str
    addresses: list[str]
    fingerprint: str  # of its certificate authority
    checked_in_at: int | None


class CheckIn(Struct, frozen=True, kw_only=True):
    v: Literal[1]
    addresses: Annotated[list[SecureOrigin], Meta(max_length=MOST_ADDRESSES)]
    fingerprint: Annotated[str, Meta(pattern=r"^[0-9A-F ]{0,100}$(?!\n)")]
    copy: Label = ""  # the digest of the copy that the laptop holds


class Pass(Struct, frozen=True, kw_only=True):
    device: Device
    token_hash: str  # of its on-scene token, which the main server does not accept


class Copy(Struct, frozen=True, kw_only=True):
    """All that a laptop needs to stand in for the main server, but for the events."""

    app: str
    passes: list[Pass]
    documents: dict[str, Any]


class Orders(Struct, frozen=True, kw_only=True):
    v: Literal[1]
    digest: str
    copy: Copy | None  # left out if the laptop's is current
    incidents: dict[IncidentId, str]  # the digest of each recent one, the latest first
