"""The parts of a server, wired together. Handlers and commands both work through these."""

import asyncio
import logging
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, nullcontext, suppress
from functools import partial

from .access.codes import Codes
from .access.departments import Departments
from .access.devices import Devices
from .errors import StorageError
from .incidents.archive import Archive
from .incidents.directory import Directory
from .incidents.presence import Attendance
from .incidents.store import EventStore
from .live.hub import Hub
from .live.watcher import Watcher
from .options import Options
from .settings.documents import Documents
from .storage.database import Database, cause_of
from .storage.opening import claim, location, open_database

logger = logging.getLogger("fireground")
Chore = Callable[[], Awaitable[object]]


class Services:
    def __init__(self, database: Database, options: Options) -> None:
        self.options = options
        self.database = database
        self.hub = Hub(options.limits.streams)
        self.departments = Departments(database, options.clock)
        self.devices = Devices(database, self.hub, options)
        self.codes = Codes(database, options)
        self.store = EventStore(database, self.hub, options)
        self.watcher = Watcher(database, self.hub, self.devices, self.store)
        self.incidents = Archive(self.store, options.limits)
        self.directory = Directory(database, self.store, self.watcher.wake)
        self.presence = Attendance(database, self.hub)
        self.documents = Documents(database, self.watcher.wake)
        self._tasks: set[asyncio.Future[None]] = set()

    def spawn(self, work: Chore) -> None:
        """Runs work in the background until it ends or the server stops. A failure is logged."""
        task = asyncio.ensure_future(_attempt(work))
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def start(self) -> None:
        await self.watcher.look()
        poll = self.options.poll_seconds
        self.directory.needed.set()
        self.spawn(partial(self.database.listen, self.watcher.wake))
        self.spawn(partial(_repeat, partial(self.watcher.rest, poll), self.watcher.look))
        self.spawn(partial(_repeat, partial(asyncio.sleep, poll), self._flush))
        self.spawn(partial(_repeat, self._heading_needed, self.directory.refresh))

    async def stop(self) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        await self.store.drain()
        await _attempt(self._flush)
        if self.directory.needed.is_set():
            await _attempt(self.directory.refresh)

    async def _flush(self) -> None:
        await self.presence.flush()
        await self.devices.flush()

    async def _heading_needed(self) -> None:
        with suppress(TimeoutError):  # another process may have died before making one
            async with asyncio.timeout(5 * self.options.poll_seconds):
                await self.directory.needed.wait()
        # Every device fetches the list when told, so the more there are, the longer news gathers.
        await asyncio.sleep(0.05 + min(len(self.hub.streams) / 500, 2))
        self.directory.needed.clear()


@asynccontextmanager
async def open_services(options: Options, *, serving: bool = False) -> AsyncIterator[Services]:
    """A command may do this beside a running server, which soon notices what it wrote."""
    where = location(options.data, options.database)
    with claim(where) if serving else nullcontext():
        async with open_database(where, serving=serving) as database:
            services = Services(database, options)
            try:
                if serving:
                    await services.start()
                yield services
            finally:
                await services.stop()


async def _repeat(wait: Chore, chore: Chore) -> None:
    while True:
        await wait()
        # A query cut short can leak its connection, so a chore that has begun is seen through.
        attempt = asyncio.ensure_future(_attempt(chore))
        try:
            await asyncio.shield(attempt)
        finally:
            await attempt


async def _attempt(chore: Chore) -> None:
    try:
        await chore()
    except StorageError as error:
        logger.warning("database failed", extra={"cause": cause_of(error)})
    except Exception:
        logger.exception("background work failed")
