"""Reads the audit log. Each subject writes its own changes, through `storage.audit`."""

from typing import Annotated

from litestar import Controller, get
from litestar.di import NamedDependency
from litestar.params import QueryParameter
from sqlmodel import col, select

from fireground_server.storage.database import Database
from fireground_server.storage.tables import AuditRow
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import ADMIN
from fireground_sync.api import AuditEntry


class AuditController(Controller):
    tags = ["audit"]

    @get("/audit", guards=[ADMIN])
    async def read_audit_log(
        self,
        caller: NamedDependency[Caller],
        database: NamedDependency[Database],
        limit: Annotated[int, QueryParameter(ge=1, le=1000)] = 100,
        before: Annotated[str, QueryParameter(pattern=r"^[0-9a-f]{0,24}$(?!\n)")] = "",
    ) -> list[AuditEntry]:
        """Changes to access and settings, newest first. `before` an entry's id gives older ones."""
        query = select(AuditRow).where(AuditRow.department == caller.department.id)
        if before:
            query = query.where(AuditRow.id < before)
        return [
            AuditEntry(
                id=row.id,
                at=row.at,
                device=row.device,
                device_name=row.device_name,
                kind=row.kind,
                text=row.text,
            )
            for row in await database.rows(query.order_by(col(AuditRow.id).desc()).limit(limit))
        ]
