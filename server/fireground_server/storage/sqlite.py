"""SQLite, with a single writing connection: two that checkpoint at once can corrupt a WAL."""

import asyncio
import sqlite3
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Insert, Table, event
from sqlalchemy.dialects.sqlite import dialect, insert
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine, create_async_engine

from .database import Database, Step, on_conflict

FILE_NAME = "fireground.sqlite3"
ROWS_AT_ONCE = 100  # within the 999 values that an older SQLite allows a statement


class Sqlite(Database):
    shared = False
    failures = (*Database.failures, sqlite3.Error)

    def __init__(self, path: Path, *, checkpoints: bool = True) -> None:
        """A command that runs beside a server leaves the checkpoints to it."""
        if not path.exists():
            path.touch(mode=0o600)
        durable = ["journal_mode=WAL", "synchronous=FULL", "fullfsync=ON"]
        pragmas = durable + ([] if checkpoints else ["wal_autocheckpoint=0"])
        self.writer = _engine(path, 1, pragmas, self._connect, pool_reset_on_return=None)
        event.listen(self.writer.sync_engine, "reset", self._reset)
        self._thread = ThreadPoolExecutor(1, "commits")  # its own, so no report can hold one up
        self.reader = _engine(path, 3, ["query_only=ON"], sqlite3.Connection)

    async def write_blind(self, steps: Sequence[Step]) -> bool:
        """In one crossing to a thread: each would wait for a whole turn of a busy event loop."""
        statements = [
            _for_all(statement, rows[start : start + ROWS_AT_ONCE])
            for statement, rows in steps
            for start in range(0, len(rows), ROWS_AT_ONCE)
        ]
        with self._explained():
            async with self.writer.connect():  # which keeps every other writer off the connection
                loop = asyncio.get_running_loop()
                return await loop.run_in_executor(self._thread, self._transact, statements)

    async def close(self) -> None:
        self._thread.shutdown()
        await super().close()

    def upsert(self, table: Table, changing: Iterable[str], newer: str | None = None) -> Insert:
        return on_conflict(insert(table), changing, newer)

    async def wake_others(self, connection: AsyncConnection) -> None:
        """The only others are commands, and a server's polling is soon enough for those."""

    async def listen(self, wake: Callable[[], None]) -> None:
        """There are no hints."""

    async def _begin(self, connection: AsyncConnection, locks: list[str]) -> None:
        await connection.exec_driver_sql("BEGIN IMMEDIATE")

    async def _freeze(self, connection: AsyncConnection) -> None:
        await connection.exec_driver_sql("BEGIN")

    def _connect(self, *arguments: Any, **options: Any) -> sqlite3.Connection:
        self._connection = sqlite3.Connection(*arguments, **options)
        return self._connection

    def _reset(self, connection: Any, *_: Any) -> None:
        """The pool's own would cross to the driver's thread even with nothing to roll back."""
        if self._connection.in_transaction:
            connection.rollback()

    def _transact(self, statements: list[tuple[str, list[Any]]]) -> bool:
        try:
            with self._connection:
                for sql, values in statements:
                    self._connection.execute(sql, values)
        except sqlite3.IntegrityError:
            return False
        return True


def _for_all(statement: Insert, rows: Sequence[dict[str, Any]]) -> tuple[str, list[Any]]:
    """One statement, since `executemany` takes the interpreter's lock back for every row."""
    sql, columns = _compiled(statement, tuple(rows[0]))
    one = f"({', '.join('?' * len(columns))})"
    values = [row[column] for row in rows for column in columns]
    return sql.replace(one, ", ".join([one] * len(rows))), values


@lru_cache(maxsize=16)
def _compiled(statement: Insert, columns: tuple[str, ...]) -> tuple[str, list[str]]:
    compiled = statement.compile(dialect=dialect(), column_keys=list(columns))
    return str(compiled), compiled.positiontup or []


def _engine(
    path: Path, connections: int, pragmas: list[str], factory: Callable[..., Any], **options: Any
) -> AsyncEngine:
    engine = create_async_engine(
        URL.create("sqlite+aiosqlite", database=str(path)),
        pool_size=connections,
        max_overflow=0,
        connect_args={
            "timeout": 10,
            "isolation_level": "IMMEDIATE",
            "factory": factory,
            "check_same_thread": False,
        },
        hide_parameters=True,
        **options,
    )

    @event.listens_for(engine.sync_engine, "connect")
    def configure(connection: Any, _record: Any) -> None:
        cursor = connection.cursor()
        for pragma in pragmas:
            cursor.execute(f"PRAGMA {pragma}")
        cursor.close()

    return engine
