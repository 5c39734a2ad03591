"""What the rest of the server does with incidents."""

import asyncio
from collections.abc import Callable, Iterable
from typing import TypeVar

from fireground_sync.api import LoggedEvent
from fireground_sync.errors import Refused
from fireground_sync.event import Event
from fireground_sync.incident import Incident
from fireground_sync.log import Log
from fireground_sync.protocol import Presence, Refusal

from ..options import Limits
from .rows import Courier, Delivery
from .store import EventStore

Reading = TypeVar("Reading")


class Archive:
    def __init__(self, store: EventStore, limits: Limits) -> None:
        self._store = store
        self._limits = limits
        self._folding = asyncio.Semaphore(2)

    async def log(self, department: str, incident: str) -> Log:
        """The committed events, which are none if it is new. Do not add to it."""
        return (await self._store.open((department, incident))).log

    async def append(
        self, department: str, incident: str, lines: Iterable[str], courier: Courier
    ) -> list[Refusal]:
        """Returns once all but the refused lines are on disk. Repeats are harmless."""
        return (await self.deliver(department, incident, list(lines), courier))[1]

    async def deliver(
        self,
        department: str,
        incident: str,
        lines: list[str],
        courier: Courier,
        presence: Presence | None = None,
    ) -> tuple[Log, list[Refusal]]:
        held = await self._store.open((department, incident))
        events, refused = held.screen(lines, self._limits.incident_bytes) if lines else ([], [])
        if events:
            await self._store.append(Delivery(held, events, courier, presence))
        return held.log, refused

    async def events(self, department: str, incident: str) -> list[Event]:
        """A copy of its events. Refuses with 404 if there are none."""
        if events := (await self.log(department, incident)).events:
            return list(events)
        raise Refused(404, "The server has no such incident.")

    async def read(
        self, department: str, incident: str, reading: Callable[[Incident], Reading]
    ) -> Reading:
        """Folds the incident and reads from it, in a thread, so that syncs go on meanwhile."""
        events = await self.events(department, incident)
        async with self._folding:
            return await asyncio.to_thread(lambda: reading(Incident(events)))

    async def entries(self, department: str, incident: str) -> list[LoggedEvent]:
        lines = await self.read(department, incident, lambda folded: folded.lines())
        events = await self.events(department, incident)
        receipts = await self._store.receipts((department, incident))
        # One id can have two contents, so who and when help to tell them apart.
        arrivals = list(zip(events, receipts, strict=False))
        by_id = {event.id: (event, receipt) for event, receipt in reversed(arrivals)}
        by_author = {(e.id, e.envelope.by, e.envelope.at): (e, receipt) for e, receipt in arrivals}
        entries = []
        for line in lines:
            stamp = line.stamp
            found = by_author.get((stamp.event, stamp.by, line.recorded_at))
            event, receipt = found or by_id[stamp.event]
            entries.append(
                LoggedEvent(
                    entry=line,
                    event=event.line,
                    received_at=receipt.received_at,
                    delivered_by=receipt.courier_name,
                    relayed=event.envelope.device not in (receipt.courier, receipt.courier_name),
                )
            )
        return entries
