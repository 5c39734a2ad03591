"""What each writer had seen when it wrote.

An event's `seen` lists the ranges of other writers' events that its device held, such as
`k3j9x0q2m1ab.1-57.9f86d081`. The last part is the start of the fingerprint of event 57, so that
sight cannot be claimed of an event that has yet to be written. A writer states a range once, and it
holds for all of that writer's later events.

Most events are *routine*: assignments, notes and the like. Between two of those `replaces` says all
that the merge asks, so a routine event states only the ranges that bring news of another kind.

`saw` never claims too much. While an event that states a range, or ends one, has yet to arrive, it
answers no, and so a danger stands.
"""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..events.body import Body, is_given
from ..events.event import Event
from ..events.limits import SEEN_RANGES
from ..events.log import Ranges, hexadecimal, include
from .entry import Entry

MARK_DIGITS = 8


def is_routine(body: Body | None) -> bool:
    if body is None or body.routine_unless is None:
        return False
    return not any(is_given(body, field) for field in body.routine_unless)


def _mark(event: Event) -> str:
    return hexadecimal(event.fingerprint)[:MARK_DIGITS]


class _Claim(NamedTuple):
    """That a viewer, from one of its events on, held a range that ends with some other event."""

    viewer: str
    since: int
    first: int
    mark: str | None  # none if it was inferred from an older build's event


class _Steps:
    """How far along one range a viewer had got at each of its events. Both numbers only rise."""

    def __init__(self) -> None:
        self._steps: list[tuple[int, int]] = []

    def reach(self, seq: int) -> int:
        count = bisect_right(self._steps, seq, key=lambda step: step[0])
        return self._steps[count - 1][1] if count else -1

    def add(self, seq: int, last: int) -> None:
        if self.reach(seq) < last:
            low = bisect_left(self._steps, seq, key=lambda step: step[0])
            high = bisect_right(self._steps, last, key=lambda step: step[1])
            self._steps[low:high] = [(seq, last)]


class Sight:
    def __init__(self, events: Sequence[Event]) -> None:
        self._events = events
        self._filed = 0
        self._by_id: dict[str, list[Event]] = {}
        self._claims: dict[str, list[_Claim]] = {}  # by the id that ends the range
        self._steps: dict[str, dict[int, _Steps]] = {}  # by viewer and writer, then range's start
        self._held: dict[str, Ranges] = {}
        self._notable: dict[str, list[int]] = {}  # each writer's events that are not routine

    def saw(self, viewer: Entry[Any], other: Entry[Any]) -> bool:
        """Whether one entry was made with another in view."""
        ours, theirs = viewer.event.envelope, other.event.envelope
        if ours.writer == theirs.writer:
            return theirs.seq < ours.seq
        if other.id in ours.replaces:
            return True
        if ours.seen is None and ours.device and ours.device == theirs.device:
            return theirs.at < ours.at  # an older build, on the same device before a reload
        self._catch_up()
        return self._covers(ours.writer, ours.seq, theirs.writer, theirs.seq)

    def unstated(self, viewer: str, seq: int, *, routine: bool) -> list[str]:
        """The `seen` of a writer's next event."""
        self._catch_up()
        ends: list[tuple[int, str]] = []
        for writer, ranges in self._held.items():
            for first, last in ranges if writer != viewer else ():
                notable = self._notable.get(writer, [])
                count = bisect_right(notable, last)
                needed = (notable[count - 1] if count else -1) if routine else last
                if needed >= first and not self._covers(viewer, seq, writer, needed):
                    end = min(self._by_id[f"{writer}.{last}"], key=lambda event: event.fingerprint)
                    ends.append((-end.envelope.at, f"{writer}.{first}-{last}.{_mark(end)}"))
        # The newest go first. If there are too many, the writer's next event states the rest.
        return [text for _, text in sorted(ends)[:SEEN_RANGES]]

    def _covers(self, viewer: str, since: int, writer: str, seq: int) -> bool:
        ranges = self._steps.get(f"{viewer} {writer}", {})
        return any(first <= seq <= steps.reach(since) for first, steps in ranges.items())

    def _catch_up(self) -> None:
        while self._filed < len(self._events):
            event = self._events[self._filed]
            self._filed += 1
            made = event.envelope
            self._by_id.setdefault(event.id, []).append(event)
            include(self._held.setdefault(made.writer, []), made.seq)
            if not is_routine(event.body):
                insort(self._notable.setdefault(made.writer, []), made.seq)
            for claim in self._claims.get(event.id, ()):
                self._accept(claim, event)
            for end_id, claim in _claims_of(event):
                self._claims.setdefault(end_id, []).append(claim)
                for end in self._by_id.get(end_id, ()):
                    self._accept(claim, end)

    def _accept(self, claim: _Claim, end: Event) -> None:
        # An urgent event travels ahead of the rest, so holding it says nothing of those before it.
        in_turn = end.body is not None and not end.body.urgent
        if in_turn if claim.mark is None else claim.mark == _mark(end):
            ranges = self._steps.setdefault(f"{claim.viewer} {end.envelope.writer}", {})
            ranges.setdefault(claim.first, _Steps()).add(claim.since, end.envelope.seq)


def _claims_of(event: Event) -> list[tuple[str, _Claim]]:
    made = event.envelope
    if made.seen is None:
        # An older build states no ranges, but it held each event that it names, and those before.
        named = [*made.replaces, *getattr(event.body, "saw", ())]
        return [(name, _Claim(made.writer, made.seq, 0, None)) for name in named]
    claims = []
    for text in made.seen:
        writer, numbers, mark = text.split(".")
        first, last = numbers.split("-")
        claims.append((f"{writer}.{last}", _Claim(made.writer, made.seq, int(first), mark)))
    return claims
