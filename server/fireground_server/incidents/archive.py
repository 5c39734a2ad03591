"""What the rest of the server does with incidents."""

import asyncio
from collections.abc import Callable, Iterable
from typing import TypeVar

from fireground_sync.api import LoggedEvent
from fireground_sync.errors import Refused
from fireground_sync.event import Event
from fireground_sync.incident import Incident
from fireground_sync.joining import MOST_JOINED, group
from fireground_sync.log import Log
from fireground_sync.protocol import Presence, Refusal

from ..options import Limits
from ..storage.database import AnyRow
from .held import Held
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
        *,
        may_join: bool = True,
    ) -> tuple[Held, list[Refusal]]:
        held = await self._store.open((department, incident))
        most = self._limits.incident_bytes
        events, refused = held.screen(lines, most, may_join=may_join) if lines else ([], [])
        if events:
            await self._store.append(Delivery(held, events, courier, presence))
        return held, refused

    async def group(self, department: str, incident: str) -> list[str]:
        """The incident, and then the logs that are joined to it."""
        claims = {incident: (await self._store.open((department, incident))).claims}
        while True:
            found = group(incident, lambda id: claims.get(id, []))
            unread = {other for id in found for other in claims[id]} - claims.keys()
            if not unread or len(found) == MOST_JOINED:
                return found
            for other in unread:
                claims[other] = (await self._store.open((department, other))).claims

    async def events(self, department: str, incident: str) -> list[Event]:
        """Its events, with those of any joined to it. Refuses with 404 if there are none."""
        logs = [await self.log(department, id) for id in await self.group(department, incident)]
        return _each_once(event for log in logs for event in log.events)

    async def read(
        self, department: str, incident: str, reading: Callable[[Incident], Reading]
    ) -> Reading:
        """Folds the incident and reads from it, in a thread, so that syncs go on meanwhile."""
        return await self._fold(await self.events(department, incident), reading)

    async def entries(self, department: str, incident: str) -> list[LoggedEvent]:
        arrivals: list[tuple[Event, AnyRow]] = []
        for id in await self.group(department, incident):
            events = (await self.log(department, id)).events
            arrivals += zip(events, await self._store.receipts((department, id)), strict=False)
        lines = await self._fold(_each_once(e for e, _ in arrivals), lambda folded: folded.lines())
        # One id can have two contents, so who and when help to tell them apart.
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

    async def _fold(self, events: list[Event], reading: Callable[[Incident], Reading]) -> Reading:
        async with self._folding:
            return await asyncio.to_thread(lambda: reading(Incident(events)))


def _each_once(events: Iterable[Event]) -> list[Event]:
    """A tap on a joined board can be in several of its logs."""
    if unique := {event.line: event for event in events}:
        return list(unique.values())
    raise Refused(404, "The server has no such incident.")
