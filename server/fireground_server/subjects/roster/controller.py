"""Importing and editing a department's roster. Devices read it from their settings."""

import asyncio

from litestar import Controller, post, put
from litestar.di import NamedDependency
from litestar.params import JSONBody, RawBody

from fireground_server.storage.documents import Documents
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import ADMIN

from .department import DOCUMENT, check_roster, department_roster, with_units
from .reader import read_units
from .wire import Roster, RosterPreview


class RosterController(Controller):
    path = "/roster"
    tags = ["roster"]

    @post("/preview", guards=[ADMIN], status_code=200, opt={"errors": (422,)})
    async def preview_roster(
        self, body: RawBody, caller: NamedDependency[Caller], documents: NamedDependency[Documents]
    ) -> RosterPreview:
        """Reads a CSV or xlsx file, and saves nothing.

        A refusal's `detail` has one mistake to a line.
        """
        units, notes = await asyncio.to_thread(read_units, body)
        roster = await department_roster(documents, caller.department.id)
        preview = await asyncio.to_thread(with_units, roster, units, caller.department.name)
        return RosterPreview(roster=preview.roster, notes=notes + preview.notes)

    @put(guards=[ADMIN], opt={"errors": (422,)})
    async def save_roster(
        self,
        data: JSONBody[Roster],
        caller: NamedDependency[Caller],
        documents: NamedDependency[Documents],
        now: NamedDependency[int],
    ) -> Roster:
        """Replaces the units and run cards."""
        await asyncio.to_thread(check_roster, data)
        text = f"Saved the roster (units: {len(data.units)}, run cards: {len(data.cards)})"
        change = caller.change("settings", text, now)
        await documents.put(caller.department.id, DOCUMENT, data, change=change)
        return data
