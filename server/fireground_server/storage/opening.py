"""Opens the database that the options name, or says in one line why it cannot."""

import tempfile
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from ..errors import SetupError, StorageError
from .database import Database, cause_of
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
            async with database.writing("schema") as connection:
                await connection.run_sync(upgrade)
        except (StorageError, ValueError) as error:
            name = where if isinstance(where, Path) else "the database"  # a URL may hold a password
            raise SetupError(f"Cannot open {name}: {cause_of(error)}") from None
        yield database
    finally:
        await database.close()


def _sqlite(path: Path, serving: bool) -> Database:
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path.parent).close()
        return Sqlite(path, checkpoints=serving)
    except OSError as error:
        reason = "it is not a folder" if isinstance(error, FileExistsError) else error.strerror
        raise SetupError(f"Cannot write to the folder {path.parent}: {reason}.") from None


def _postgres(url: str) -> Database:
    if not url.startswith(("postgresql://", "postgres://")):
        raise SetupError("The database must be a URL that starts with postgresql://")
    try:
        from .postgres import Postgres
    except ModuleNotFoundError:
        raise SetupError("PostgreSQL needs its driver: install fireground[postgres].") from None
    return Postgres(url)
