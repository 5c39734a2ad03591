"""Makes an incident's files from what the server has stored."""

from dataclasses import dataclass

import msgspec
from litestar import Response
from litestar.di import NamedDependency

from fireground_server.storage.documents import Documents
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.incidents.service import Incidents
from fireground_server.web.downloads import download
from fireground_sync.replica.incident import Incident

from .record import Record
from .wire import NerisDepartment

NERIS_DOCUMENT = "neris"


@dataclass
class Exports:
    """A department's files. Litestar makes one of these for each request, and fills it in."""

    caller: NamedDependency[Caller]
    incidents: NamedDependency[Incidents]
    documents: NamedDependency[Documents]
    now: NamedDependency[int]

    async def download(self, incident: str, file: str, unit: str | None = None) -> Response[bytes]:
        department = self.caller.department
        stored = await self.documents.get(department.id, NERIS_DOCUMENT)
        neris_id = msgspec.convert(stored, NerisDepartment).neris_id if stored else ""
        arrivals = {}
        if file == "after-action.pdf":
            entries = await self.incidents.entries(department.id, incident)
            if received := {logged.entry.stamp.event: logged.received_at for logged in entries}:
                arrivals["the server"] = received

        def export(folded: Incident) -> Response[bytes]:
            from .files import export_file  # ReportLab is slow to import, and seldom needed

            record = Record(folded, self.now, department.name, neris_id, arrivals)
            return download(*export_file(record, file, unit))

        return await self.incidents.read(department.id, incident, export)
