"""SQLite, with a single writing connection: two that checkpoint at once can corrupt a WAL."""

from pathlib import Path
from typing import Any

from sqlalchemy import URL, event, exc, text
from sqlalchemy.dialects.sqlite import Insert, insert
from sqlalchemy.ext.asyncio import AsyncEngine, create_async_engine
from sqlmodel import SQLModel
from sqlmodel.ext.asyncio.session import AsyncSession

from .database import Database

FILE_NAME = "fireground.sqlite3"
DURABLE = ["journal_mode=WAL", "synchronous=FULL", "fullfsync=ON"]


class Sqlite(Database):
    shared = False

    def __init__(self, path: Path, *, checkpoints: bool = True) -> None:
        """A command that runs beside a server leaves the checkpoints to that server."""
        if not path.exists():
            path.touch(mode=0o600)
        pragmas = DURABLE if checkpoints else [*DURABLE, "wal_autocheckpoint=0"]
        super().__init__(_engine(path, 3, ["query_only=ON"]), _engine(path, 1, pragmas))

    def _insert(self, model: type[SQLModel]) -> Insert:
        return insert(model)

    async def _begin(self, session: AsyncSession, locks: list[str]) -> None:
        """SQLite has one lock, for the whole file."""
        await (await session.connection()).execute(text("BEGIN IMMEDIATE"))

    async def _begin_snapshot(self, session: AsyncSession) -> None:
        await (await session.connection()).execute(text("BEGIN"))


async def is_intact(path: Path, *queries: str) -> bool:
    """Whether a file passes SQLite's own check, and can answer these queries."""
    if not path.is_file():  # noqa: ASYNC240
        return False
    engine = _engine(path, 1, [])
    try:
        async with engine.connect() as connection:
            for query in queries:
                await connection.execute(text(query))
            return bool(await connection.scalar(text("PRAGMA integrity_check(1)")) == "ok")
    except exc.DBAPIError:
        return False
    finally:
        await engine.dispose()


def _engine(path: Path, connections: int, pragmas: list[str]) -> AsyncEngine:
    engine = create_async_engine(
        URL.create("sqlite+aiosqlite", database=str(path)),
        pool_size=connections,
        max_overflow=0,
        connect_args={"timeout": 10},
        hide_parameters=True,
    )

    @event.listens_for(engine.sync_engine, "connect")
    def configure(connection: Any, _record: Any) -> None:
        cursor = connection.cursor()
        for pragma in pragmas:
            cursor.execute(f"PRAGMA {pragma}")
        cursor.close()

    return engine
