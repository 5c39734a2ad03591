"""SQLite, with a single writing connection: two that checkpoint at once can corrupt a WAL."""

import sqlite3
from collections.abc import Callable, Iterable, Sequence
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
        self.writer = _engine(path, 1, durable + ([] if checkpoints else ["wal_autocheckpoint=0"]))
        self.reader = _engine(path, 3, ["query_only=ON"])

    async def write_blind(self, steps: Sequence[Step]) -> bool:
        # Straight to the driver: every call crosses to its thread, and this makes the fewest.
        with self._explained():
            async with self.writer.connect() as connection:
                driver: Any = (await connection.get_raw_connection()).driver_connection
                try:
                    for statement, rows in steps:
                        for start in range(0, len(rows), ROWS_AT_ONCE):
                            some = rows[start : start + ROWS_AT_ONCE]
                            await driver.execute(*_for_all(statement, some))
                    await driver.commit()
                except sqlite3.IntegrityError:
                    return False
                finally:
                    if driver.in_transaction:
                        await driver.rollback()
        return True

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


def _engine(path: Path, connections: int, pragmas: list[str]) -> AsyncEngine:
    engine = create_async_engine(
        URL.create("sqlite+aiosqlite", database=str(path)),
        pool_size=connections,
        max_overflow=0,
        connect_args={"timeout": 10, "isolation_level": "IMMEDIATE"},
        hide_parameters=True,
    )

    @event.listens_for(engine.sync_engine, "connect")
    def configure(connection: Any, _record: Any) -> None:
        cursor = connection.cursor()
        for pragma in pragmas:
            cursor.execute(f"PRAGMA {pragma}")
        cursor.close()

    return engine
