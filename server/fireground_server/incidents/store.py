"""Events on disk, and the logs in memory that mirror them.

Memory gains an event only after the database has committed it, so an answer made from memory
confirms nothing that a crash could take back.
"""

import asyncio
from collections import OrderedDict
from collections.abc import Callable, Collection, Sequence
from typing import Any
from weakref import WeakKeyDictionary, WeakValueDictionary

from sqlalchemy import Executable, insert
from sqlalchemy.ext.asyncio import AsyncConnection

from fireground_sync.event import Event, read_event
from fireground_sync.protocol import Presence
from fireground_sync.vocabulary import Joined

from ..live.hub import Address, Hub
from ..options import Options
from ..storage.database import AnyRow, Database, Step
from ..storage.group_commit import GroupCommit
from ..storage.tables import EVENTS, INCIDENTS
from .held import Held
from .rows import EXTENTS, Addition, Delivery, Extent, addition, extents, in_order, keys, relay_of

PAGE = 1_000  # rows read at a time, so that a long log does not stall other requests
ADD_EVENTS = insert(EVENTS)


class EventStore:
    def __init__(self, database: Database, hub: Hub, options: Options) -> None:
        self._database = database
        self._hub = hub
        self._options = options
        # One object for an incident while anything uses it, and recent ones kept for reuse.
        self._alive: WeakValueDictionary[Address, Held] = WeakValueDictionary()
        self._recent: OrderedDict[Address, Held] = OrderedDict()
        self._reading: WeakKeyDictionary[Held, asyncio.Lock] = WeakKeyDictionary()
        self._gained = 0  # weight, since the cache was last trimmed
        self._commits: GroupCommit[Delivery] = GroupCommit(self._commit)
        self._grow = database.upsert(INCIDENTS, ["size", "digest", "updated_at"])
        self._grow_and_flag = database.upsert(
            INCIDENTS, ["size", "digest", "updated_at", "heading_needs"]
        )
        self.on_new_heading: Callable[[], None] = lambda: None
        self.events_written = 0

    @property
    def cached_bytes(self) -> int:
        return sum(held.weight for held in list(self._recent.values()))

    async def open(self, address: Address, at_least: int = 0) -> Held:
        """The incident as committed, which is empty if it is new."""
        held = self._alive.get(address)
        if held is None:
            held = self._alive[address] = Held(address)
        returning = address not in self._recent
        self._recent[address] = held
        self._recent.move_to_end(address)
        if returning:
            self._gain(held.weight)
        if not held.current:
            async with self._reading.setdefault(held, asyncio.Lock()):
                if not held.current:
                    await self._check([address])
                    held.current = True
        elif self._database.shared or len(held.log) < at_least:
            await self._check([address])
        return held

    async def append(self, delivery: Delivery) -> None:
        await self._commits.submit(delivery)

    async def sizes(self, addresses: Collection[Address]) -> dict[Address, int]:
        return {address: size for address, (size, _) in (await self._extents(addresses)).items()}

    async def follow(self, watched: Collection[Address]) -> None:
        """Announces what other processes have added."""
        addresses = {*watched, *(() if self._database.shared else list(self._recent)[-1000:])}
        for address, (size, _) in (await self._check(addresses)).items():
            self._hub.grew(address, size)

    async def receipts(self, address: Address) -> Sequence[AnyRow]:
        """When each event came, and from whom, in the order of the log."""
        columns = (EVENTS.c.received_at, EVENTS.c.courier, EVENTS.c.courier_name)
        return await self._database.rows(in_order(address, *columns))

    async def drain(self) -> None:
        await self._commits.drain()

    async def _extents(
        self, addresses: Collection[Address], connection: AsyncConnection | None = None
    ) -> dict[Address, Extent]:
        rows = await self._rows(EXTENTS, keys(addresses), connection) if addresses else ()
        return extents(addresses, rows)

    async def _check(
        self, addresses: Collection[Address], connection: AsyncConnection | None = None
    ) -> dict[Address, Extent]:
        """Brings those of these logs that are in memory level with the database."""
        before = {held: len(held.log) for a in addresses if (held := self._alive.get(a))}
        found = await self._extents(addresses, connection)
        for held, length in before.items():
            size, digest = found[held.address]
            if len(held.log) < size:
                await self._catch_up(held, connection)
            # A database can go back in time under a running server, as in a failover.
            if size < length or (size == len(held.log) and digest != held.log.digest):
                held.clear()
                self._hub.rewound(held.address)
                await self._catch_up(held, connection)
        return found

    async def _rows(
        self, query: Executable, values: dict[str, Any], connection: AsyncConnection | None
    ) -> Sequence[AnyRow]:
        if connection:
            return (await connection.execute(query, values)).all()
        return await self._database.rows(query, values)

    async def _catch_up(self, held: Held, connection: AsyncConnection | None = None) -> None:
        while True:
            start = len(held.log)
            columns = (EVENTS.c.line, EVENTS.c.courier, EVENTS.c.courier_name)
            query = in_order(held.address, *columns).where(EVENTS.c.position >= start)
            rows = await self._rows(query.limit(PAGE), {}, connection)
            events = [read_event(row.line) for row in rows]
            relays = [relay_of(e, *row[1:]) for e, row in zip(events, rows, strict=True)]
            self._extend(held, start, events, relays)
            if len(rows) < PAGE:
                return

    async def _commit(self, deliveries: list[Delivery]) -> None:
        groups: dict[Held, list[Delivery]] = {}
        for delivery in deliveries:
            groups.setdefault(delivery.held, []).append(delivery)
        try:
            additions = await self._write(groups)
        except Exception:
            for held in groups:
                held.current = False  # a commit can succeed and still be reported as failed
            raise
        for added in additions:
            devices = [delivery.presence for delivery in groups[added.held] if delivery.presence]
            self._extend(added.held, added.start, added.events, added.relays, devices)
            self.events_written += len(added.events)
            if added.new_heading:
                self.on_new_heading()

    async def _write(self, groups: dict[Held, list[Delivery]]) -> list[Addition]:
        if not self._database.shared:
            # If a command has added events meanwhile, a position is taken and this fails.
            additions, steps = self._plan(groups)
            if await self._database.write_blind(steps):
                return additions
        addresses = [held.address for held in groups]
        async with self._database.writing(*map("/".join, addresses)) as connection:
            await self._check(addresses, connection)
            additions, steps = self._plan(groups)
            for statement, rows in steps:
                await connection.execute(statement, rows)
            await self._database.wake_others(connection)
        return additions

    def _plan(self, groups: dict[Held, list[Delivery]]) -> tuple[list[Addition], list[Step]]:
        now = self._options.clock()
        additions = [added for group in groups.items() if (added := addition(*group, now)).events]
        steps = [
            (ADD_EVENTS, [row for added in additions for row in added.event_rows]),
            (self._grow, [added.incident_row for added in additions if not added.new_heading]),
            (self._grow_and_flag, [added.incident_row for added in additions if added.new_heading]),
        ]
        return additions, [(statement, rows) for statement, rows in steps if rows]

    def _extend(
        self,
        held: Held,
        start: int,
        events: list[Event],
        relays: list[str],
        devices: Sequence[Presence] = (),
    ) -> None:
        before = held.weight
        if fresh := held.extend(start, events, relays):
            if any(type(event.body) is Joined for event in fresh):
                self._hub.doubt_guests(held.address[0])
            self._hub.grew(held.address, len(held.log), fresh, devices, held.relayed)
            self._gain(held.weight - before)

    def _gain(self, weight: int) -> None:
        most = self._options.limits.cached_bytes
        self._gained += weight
        if self._gained > most // 50:
            self._gained, excess = 0, self.cached_bytes - most
            while excess > 0 and len(self._recent) > 1:
                excess -= self._recent.popitem(last=False)[1].weight
