"""Turns one device's stream into server-sent events, with a regular heartbeat."""

import asyncio
import heapq
from collections.abc import AsyncIterator

from fireground_sync.protocol import Notice

from .hub import DeviceStream, frame
from .presence import PresenceTracker

# These keep an idle device's traffic the same however many devices are on its incident.
PRESENCES_PER_HEARTBEAT = 2
PRESENCE_STALE_MS = 60_000

PULSE = b":pulse\n\n"  # a comment, which is far smaller than a heartbeat


async def server_sent_events(
    stream: DeviceStream, presence: PresenceTracker, heartbeat_seconds: float, pulse_seconds: float
) -> AsyncIterator[bytes]:
    now = asyncio.get_running_loop().time
    next_heartbeat, next_pulse = now(), now() + pulse_seconds
    while True:
        if next_heartbeat <= next_pulse:
            stream.push(frame(_heartbeat(stream, presence)))
            next_heartbeat = now() + heartbeat_seconds
        else:
            stream.push(PULSE)
            next_pulse = now() + pulse_seconds
        while await _has_data_by(stream, min(next_heartbeat, next_pulse)):
            closed = stream.closed
            yield stream.take()
            if closed:
                return


async def _has_data_by(stream: DeviceStream, deadline: float) -> bool:
    try:
        async with asyncio.timeout_at(deadline):
            return await stream.ready.wait()
    except TimeoutError:
        return False


def _heartbeat(stream: DeviceStream, presence: PresenceTracker) -> Notice:
    """It carries the devices whose last sync this stream is most out of date about."""
    sent = stream.presence_sent
    stale = [
        (lag, key[1], seen)
        for key in stream.watching
        for seen in presence.cached(key)
        if seen.device != stream.caller.device.id
        and (lag := seen.synced_at - sent.get((key[1], seen.device), 0)) > PRESENCE_STALE_MS
    ]
    stalest = heapq.nlargest(PRESENCES_PER_HEARTBEAT, stale, key=lambda item: item[0])
    incident = stalest[0][1] if stalest else ""
    devices = [seen for _, where, seen in stalest if where == incident]
    sent.update({(incident, seen.device): seen.synced_at for seen in devices})
    return Notice(v=1, type="heartbeat", incident=incident, devices=devices)
