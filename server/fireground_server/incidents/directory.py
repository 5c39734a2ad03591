"""The list of a department's incidents.

Each has a stored heading, made after the commit and never during it, and only when an event
arrives that could change it. A crash between the two leaves a mark that the next reader finds.
"""

import asyncio
import logging
from collections.abc import Callable, Collection, Sequence

import msgspec
from sqlalchemy import ColumnElement, bindparam, select, true, update

from fireground_sync.api import IncidentSummary
from fireground_sync.board.readings import detail
from fireground_sync.event import Event
from fireground_sync.incident import Incident
from fireground_sync.joining import MOST_JOINED, claims

from ..storage.database import AnyRow, Database
from ..storage.tables import INCIDENTS
from .held import HEADING_KINDS
from .listing import as_one
from .store import EventStore

logger = logging.getLogger("fireground")

COLUMNS = INCIDENTS.c
STALE = select(COLUMNS.department, COLUMNS.id, COLUMNS.heading_needs).where(
    COLUMNS.heading_size < COLUMNS.heading_needs
)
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
        logger.exception("fold failed")  # which must not hide the department's other incidents
        return Heading(started_at=events[0].envelope.at)


def _folded_heading(events: list[Event]) -> Heading:
    board = Incident([event for event in events if type(event.body) in HEADING_KINDS]).board
    if board.ended_at is not None:
        board = Incident(events).board  # it stands only if nobody is inside or calling Mayday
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
    def __init__(self, database: Database, store: EventStore, revised: Callable[[], None]) -> None:
        self._database = database
        self._store = store
        self._revised = revised
        self._refreshing: dict[str, asyncio.Lock] = {}
        self.needed = asyncio.Event()
        store.on_new_heading = self.needed.set

    async def of(
        self,
        department: str,
        only: Collection[str] | None = None,
        limit: int | None = None,
        preferred: str | None = None,
    ) -> list[IncidentSummary]:
        """The most recently updated first. Joined logs are listed as one."""
        await self.refresh(department)
        chosen: ColumnElement[bool] = true() if only is None else COLUMNS.id.in_(only)
        query = select(INCIDENTS).where(
            COLUMNS.department == department, COLUMNS.heading.is_not(None), chosen
        )
        page = query.order_by(COLUMNS.updated_at.desc(), COLUMNS.id).limit(limit)
        summaries: list[IncidentSummary] = []
        claimed: dict[str, list[str]] = {}
        for _ in range(MOST_JOINED):
            for row in await self._database.rows(page):
                heading = msgspec.structs.asdict(msgspec.json.decode(row.heading, type=Heading))
                claimed[row.id] = heading.pop("claims")
                summaries.append(
                    IncidentSummary(
                        id=row.id, updated_at=row.updated_at, digest=row.digest, **heading
                    )
                )
            # A joined log may be beyond the end of the list.
            if not (beyond := {id for ids in claimed.values() for id in ids} - claimed.keys()):
                break
            page = query.where(COLUMNS.id.in_(beyond))
        return as_one(summaries, claimed, preferred)[:limit]

    async def refresh(self, department: str | None = None) -> None:
        stale = STALE.where(COLUMNS.department == department) if department else STALE
        departments = {row.department for row in await self._database.rows(stale)}
        for each in departments:
            async with self._refreshing.setdefault(each, asyncio.Lock()):
                # Asked again, since whoever held the lock may have made them.
                rows = await self._database.rows(STALE.where(COLUMNS.department == each))
                for start in range(0, len(rows), HEADINGS_AT_ONCE):
                    await self._remake(each, rows[start : start + HEADINGS_AT_ONCE])
        if departments:
            self._revised()

    async def _remake(self, department: str, stale: Sequence[AnyRow]) -> None:
        """In one transaction, since syncs wait their turn behind each."""
        made = {}
        for row in stale:
            held = await self._store.open((department, row.id), at_least=row.heading_needs)
            if events := list(held.log.events):
                heading = msgspec.json.encode(await asyncio.to_thread(heading_of, events)).decode()
                made[row.id] = {"incident": row.id, "heading": heading, "heading_size": len(events)}
        ours = COLUMNS.department == department
        stored = select(COLUMNS.id, COLUMNS.heading, COLUMNS.heading_size).where(ours)
        async with self._database.writing(*(f"{department}/{id}" for id in made)) as connection:
            rows = await connection.execute(stored.where(COLUMNS.id.in_(made)))
            if older := [row for row in rows if row.heading_size < made[row.id]["heading_size"]]:
                change = update(INCIDENTS).where(ours, COLUMNS.id == bindparam("incident"))
                await connection.execute(change, [made[row.id] for row in older])
            if any(row.heading != made[row.id]["heading"] for row in older):
                await self._database.revise(connection, department, "incidents")
