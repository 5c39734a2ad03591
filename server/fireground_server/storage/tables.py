"""The tables. Events are the record; an incident's row can be rebuilt from them.

A change here needs a migration in `migrations/versions`.
"""

from sqlalchemy import BigInteger
from sqlmodel import Field, SQLModel

IncidentKey = tuple[str, str]  # a department's id, and the id of one of its incidents


class DepartmentRow(SQLModel, table=True):
    __tablename__ = "departments"
    id: str = Field(primary_key=True)
    name: str
    created_at: int = Field(sa_type=BigInteger)
    # Each goes up with every change of its kind, which is how other processes learn of it.
    devices_revision: int = Field(default=0, sa_type=BigInteger)
    incidents_revision: int = Field(default=0, sa_type=BigInteger)
    settings_revision: int = Field(default=0, sa_type=BigInteger)


class DeviceRow(SQLModel, table=True):
    __tablename__ = "devices"
    id: str = Field(primary_key=True)
    department: str = Field(index=True)
    token_hash: str = Field(unique=True)
    code_hash: str  # of the code that it joined by
    name: str
    role: str
    agency: str
    incident: str | None
    enrolled_at: int = Field(sa_type=BigInteger)
    last_seen_at: int | None = Field(default=None, sa_type=BigInteger)
    revoked_at: int | None = Field(default=None, sa_type=BigInteger)


class LostDeviceRow(SQLModel, table=True):
    """A revoked device that is to erase itself. A row is never removed, even by a restore."""

    __tablename__ = "lost_devices"
    device: str = Field(primary_key=True)


class AuditRow(SQLModel, table=True):
    """A change to a department's access or settings. A row is never changed or removed."""

    __tablename__ = "audit_log"
    department: str = Field(primary_key=True)
    id: str = Field(primary_key=True)  # sorts by time, and is unique across restores
    at: int = Field(sa_type=BigInteger)
    device: str | None  # who made it, or none for the command line
    device_name: str  # as it was then
    kind: str
    text: str


class CodeRow(SQLModel, table=True):
    __tablename__ = "codes"
    hash: str = Field(primary_key=True)
    department: str
    role: str
    name: str
    incident: str | None
    issued_by: str | None  # a device, or none for the command line
    expires_at: int = Field(sa_type=BigInteger)


class DocumentRow(SQLModel, table=True):
    __tablename__ = "documents"
    department: str = Field(primary_key=True)
    name: str = Field(primary_key=True)
    public: bool
    content: str  # JSON


class IncidentRow(SQLModel, table=True):
    __tablename__ = "incidents"
    department: str = Field(primary_key=True)
    id: str = Field(primary_key=True)
    size: int  # how many events it has
    digest: str
    updated_at: int = Field(sa_type=BigInteger)
    heading: str | None  # JSON: its name and so on, for the list of incidents
    heading_size: int  # `size` when the heading was made
    heading_needs: int  # `size` at the last event that might change the heading


class EventRow(SQLModel, table=True):
    """Positions count from zero within an incident, with no gaps.

    A writer takes a position only after it has read all the earlier ones, so a reader that asks
    for the rows after its last one cannot miss a slow commit.
    """

    __tablename__ = "events"
    department: str = Field(primary_key=True)
    incident: str = Field(primary_key=True)
    position: int = Field(primary_key=True)
    line: str  # as received
    received_at: int = Field(sa_type=BigInteger)
    courier: str  # the device that delivered it
    courier_name: str


class PresenceRow(SQLModel, table=True):
    __tablename__ = "presence"
    department: str = Field(primary_key=True)
    incident: str = Field(primary_key=True)
    device: str = Field(primary_key=True)
    name: str
    station: str
    synced_at: int = Field(sa_type=BigInteger)


class PushKeyRow(SQLModel, table=True):
    """The server's key for Web Push. After a restore it may have two, and signs with either."""

    __tablename__ = "push_keys"
    public: str = Field(primary_key=True)
    private: str
    created_at: int = Field(sa_type=BigInteger)


class PushSubscriptionRow(SQLModel, table=True):
    __tablename__ = "push_subscriptions"
    device: str = Field(primary_key=True)
    endpoint: str
    key: str  # the server's public key that it was made with
    content: str  # JSON, as the device sent it
    problem: str  # with the latest message, if there was one


class PushClaimRow(SQLModel, table=True):
    """Some process has taken on sending this alarm to this device."""

    __tablename__ = "push_claims"
    alarm: str = Field(primary_key=True)
    device: str = Field(primary_key=True)
    at: int = Field(sa_type=BigInteger)


METADATA = SQLModel.metadata
