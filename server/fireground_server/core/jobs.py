"""Work that runs in the background until it ends or the server stops."""

import asyncio
import logging
from collections.abc import Awaitable, Callable

from .errors import StorageError, cause_of

logger = logging.getLogger("fireground")
Job = Callable[[], Awaitable[object]]


class Jobs:
    def __init__(self) -> None:
        self._tasks: set[asyncio.Task[None]] = set()

    def start(self, job: Job) -> None:
        task = asyncio.create_task(run_logged(job))
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    def repeat(self, job: Job, *, wait: Job) -> None:
        """Runs the job each time `wait` returns."""

        async def forever() -> None:
            while True:
                await wait()
                # A cancelled query can leak its connection, so a job that has begun finishes.
                running = asyncio.create_task(run_logged(job))
                try:
                    await asyncio.shield(running)
                finally:
                    await running

        self.start(forever)

    async def stop(self) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)


async def run_logged(job: Job) -> None:
    """Logs a failure instead of raising it."""
    try:
        await job()
    except StorageError as error:
        logger.warning("database failed", extra={"cause": cause_of(error)})
    except Exception:
        logger.exception("background work failed")
