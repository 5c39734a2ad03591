"""What the server needs from a database. SQLite and PostgreSQL each fill in the rest."""

from abc import ABC, abstractmethod
from collections.abc import AsyncIterator, Callable, Iterable, Iterator, Sequence
from contextlib import asynccontextmanager, contextmanager
from typing import Any, Literal

from sqlalchemy import Executable, Insert, Row, Table, exc, update
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine

from ..errors import StorageError
from .tables import DEPARTMENTS

AnyRow = Row[*tuple[Any, ...]]
Step = tuple[Insert, list[dict[str, Any]]]  # a statement and its rows
Topic = Literal["devices", "incidents", "settings"]


class Database(ABC):
    shared: bool  # other servers write to it, so nothing in memory is known to be current
    reader: AsyncEngine
    writer: AsyncEngine
    failures: tuple[type[Exception], ...] = (exc.DBAPIError, exc.TimeoutError, OSError)

    @asynccontextmanager
    async def writing(self, *locks: str) -> AsyncIterator[AsyncConnection]:
        """A transaction, on disk once the block ends. Those that name one lock take turns."""
        with self._explained():
            async with self.writer.begin() as connection:
                await self._begin(connection, sorted(locks))
                yield connection

    async def write_blind(self, steps: Sequence[Step]) -> bool:
        """A quick transaction that reads nothing first, for where others seldom write.

        False, with nothing written, if a key was taken or this database has no such shortcut.
        """
        return False

    @asynccontextmanager
    async def snapshot(self) -> AsyncIterator[AsyncConnection]:
        """Reads that all see the database as it was at one moment."""
        with self._explained():
            async with self.reader.connect() as connection:
                await self._freeze(connection)
                yield connection

    async def rows(
        self, query: Executable, values: dict[str, Any] | None = None
    ) -> Sequence[AnyRow]:
        with self._explained():
            try:
                return await self._rows(query, values)
            except exc.DBAPIError as error:
                if not error.connection_invalidated:
                    raise
                return await self._rows(query, values)  # it restarted under an idle connection

    async def revise(self, connection: AsyncConnection, department: str, topic: Topic) -> None:
        """Marks a change that every process should tell its devices of."""
        column = DEPARTMENTS.c[f"{topic}_revision"]
        change = update(DEPARTMENTS).where(DEPARTMENTS.c.id == department)
        await connection.execute(change.values({column: column + 1}))
        await self.wake_others(connection)

    async def has_servers(self) -> bool:
        """Whether one is running on a shared database. A SQLite file is claimed instead."""
        return False

    async def close(self) -> None:
        await self.reader.dispose()
        await self.writer.dispose()

    @abstractmethod
    def upsert(self, table: Table, changing: Iterable[str], newer: str | None = None) -> Insert:
        """An insert that updates a row already there, unless column `newer` would go down."""

    @abstractmethod
    async def wake_others(self, connection: AsyncConnection) -> None:
        """A hint to other processes, sent at the commit. Their polling covers a lost one."""

    @abstractmethod
    async def listen(self, wake: Callable[[], None]) -> None:
        """Calls `wake` at each hint, until cancelled."""

    @abstractmethod
    async def _begin(self, connection: AsyncConnection, locks: list[str]) -> None: ...

    @abstractmethod
    async def _freeze(self, connection: AsyncConnection) -> None: ...

    async def _rows(self, query: Executable, values: dict[str, Any] | None) -> Sequence[AnyRow]:
        async with self.reader.connect() as connection:
            return (await connection.execute(query, values)).all()

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except self.failures as error:
            cause = str(getattr(error, "orig", error)).lower()
            if "disk is full" in cause or "no space left" in cause:
                raise StorageError(507, "The server's disk is full. Nothing was saved.") from error
            raise StorageError(503, "The server cannot use its database just now.") from error


def on_conflict(insert: Any, changing: Iterable[str], newer: str | None) -> Insert:
    """Both dialects spell an upsert alike, on classes of their own."""
    statement: Insert = insert.on_conflict_do_update(
        index_elements=list(insert.table.primary_key),
        set_={name: insert.excluded[name] for name in changing},
        where=insert.table.c[newer] <= insert.excluded[newer] if newer else None,
    )
    return statement


def cause_of(error: BaseException) -> str:
    """The first line of what went wrong underneath, for whoever runs the server."""
    cause = getattr(error.__cause__, "orig", error.__cause__) or error
    return (str(cause) or type(cause).__name__).splitlines()[0]
