"""Importing and editing a department's roster. Devices read it from their settings."""

import asyncio

from ..access.guards import ADMIN
from ..web.call import Call
from ..web.route import route
from .department import DOCUMENT, check_roster, department_roster, with_units
from .reader import read_units
from .wire import Roster, RosterPreview


@route("POST", "/roster/preview", ADMIN, errors=(422,))
async def preview_roster(call: Call, body: bytes) -> RosterPreview:
    """Reads a CSV or xlsx file, and saves nothing. A refusal's `detail` has a mistake to a line."""
    units, notes = await asyncio.to_thread(read_units, body)
    roster = await department_roster(call.services.documents, call.department)
    preview = await asyncio.to_thread(with_units, roster, units, call.caller.department.name)
    return RosterPreview(roster=preview.roster, notes=notes + preview.notes)


@route("PUT", "/roster", ADMIN, errors=(422,))
async def save_roster(call: Call, body: Roster) -> Roster:
    """Replaces the units and run cards."""
    await asyncio.to_thread(check_roster, body)
    await call.services.documents.put(call.department, DOCUMENT, body)
    return body


routes = [preview_roster, save_roster]
