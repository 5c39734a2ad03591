"""Copies one database into another, of either kind. A backup is such a copy, in a SQLite file."""

import tempfile
from pathlib import Path

from sqlalchemy import delete, insert, select

from fireground_server.core.errors import SetupError
from fireground_server.storage.database import Database
from fireground_server.storage.opening import open_database, prepare_folder
from fireground_server.storage.tables import METADATA, DepartmentRow

ROWS_PER_COPY = 2_000


async def copy(source: Database, target: Database, *, replace: bool = False) -> dict[str, int]:
    """Copies a snapshot in one transaction, and returns each table's number of rows."""
    counts = {}
    async with source.snapshot() as reading, target.writing("departments") as writing:
        if not replace and await writing.scalar(select(DepartmentRow)):
            raise SetupError("The target database already holds a department. Use an empty one.")
        for table in METADATA.sorted_tables:
            await writing.exec(delete(table))
            counts[table.name] = 0
            result = await reading.stream(select(table))
            async for page in result.mappings().partitions(ROWS_PER_COPY):
                await writing.exec(insert(table), params=[dict(row) for row in page])
                counts[table.name] += len(page)
    return counts


async def back_up(source: Database, file: Path) -> dict[str, int]:
    """The file appears only once it is whole."""
    if file.exists():
        raise SetupError(f"{file} already exists. Choose another name.")
    prepare_folder(file.parent)
    with tempfile.TemporaryDirectory(dir=file.parent, prefix=".fireground-") as scratch:
        partial = Path(scratch, "backup")
        async with open_database(partial) as target:
            counts = await copy(source, target)
        if partial.with_name("backup-wal").exists():  # SQLite could not merge it on closing
            raise SetupError(f"{file} could not be finished. Is the disk full?")
        partial.replace(file)
    return counts


def describe(counts: dict[str, int]) -> str:
    names = ("departments", "devices", "incidents", "events")
    return ", ".join(
        f"{counts[name]:,} {name[:-1] if counts[name] == 1 else name}" for name in names
    )
