"""The messages of the HTTP API, apart from sync. Times are milliseconds since 1970, UTC.

Every route is under `/api/v1` and, but for `join`, takes `Authorization: Bearer TOKEN`.

    POST   /join                      JoinRequest -> Credentials
    GET    /me                        Identity
    GET    /devices                   list[Device]                     administrator
    PATCH  /devices/{id}              Rename -> Device                 administrator, or itself
    DELETE /devices/{id}              revokes it                       administrator
    POST   /devices/{id}/lost         revokes it as lost               administrator
    POST   /erasure                   ErasureRequest -> Erasure        a lost device
    POST   /codes                     CodeRequest -> Code              a guest's: any member
    GET    /audit?limit=&before=      list[AuditEntry]                 administrator
    GET    /settings                  Settings
    PUT    /settings/retention        Retention -> Retention           administrator
    GET    /incidents?limit=          list[IncidentSummary]
    POST   /incidents/{id}/sync       SyncRequest -> SyncResponse      starts it if it is new
    GET    /incidents/{id}/board?at=  BoardView
    GET    /incidents/{id}/log        list[LoggedEvent]
    GET    /incidents/{id}/devices    list[Presence]
    GET    /stream?incident=          server-sent Notices; repeat `incident` to watch several
"""

from typing import Annotated, Any, Literal

from msgspec import Meta, Struct

from .board.types import Alert, Board, LogLine
from .events.fields import Label, Name

Role = Literal["admin", "member", "guest", "observer"]
ChangeKind = Literal["code", "enrolment", "rename", "revocation", "key", "settings"]
IncidentId = Annotated[str, Meta(pattern=r"^[a-z0-9]{8,32}$(?!\n)")]  # random, the device's


class Problem(Struct, frozen=True, kw_only=True):
    """The body of every error."""

    status_code: int
    detail: str


class Department(Struct, frozen=True, kw_only=True):
    id: str
    name: str


class Device(Struct, frozen=True, kw_only=True):
    id: str
    name: str
    role: Role
    agency: str  # a guest's own department
    incident: str | None  # the only one that it may see
    enrolled_at: int
    last_seen_at: int | None
    revoked: bool
    lost: bool = False  # revoked, and told to erase what it holds


class Identity(Struct, frozen=True, kw_only=True):
    device: Device
    department: Department
    now: int


class Credentials(Identity, frozen=True, kw_only=True):
    token: str


class JoinRequest(Struct, frozen=True, kw_only=True):
    code: Name  # as typed: letter case, spaces and dashes do not matter
    name: Label = ""  # if empty, the name that the administrator gave the code
    agency: Label = ""


class Rename(Struct, frozen=True, kw_only=True):
    name: Name


class ErasureRequest(Struct, frozen=True, kw_only=True):
    """With no fingerprints, it asks only whether this device is lost."""

    v: Literal[1]
    incident: IncidentId | None = None
    fingerprints: list[Label] = []  # of the device's entries in that incident


class Erasure(Struct, frozen=True, kw_only=True):
    """The server's word that a device is lost. Nothing else may make a device erase itself."""

    v: Literal[1]
    device: str
    held: list[str]  # those of the fingerprints that are safe on the server


class CodeRequest(Struct, frozen=True, kw_only=True):
    role: Role
    name: Label = ""
    incident: IncidentId | None = None  # required for a guest; it confines an observer too


class Code(Struct, frozen=True, kw_only=True):
    """As a link or QR code it is `ORIGIN/#/join/CODE`, a fragment that no server logs."""

    code: str
    role: Role
    expires_at: int


class AuditEntry(Struct, frozen=True, kw_only=True):
    """One change to a department's access or settings."""

    id: str
    at: int
    device: str | None  # who made it, or none for the server's command line
    device_name: str  # as it was then
    kind: str  # a `ChangeKind`, or one that a later release adds
    text: str


class Settings(Struct, frozen=True, kw_only=True):
    """A department's documents by name, such as `profile` and `roster`. Devices keep a copy."""

    documents: dict[str, Any]


class Retention(Struct, frozen=True, kw_only=True):
    """The `retention` document: how long devices keep an ended incident after its last entry."""

    v: Literal[1]
    days: Annotated[int, Meta(ge=1, le=3650)] | None  # none is for ever


class IncidentSummary(Struct, frozen=True, kw_only=True):
    id: str
    name: str
    address: str
    type: str
    started_at: int
    updated_at: int
    terminated: bool
    drill: bool
    digest: str
    joined: list[str] = []  # other logs that are one with this, and are not listed themselves


class BoardView(Struct, frozen=True, kw_only=True):
    at: int
    board: Board
    alerts: list[Alert]


class LoggedEvent(Struct, frozen=True, kw_only=True):
    entry: LogLine
    event: str
    received_at: int
    delivered_by: str  # the name of the device that brought it
    relayed: bool  # that device did not write it
