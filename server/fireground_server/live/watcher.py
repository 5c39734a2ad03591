"""Finds what was written, by any process, that this one's streams have not been told.

It compares the database with what was announced, so a lost hint costs a poll and no more.
"""

import asyncio
from contextlib import suppress

from sqlalchemy import select

from fireground_sync.protocol import Notice

from ..access.devices import Devices
from ..incidents.store import EventStore
from ..storage.database import AnyRow, Database
from ..storage.tables import DEPARTMENTS
from .hub import Hub


class Watcher:
    def __init__(self, database: Database, hub: Hub, devices: Devices, store: EventStore) -> None:
        self._database = database
        self._hub = hub
        self._devices = devices
        self._store = store
        self._revisions: dict[str, AnyRow] = {}
        self._woken = asyncio.Event()

    def wake(self) -> None:
        self._woken.set()

    async def rest(self, seconds: float) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._woken.wait()
        self._woken.clear()

    async def look(self) -> None:
        for row in await self._database.rows(select(DEPARTMENTS)):
            if self._moved(row, "devices_revision"):
                self._devices.forget()
                self._hub.expel(await self._devices.revoked([row.id]))
            if self._moved(row, "incidents_revision"):
                self._hub.tell_department(row.id, Notice(v=1, type="incidents"))
            if self._moved(row, "settings_revision"):
                self._hub.tell_department(row.id, Notice(v=1, type="settings"))
            self._revisions[row.id] = row
        await self._store.follow(self._hub.announced)

    def _moved(self, row: AnyRow, revision: str) -> bool:
        return bool(getattr(row, revision) != getattr(self._revisions.get(row.id), revision, 0))
