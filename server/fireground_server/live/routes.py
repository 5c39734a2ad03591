"""The live stream."""

from typing import Annotated

from msgspec import Meta

from fireground_sync.api import IncidentId
from fireground_sync.protocol import Notice

from ..access.guards import DEVICE, check_reach
from ..web.call import Call
from ..web.route import route
from .stream import StreamReply

Watched = Annotated[tuple[IncidentId, ...], Meta(max_length=32)]


@route("GET", "/stream", DEVICE, produces="text/event-stream", items=Notice)
async def open_stream(call: Call, incident: Watched = ()) -> StreamReply:
    """Notices as server-sent events, starting with a heartbeat. Sync once it is open."""
    await check_reach(call, *incident)
    services = call.services
    sizes = await services.store.sizes([(call.department, watched) for watched in incident])
    call.caller = await services.devices.identify(call.bearer)  # it may have been revoked since
    stream = services.hub.open(call.caller, sizes)
    try:
        await check_reach(call, *incident)  # or its boards separated
    except BaseException:
        services.hub.remove(stream)
        raise
    return StreamReply(services, stream)


routes = [open_stream]
