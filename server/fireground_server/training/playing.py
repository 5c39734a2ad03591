"""Drills that are playing. Each is a document, so any process can stop one and devices see it."""

import asyncio
import time

import msgspec

from fireground_sync.drills.script import Drill
from fireground_sync.errors import Refused
from fireground_sync.writer import random_id

from ..incidents.rows import Courier
from ..services import Services
from .live import LivePlayer, rehearse, scheduled, title_of
from .wire import Playing

PREFIX = "playing."
MOST_AT_ONCE = 5  # in a department
LONGEST_SLEEP_SECONDS = 5  # how long a stopped drill may linger in memory
COURIER = Courier("drill", "Drill")


async def start_playing(
    services: Services, department: str, drill: Drill, *, speed: int, zone: str = "", skip: int = 0
) -> Playing:
    """Returns once the incident is there. The first `skip` milliseconds are already past."""
    await _make_room(services, department)
    await asyncio.to_thread(rehearse, drill)
    now = services.options.clock()
    drill = scheduled(drill, now - skip // speed, speed, zone)
    playing = Playing(
        v=1, incident=random_id(16), title=title_of(drill), speed=speed, ends_at=drill.steps[-1].at
    )
    performance = _Performance(services, department, playing.incident, drill, now)
    for _ in range(1 + sum(step.at < now for step in drill.steps[1:])):
        await performance.step()
    await services.documents.put(department, PREFIX + playing.incident, playing)
    services.spawn(performance.finish)
    return playing


async def stop_playing(services: Services, department: str, incident: str) -> None:
    await services.documents.delete(department, PREFIX + incident)


async def _make_room(services: Services, department: str) -> None:
    documents = await services.documents.public(department)
    listed = [msgspec.convert(it, Playing) for n, it in documents.items() if n.startswith(PREFIX)]
    # A server that was killed leaves its drills listed.
    overdue = [it for it in listed if it.ends_at < services.options.clock() - 60_000]
    for playing in overdue:
        await stop_playing(services, department, playing.incident)
    if len(listed) - len(overdue) >= MOST_AT_ONCE:
        raise Refused(409, f"{MOST_AT_ONCE} drills are already playing. Stop one first.")


class _Performance:
    def __init__(
        self, services: Services, department: str, incident: str, drill: Drill, now: int
    ) -> None:
        self._services = services
        self._address = (department, incident)
        self._player = LivePlayer(drill)
        self._due = [time.monotonic() + (step.at - now) / 1000 for step in reversed(drill.steps)]

    async def step(self) -> None:
        incidents = self._services.incidents
        on_server = list((await incidents.log(*self._address)).events)
        events = await asyncio.to_thread(self._player.advance, on_server)
        await incidents.append(*self._address, [event.line for event in events], COURIER)
        self._due.pop()

    async def finish(self) -> None:
        department, incident = self._address
        try:
            while self._due and await self._services.documents.get(department, PREFIX + incident):
                if (wait := self._due[-1] - time.monotonic()) > 0:
                    await asyncio.sleep(min(wait, LONGEST_SLEEP_SECONDS))
                else:
                    await self.step()
        finally:
            await stop_playing(self._services, department, incident)
