"""The list of a department's incidents.

Each incident has a stored heading: its name, address and so on. A heading is remade after a
commit that might change it, never during one. The commit marks it as stale, so after a crash
the next reader remakes it.
"""

import asyncio
import logging
from collections.abc import Collection, Sequence

import msgspec
from msgspec.structs import asdict
from sqlmodel import col, select

from fireground_server.storage.database import Database
from fireground_server.storage.tables import IncidentRow
from fireground_sync.api import IncidentSummary
from fireground_sync.board.readings import detail
from fireground_sync.events.event import Event
from fireground_sync.replica.incident import Incident
from fireground_sync.replica.joining import MOST_JOINED, claims

from .cached_log import HEADING_KINDS
from .listing import as_one
from .store import EventStore

logger = logging.getLogger("fireground")

STALE = select(IncidentRow).where(IncidentRow.heading_size < IncidentRow.heading_needs)
HEADINGS_AT_ONCE = 50


class Heading(msgspec.Struct, frozen=True, kw_only=True):
    name: str = ""
    address: str = ""
    type: str = ""
    started_at: int
    terminated: bool = False
    drill: bool = False
    claims: list[str] = []


def heading_of(events: list[Event]) -> Heading:
    try:
        return _folded_heading(events)
    except Exception:
        logger.exception("fold failed")  # one bad log must not hide the other incidents
        return Heading(started_at=events[0].envelope.at)


def _folded_heading(events: list[Event]) -> Heading:
    board = Incident([event for event in events if type(event.body) in HEADING_KINDS]).board
    if board.ended_at is not None:
        board = Incident(events).board  # any event can keep a terminated incident open
    return Heading(
        name=detail(board, "name"),
        address=detail(board, "address"),
        type=board.type,
        started_at=board.started_at or min(event.envelope.at for event in events),
        terminated=board.terminated,
        drill=board.drill,
        claims=claims(events),
    )


class Directory:
    def __init__(self, database: Database, store: EventStore) -> None:
        self._database = database
        self._store = store
        self._refreshing: dict[str, asyncio.Lock] = {}

    async def of(
        self,
        department: str,
        only: Collection[str] | None = None,
        limit: int | None = None,
        preferred: str | None = None,
    ) -> list[IncidentSummary]:
        """The most recently updated first. Joined logs are listed as one."""
        await self.refresh(department)
        query = select(IncidentRow).where(
            IncidentRow.department == department, col(IncidentRow.heading).is_not(None)
        )
        if only is not None:
            query = query.where(col(IncidentRow.id).in_(only))
        page = query.order_by(col(IncidentRow.updated_at).desc(), IncidentRow.id).limit(limit)
        summaries: list[IncidentSummary] = []
        claimed: dict[str, list[str]] = {}
        for _ in range(MOST_JOINED):
            for row in await self._database.rows(page):
                heading = asdict(msgspec.json.decode(row.heading or "", type=Heading))
                claimed[row.id] = heading.pop("claims")
                summaries.append(
                    IncidentSummary(
                        id=row.id, updated_at=row.updated_at, digest=row.digest, **heading
                    )
                )
            # A joined log may be beyond the end of the list.
            if not (beyond := {id for ids in claimed.values() for id in ids} - claimed.keys()):
                break
            page = query.where(col(IncidentRow.id).in_(beyond))
        return as_one(summaries, claimed, preferred)[:limit]

    async def refresh(self, department: str | None = None) -> None:
        stale = STALE.where(IncidentRow.department == department) if department else STALE
        departments = {row.department for row in await self._database.rows(stale)}
        for each in departments:
            async with self._refreshing.setdefault(each, asyncio.Lock()):
                # Whoever held the lock may have remade them, so ask again.
                rows = await self._database.rows(STALE.where(IncidentRow.department == each))
                for start in range(0, len(rows), HEADINGS_AT_ONCE):
                    await self._remake(each, rows[start : start + HEADINGS_AT_ONCE])

    async def _remake(self, department: str, stale: Sequence[IncidentRow]) -> None:
        """Saves them in one transaction, because syncs have to wait for each transaction."""
        made: dict[str, tuple[str, int]] = {}
        for row in stale:
            cached = await self._store.open((department, row.id), at_least=row.heading_needs)
            if events := list(cached.log.events):
                heading = await asyncio.to_thread(heading_of, events)
                made[row.id] = msgspec.json.encode(heading).decode(), len(events)
        stored = select(IncidentRow).where(
            IncidentRow.department == department, col(IncidentRow.id).in_(made)
        )
        async with self._database.writing(*(f"{department}/{id}" for id in made)) as session:
            older = [
                row for row in await session.exec(stored) if row.heading_size < made[row.id][1]
            ]
            if any(row.heading != made[row.id][0] for row in older):
                await self._database.revise(session, department, "incidents")
            for row in older:
                row.heading, row.heading_size = made[row.id]
