"""The open streams of this process, and who is told what.

Streams only make things faster. One that falls behind is closed, and its device syncs.
"""

import asyncio
import time
from collections.abc import Callable, Iterable, Sequence

import msgspec

from fireground_server.core.errors import TooFast
from fireground_server.storage.tables import IncidentKey
from fireground_server.subjects.access.caller import Caller
from fireground_sync.events.event import Event
from fireground_sync.protocol import Notice, Presence, Relays

NOTICE_BYTES = 16_384  # past this, a device is told to sync, because a sync is compressed
BACKLOG_BYTES = 262_144
PRESUMED_DEAD_SECONDS = 30


def frame(notice: Notice) -> bytes:
    return b"data: " + msgspec.json.encode(notice) + b"\n\n"


class DeviceStream:
    """The notices that are waiting to be sent to one device."""

    def __init__(self, caller: Caller, watching: list[IncidentKey]) -> None:
        self.caller = caller
        self.watching = watching
        self.opened = time.monotonic()
        self.closed = False
        self.ready = asyncio.Event()
        self.presence_sent: dict[tuple[str, str], int] = {}  # `synced_at`, by incident and device
        self._backlog = bytearray()

    def push(self, data: bytes) -> None:
        if len(self._backlog) > BACKLOG_BYTES:
            self.close()
        if not self.closed:
            self._backlog += data
            self.ready.set()

    def take(self) -> bytes:
        data, self._backlog = bytes(self._backlog), bytearray()
        self.ready.clear()
        return data

    def close(self) -> None:
        self.closed = True
        self.ready.set()


class StreamHub:
    def __init__(self, streams_per_device: int) -> None:
        self._streams_per_device = streams_per_device
        self._by_device: dict[str, list[DeviceStream]] = {}
        self._by_incident: dict[IncidentKey, list[DeviceStream]] = {}
        self.announced: dict[
            IncidentKey, int
        ] = {}  # each watched incident's size, as last announced

    @property
    def streams(self) -> list[DeviceStream]:
        return [stream for streams in list(self._by_device.values()) for stream in streams]

    def open(self, caller: Caller, sizes: dict[IncidentKey, int]) -> DeviceStream:
        others = [s for s in self._by_device.get(caller.device.id, ()) if not s.closed]
        if len(others) >= self._streams_per_device:
            # A weak link leaves dead streams behind, and those must not lock the device out.
            wait = others[0].opened + PRESUMED_DEAD_SECONDS - time.monotonic()
            if wait > 0:
                raise TooFast(f"This device already has {len(others)} live streams open.", wait)
            others[0].close()
        stream = DeviceStream(caller, list(sizes))
        self._by_device.setdefault(caller.device.id, []).append(stream)
        for key, size in sizes.items():
            self._by_incident.setdefault(key, []).append(stream)
            self.announced.setdefault(key, size)
        return stream

    async def remove(self, stream: DeviceStream) -> None:
        device = stream.caller.device.id
        self._by_device[device].remove(stream)
        if not self._by_device[device]:
            del self._by_device[device]
        for key in stream.watching:
            self._by_incident[key].remove(stream)
            if not self._by_incident[key]:
                del self._by_incident[key], self.announced[key]

    def announce_events(
        self,
        key: IncidentKey,
        size: int,
        events: Sequence[Event] = (),
        devices: Sequence[Presence] = (),
        relayed: Callable[[list[str]], Relays] = lambda _: {},
    ) -> None:
        """Says that an incident now has `size` events. `events` are the last, if known."""
        missed = size - self.announced.get(key, size)
        if missed <= 0:
            return
        self.announced[key] = size
        lines = [event.line for event in events[-missed:]]
        whole = len(lines) == missed and sum(map(len, lines)) <= NOTICE_BYTES
        notice = Notice(
            v=1,
            type="events" if whole else "changed",
            incident=key[1],
            events=lines if whole else [],
            devices=list(devices),
            relayed=relayed(lines) if whole else {},
        )
        self.tell_watchers(key, notice)

    def announce_loss(self, key: IncidentKey) -> None:
        """Tells devices to sync after the database has lost events, which puts them back."""
        if key in self.announced:
            self.announced[key] = 0
            self.tell_watchers(key, Notice(v=1, type="changed", incident=key[1]))

    def tell_watchers(self, key: IncidentKey, notice: Notice) -> None:
        data = frame(notice)
        sent = {(key[1], seen.device): seen.synced_at for seen in notice.devices}
        for stream in self._by_incident.get(key, ()):
            stream.push(data)
            stream.presence_sent.update(sent)

    def note_presence_sent(self, device: str, incident: str, devices: list[Presence]) -> None:
        """Notes what a sync's answer told a device, so that its streams do not repeat it."""
        for stream in self._by_device.get(device, ()):
            if (stream.caller.department.id, incident) in stream.watching:
                stream.presence_sent.update(
                    {(incident, seen.device): seen.synced_at for seen in devices}
                )

    def tell_department(self, department: str, notice: Notice) -> None:
        """Leaves out confined devices, which may not learn of other incidents."""
        data = frame(notice)
        for stream in self.streams:
            if stream.caller.department.id == department and not stream.caller.confined:
                stream.push(data)

    def close_visiting_streams(self, department: str) -> None:
        """After boards are joined or separated, makes guests of another board reconnect.

        Reconnecting checks again that they may see it.
        """
        for stream in self.streams:
            own = (department, stream.caller.device.incident)
            visiting = stream.caller.confined and stream.caller.department.id == department
            if visiting and any(key != own for key in stream.watching):
                stream.close()

    def disconnect_revoked(self, devices: Iterable[str]) -> None:
        for device in devices:
            for stream in self._by_device.get(device, ()):
                stream.push(frame(Notice(v=1, type="revoked")))
                stream.close()

    def close(self) -> None:
        for stream in self.streams:
            stream.close()
