"""How events and their incidents are laid out in the tables."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from msgspec import Struct
from sqlalchemy import Select, bindparam, select

from fireground_sync.event import Event
from fireground_sync.log import hexadecimal
from fireground_sync.protocol import Presence

from ..live.hub import Address
from ..storage.database import AnyRow
from ..storage.tables import EVENTS, INCIDENTS
from .held import Held

EXTENTS = select(
    INCIDENTS.c.department, INCIDENTS.c.id, INCIDENTS.c.size, INCIDENTS.c.digest
).where(
    INCIDENTS.c.department.in_(bindparam("departments", expanding=True)),
    INCIDENTS.c.id.in_(bindparam("ids", expanding=True)),
)


class Extent(NamedTuple):
    size: int
    digest: int


class Courier(Struct, frozen=True):
    """Whoever delivers events: a device, or something else, such as a dispatch feed."""

    id: str
    name: str


UPSTREAM = Courier("upstream", "the department's server")


def relay_of(event: Event, courier: str, name: str) -> str:
    """The name of the device that brought an event for another, if one did."""
    written = event.envelope
    own = written.device in ("", courier, name) or written.by == name
    return "" if own or courier in (UPSTREAM.id, "drill") else name


class Delivery(Struct, frozen=True):
    held: Held
    events: list[Event]
    courier: Courier
    presence: Presence | None = None


def in_order(address: Address, *columns: Any) -> Select[Any]:
    ours = (EVENTS.c.department == address[0]) & (EVENTS.c.incident == address[1])
    return select(*columns).where(ours).order_by(EVENTS.c.position)


def keys(addresses: Collection[Address]) -> dict[str, list[str]]:
    return {"departments": list({d for d, _ in addresses}), "ids": [id for _, id in addresses]}


def extents(addresses: Collection[Address], rows: Sequence[AnyRow]) -> dict[Address, Extent]:
    found = {(row.department, row.id): Extent(row.size, int(row.digest, 16)) for row in rows}
    return {address: found.get(address, Extent(0, 0)) for address in addresses}


class Addition(Struct, frozen=True):
    """What a group of deliveries adds to one incident, if its log in memory is up to date."""

    held: Held
    start: int
    events: list[Event]
    relays: list[str]
    event_rows: list[dict[str, Any]]
    incident_row: dict[str, Any]
    new_heading: bool


def addition(held: Held, deliveries: list[Delivery], now: int) -> Addition:
    (department, incident), start = held.address, len(held.log)
    fresh: dict[str, Event] = {}
    rows: list[dict[str, Any]] = []
    digest, relays = held.log.digest, []
    for delivery in deliveries:
        for event in delivery.events:
            if event.line in fresh or event in held.log:
                continue
            fresh[event.line] = event
            digest ^= event.fingerprint
            relays.append(relay_of(event, delivery.courier.id, delivery.courier.name))
            rows.append(
                {
                    "department": department,
                    "incident": incident,
                    "position": start + len(rows),
                    "line": event.line,
                    "received_at": now,
                    "courier": delivery.courier.id,
                    "courier_name": delivery.courier.name,
                }
            )
    events = list(fresh.values())
    incident_row = {
        "department": department,
        "id": incident,
        "size": start + len(events),
        "digest": hexadecimal(digest),
        "updated_at": now,
        "heading_size": 0,
        "heading_needs": start + len(events),
    }
    return Addition(
        held, start, events, relays, rows, incident_row, held.may_change_heading(events)
    )
