"""Tells this process's streams about changes, whichever process made them.

It compares the database with what was last announced, so a lost notification only delays the
news until the next poll.
"""

import asyncio
from contextlib import suppress

from sqlmodel import select

from fireground_server.storage.database import Database
from fireground_server.storage.tables import DepartmentRow
from fireground_server.subjects.access.devices import Devices
from fireground_server.subjects.incidents.store import EventStore
from fireground_server.subjects.live.hub import StreamHub
from fireground_sync.protocol import Notice


class ChangeWatcher:
    def __init__(
        self, database: Database, hub: StreamHub, devices: Devices, store: EventStore
    ) -> None:
        self._database = database
        self._hub = hub
        self._devices = devices
        self._store = store
        self._announced: dict[str, DepartmentRow] = {}

    async def wait_for_change(self, seconds: float) -> None:
        await _wait(self._database.changed, seconds)
        self._database.changed.clear()

    async def wait_for_heading(self, seconds: float) -> None:
        """Stops waiting after a while, in case another process died before remaking one."""
        await _wait(self._store.heading_changed, seconds)
        # Every device fetches the list when it changes, so a busier server batches for longer.
        await asyncio.sleep(0.05 + min(len(self._hub.streams) / 500, 2))
        self._store.heading_changed.clear()

    async def announce_changes(self) -> None:
        for row in await self._database.rows(select(DepartmentRow)):
            old = self._announced.get(row.id) or DepartmentRow(id=row.id, name="", created_at=0)
            if row.devices_revision != old.devices_revision:
                await self._devices.reload(row.id)
            if row.incidents_revision != old.incidents_revision:
                self._hub.tell_department(row.id, Notice(v=1, type="incidents"))
            if row.settings_revision != old.settings_revision:
                self._hub.tell_department(row.id, Notice(v=1, type="settings"))
            self._announced[row.id] = row
        await self._store.announce_new_events(self._hub.announced)


async def _wait(event: asyncio.Event, seconds: float) -> None:
    with suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await event.wait()
