"""Sends one stream to its device, as server-sent events."""

import asyncio
import heapq

from litestar.types import Receive, Scope, Send

from fireground_sync.protocol import Notice

from ..services import Services
from .hub import Stream, frame

HEADERS = [
    (b"content-type", b"text/event-stream"),
    (b"cache-control", b"no-store, no-transform"),
    (b"x-accel-buffering", b"no"),
]
# An idle device's own syncs tell it most of this, and its traffic must not grow with the incident.
PRESENCES_PER_BEAT = 2
WORTH_TELLING_MS = 60_000


class StreamReply:
    def __init__(self, services: Services, stream: Stream) -> None:
        self._services = services
        self._stream = stream

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        stream, more = self._stream, True
        hangup = asyncio.create_task(self._close_on_hangup(receive))
        self._beat()
        try:
            await send({"type": "http.response.start", "status": 200, "headers": HEADERS})
            while more:
                await stream.ready.wait()
                more = not stream.closed
                await send({"type": "http.response.body", "body": stream.take(), "more_body": more})
        finally:
            self._next_beat.cancel()
            hangup.cancel()
            self._services.hub.remove(stream)

    def _beat(self) -> None:
        self._stream.push(self._heartbeat())
        pause = self._services.options.heartbeat_seconds
        self._next_beat = asyncio.get_running_loop().call_later(pause, self._beat)

    def _heartbeat(self) -> bytes:
        """Carries the devices whose last sync this stream is most out of date on."""
        told, presence = self._stream.told, self._services.presence
        news = [
            (lag, address[1], seen)
            for address in self._stream.watching
            for seen in presence.known(address)
            if seen.device != self._stream.caller.device.id
            and (lag := seen.synced_at - told.get((address[1], seen.device), 0)) > WORTH_TELLING_MS
        ]
        news = heapq.nlargest(PRESENCES_PER_BEAT, news, key=lambda item: item[0])
        incident = news[0][1] if news else ""
        devices = [seen for _, where, seen in news if where == incident]
        told.update({(incident, seen.device): seen.synced_at for seen in devices})
        return frame(Notice(v=1, type="heartbeat", incident=incident, devices=devices))

    async def _close_on_hangup(self, receive: Receive) -> None:
        while (await receive())["type"] != "http.disconnect":
            pass
        self._stream.close()
