"""The live stream."""

import math
from typing import Annotated

from litestar import Controller, get
from litestar.background_tasks import BackgroundTask
from litestar.di import NamedDependency
from litestar.params import FromQuery, QueryParameter
from litestar.response import Stream

from fireground_server.core.options import Options
from fireground_server.storage.database import Database
from fireground_server.storage.extents import read_extents
from fireground_server.subjects.access.guards import DEVICE, authenticate
from fireground_server.subjects.access.visibility import Visibility
from fireground_server.web.requests import AnyRequest
from fireground_sync.api import IncidentId
from fireground_sync.protocol import Notice

from .hub import StreamHub
from .presence import PresenceTracker
from .stream import server_sent_events

EVENT_STREAM = "text/event-stream"


class StreamController(Controller):
    tags = ["live"]

    @get(
        "/stream",
        guards=[DEVICE],
        media_type=EVENT_STREAM,
        response_headers={"cache-control": "no-store, no-transform", "x-accel-buffering": "no"},
        opt={"messages": Notice, "uncompressed": True},
    )
    async def open_stream(
        self,
        request: AnyRequest,
        database: NamedDependency[Database],
        hub: NamedDependency[StreamHub],
        options: NamedDependency[Options],
        presence: NamedDependency[PresenceTracker],
        visibility: NamedDependency[Visibility],
        incident: Annotated[tuple[IncidentId, ...], QueryParameter(max_items=32)] = (),
        pulse: FromQuery[bool] = False,
    ) -> Stream:
        """Notices as server-sent events, starting with a heartbeat. Sync once it is open.

        With `pulse`, the comment `:pulse` also comes every four seconds, to show up silence.
        """
        await visibility.check(request.user, *incident)
        extents = await read_extents(database, [(request.user.department.id, i) for i in incident])
        # The device may have been revoked, or its boards separated, while that was being read.
        caller = await authenticate(request)
        stream = hub.open(caller, {key: extent.size for key, extent in extents.items()})
        try:
            await visibility.check(caller, *incident)
        except BaseException:
            await hub.remove(stream)
            raise
        pulse_seconds = options.pulse_seconds if pulse else math.inf
        events = server_sent_events(stream, presence, options.heartbeat_seconds, pulse_seconds)
        return Stream(events, background=BackgroundTask(hub.remove, stream))
