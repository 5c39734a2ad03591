"""What the rest of the server does with incidents."""

import asyncio
from collections.abc import Callable, Iterable
from typing import TypeVar

from msgspec.structs import replace

from fireground_server.core.options import Options
from fireground_server.core.text import one_line
from fireground_server.storage.database import AnyRow
from fireground_server.storage.tables import IncidentKey
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.live.presence import PresenceTracker
from fireground_sync.api import LoggedEvent
from fireground_sync.errors import Refused
from fireground_sync.events.event import Event
from fireground_sync.events.log import Log
from fireground_sync.exchange import READ_ONLY, answer, packed
from fireground_sync.protocol import Held, Presence, Refusal, SyncRequest, SyncResponse
from fireground_sync.replica.incident import Incident
from fireground_sync.replica.joining import MOST_JOINED, group

from .cached_log import CachedLog
from .delivery import Courier, Delivery
from .store import EventStore

Reading = TypeVar("Reading")


class Incidents:
    def __init__(self, store: EventStore, presence: PresenceTracker, options: Options) -> None:
        self._store = store
        self._presence = presence
        self._options = options
        self._folding = asyncio.Semaphore(2)
        # Told of new events, and of all that their sender holds. It must return at once.
        self.on_committed: Callable[[IncidentKey, list[Event], Held], None] = lambda *_: None

    async def log(self, department: str, incident: str) -> Log:
        """The committed events, which are none if it is new. Do not add to it."""
        return (await self._store.open((department, incident))).log

    async def append(
        self, department: str, incident: str, lines: Iterable[str], courier: Courier
    ) -> list[Refusal]:
        """Returns once all but the refused lines are on disk. Repeats are harmless."""
        cached = await self._store.open((department, incident))
        return await self._deliver(cached, list(lines), courier)

    async def sync(self, caller: Caller, incident: str, request: SyncRequest) -> SyncResponse:
        """Stores a device's events, and answers with those that it lacks."""
        device, key, clock = caller.device, (caller.department.id, incident), self._options.clock
        if request.events and device.role == "observer":
            raise Refused(403, READ_ONLY)
        seen = Presence(
            device=device.id, name=device.name, station=one_line(request.station), synced_at=clock()
        )
        # If a guest could record a join in a second log, it could open other incidents to itself.
        may_join = device.incident in (None, incident)
        cached, courier = await self._store.open(key), Courier(device.id, device.name)
        refused = await self._deliver(
            cached, request.events, courier, seen, may_join=may_join, sender_holds=request.have
        )
        sending = bool(request.events)
        devices = await self._presence.note(key, seen, sending=sending) if cached.log else []
        joined = (await self.group(*key))[1:] if cached.claims else []
        response = answer(cached.log, request, refused, clock())
        relayed = cached.relayed(response.events)
        return packed(request, replace(response, devices=devices, joined=joined, relayed=relayed))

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
        # Two different events can share an id, so the author and time are matched first.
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

    async def _deliver(
        self,
        cached: CachedLog,
        lines: list[str],
        courier: Courier,
        presence: Presence | None = None,
        *,
        may_join: bool = True,
        sender_holds: Held | None = None,
    ) -> list[Refusal]:
        events, refused = cached.screen(
            lines, self._options.limits.incident_bytes, may_join=may_join
        )
        if events:
            await self._store.append(Delivery(cached, events, courier, presence))
            self.on_committed(cached.key, events, sender_holds or {})
        return refused

    async def _fold(self, events: list[Event], reading: Callable[[Incident], Reading]) -> Reading:
        async with self._folding:
            return await asyncio.to_thread(lambda: reading(Incident(events)))


def _each_once(events: Iterable[Event]) -> list[Event]:
    """Drops repeats, because an event on a joined board can be in several of its logs."""
    if unique := {event.line: event for event in events}:
        return list(unique.values())
    raise Refused(404, "The server has no such incident.")
