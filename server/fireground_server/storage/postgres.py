"""PostgreSQL, shared by any number of server processes."""

import asyncio
import secrets
import zlib
from contextlib import suppress
from functools import partial

import asyncpg
from sqlalchemy import column, func, table, text
from sqlalchemy.dialects.postgresql import Insert, insert
from sqlalchemy.ext.asyncio import create_async_engine
from sqlmodel import SQLModel, select
from sqlmodel.ext.asyncio.session import AsyncSession

from .database import Database

CHANNEL = "fireground"
LISTENER = "fireground server"  # each running server has one connection of this name
LOCK = text("SELECT pg_advisory_xact_lock(key) FROM unnest(CAST(:keys AS bigint[])) AS key")
# A frozen process must not hold an incident's lock for long. This is set after connecting, because
# PgBouncer refuses it as a startup parameter.
LIMIT_IDLE_TRANSACTIONS = "SET idle_in_transaction_session_timeout = '20s'"


class Postgres(Database):
    shared = True
    failures = (*Database.failures, asyncpg.PostgresError, asyncpg.InterfaceError)

    def __init__(self, url: str) -> None:
        self._url = url
        engine = partial(
            create_async_engine,
            "postgresql+asyncpg://",
            async_creator=self._connect,
            max_overflow=0,
            hide_parameters=True,
        )
        super().__init__(
            reader=engine(pool_size=6, isolation_level="AUTOCOMMIT"),
            writer=engine(pool_size=3, pool_pre_ping=True),
        )
        self._name = secrets.token_hex(8)

    async def notify_others(self, session: AsyncSession) -> None:
        await session.exec(select(func.pg_notify(CHANNEL, self._name)))

    async def listen(self) -> None:
        """SQLAlchemy has no LISTEN, so this uses the driver. It reads and writes no table."""

        def heard(_connection: object, _pid: int, _channel: str, sender: str) -> None:
            if sender != self._name:
                self.changed.set()

        while True:
            with suppress(*self.failures):
                connection = await self._connect(LISTENER)
                try:
                    await connection.add_listener(CHANNEL, heard)
                    self.changed.set()  # something may have changed while it was not listening
                    while True:
                        await asyncio.sleep(1)
                        await connection.execute("SELECT 1", timeout=5)
                finally:
                    connection.terminate()
            await asyncio.sleep(0.5)

    async def has_servers(self) -> bool:
        activity = table("pg_stat_activity", column("datname"), column("application_name")).c
        query = select(activity.datname).where(
            activity.datname == func.current_database(), activity.application_name == LISTENER
        )
        return bool(await self.rows(query))

    async def _connect(self, name: str = "fireground") -> asyncpg.Connection:
        # asyncpg reads the URL itself, so that libpq's options, such as sslmode, work.
        connection = await asyncpg.connect(
            self._url, timeout=5, command_timeout=30, server_settings={"application_name": name}
        )
        try:
            await connection.execute(LIMIT_IDLE_TRANSACTIONS, timeout=5)
        except BaseException:
            connection.terminate()
            raise
        return connection

    def _insert(self, model: type[SQLModel]) -> Insert:
        return insert(model)

    async def _begin(self, session: AsyncSession, locks: list[str]) -> None:
        if locks:
            keys = sorted(zlib.crc32(lock.encode()) for lock in locks)
            await session.scalar(LOCK, {"keys": keys})

    async def _begin_snapshot(self, session: AsyncSession) -> None:
        await session.connection(execution_options={"isolation_level": "REPEATABLE READ"})
