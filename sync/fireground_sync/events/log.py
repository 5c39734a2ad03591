"""A grow-only set of events.

What a log holds, and its digest, are derived from the events themselves, so there is no cursor
to go stale. Holdings are ranges rather than a highest number, so a gap holds nothing up.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from .event import Event

Ranges = list[tuple[int, int]]
Holdings = dict[str, Ranges]


def hexadecimal(digest: int) -> str:
    return f"{digest:016x}"


class _Writer:
    def __init__(self) -> None:
        self.events: dict[int, list[Event]] = {}  # several if one id came with two contents
        self.ranges: Ranges = []
        self.digest = 0


class Log:
    def __init__(self, events: Iterable[Event] = ()) -> None:
        self.events: list[Event] = []  # in order of arrival
        self.digest = 0
        self._writers: dict[str, _Writer] = {}
        self._lines: set[str] = set()
        self.add(events)

    def __len__(self) -> int:
        return len(self.events)

    def __contains__(self, event: Event) -> bool:
        return event.line in self._lines

    @property
    def writer_count(self) -> int:
        return len(self._writers)

    def has_writer(self, name: str) -> bool:
        return name in self._writers

    def twins_of(self, event: Event) -> Sequence[Event]:
        """Those with its id."""
        writer = self._writers.get(event.envelope.writer)
        return writer.events.get(event.envelope.seq, ()) if writer else ()

    def add(self, events: Iterable[Event]) -> list[Event]:
        """Returns those that were new."""
        before = len(self.events)
        for event in events:
            if event.line in self._lines:
                continue
            self._lines.add(event.line)
            name = event.envelope.writer
            writer = self._writers.get(name) or self._writers.setdefault(name, _Writer())
            writer.events.setdefault(event.envelope.seq, []).append(event)
            include(writer.ranges, event.envelope.seq)
            writer.digest ^= event.fingerprint
            self.digest ^= event.fingerprint
            self.events.append(event)
        return self.events[before:]

    def holdings(self) -> Holdings:
        return {name: list(writer.ranges) for name, writer in self._writers.items()}

    def digests(self) -> dict[str, int]:
        return {name: writer.digest for name, writer in self._writers.items()}

    def written_by(self, name: str) -> list[Event]:
        writer = self._writers.get(name)
        return [event for twins in writer.events.values() for event in twins] if writer else []

    def beyond(self, theirs: Holdings) -> list[Event]:
        """The events that someone with these holdings lacks."""
        return [
            event
            for name, writer in self._writers.items()
            for seq in _difference(writer.ranges, sorted(theirs.get(name, ())))
            for event in writer.events[seq]
        ]


def include(ranges: Ranges, seq: int) -> None:
    """Adds a number to sorted, disjoint ranges."""
    if ranges and ranges[-1][1] == seq - 1:  # nearly always
        ranges[-1] = (ranges[-1][0], seq)
        return
    index = bisect_left(ranges, seq - 1, key=lambda span: span[1])
    low, high, end = seq, seq, index
    while end < len(ranges) and ranges[end][0] <= seq + 1:
        low, high = min(low, ranges[end][0]), max(high, ranges[end][1])
        end += 1
    ranges[index:end] = [(low, high)]


def _difference(ours: Ranges, theirs: Ranges) -> Iterator[int]:
    index = 0
    for low, high in ours:
        while low <= high:
            while index < len(theirs) and theirs[index][1] < low:
                index += 1
            if index < len(theirs) and theirs[index][0] <= low:
                low = theirs[index][1] + 1
            else:
                yield low
                low += 1
