"""PostgreSQL, shared by any number of server processes."""

import asyncio
import secrets
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial

import asyncpg
from sqlalchemy import Insert, Table, func, select, text
from sqlalchemy.dialects.postgresql import insert
from sqlalchemy.ext.asyncio import AsyncConnection, create_async_engine

from .database import Database, on_conflict

CHANNEL = "fireground"
LISTENER = "fireground server"  # each running server has one connection of this name
LOCK = text("SELECT pg_advisory_xact_lock(key) FROM unnest(CAST(:keys AS bigint[])) AS key")
SESSION = {
    "application_name": "fireground",
    # A frozen process must not hold an incident's lock for long.
    "idle_in_transaction_session_timeout": "20s",
}


class Postgres(Database):
    shared = True
    failures = (*Database.failures, asyncpg.PostgresError, asyncpg.InterfaceError)

    def __init__(self, url: str) -> None:
        # asyncpg reads the URL itself, so that libpq's options, such as sslmode, work.
        self._connect = partial(
            asyncpg.connect, url, timeout=5, command_timeout=30, server_settings=SESSION
        )
        engine = partial(
            create_async_engine,
            "postgresql+asyncpg://",
            async_creator=self._connect,
            max_overflow=0,
            hide_parameters=True,
        )
        self.writer = engine(pool_size=3, pool_pre_ping=True)
        self.reader = engine(pool_size=6, isolation_level="AUTOCOMMIT")
        self._name = secrets.token_hex(8)

    def upsert(self, table: Table, changing: Iterable[str], newer: str | None = None) -> Insert:
        return on_conflict(insert(table), changing, newer)

    async def wake_others(self, connection: AsyncConnection) -> None:
        await connection.execute(select(func.pg_notify(CHANNEL, self._name)))

    async def listen(self, wake: Callable[[], None]) -> None:
        def heard(_connection: object, _pid: int, _channel: str, sender: str) -> None:
            if sender != self._name:
                wake()

        while True:
            with suppress(*self.failures):
                connection = await self._connect(server_settings={"application_name": LISTENER})
                try:
                    await connection.add_listener(CHANNEL, heard)
                    wake()  # for whatever happened while nobody listened
                    while True:
                        await asyncio.sleep(1)
                        await connection.execute("SELECT 1", timeout=5)
                finally:
                    connection.terminate()
            await asyncio.sleep(0.5)

    async def has_servers(self) -> bool:
        query = text(
            "SELECT 1 FROM pg_stat_activity"
            " WHERE datname = current_database() AND application_name = :name"
        )
        return bool(await self.rows(query, {"name": LISTENER}))

    async def _begin(self, connection: AsyncConnection, locks: list[str]) -> None:
        if locks:
            keys = sorted(zlib.crc32(lock.encode()) for lock in locks)
            await connection.execute(LOCK, {"keys": keys})

    async def _freeze(self, connection: AsyncConnection) -> None:
        await connection.execution_options(isolation_level="REPEATABLE READ")
