"""Applies CAD's messages one at a time, across every process that shares the database."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, nullcontext
from functools import lru_cache

from fireground_sync.errors import Refused
from fireground_sync.writer import Writer

from ..access.caller import tidy
from ..access.secrets import hashed
from ..access.throttle import Throttle
from ..incidents.rows import Courier
from ..profiles.department import department_profile
from ..roster.department import department_roster
from ..services import Services
from .intake import Setting, take_in
from .keys import StoredKey
from .memory import recall, remember
from .message import CadCall, CadReceipt, check_call
from .scribe import BY, DEVICE, Scribe

RECENT_CALLS = 1_000


class Feed:
    def __init__(self, services: Services) -> None:
        self._services = services
        self._busy = asyncio.Lock()
        self._requests = Throttle(services.options.limits.requests, "CAD is sending too often.")
        # One writer to a call, and not to a message: every sync request lists them all.
        self._writer = lru_cache(RECENT_CALLS)(lambda _incident: Writer(BY, DEVICE))

    async def receive(self, key: StoredKey, call: CadCall) -> CadReceipt:
        """A crash at any point is mended by sending the message again."""
        services, department = self._services, key.department
        self._requests.spend(department)
        now = services.options.clock()
        check_call(call, now)
        if not (number := tidy(call.call)):
            raise Refused(422, "`call` is blank.")
        incident = "cad" + hashed(f"{department}/{number}")[:17]
        setting = Setting(
            name=(await services.departments.named(department)).name,
            profile=await department_profile(services.documents, department),
            roster=await department_roster(services.documents, department),
            zone=key.zone,
        )
        async with self._turn(incident):
            memory = await recall(services.documents, department, incident)
            events = list((await services.incidents.log(department, incident)).events)
            scribe = await asyncio.to_thread(Scribe, events, self._writer(incident), now)
            await asyncio.to_thread(take_in, call, setting, memory, scribe)
            await remember(services.database, department, incident, memory)
            lines = [event.line for event in scribe.written]
            refused = await services.incidents.append(
                department, incident, lines, Courier(DEVICE, BY)
            )
        notes = dict.fromkeys([*scribe.notes, *(refusal.reason for refusal in refused)])
        return CadReceipt(incident=incident, recorded=len(lines) - len(refused), notes=list(notes))

    @asynccontextmanager
    async def _turn(self, incident: str) -> AsyncIterator[None]:
        """The database's lock holds one of few connections, so a process takes only one."""
        database = self._services.database
        others = database.writing(f"dispatch/{incident}") if database.shared else nullcontext()
        async with self._busy, others:
            yield
