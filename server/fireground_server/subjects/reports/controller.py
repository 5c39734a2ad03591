"""Downloading an incident's records.

A guest may have the forms, because it already holds the whole log and its own department needs
them. The review and the NERIS draft are for the host department only.
"""

from typing import Literal

from litestar import Controller, Response, get, put
from litestar.di import NamedDependency, Provide
from litestar.params import FromPath, JSONBody

from fireground_server.storage.documents import Documents
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import ADMIN, DEPARTMENT, DEVICE
from fireground_server.web.parameters import IncidentInPath, KeyInPath

from .exports import NERIS_DOCUMENT, Exports
from .neris import incident_types
from .wire import NerisDepartment

PDF = "application/pdf"
FormFile = Literal["ics-201.pdf", "ics-203.pdf", "ics-207.pdf", "ics-211.pdf", "ics-214.pdf"]


class ReportController(Controller):
    tags = ["reports"]
    dependencies = {"exports": Provide(Exports, sync_to_thread=False)}

    @get("/incidents/{incident:str}/forms/{form:str}", guards=[DEVICE], media_type=PDF)
    async def download_form(
        self, incident: IncidentInPath, form: FromPath[FormFile], exports: NamedDependency[Exports]
    ) -> Response[bytes]:
        """An ICS form. The 214 has the incident's log and then each unit's."""
        return await exports.download(incident, form)

    @get("/incidents/{incident:str}/units/{unit:str}/ics-214.pdf", guards=[DEVICE], media_type=PDF)
    async def download_unit_log(
        self, incident: IncidentInPath, unit: KeyInPath, exports: NamedDependency[Exports]
    ) -> Response[bytes]:
        """One unit's ICS 214, by the unit's key on the board."""
        return await exports.download(incident, "ics-214.pdf", unit)

    @get("/incidents/{incident:str}/log.csv", guards=[DEVICE], media_type="text/csv")
    async def download_log(
        self, incident: IncidentInPath, exports: NamedDependency[Exports]
    ) -> Response[bytes]:
        """Every entry, for a spreadsheet."""
        return await exports.download(incident, "log.csv")

    @get("/incidents/{incident:str}/after-action.pdf", guards=[DEPARTMENT], media_type=PDF)
    async def download_after_action(
        self, incident: IncidentInPath, exports: NamedDependency[Exports]
    ) -> Response[bytes]:
        """The timeline, benchmarks, PARs and alerts, and what reached the server late."""
        return await exports.download(incident, "after-action.pdf")

    @get("/incidents/{incident:str}/neris.json", guards=[DEPARTMENT])
    async def download_neris(
        self, incident: IncidentInPath, exports: NamedDependency[Exports]
    ) -> Response[bytes]:
        """A NERIS draft, with the fields that it still lacks."""
        return await exports.download(incident, "neris.json")

    @get("/neris/types", guards=[DEPARTMENT])
    async def list_neris_types(self) -> list[str]:
        """The values that an incident's `neris_type` detail can take."""
        return incident_types()

    @put("/neris/department", guards=[ADMIN], status_code=204)
    async def set_neris_department(
        self,
        data: JSONBody[NerisDepartment],
        caller: NamedDependency[Caller],
        documents: NamedDependency[Documents],
        now: NamedDependency[int],
    ) -> None:
        """Sets the department's NERIS ID, for every draft."""
        change = caller.change("settings", "Set the NERIS ID", now)
        await documents.put(caller.department.id, NERIS_DOCUMENT, data, change=change)
