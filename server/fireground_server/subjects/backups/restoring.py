"""Restores a backup's incidents and settings, but not its devices and keys.

A device may have been revoked since the backup, so access comes from the database being replaced.
A device that this database does not know is revoked, unless `keep_devices` is set.
"""

import shutil
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path

from sqlmodel import SQLModel, col, delete, select

from fireground_server.core.errors import SetupError
from fireground_server.core.options import Options
from fireground_server.storage.database import Database
from fireground_server.storage.opening import location, open_database, prepare_folder, server_lock
from fireground_server.storage.sqlite import is_intact
from fireground_server.storage.tables import (
    AuditRow,
    CodeRow,
    DepartmentRow,
    DeviceRow,
    DocumentRow,
    LostDeviceRow,
    PushClaimRow,
    PushKeyRow,
    PushSubscriptionRow,
)
from fireground_server.subjects.access.devices import ACTIVE

from .copying import back_up, copy

PRIVATE = ~col(DocumentRow.public)


@dataclass
class Restored:
    counts: dict[str, int] = field(default_factory=dict)
    kept_as: Path | None = None  # what was there before
    unknown_devices: list[str] = field(default_factory=list)  # names, only in the backup


@dataclass
class Access:
    """What the database being replaced knows."""

    departments: Sequence[DepartmentRow] = ()
    devices: Sequence[DeviceRow] = ()
    secrets: Sequence[DocumentRow] = ()  # the private documents
    rows: list[SQLModel] = field(default_factory=list)  # Web Push, lost devices and the audit log


async def restore_backup(file: Path, options: Options, *, keep_devices: bool) -> Restored:
    where, now, restored = location(options.data, options.database), options.clock(), Restored()
    prepare_folder(options.data)
    with server_lock(where), tempfile.TemporaryDirectory(dir=options.data) as scratch:
        async with open_database(await _checked_copy(file, Path(scratch, "backup"))) as staged:
            moment = datetime.fromtimestamp(now / 1000, UTC)
            aside = options.data / f"before-restore-{moment:%Y%m%d-%H%M%S}-{now % 1000}.sqlite3"
            access = await _set_aside(where, aside)
            restored.kept_as = aside if aside.exists() else None
            restored.unknown_devices = await _apply(access, staged, None if keep_devices else now)
            async with open_database(where) as target:
                restored.counts = await copy(staged, target, replace=True)
    return restored


async def _checked_copy(file: Path, copied: Path) -> Path:
    """The backup itself is never opened, so an upgrade cannot alter it."""
    try:
        shutil.copyfile(file, copied)
    except OSError as error:
        raise SetupError(f"Cannot copy {file}: {error.strerror}.") from None
    if not await is_intact(copied, "SELECT * FROM alembic_version, departments LIMIT 1"):
        raise SetupError(f"{file} is not a whole Fireground backup. Nothing was changed.")
    return copied


async def _set_aside(where: Path | str, aside: Path) -> Access:
    access = Access()
    if isinstance(where, Path) and not await is_intact(where):
        for suffix in ("", "-wal", "-shm"):
            if (part := Path(f"{where}{suffix}")).exists():
                part.replace(f"{aside}{suffix}")
        return access
    async with open_database(where) as current:
        if await current.has_servers():
            raise SetupError("A server is running on that database. Stop it first.")
        access.departments = await current.rows(select(DepartmentRow))
        access.devices = await current.rows(select(DeviceRow))
        access.secrets = await current.rows(select(DocumentRow).where(PRIVATE))
        for table in (PushKeyRow, PushSubscriptionRow, PushClaimRow, LostDeviceRow, AuditRow):
            access.rows += await current.rows(select(table))
        if access.departments:
            await back_up(current, aside)
    return access


async def _apply(access: Access, staged: Database, revoke_at: int | None) -> list[str]:
    """Puts the current access into the backup. Returns the devices that only the backup has."""
    stale_secrets = delete(DocumentRow).where(PRIVATE)
    if revoke_at is None:
        known = [row.id for row in access.departments]
        stale_secrets = stale_secrets.where(col(DocumentRow.department).in_(known))
    async with staged.writing() as session:
        await session.exec(delete(CodeRow))  # any may have been used since
        await session.exec(stale_secrets)
        active = await staged.rows(select(DeviceRow).where(ACTIVE), session)
        current = {device.id for device in access.devices}
        unknown = [device for device in active if device.id not in current]
        for device in unknown:
            device.revoked_at = revoke_at
        for department in access.departments:
            if not await session.get(DepartmentRow, department.id):
                await session.merge(department)
        for device in access.devices:
            backed_up = await session.get(DeviceRow, device.id)
            if not backed_up or backed_up.revoked_at is None:
                await session.merge(device)
        # A device that has turned push off since stays off. Both databases' keys are kept,
        # because a subscription works only with the key that it was made with.
        superseded = col(PushSubscriptionRow.device).in_(current)
        await session.exec(delete(PushSubscriptionRow).where(superseded))
        for row in (*access.secrets, *access.rows):
            await session.merge(row)
    return [device.name for device in unknown]
