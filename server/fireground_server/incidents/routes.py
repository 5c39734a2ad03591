"""Syncing an incident, and reading it as JSON."""

from typing import Annotated

from msgspec import Meta
from msgspec.structs import replace

from fireground_sync.api import BoardView, IncidentId, IncidentSummary, LoggedEvent
from fireground_sync.errors import Refused
from fireground_sync.exchange import READ_ONLY, answer, packed
from fireground_sync.fields import Time
from fireground_sync.incident import Incident
from fireground_sync.protocol import Presence, SyncRequest, SyncResponse

from ..access.caller import tidy
from ..access.guards import DEVICE, reach
from ..web.call import Call
from ..web.route import route


@route("GET", "/incidents", DEVICE)
async def list_incidents(
    call: Call, limit: Annotated[int, Meta(ge=1, le=100_000)] = 200
) -> list[IncidentSummary]:
    """The incidents that this device may see, the most recently updated first."""
    own = call.caller.device.incident
    return await call.services.directory.of(call.department, await reach(call), limit, own)


@route("POST", "/incidents/{incident}/sync", DEVICE)
async def sync(call: Call, incident: IncidentId, body: SyncRequest) -> SyncResponse:
    """Send the events that the server lacks, and get those that this device lacks."""
    device, services = call.caller.device, call.services
    if body.events and device.role == "observer":
        raise Refused(403, READ_ONLY)
    seen = Presence(
        device=device.id, name=device.name, station=tidy(body.station), synced_at=call.now
    )
    # A guest's word in its own log opens nothing. In a log joined to it, it would.
    may_join = device.incident in (None, incident)
    held, refused = await services.incidents.deliver(
        call.department, incident, body.events, call.courier, seen, may_join=may_join
    )
    address, sending = (call.department, incident), bool(body.events)
    devices = await services.presence.note(address, seen, sending=sending) if held.log else []
    joined = (await services.incidents.group(*address))[1:] if held.claims else []
    response = answer(held.log, body, refused, call.now)
    relayed = held.relayed(response.events)
    return packed(body, replace(response, devices=devices, joined=joined, relayed=relayed))


@route("GET", "/incidents/{incident}/board", DEVICE)
async def read_board(call: Call, incident: IncidentId, at: Time | None = None) -> BoardView:
    """The board and its alerts, now or as of a time."""
    moment = call.now if at is None else at

    def view(whole: Incident) -> BoardView:
        folded = whole if at is None else whole.as_of(at)
        return BoardView(at=moment, board=folded.board, alerts=folded.alerts(moment))

    return await call.services.incidents.read(call.department, incident, view)


@route("GET", "/incidents/{incident}/log", DEVICE)
async def read_log(call: Call, incident: IncidentId) -> list[LoggedEvent]:
    """Every entry as a sentence, oldest first, with who delivered it."""
    return await call.services.incidents.entries(call.department, incident)


@route("GET", "/incidents/{incident}/devices", DEVICE)
async def read_presence(call: Call, incident: IncidentId) -> list[Presence]:
    """When each device last synced this incident."""
    await call.services.incidents.events(call.department, incident)
    return await call.services.presence.of((call.department, incident), fresh=True)


routes = [list_incidents, sync, read_board, read_log, read_presence]
