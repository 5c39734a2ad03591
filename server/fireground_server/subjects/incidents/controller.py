"""Syncing an incident, and reading it as JSON."""

from typing import Annotated

from litestar import Controller, get, post
from litestar.di import NamedDependency
from litestar.params import JSONBody, QueryParameter

from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import DEVICE
from fireground_server.subjects.access.visibility import Visibility
from fireground_server.subjects.live.presence import PresenceTracker
from fireground_server.web.parameters import IncidentInPath
from fireground_server.web.requests import AnyRequest
from fireground_sync.api import BoardView, IncidentSummary, LoggedEvent
from fireground_sync.events.limits import LATEST_TIME
from fireground_sync.protocol import Presence, SyncRequest, SyncResponse
from fireground_sync.replica.incident import Incident

from .directory import Directory
from .service import Incidents


class IncidentController(Controller):
    path = "/incidents"
    tags = ["incidents"]

    @get(guards=[DEVICE])
    async def list_incidents(
        self,
        caller: NamedDependency[Caller],
        directory: NamedDependency[Directory],
        visibility: NamedDependency[Visibility],
        limit: Annotated[int, QueryParameter(ge=1, le=100_000)] = 200,
    ) -> list[IncidentSummary]:
        """The incidents that this device may see, the most recently updated first."""
        visible = await visibility.incidents(caller)
        return await directory.of(caller.department.id, visible, limit, caller.device.incident)

    @post("/{incident:str}/sync", guards=[DEVICE], status_code=200)
    async def sync(
        self,
        incident: IncidentInPath,
        data: JSONBody[SyncRequest],
        request: AnyRequest,  # not `caller`: Litestar starts a task for each of two dependencies
        incidents: NamedDependency[Incidents],
    ) -> SyncResponse:
        """Send the events that the server lacks, and get those that this device lacks."""
        return await incidents.sync(request.user, incident, data)

    @get("/{incident:str}/board", guards=[DEVICE])
    async def read_board(
        self,
        incident: IncidentInPath,
        caller: NamedDependency[Caller],
        incidents: NamedDependency[Incidents],
        now: NamedDependency[int],
        at: Annotated[int | None, QueryParameter(ge=0, le=LATEST_TIME)] = None,
    ) -> BoardView:
        """The board and its alerts, now or as of a time."""
        moment = now if at is None else at

        def view(whole: Incident) -> BoardView:
            folded = whole if at is None else whole.as_of(at)
            return BoardView(at=moment, board=folded.board, alerts=folded.alerts(moment))

        return await incidents.read(caller.department.id, incident, view)

    @get("/{incident:str}/log", guards=[DEVICE])
    async def read_log(
        self,
        incident: IncidentInPath,
        caller: NamedDependency[Caller],
        incidents: NamedDependency[Incidents],
    ) -> list[LoggedEvent]:
        """Every entry as a sentence, oldest first, with who delivered it."""
        return await incidents.entries(caller.department.id, incident)

    @get("/{incident:str}/devices", guards=[DEVICE])
    async def read_presence(
        self,
        incident: IncidentInPath,
        caller: NamedDependency[Caller],
        incidents: NamedDependency[Incidents],
        presence: NamedDependency[PresenceTracker],
    ) -> list[Presence]:
        """When each device last synced this incident."""
        await incidents.events(caller.department.id, incident)  # or 404
        return await presence.of((caller.department.id, incident), fresh=True)
