"""An incident's log in memory: always the first rows that the database has for it."""

import asyncio
from collections import defaultdict
from collections.abc import Iterable, Iterator

from msgspec.structs import astuple

from fireground_server.storage.tables import IncidentKey
from fireground_sync.events.event import Event
from fireground_sync.events.limits import INCIDENT_UNITS
from fireground_sync.events.log import Log
from fireground_sync.events.references import PositionRef, UnitRef
from fireground_sync.exchange import is_urgent, screen
from fireground_sync.merge.corrections import Retimed, Undone
from fireground_sync.protocol import Refusal, Relays
from fireground_sync.replica.joining import claims
from fireground_sync.subjects.incident import Detail, Joined, Started
from fireground_sync.subjects.strategy import Terminated

EVENT_OVERHEAD = 1_600  # bytes in memory, beside the text
HEADING_KINDS = frozenset({Started, Detail, Joined, Terminated, Undone, Retimed})
Ref = UnitRef | PositionRef
COUNTED: dict[type[Ref], str] = {UnitRef: "units", PositionRef: "positions"}


class CachedLog:
    def __init__(self, key: IncidentKey) -> None:
        self.key = key
        self.loaded = False  # false until it is read, and again after a write fails
        self.loading = asyncio.Lock()
        self.clear()

    def clear(self) -> None:
        self.log = Log()
        self.characters = 0
        self.named: dict[type[Ref], set[str]] = {kind: set() for kind in COUNTED}
        self.claims: list[str] = []  # the incidents that this log says it is joined to
        self._joins: list[Event] = []
        self._relays: dict[str, str] = {}  # who relayed each line
        self.ended = False  # after a termination, any event may reopen the incident

    @property
    def bytes(self) -> int:
        """An estimate of its memory. Each event's text is there twice, as a line and parsed."""
        return (len(self.log) + 1) * EVENT_OVERHEAD + 2 * self.characters

    def extend(self, position: int, events: list[Event], relays: list[str]) -> list[Event]:
        """Takes rows that start at this position, and returns those it did not have."""
        if position > len(self.log):
            return []  # it was cleared while they were being read
        fresh = self.log.add(events[len(self.log) - position :])
        for event in fresh:
            self.characters += len(event.line)
            for ref in refs(event):
                self.named[type(ref)].add(ref.key)
            self.ended |= type(event.body) is Terminated
        if any(relays):
            self._relays |= {e.line: name for e, name in zip(events, relays, strict=True) if name}
        if joins := [event for event in fresh if type(event.body) is Joined]:
            self._joins += joins
            self.claims = claims(self._joins)
        return fresh

    def relayed(self, lines: Iterable[str]) -> Relays:
        relays: Relays = {}
        for index, line in enumerate(lines if self._relays else ()):
            if name := self._relays.get(line):
                relays.setdefault(name, []).append(index)
        return relays

    def may_change_heading(self, events: list[Event]) -> bool:
        return self.ended or not self.log or any(type(e.body) in HEADING_KINDS for e in events)

    def screen(
        self, lines: list[str], most_bytes: int, *, may_join: bool = True
    ) -> tuple[list[Event], list[Refusal]]:
        """Sorts lines into accepted events and refusals, applying the server's own limits."""
        events, refused = screen(self.log, lines)
        accepted, reasons = [], {}
        gained: dict[type[Ref], set[str]] = defaultdict(set)
        characters = self.characters
        for event in events:
            new = [ref for ref in refs(event) if ref.key not in self.named[type(ref)]]
            slack = 1.1 if is_urgent(event) else 1  # a full incident still has room for a Mayday
            full = self._overflow(new, gained, INCIDENT_UNITS * slack) if new else ""
            if type(event.body) is Joined and not may_join:
                reasons[event.line] = "A guest cannot join or separate the department's boards."
            elif full:
                reasons[event.line] = f"The incident is full, at {INCIDENT_UNITS} {full}."
            elif characters + len(event.line) > most_bytes * slack:
                reasons[event.line] = f"The incident is full, at {most_bytes} bytes."
            else:
                accepted.append(event)
                for ref in new:
                    gained[type(ref)].add(ref.key)
                characters += len(event.line)
        if reasons:
            refused += [
                Refusal(index=index, reason=reasons[line])
                for index, line in enumerate(lines)
                if line in reasons
            ]
        return accepted, refused

    def _overflow(self, new: list[Ref], gained: dict[type[Ref], set[str]], most: float) -> str:
        """Names what these would make too many of, "units" or "positions", if either."""
        for kind, plural in COUNTED.items():
            more = {ref.key for ref in new if isinstance(ref, kind)} - gained[kind]
            if more and len(self.named[kind]) + len(gained[kind]) + len(more) > most:
                return plural
        return ""


def refs(event: Event) -> list[Ref]:
    found = []
    for value in astuple(event.body) if event.body else ():
        if type(value) in COUNTED:
            found.append(value)
        elif type(value) is list:
            found += [item for item in value if type(item) in COUNTED]
    return found


def units_named(event: Event) -> Iterator[str]:
    return (ref.key for ref in refs(event) if isinstance(ref, UnitRef))
