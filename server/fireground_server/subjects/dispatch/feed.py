"""Applies CAD's messages one at a time, across every process that shares the database."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, nullcontext
from functools import lru_cache

from fireground_server.core.options import Options
from fireground_server.core.text import one_line
from fireground_server.storage.database import Database
from fireground_server.storage.documents import Documents
from fireground_server.subjects.access.departments import Departments
from fireground_server.subjects.access.secrets import hashed
from fireground_server.subjects.access.throttle import Throttle
from fireground_server.subjects.incidents.delivery import Courier
from fireground_server.subjects.incidents.service import Incidents
from fireground_server.subjects.profiles.department import department_profile
from fireground_server.subjects.roster.department import department_roster
from fireground_sync.errors import Refused
from fireground_sync.replica.writer import Writer

from .intake import DepartmentSettings, record_call
from .keys import StoredKey
from .latest import load_latest, save_latest
from .message import CadCall, CadReceipt, check_call
from .recorder import BY, DEVICE, Recorder

RECENT_CALLS = 1_000


class Feed:
    def __init__(
        self,
        database: Database,
        departments: Departments,
        documents: Documents,
        incidents: Incidents,
        options: Options,
    ) -> None:
        self._database = database
        self._departments = departments
        self._documents = documents
        self._incidents = incidents
        self._clock = options.clock
        self._busy = asyncio.Lock()
        self._requests = Throttle(options.limits.requests, "CAD is sending too often.")
        # A call keeps one writer for all its messages, because every sync lists every writer.
        self._writer = lru_cache(RECENT_CALLS)(lambda _incident: Writer(BY, DEVICE))

    async def receive(self, key: StoredKey, call: CadCall) -> CadReceipt:
        """A crash at any point is mended by sending the message again."""
        department = key.department
        self._requests.spend(department)
        now = self._clock()
        check_call(call, now)
        if not (number := one_line(call.call)):
            raise Refused(422, "`call` is blank.")
        incident = "cad" + hashed(f"{department}/{number}")[:17]
        settings = DepartmentSettings(
            name=(await self._departments.named(department)).name,
            profile=await department_profile(self._documents, department),
            roster=await department_roster(self._documents, department),
            zone=key.zone,
        )
        async with self._exclusive(incident):
            latest = await load_latest(self._documents, department, incident)
            events = list((await self._incidents.log(department, incident)).events)
            recorder = await asyncio.to_thread(Recorder, events, self._writer(incident), now)
            await asyncio.to_thread(record_call, call, settings, latest, recorder)
            await save_latest(self._documents, department, incident, latest)
            lines = [event.line for event in recorder.written]
            refused = await self._incidents.append(department, incident, lines, Courier(DEVICE, BY))
        notes = dict.fromkeys([*recorder.notes, *(refusal.reason for refusal in refused)])
        return CadReceipt(incident=incident, recorded=len(lines) - len(refused), notes=list(notes))

    @asynccontextmanager
    async def _exclusive(self, incident: str) -> AsyncIterator[None]:
        """A database lock uses one of few connections, so a process holds one at a time."""
        database = self._database
        others = database.writing(f"dispatch/{incident}") if database.shared else nullcontext()
        async with self._busy, others:
            yield
