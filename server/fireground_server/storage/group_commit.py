"""One writer, which commits together whatever queued while it was waiting for the disk."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Generic, TypeVar

Job = TypeVar("Job")


class GroupCommit(Generic[Job]):
    def __init__(self, commit: Callable[[list[Job]], Awaitable[None]], most: int = 200) -> None:
        self._commit = commit
        self._most = most
        self._queue: list[tuple[Job, asyncio.Future[None]]] = []
        self._writer: asyncio.Task[None] | None = None

    async def submit(self, job: Job) -> None:
        """Returns once the job is committed, and raises if its group was not."""
        done = asyncio.get_running_loop().create_future()
        self._queue.append((job, done))
        if self._writer is None or self._writer.done():
            self._writer = asyncio.create_task(self._write())
        await done

    async def drain(self) -> None:
        if self._writer:
            await self._writer

    async def _write(self) -> None:
        while self._queue:
            group, self._queue = self._queue[: self._most], self._queue[self._most :]
            failure = None
            try:
                await self._commit([job for job, _ in group])
            except Exception as error:
                failure = error
            for _, done in group:
                if done.cancelled():
                    continue
                if failure:
                    done.set_exception(failure)
                else:
                    done.set_result(None)
