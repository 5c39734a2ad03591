"""Puts a backup's incidents and settings back, but never its idea of who may come in.

A device may have been revoked since. The database being replaced is asked; a device that it
cannot vouch for is revoked, unless whoever restores says otherwise.
"""

import shutil
import sqlite3
import tempfile
from contextlib import closing
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from sqlalchemy import Table, delete, insert, select

from ..errors import SetupError
from ..options import Options
from ..storage.database import Database
from ..storage.opening import claim, location, open_database, prepare_folder
from ..storage.tables import CODES, DEPARTMENTS, DEVICES, DOCUMENTS
from .copying import back_up, copy


@dataclass
class Restored:
    counts: dict[str, int] = field(default_factory=dict)
    kept_as: Path | None = None  # what was there before
    unvouched: list[str] = field(default_factory=list)  # the names of devices


@dataclass
class Access:
    """What the database being replaced knows."""

    departments: list[dict[str, Any]] = field(default_factory=list)
    devices: list[dict[str, Any]] = field(default_factory=list)
    secrets: list[dict[str, Any]] = field(default_factory=list)  # private documents


async def restore(file: Path, options: Options, *, keep_devices: bool) -> Restored:
    where, now, restored = location(options.data, options.database), options.clock(), Restored()
    prepare_folder(options.data)
    with claim(where), tempfile.TemporaryDirectory(dir=options.data) as scratch:
        async with open_database(_checked_copy(file, Path(scratch, "backup"))) as staged:
            moment = datetime.fromtimestamp(now / 1000, UTC)
            aside = options.data / f"before-restore-{moment:%Y%m%d-%H%M%S}-{now % 1000}.sqlite3"
            access = await _set_aside(where, aside)
            restored.kept_as = aside if aside.exists() else None
            restored.unvouched = await _apply(access, staged, None if keep_devices else now)
            async with open_database(where) as target:
                restored.counts = await copy(staged, target, replace=True)
    return restored


def _checked_copy(file: Path, copied: Path) -> Path:
    """The backup itself is never opened, so an upgrade cannot alter it."""
    try:
        shutil.copyfile(file, copied)
        with closing(sqlite3.connect(copied)) as database:
            database.execute("SELECT * FROM alembic_version, departments LIMIT 1")
            (verdict,) = database.execute("PRAGMA integrity_check(1)").fetchone()
    except OSError as error:
        raise SetupError(f"Cannot copy {file}: {error.strerror}.") from None
    except sqlite3.Error as error:
        verdict = str(error)
    if verdict != "ok":
        raise SetupError(f"{file} is not a whole Fireground backup. Nothing was changed.")
    return copied


async def _set_aside(where: Path | str, aside: Path) -> Access:
    access = Access()
    if isinstance(where, Path) and not _sound(where):
        for suffix in ("", "-wal", "-shm"):
            if (part := Path(f"{where}{suffix}")).exists():
                part.replace(f"{aside}{suffix}")
        return access
    async with open_database(where) as current:
        if await current.has_servers():
            raise SetupError("A server is running on that database. Stop it first.")
        access.departments = await _all(current, DEPARTMENTS)
        access.devices = await _all(current, DEVICES)
        access.secrets = [row for row in await _all(current, DOCUMENTS) if not row["public"]]
        if access.departments:
            await back_up(current, aside)
    return access


def _sound(path: Path) -> bool:
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=rw", uri=True)) as database:
            return bool(database.execute("PRAGMA quick_check(1)").fetchone() == ("ok",))
    except sqlite3.Error:
        return False


async def _apply(access: Access, staged: Database, revoke_at: int | None) -> list[str]:
    departments = {row["id"] for row in await _all(staged, DEPARTMENTS)}
    devices = {row["id"]: row for row in await _all(staged, DEVICES)}
    vouched = {row["id"] for row in access.devices}
    unvouched = [d for d in devices.values() if d["id"] not in vouched and d["revoked_at"] is None]
    for device in unvouched:
        device["revoked_at"] = revoke_at
    for device in access.devices:
        if devices.get(device["id"], {}).get("revoked_at") is None:
            devices[device["id"]] = device
    stale_secrets = ~DOCUMENTS.c.public
    if revoke_at is None:
        stale_secrets &= DOCUMENTS.c.department.in_([row["id"] for row in access.departments])
    async with staged.writing() as connection:
        await connection.execute(delete(CODES))  # any may have been used since
        await connection.execute(delete(DOCUMENTS).where(stale_secrets))
        await connection.execute(delete(DEVICES))
        for change, rows in (
            (insert(DEPARTMENTS), [d for d in access.departments if d["id"] not in departments]),
            (insert(DEVICES), list(devices.values())),
            (staged.upsert(DOCUMENTS, ["public", "content"]), access.secrets),
        ):
            if rows:
                await connection.execute(change, rows)
    return [device["name"] for device in unvouched]


async def _all(database: Database, table: Table) -> list[dict[str, Any]]:
    return [row._asdict() for row in await database.rows(select(table))]
