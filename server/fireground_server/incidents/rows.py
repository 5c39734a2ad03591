"""How events and their incidents are laid out in the tables."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import xor
from typing import Any, NamedTuple

from sqlalchemy import Select, bindparam, select

from fireground_sync.event import Event
from fireground_sync.log import Log, hexadecimal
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


@dataclass(frozen=True, slots=True)
class Courier:
    """Whoever delivers events: a device, or something else, such as a dispatch feed."""

    id: str
    name: str


@dataclass(frozen=True, slots=True)
class Delivery:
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


def new_rows(
    held: Held, deliveries: list[Delivery], now: int
) -> tuple[list[dict[str, Any]], list[Event]]:
    fresh, rows = Log(), list[dict[str, Any]]()
    for delivery in deliveries:
        for event in fresh.add(event for event in delivery.events if event not in held.log):
            rows.append(
                {
                    "department": held.address[0],
                    "incident": held.address[1],
                    "position": len(held.log) + len(rows),
                    "line": event.line,
                    "received_at": now,
                    "courier": delivery.courier.id,
                    "courier_name": delivery.courier.name,
                }
            )
    return rows, fresh.events


def incident_row(held: Held, events: list[Event], now: int) -> dict[str, Any]:
    size = len(held.log) + len(events)
    return {
        "department": held.address[0],
        "id": held.address[1],
        "size": size,
        "digest": hexadecimal(reduce(xor, (e.fingerprint for e in events), held.log.digest)),
        "updated_at": now,
        "heading_size": 0,
        "heading_needs": size,
    }
