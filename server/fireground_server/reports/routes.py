"""Downloading an incident's records.

A guest holds the incident's whole log already, and its own department needs the forms, so it gets
them. The review and the NERIS draft are the host department's own business.
"""

from typing import Literal

import msgspec

from fireground_sync.api import IncidentId
from fireground_sync.fields import Key
from fireground_sync.incident import Incident

from ..access.guards import ADMIN, DEPARTMENT, DEVICE
from ..web.call import Call
from ..web.replies import Download
from ..web.route import JSON, route
from .neris import incident_types
from .record import Record
from .wire import NerisDepartment

PDF, CSV = "application/pdf", "text/csv"
NERIS_DOCUMENT = "neris"
FormFile = Literal["ics-201.pdf", "ics-203.pdf", "ics-207.pdf", "ics-211.pdf", "ics-214.pdf"]


@route("GET", "/incidents/{incident}/forms/{form}", DEVICE, produces=PDF)
async def download_form(call: Call, incident: IncidentId, form: FormFile) -> Download:
    """An ICS form. The 214 has the incident's log and then each unit's."""
    return await _export(call, incident, form, PDF)


@route("GET", "/incidents/{incident}/units/{unit}/ics-214.pdf", DEVICE, produces=PDF)
async def download_unit_log(call: Call, incident: IncidentId, unit: Key) -> Download:
    """One unit's ICS 214, by the unit's key on the board."""
    return await _export(call, incident, "ics-214.pdf", PDF, unit=unit)


@route("GET", "/incidents/{incident}/log.csv", DEVICE, produces=CSV)
async def download_log(call: Call, incident: IncidentId) -> Download:
    """Every entry, for a spreadsheet."""
    return await _export(call, incident, "log.csv", CSV)


@route("GET", "/incidents/{incident}/after-action.pdf", DEPARTMENT, produces=PDF)
async def download_after_action(call: Call, incident: IncidentId) -> Download:
    """The timeline, benchmarks, PARs and alerts, and what reached the server late."""
    entries = await call.services.incidents.entries(call.department, incident)
    received = {logged.entry.stamp.event: logged.received_at for logged in entries}
    return await _export(call, incident, "after-action.pdf", PDF, received=received)


@route("GET", "/incidents/{incident}/neris.json", DEPARTMENT)
async def download_neris(call: Call, incident: IncidentId) -> Download:
    """A NERIS draft, with the fields that it still lacks."""
    return await _export(call, incident, "neris.json", JSON)


@route("GET", "/neris/types", DEPARTMENT)
async def list_neris_types(call: Call) -> list[str]:
    """The values that an incident's `neris_type` detail can take."""
    return incident_types()


@route("PUT", "/neris/department", ADMIN)
async def set_neris_department(call: Call, body: NerisDepartment) -> None:
    """Sets the department's NERIS ID, for every draft."""
    await call.services.documents.put(call.department, NERIS_DOCUMENT, body)


async def _export(
    call: Call,
    incident: str,
    file: str,
    media_type: str,
    *,
    unit: str | None = None,
    received: dict[str, int] | None = None,
) -> Download:
    stored = await call.services.documents.get(call.department, NERIS_DOCUMENT)
    neris_id = msgspec.convert(stored, NerisDepartment).neris_id if stored else ""
    arrivals = {"the server": received} if received else {}
    now, department = call.now, call.caller.department.name

    def export(folded: Incident) -> Download:
        from .files import export_file  # ReportLab is slow to import, and most runs never need it

        record = Record(folded, now, department, neris_id, arrivals)
        name, content = export_file(record, file, unit)
        return Download(content, media_type, name)

    return await call.services.incidents.read(call.department, incident, export)


routes = [
    download_form,
    download_unit_log,
    download_log,
    download_after_action,
    download_neris,
    list_neris_types,
    set_neris_department,
]
