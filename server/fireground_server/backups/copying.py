"""Copies one database into another, of either kind. A backup is such a copy, in a SQLite file."""

import tempfile
from pathlib import Path

from sqlalchemy import delete, func, insert, select

from ..errors import SetupError
from ..storage.database import Database
from ..storage.opening import open_database, prepare_folder
from ..storage.tables import DEPARTMENTS, METADATA

PAGE = 2_000


async def copy(source: Database, target: Database, *, replace: bool = False) -> dict[str, int]:
    """The source at one moment, in one transaction. Returns each table's number of rows."""
    counts = {}
    async with source.snapshot() as reading, target.writing("departments") as writing:
        if not replace and await writing.scalar(select(func.count()).select_from(DEPARTMENTS)):
            raise SetupError("The target database already holds a department. Use an empty one.")
        for table in METADATA.sorted_tables:
            await writing.execute(delete(table))
            counts[table.name] = 0
            async with reading.stream(select(table)) as result:
                async for page in result.mappings().partitions(PAGE):
                    await writing.execute(insert(table), [dict(row) for row in page])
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
        if partial.with_name("backup-wal").exists():  # closing could not fold it in
            raise SetupError(f"{file} could not be finished. Is the disk full?")
        partial.replace(file)
    return counts


def describe(counts: dict[str, int]) -> str:
    names = ("departments", "devices", "incidents", "events")
    return ", ".join(
        f"{counts[name]:,} {name[:-1] if counts[name] == 1 else name}" for name in names
    )
