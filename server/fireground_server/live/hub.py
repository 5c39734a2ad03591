"""The open streams of this process, and who is told what.

Streams only make things faster. One that falls behind is closed, and its device syncs.
"""

import asyncio
import time
from collections.abc import Callable, Iterable, Sequence

import msgspec

from fireground_sync.event import Event
from fireground_sync.protocol import Notice, Presence, Relays

from ..access.caller import Caller
from ..errors import TooFast

Address = tuple[str, str]  # a department, and one of its incidents

NOTICE_BYTES = 16_384  # of events; more are better fetched by a sync, which is compressed
BACKLOG_BYTES = 262_144
PRESUMED_DEAD_SECONDS = 30


def frame(notice: Notice) -> bytes:
    return b"data: " + msgspec.json.encode(notice) + b"\n\n"


class Stream:
    def __init__(self, caller: Caller, watching: list[Address]) -> None:
        self.caller = caller
        self.watching = watching
        self.opened = time.monotonic()
        self.closed = False
        self.ready = asyncio.Event()
        self.told: dict[tuple[str, str], int] = {}  # `synced_at` as last sent, by incident, device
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


class Hub:
    def __init__(self, streams_per_device: int) -> None:
        self._streams_per_device = streams_per_device
        self._by_device: dict[str, list[Stream]] = {}
        self._by_incident: dict[Address, list[Stream]] = {}
        self.announced: dict[Address, int] = {}  # each watched incident's size, as last told

    @property
    def streams(self) -> list[Stream]:
        return [stream for streams in list(self._by_device.values()) for stream in streams]

    def open(self, caller: Caller, sizes: dict[Address, int]) -> Stream:
        others = [s for s in self._by_device.get(caller.device.id, ()) if not s.closed]
        if len(others) >= self._streams_per_device:
            # A link that comes and goes leaves dead streams behind, which must not lock it out.
            wait = others[0].opened + PRESUMED_DEAD_SECONDS - time.monotonic()
            if wait > 0:
                raise TooFast(f"This device already has {len(others)} live streams open.", wait)
            others[0].close()
        stream = Stream(caller, list(sizes))
        self._by_device.setdefault(caller.device.id, []).append(stream)
        for address, size in sizes.items():
            self._by_incident.setdefault(address, []).append(stream)
            self.announced.setdefault(address, size)
        return stream

    def remove(self, stream: Stream) -> None:
        device = stream.caller.device.id
        self._by_device[device].remove(stream)
        if not self._by_device[device]:
            del self._by_device[device]
        for address in stream.watching:
            self._by_incident[address].remove(stream)
            if not self._by_incident[address]:
                del self._by_incident[address], self.announced[address]

    def grew(
        self,
        address: Address,
        size: int,
        events: Sequence[Event] = (),
        devices: Sequence[Presence] = (),
        relayed: Callable[[list[str]], Relays] = lambda _: {},
    ) -> None:
        """An incident has reached this size, and these are its last events if they are known."""
        missed = size - self.announced.get(address, size)
        if missed <= 0:
            return
        self.announced[address] = size
        lines = [event.line for event in events[-missed:]]
        whole = len(lines) == missed and sum(map(len, lines)) <= NOTICE_BYTES
        notice = Notice(
            v=1,
            type="events" if whole else "changed",
            incident=address[1],
            events=lines if whole else [],
            devices=list(devices),
            relayed=relayed(lines) if whole else {},
        )
        self.tell_watchers(address, notice)

    def rewound(self, address: Address) -> None:
        """The database lost events. Its devices must sync, and so put them back."""
        if address in self.announced:
            self.announced[address] = 0
            self.tell_watchers(address, Notice(v=1, type="changed", incident=address[1]))

    def tell_watchers(self, address: Address, notice: Notice) -> None:
        data = frame(notice)
        told = {(address[1], seen.device): seen.synced_at for seen in notice.devices}
        for stream in self._by_incident.get(address, ()):
            stream.push(data)
            stream.told.update(told)

    def was_told(self, device: str, incident: str, devices: list[Presence]) -> None:
        """A sync's answer has given this device these, so its streams need not."""
        for stream in self._by_device.get(device, ()):
            if (stream.caller.department.id, incident) in stream.watching:
                stream.told.update({(incident, seen.device): seen.synced_at for seen in devices})

    def tell_department(self, department: str, notice: Notice) -> None:
        """Not its guests: how busy the department is, is none of their business."""
        data = frame(notice)
        for stream in self.streams:
            if stream.caller.department.id == department and not stream.caller.confined:
                stream.push(data)

    def doubt_guests(self, department: str) -> None:
        """Boards may have been separated, so a guest watching another's must ask again."""
        for stream in self.streams:
            own = (department, stream.caller.device.incident)
            visiting = stream.caller.confined and stream.caller.department.id == department
            if visiting and any(address != own for address in stream.watching):
                stream.close()

    def expel(self, devices: Iterable[str]) -> None:
        for device in devices:
            for stream in self._by_device.get(device, ()):
                stream.push(frame(Notice(v=1, type="revoked")))
                stream.close()

    def close(self) -> None:
        for stream in self.streams:
            stream.close()
