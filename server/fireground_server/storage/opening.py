"""Opens the database that the options name, or says in one line why it cannot."""

import sqlite3
import tempfile
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, closing, contextmanager
from pathlib import Path

from fireground_server.core.errors import SetupError, StorageError, cause_of

from .database import Database
from .moved import refuse_if_moved
from .schema import upgrade
from .sqlite import FILE_NAME, Sqlite


def location(data: Path, url: str | None) -> Path | str:
    return url or data / FILE_NAME


@asynccontextmanager
async def open_database(where: Path | str, *, serving: bool = False) -> AsyncIterator[Database]:
    """Takes a SQLite file or a PostgreSQL URL, and makes or upgrades its tables."""
    database = _sqlite(where, serving) if isinstance(where, Path) else _postgres(where)
    try:
        try:
            async with database.writing("schema") as session:
                await (await session.connection()).run_sync(upgrade)
        except (StorageError, ValueError) as error:
            name = where if isinstance(where, Path) else "the database"  # a URL may hold a password
            raise SetupError(f"Cannot open {name}: {cause_of(error)}") from None
        yield database
    finally:
        await database.close()


@contextmanager
def server_lock(where: Path | str) -> Iterator[None]:
    """Allows one server on a SQLite file. It locks an empty database beside it, because
    that works on every system and ends with the process."""
    if isinstance(where, str):
        yield
        return
    prepare_folder(where.parent)
    refuse_if_moved(where)
    with closing(sqlite3.connect(where.with_suffix(".lock"), timeout=0)) as lock:
        try:
            lock.execute("PRAGMA journal_mode=OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError:
            raise SetupError(f"A server is running on {where.parent}. Stop it first.") from None
        yield


def prepare_folder(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        reason = "it is not a folder" if isinstance(error, FileExistsError) else error.strerror
        raise SetupError(f"Cannot write to the folder {folder}: {reason}.") from None


def _sqlite(path: Path, serving: bool) -> Database:
    prepare_folder(path.parent)
    refuse_if_moved(path)
    return Sqlite(path, checkpoints=serving)


def _postgres(url: str) -> Database:
    if not url.startswith(("postgresql://", "postgres://")):
        raise SetupError("The database must be a URL that starts with postgresql://")
    try:
        from .postgres import Postgres
    except ModuleNotFoundError:
        raise SetupError("PostgreSQL needs its driver: install fireground[postgres].") from None
    return Postgres(url)
