"""Writes the audit log. An entry is in the transaction of its change, so neither is ever alone."""

import secrets
import time
from typing import NamedTuple

from sqlmodel.ext.asyncio.session import AsyncSession

from fireground_sync.api import ChangeKind

from .tables import AuditRow, DeviceRow


class Change(NamedTuple):
    kind: ChangeKind
    text: str  # for administrators to read: never a code, token or key, nor the hash of one
    by: str | None  # a device's id, or none for the command line
    at: int


async def record(session: AsyncSession, department: str, change: Change) -> None:
    device = await session.get(DeviceRow, change.by) if change.by else None
    session.add(
        AuditRow(
            department=department,
            id=f"{time.time_ns():016x}{secrets.token_hex(4)}",
            at=change.at,
            device=change.by,
            device_name=device.name if device else "",
            kind=change.kind,
            text=change.text,
        )
    )
