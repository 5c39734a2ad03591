"""Web Push, as a device and an administrator see it."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from fireground_sync.api import IncidentId
from fireground_sync.events.fields import Label

Base64Url = Annotated[str, Meta(pattern=r"^[A-Za-z0-9_-]{1,100}={0,2}$(?!\n)")]
Origin = Annotated[str, Meta(pattern=r"^https?://[a-z0-9.:\[\]-]{1,200}$(?!\n)")]


class PushSubscription(Struct, frozen=True, kw_only=True):
    """The browser's subscription, and what decides which alarms are this device's."""

    v: Literal[1]
    endpoint: Annotated[str, Meta(pattern=r"^[!-~]{1,2000}$(?!\n)")]
    p256dh: Base64Url
    auth: Base64Url
    server_key: Base64Url  # the one that the browser subscribed with
    origin: Origin  # the app's, which a tapped notification opens
    unit: Label = ""  # the officer's, as typed
    opened: Annotated[list[IncidentId], Meta(max_length=20)] = []


class PushStatus(Struct, frozen=True, kw_only=True):
    server_key: str  # to subscribe with
    allowed: bool  # false once an administrator has turned it off
    subscribed: bool
    problem: str  # why the latest message to this device was not taken, if it was not


class PushPolicy(Struct, frozen=True, kw_only=True):
    v: Literal[1]
    allowed: bool
