"""The list of a department's incidents.

Each has a stored heading, made after the commit and never during it, and only when an event
arrives that could change it. A crash between the two leaves a mark that the next reader finds.
"""

import asyncio
import logging
from collections.abc import Callable, Collection

import msgspec
from sqlalchemy import ColumnElement, select, true, update

from fireground_sync.api import IncidentSummary
from fireground_sync.board.readings import detail
from fireground_sync.event import Event
from fireground_sync.incident import Incident
from fireground_sync.joining import MOST_JOINED, claims

from ..live.hub import Address
from ..storage.database import Database
from ..storage.tables import INCIDENTS
from .held import HEADING_KINDS
from .listing import as_one
from .store import EventStore

logger = logging.getLogger("fireground")

COLUMNS = INCIDENTS.c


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
    board = Incident([event for event in events if isinstance(event.body, HEADING_KINDS)]).board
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
        stale = select(COLUMNS.department, COLUMNS.id, COLUMNS.heading_needs).where(
            COLUMNS.heading_size < COLUMNS.heading_needs
        )
        if department:
            stale = stale.where(COLUMNS.department == department)
        rows = await self._database.rows(stale)
        for row in rows:
            async with self._refreshing.setdefault(row.department, asyncio.Lock()):
                await self._remake((row.department, row.id), row.heading_needs)
        if rows:
            self._revised()

    async def _remake(self, address: Address, needed: int) -> None:
        this = (COLUMNS.department == address[0]) & (COLUMNS.id == address[1])
        stored = select(COLUMNS.heading, COLUMNS.heading_size).where(this)
        if (await self._database.rows(stored))[0].heading_size >= needed:
            return  # by whoever held the lock
        events = list((await self._store.open(address, at_least=needed)).log.events)
        heading = msgspec.json.encode(await asyncio.to_thread(heading_of, events)).decode()
        async with self._database.writing("/".join(address)) as connection:
            before = (await connection.execute(stored)).one()
            if before.heading_size >= len(events):
                return
            change = update(INCIDENTS).where(this)
            await connection.execute(change.values(heading=heading, heading_size=len(events)))
            if heading != before.heading:
                await self._database.revise(connection, address[0], "incidents")
