"""One writer, which commits together whatever queued while it was waiting for the disk."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Generic, TypeVar

Write = TypeVar("Write")


class GroupCommit(Generic[Write]):
    def __init__(
        self, commit: Callable[[list[Write]], Awaitable[None]], most_writes: int = 200
    ) -> None:
        self._commit = commit
        self._most = most_writes
        self._queue: list[tuple[Write, asyncio.Future[None]]] = []
        self._writer: asyncio.Task[None] | None = None

    async def submit(self, write: Write) -> None:
        """Returns once the write is committed, and raises if its group was not."""
        done = asyncio.get_running_loop().create_future()
        self._queue.append((write, done))
        if self._writer is None or self._writer.done():
            self._writer = asyncio.create_task(self._run())
        await done

    async def drain(self) -> None:
        if self._writer:
            await self._writer

    async def _run(self) -> None:
        while self._queue:
            group, self._queue = self._queue[: self._most], self._queue[self._most :]
            failure = None
            try:
                await self._commit([write for write, _ in group])
            except Exception as error:
                failure = error
            for _, done in group:
                if done.cancelled():
                    continue
                if failure:
                    done.set_exception(failure)
                else:
                    done.set_result(None)
