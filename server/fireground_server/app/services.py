"""Wires the subjects' services together, for the application and for commands."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, nullcontext
from functools import partial
from typing import TypeVar

from fireground_server.core.jobs import Jobs, run_logged
from fireground_server.core.options import Options
from fireground_server.storage.database import Database
from fireground_server.storage.documents import Documents
from fireground_server.storage.opening import location, open_database, server_lock
from fireground_server.subjects.access.codes import Codes
from fireground_server.subjects.access.departments import Departments
from fireground_server.subjects.access.devices import Devices
from fireground_server.subjects.access.visibility import Visibility
from fireground_server.subjects.dispatch.feed import Feed
from fireground_server.subjects.incidents.directory import Directory
from fireground_server.subjects.incidents.service import Incidents
from fireground_server.subjects.incidents.store import EventStore
from fireground_server.subjects.live.hub import StreamHub
from fireground_server.subjects.live.presence import PresenceTracker
from fireground_server.subjects.onscene.laptops import Laptops
from fireground_server.subjects.push.notifier import Notifier
from fireground_server.subjects.push.sender import Sender
from fireground_server.subjects.push.subscriptions import Subscriptions
from fireground_server.subjects.training.playing import Drills

from .metrics import Metrics
from .watcher import ChangeWatcher

Result = TypeVar("Result")


class Services:
    """Each attribute is a dependency that a handler can ask for by that name."""

    def __init__(self, database: Database, options: Options) -> None:
        clock, limits = options.clock, options.limits
        self.options = options
        self.database = database
        self.jobs = Jobs()
        self.documents = Documents(database)
        self.hub = StreamHub(limits.streams)
        self.presence = PresenceTracker(database, self.hub)
        self.departments = Departments(database, clock)
        self.devices = Devices(database, options, on_revoked=self.hub.disconnect_revoked)
        self.codes = Codes(database, options)
        self.store = EventStore(database, self.hub, options)
        self.incidents = Incidents(self.store, self.presence, options)
        self.directory = Directory(database, self.store)
        self.visibility = Visibility(self.incidents.group)
        self.feed = Feed(database, self.departments, self.documents, self.incidents, options)
        self.laptops = Laptops(database, self.codes, self.devices, self.documents, clock)
        self.drills = Drills(self.incidents, self.documents, self.jobs, clock)
        self.subscriptions = Subscriptions(database, self.documents, clock)
        self.push_sender = Sender(options)
        self.notifier = Notifier(
            self.subscriptions, self.push_sender, self.incidents, self.presence, self.jobs, clock
        )
        self.metrics = Metrics(self.hub, self.store)

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        """The application's lifespan, which runs the background jobs."""
        poll = self.options.poll_seconds
        watcher = ChangeWatcher(self.database, self.hub, self.devices, self.store)
        await run_logged(watcher.announce_changes)
        self.store.heading_changed.set()
        await self.notifier.start()
        self.jobs.start(self.database.listen)
        self.jobs.repeat(watcher.announce_changes, wait=partial(watcher.wait_for_change, poll))
        self.jobs.repeat(self.directory.refresh, wait=partial(watcher.wait_for_heading, 5 * poll))
        self.jobs.repeat(self._save_last_seen, wait=partial(asyncio.sleep, poll))
        try:
            yield
        finally:
            await self.jobs.stop()

    async def close(self) -> None:
        """Saves whatever is still only in memory."""
        await self.jobs.stop()
        await self.push_sender.close()
        await self.store.drain()
        await run_logged(self._save_last_seen)
        if self.store.heading_changed.is_set():
            await run_logged(self.directory.refresh)

    async def _save_last_seen(self) -> None:
        await self.presence.flush()
        await self.devices.flush()


@asynccontextmanager
async def open_services(options: Options, *, serving: bool = False) -> AsyncIterator[Services]:
    """A command may do this beside a running server, which soon notices what it wrote."""
    where = location(options.data, options.database)
    with server_lock(where) if serving else nullcontext():
        async with open_database(where, serving=serving) as database:
            services = Services(database, options)
            try:
                yield services
            finally:
                await services.close()


def run_with_services(options: Options, work: Callable[[Services], Awaitable[Result]]) -> Result:
    async def run() -> Result:
        async with open_services(options) as services:
            return await work(services)

    return asyncio.run(run())
