"""Drills that are playing. Each has a document, so devices see it and any process can stop it."""

import asyncio
import time

import msgspec

from fireground_server.core.clock import Clock, check_zone
from fireground_server.core.jobs import Jobs
from fireground_server.storage.documents import Documents
from fireground_server.subjects.incidents.delivery import DRILL
from fireground_server.subjects.incidents.service import Incidents
from fireground_sync.drills.script import Drill
from fireground_sync.errors import Refused
from fireground_sync.replica.writer import random_id

from .live import LivePlayer, rehearse, scheduled, title_of
from .wire import Playing

PREFIX = "playing."
MOST_DRILLS_PLAYING = 5  # in a department
STOP_CHECK_SECONDS = 5


class Drills:
    def __init__(self, incidents: Incidents, documents: Documents, jobs: Jobs, clock: Clock):
        self._incidents = incidents
        self._documents = documents
        self._jobs = jobs
        self._clock = clock

    async def start(
        self, department: str, drill: Drill, *, speed: int, zone: str = "", skip: int = 0
    ) -> Playing:
        """Returns once the incident exists. The first `skip` milliseconds are played at once."""
        if zone:
            check_zone(zone)
        await self._check_room(department)
        await asyncio.to_thread(rehearse, drill)
        now, incident = self._clock(), random_id(16)
        drill = scheduled(drill, now - skip // speed, speed, zone)
        player = LivePlayer(drill)
        due = [time.monotonic() + (step.at - now) / 1000 for step in reversed(drill.steps)]

        async def play_step() -> None:
            on_server = list((await self._incidents.log(department, incident)).events)
            lines = [event.line for event in await asyncio.to_thread(player.advance, on_server)]
            await self._incidents.append(department, incident, lines, DRILL)
            due.pop()

        async def play_the_rest() -> None:
            try:
                while due and await self._documents.get(department, PREFIX + incident):
                    if (wait := due[-1] - time.monotonic()) > 0:
                        await asyncio.sleep(min(wait, STOP_CHECK_SECONDS))
                    else:
                        await play_step()
            finally:
                await self.stop(department, incident)

        for _ in range(1 + sum(step.at < now for step in drill.steps[1:])):
            await play_step()
        playing = Playing(
            v=1, incident=incident, title=title_of(drill), speed=speed, ends_at=drill.steps[-1].at
        )
        await self._documents.put(department, PREFIX + incident, playing)
        self._jobs.start(play_the_rest)
        return playing

    async def stop(self, department: str, incident: str) -> None:
        await self._documents.delete(department, PREFIX + incident)

    async def _check_room(self, department: str) -> None:
        documents = (await self._documents.public(department)).items()
        listed = [msgspec.convert(it, Playing) for name, it in documents if name.startswith(PREFIX)]
        # A server that was killed leaves its drills listed.
        overdue = [it for it in listed if it.ends_at < self._clock() - 60_000]
        for playing in overdue:
            await self.stop(department, playing.incident)
        if len(listed) - len(overdue) >= MOST_DRILLS_PLAYING:
            raise Refused(409, f"{MOST_DRILLS_PLAYING} drills are already playing. Stop one first.")
