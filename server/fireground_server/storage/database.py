"""Sessions and transactions. `sqlite` and `postgres` supply what differs between the two."""

import asyncio
from abc import ABC, abstractmethod
from collections.abc import AsyncIterator, Iterable, Iterator, Sequence
from contextlib import asynccontextmanager, contextmanager
from typing import Any, Literal, TypeVar, overload

from sqlalchemy import Insert, Row, exc
from sqlalchemy.ext.asyncio import AsyncEngine
from sqlmodel import SQLModel, col, update
from sqlmodel.ext.asyncio.session import AsyncSession
from sqlmodel.sql.expression import Select, SelectOfScalar

from fireground_server.core.errors import StorageError

from .tables import DepartmentRow

AnyRow = Row[*tuple[Any, ...]]
Model = TypeVar("Model")
Topic = Literal["devices", "incidents", "settings"]


class Database(ABC):
    shared: bool  # other servers write to it too, so what is cached may be out of date
    failures: tuple[type[Exception], ...] = (exc.DBAPIError, exc.TimeoutError, OSError)

    def __init__(self, reader: AsyncEngine, writer: AsyncEngine) -> None:
        self._reader = reader
        self._writer = writer
        self.changed = asyncio.Event()  # set when there may be something to tell devices

    @asynccontextmanager
    async def writing(self, *locks: str) -> AsyncIterator[AsyncSession]:
        """A transaction that is on disk when the block ends. Two that share a lock take turns."""
        with self._storage_errors():
            async with AsyncSession(self._writer, expire_on_commit=False) as session:
                await self._begin(session, sorted(locks))
                yield session
                await session.commit()
        if session.info.get("revised"):
            self.changed.set()

    @asynccontextmanager
    async def snapshot(self) -> AsyncIterator[AsyncSession]:
        """A session whose reads all see the database as it was at one moment."""
        with self._storage_errors():
            async with AsyncSession(self._reader) as session:
                await self._begin_snapshot(session)
                yield session

    @overload
    async def rows(
        self, query: SelectOfScalar[Model], session: AsyncSession | None = None
    ) -> Sequence[Model]: ...

    @overload
    async def rows(
        self, query: Select[*tuple[Any, ...]], session: AsyncSession | None = None
    ) -> Sequence[AnyRow]: ...

    async def rows(self, query: Any, session: AsyncSession | None = None) -> Sequence[Any]:
        """Runs one query, in a session of its own unless it is given one."""
        if session:
            return list(await session.exec(query))
        with self._storage_errors():
            try:
                return await self._read(query)
            except exc.DBAPIError as error:
                if not error.connection_invalidated:
                    raise
                return await self._read(query)  # the database restarted since the last query

    async def revise(self, session: AsyncSession, department: str, topic: Topic) -> None:
        """Records a change, which every server process then announces to its devices."""
        revision = getattr(DepartmentRow, f"{topic}_revision")
        change = update(DepartmentRow).where(col(DepartmentRow.id) == department)
        await session.exec(change.values({revision: revision + 1}))
        await self.notify_others(session)
        session.info["revised"] = True

    def upsert(self, model: type[SQLModel], changing: Iterable[str], newer: str = "") -> Insert:
        """An insert that updates a row that exists, unless its column `newer` would go down."""
        insert = self._insert(model)
        statement: Insert = insert.on_conflict_do_update(
            index_elements=list(insert.table.primary_key),
            set_={name: insert.excluded[name] for name in changing},
            where=insert.table.c[newer] <= insert.excluded[newer] if newer else None,
        )
        return statement

    async def notify_others(self, session: AsyncSession) -> None:  # noqa: B027
        """Wakes the other servers on a shared database at the commit. They also poll."""

    async def listen(self) -> None:  # noqa: B027
        """Sets `changed` at each notification from another server, until cancelled."""

    async def has_servers(self) -> bool:
        """Whether a server is running on a shared database. A SQLite file is locked instead."""
        return False

    async def close(self) -> None:
        await self._reader.dispose()
        await self._writer.dispose()

    @abstractmethod
    def _insert(self, model: type[SQLModel]) -> Any:
        """The dialect's own INSERT, which has `on_conflict_do_update`."""

    @abstractmethod
    async def _begin(self, session: AsyncSession, locks: list[str]) -> None: ...

    @abstractmethod
    async def _begin_snapshot(self, session: AsyncSession) -> None: ...

    async def _read(self, query: Any) -> Sequence[Any]:
        async with AsyncSession(self._reader) as session:
            return list(await session.exec(query))

    @contextmanager
    def _storage_errors(self) -> Iterator[None]:
        try:
            yield
        except self.failures as error:
            cause = str(getattr(error, "orig", error)).lower()
            if "disk is full" in cause or "no space left" in cause:
                raise StorageError(507, "The server's disk is full. Nothing was saved.") from error
            raise StorageError(503, "The server cannot use its database just now.") from error
