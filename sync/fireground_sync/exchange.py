"""Both ends of the sync request, with no network, disk or clock.

A server calls `screen`, commits what is new, adds it to its log and calls `answer`. A device
keeps a `Peer` for each server. A lost, late or repeated message costs time and nothing else.
"""

from collections.abc import Iterable
from contextlib import suppress

from msgspec.structs import replace

from .errors import BadEvent
from .events.body import is_given
from .events.event import Event
from .events.limits import BATCH_BYTES, INCIDENT_EVENTS, SMALLEST_BATCH_BYTES
from .events.log import Holdings, Log, hexadecimal, include
from .packing import pack, unpack
from .protocol import Inventory, Refusal, SyncRequest, SyncResponse
from .replica.codec import read_event

READ_ONLY = "This device may only read."

# Every request lists every writer, and must fit. A writer is one page load or process.
MOST_WRITERS = 20_000
MOST_TWINS = 16  # contents under one id, which no sound writer makes
MAYDAY_ROOM = 1_000  # a full incident still has room for a Mayday
WARY_BATCH_BYTES = 16_384  # after an outage: some 60 actions, in two packets once compressed
WORTH_PACKING = 32  # events


def is_urgent(event: Event) -> bool:
    body = event.body
    return body is not None and (
        is_given(body, body.urgent_when) if body.urgent_when else body.urgent
    )


def batch(events: list[Event], max_bytes: int) -> list[Event]:
    """Urgent events go first and alone. The rest go oldest first, so that causes lead."""
    chosen: list[Event] = []
    queue = [event for event in events if is_urgent(event)] or events
    for event in sorted(queue, key=lambda event: (event.envelope.at, event.envelope.seq)):
        max_bytes -= len(event.line.encode())
        if chosen and max_bytes < 0:
            break
        chosen.append(event)
    return chosen


def readable(lines: Iterable[str]) -> list[Event]:
    events = []
    for line in lines:
        with suppress(BadEvent):
            events.append(read_event(line))
    return events


def screen(log: Log, lines: list[str]) -> tuple[list[Event], list[Refusal]]:
    """Sorts what was sent into new events and refusals. It does not change the log."""
    fresh: dict[str, Event] = {}  # by line
    contents: dict[str, int] = {}  # how many of the fresh have each id
    strangers: set[str] = set()
    refused = []
    for index, line in enumerate(lines):
        try:
            event = read_event(line)
            if line in fresh or event in log:
                continue
            if event.fault:
                raise BadEvent(event.fault)
            room, name = MAYDAY_ROOM if is_urgent(event) else 0, event.envelope.writer
            stranger = not (log.has_writer(name) or name in strangers)
            twins = contents.get(event.id, 0)
            if len(log) + len(fresh) >= INCIDENT_EVENTS + room:
                raise BadEvent(f"The incident is full, at {INCIDENT_EVENTS} entries.")
            if stranger and log.writer_count + len(strangers) >= MOST_WRITERS + room:
                raise BadEvent(f"The incident is full, at {MOST_WRITERS} sources of entries.")
            if len(log.twins_of(event)) + twins >= MOST_TWINS:
                raise BadEvent(f"{MOST_TWINS} other entries claim to be this one.")
            if stranger:
                strangers.add(name)
            fresh[line], contents[event.id] = event, twins + 1
        except BadEvent as error:
            refused.append(Refusal(index=index, reason=str(error)))
    return list(fresh.values()), refused


def answer(log: Log, request: SyncRequest, refused: list[Refusal], now: int) -> SyncResponse:
    digest = hexadecimal(log.digest)
    if digest == request.digest:
        return SyncResponse(v=1, now=now, digest=digest, refused=refused)
    lacking, wanted = log.beyond(request.have), []
    if request.inventory:
        ours = {hexadecimal(e.fingerprint): e for e in log.written_by(request.inventory.writer)}
        theirs = set(request.inventory.fingerprints)
        lacking = Log([*lacking, *(ours[mark] for mark in ours if mark not in theirs)]).events
        wanted = sorted(theirs - ours.keys())
    sent = batch(lacking, request.max_bytes)
    return SyncResponse(
        v=1,
        now=now,
        digest=digest,
        have=log.holdings(),
        events=[event.line for event in sent],
        more=len(sent) < len(lacking),
        refused=refused,
        writers=None if sent else {w: hexadecimal(d) for w, d in log.digests().items()},
        wanted=wanted,
    )


def packed(request: SyncRequest, response: SyncResponse) -> SyncResponse:
    """The response as it travels."""
    if not request.packing or len(response.events) < WORTH_PACKING:
        return response
    return replace(response, events=[], packed=pack(readable(response.events)))


def unpacked(response: SyncResponse) -> SyncResponse:
    if response.packed is None:
        return response
    return replace(response, events=unpack(response.packed), packed=None)


class Peer:
    """What a device believes about one server. Every belief is a hint that a response corrects."""

    def __init__(self, log: Log, theirs: Holdings | None = None, *, read_only: bool = False):
        self.log = log
        self.theirs = theirs  # none until the server has said
        self.refused: dict[str, tuple[Event, str]] = {}  # by line
        self._read_only = read_only
        self._digest: str | None = None
        self._wanted: list[Event] = []
        self._repairs: list[str] = []
        self._max_bytes = BATCH_BYTES

    @property
    def synced(self) -> bool:
        """The server's last word was that it holds the same events, but for any it refused."""
        return self._digest == self._our_digest()

    def unsent(self) -> list[Event]:
        beyond = self.log.beyond(self.theirs or {})
        events = Log([*beyond, *self._wanted]).events if self._wanted else beyond
        return [event for event in events if event.line not in self.refused]

    def request(self, station: str = "") -> SyncRequest:
        sent = [] if self._read_only else batch(self.unsent(), self._max_bytes)
        inventory = None
        if self._repairs and not sent:
            marks = [hexadecimal(e.fingerprint) for e in self.log.written_by(self._repairs[0])]
            inventory = Inventory(writer=self._repairs[0], fingerprints=marks)
        hurried = any(map(is_urgent, sent))
        return SyncRequest(
            v=1,
            have=self.log.holdings(),
            digest=self._our_digest(),
            events=[event.line for event in sent],
            max_bytes=SMALLEST_BATCH_BYTES if hurried else self._max_bytes,
            inventory=inventory,
            station=station,
        )

    def absorb(self, request: SyncRequest, response: SyncResponse) -> bool:
        """Call once the response's events are in the log. True if another request would help."""
        self._digest = response.digest
        held = request.have if response.have is None else response.have
        self.theirs = {writer: list(ranges) for writer, ranges in held.items()}
        self._max_bytes = min(self._max_bytes * 2, BATCH_BYTES)
        for refusal in response.refused:
            for event in readable(request.events[refusal.index : refusal.index + 1]):
                self.refused[event.line] = (event, refusal.reason)
        delivered, wanted = set(request.events), set(response.wanted)
        self._wanted = [event for event in self._wanted if event.line not in delivered]
        if request.inventory:
            written = self.log.written_by(request.inventory.writer)
            self._wanted += [e for e in written if hexadecimal(e.fingerprint) in wanted]
            if not response.more:
                self._repairs = [w for w in self._repairs if w != request.inventory.writer]
        if self._read_only:
            self.refused |= {event.line: (event, READ_ONLY) for event in self.unsent()}
        if self.synced:
            self._repairs = []
            return False
        if self.unsent():
            return True
        if response.writers is not None and not request.inventory:
            self._repairs = self._differing(response.writers)
        # Events that this build cannot take would be offered again for ever.
        return bool(self._repairs or readable(response.events))

    def heard(self, events: list[Event]) -> None:
        """Notes events that the server itself pushed, which are therefore not unsent."""
        self.theirs = self.theirs or {}
        for event in events:
            include(self.theirs.setdefault(event.envelope.writer, []), event.envelope.seq)

    def failed(self) -> None:
        """A request did not get through, so the next asks less of the link."""
        self._max_bytes = max(self._max_bytes // 4, WARY_BATCH_BYTES)

    def _our_digest(self) -> str:
        digest = self.log.digest
        for event, _ in self.refused.values():
            digest ^= event.fingerprint
        return hexadecimal(digest)

    def _differing(self, theirs: dict[str, str]) -> list[str]:
        ours = self.log.digests()
        for event, _ in self.refused.values():
            ours[event.envelope.writer] ^= event.fingerprint
        return sorted(
            writer
            for writer in ours.keys() | theirs.keys()
            if hexadecimal(ours.get(writer, 0)) != theirs.get(writer, hexadecimal(0))
        )
