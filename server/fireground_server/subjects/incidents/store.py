"""Events in the database, and a cache of their logs.

The cache gains an event only after the database has committed it, so an answer made from the
cache confirms nothing that a crash could take back.
"""

import asyncio
from collections import OrderedDict
from collections.abc import Collection, Sequence
from weakref import WeakValueDictionary

from sqlmodel import col, insert, select
from sqlmodel.ext.asyncio.session import AsyncSession

from fireground_server.core.options import Options
from fireground_server.storage.database import AnyRow, Database
from fireground_server.storage.extents import Extent, read_extents
from fireground_server.storage.group_commit import GroupCommit
from fireground_server.storage.tables import EventRow, IncidentKey, IncidentRow
from fireground_server.subjects.live.hub import StreamHub
from fireground_sync.events.event import Event
from fireground_sync.protocol import Presence
from fireground_sync.replica.codec import read_event
from fireground_sync.subjects.incident import Joined

from .cached_log import CachedLog
from .delivery import Addition, Courier, Delivery

ROWS_PER_READ = 1_000  # so that loading a long log does not stall other requests
RECENT_LOGS_POLLED = 1_000


class EventStore:
    def __init__(self, database: Database, hub: StreamHub, options: Options) -> None:
        self._database = database
        self._hub = hub
        self._options = options
        # An incident has one cached log while anything uses it, even once it leaves `_recent`.
        self._in_use: WeakValueDictionary[IncidentKey, CachedLog] = WeakValueDictionary()
        self._recent: OrderedDict[IncidentKey, CachedLog] = OrderedDict()
        self._bytes_since_trim = 0
        self._commits: GroupCommit[Delivery] = GroupCommit(self._commit)
        growing = ["size", "digest", "updated_at"]
        self._upserts = {  # by whether the new events may change the incident's heading
            False: database.upsert(IncidentRow, growing),
            True: database.upsert(IncidentRow, [*growing, "heading_needs"]),
        }
        self.heading_changed = asyncio.Event()  # set when the list of incidents may be out of date
        self.events_written = 0

    @property
    def cached_bytes(self) -> int:
        return sum(cached.bytes for cached in list(self._recent.values()))

    async def open(self, key: IncidentKey, at_least: int = 0) -> CachedLog:
        """The committed events, read again if fewer than `at_least` are cached."""
        cached = self._in_use.get(key)
        if cached is None:
            cached = self._in_use[key] = CachedLog(key)
        was_recent = key in self._recent
        self._recent[key] = cached
        self._recent.move_to_end(key)
        if not was_recent:
            self._trim(cached.bytes)
        if not cached.loaded:
            async with cached.loading:
                if not cached.loaded:
                    await self._refresh([key])
                    cached.loaded = True
        elif self._database.shared or len(cached.log) < at_least:
            await self._refresh([key])
        return cached

    async def append(self, delivery: Delivery) -> None:
        """Returns once its events are on disk."""
        await self._commits.submit(delivery)

    async def drain(self) -> None:
        await self._commits.drain()

    async def announce_new_events(self, watched: Collection[IncidentKey]) -> None:
        """Finds the events that other processes have added, and tells the streams."""
        # On a shared database `open` always checks, so logs that nobody watches can wait.
        recent = [] if self._database.shared else list(self._recent)[-RECENT_LOGS_POLLED:]
        for key, extent in (await self._refresh({*watched, *recent})).items():
            self._hub.announce_events(key, extent.size)

    async def receipts(self, key: IncidentKey) -> Sequence[AnyRow]:
        """When each event came, and from whom, in the order of the log."""
        query = select(EventRow.received_at, EventRow.courier, EventRow.courier_name)
        query = query.where(EventRow.department == key[0], EventRow.incident == key[1])
        return await self._database.rows(query.order_by(col(EventRow.position)))

    async def _refresh(
        self, keys: Collection[IncidentKey], session: AsyncSession | None = None
    ) -> dict[IncidentKey, Extent]:
        """Makes those of these logs that are cached match the database."""
        lengths = {cached: len(cached.log) for key in keys if (cached := self._in_use.get(key))}
        extents = await read_extents(self._database, keys, session)
        for cached, length in lengths.items():
            size, digest = extents[cached.key]
            if len(cached.log) < size:
                await self._read_new_events(cached, session)
            # A database can lose commits under a running server, as in a failover.
            if size < length or (size == len(cached.log) and digest != cached.log.digest):
                cached.clear()
                self._hub.announce_loss(cached.key)
                await self._read_new_events(cached, session)
        return extents

    async def _read_new_events(self, cached: CachedLog, session: AsyncSession | None) -> None:
        query = (
            select(EventRow.line, EventRow.courier, EventRow.courier_name)
            .where(EventRow.department == cached.key[0], EventRow.incident == cached.key[1])
            .order_by(col(EventRow.position))
            .limit(ROWS_PER_READ)
        )
        while True:
            start = len(cached.log)
            rows = await self._database.rows(query.where(EventRow.position >= start), session)
            events = [read_event(row.line) for row in rows]
            relays = [Courier(*row[1:]).relay_name(e) for e, row in zip(events, rows, strict=True)]
            self._extend(cached, start, events, relays)
            if len(rows) < ROWS_PER_READ:
                return

    async def _commit(self, deliveries: list[Delivery]) -> None:
        groups: dict[CachedLog, list[Delivery]] = {}
        for delivery in deliveries:
            groups.setdefault(delivery.cached, []).append(delivery)
        try:
            additions = await self._write(groups)
        except Exception:
            for cached in groups:
                cached.loaded = False  # a commit can succeed and still be reported as failed
            raise
        for added in additions:
            self._extend(added.cached, added.start, added.events, added.relays, added.devices)
            self.events_written += len(added.events)
            if added.changes_heading:
                self.heading_changed.set()

    async def _write(self, groups: dict[CachedLog, list[Delivery]]) -> list[Addition]:
        keys, now = [cached.key for cached in groups], self._options.clock()
        async with self._database.writing(*map("/".join, keys)) as session:
            await self._refresh(keys, session)  # another process may have added events
            additions = [new for group in groups.items() if (new := Addition(*group, now)).events]
            if rows := [row for added in additions for row in added.event_rows]:
                await session.exec(insert(EventRow), params=rows)
            for changes_heading, upsert in self._upserts.items():
                rows = [a.incident_row for a in additions if a.changes_heading == changes_heading]
                if rows:
                    await session.exec(upsert, params=rows)
            await self._database.notify_others(session)
        return additions

    def _extend(
        self,
        cached: CachedLog,
        start: int,
        events: list[Event],
        relays: list[str],
        devices: Sequence[Presence] = (),
    ) -> None:
        before = cached.bytes
        if fresh := cached.extend(start, events, relays):
            if any(type(event.body) is Joined for event in fresh):
                self._hub.close_visiting_streams(cached.key[0])
            self._hub.announce_events(cached.key, len(cached.log), fresh, devices, cached.relayed)
            self._trim(cached.bytes - before)

    def _trim(self, added_bytes: int) -> None:
        """Drops the least recently used logs. It checks after each 2% of the limit is added."""
        limit = self._options.limits.cached_bytes
        self._bytes_since_trim += added_bytes
        if self._bytes_since_trim > limit // 50:
            self._bytes_since_trim, excess = 0, self.cached_bytes - limit
            while excess > 0 and len(self._recent) > 1:
                excess -= self._recent.popitem(last=False)[1].bytes
