"""One device's copy of one incident. It works the same with a server or without."""

from collections.abc import Iterable

from .actions import Action
from .board.types import Board
from .clock import Clock, Correction
from .event import Event
from .fields import MINUTE
from .incident import Incident
from .limits import LATEST_TIME
from .log import Log
from .vocabulary import Body, Retimed
from .writer import Writer

CLOCK_TOLERANCE_MS = MINUTE


class Replica:
    def __init__(
        self,
        *,
        by: str,
        clock: Clock,
        device: str = "",
        events: Iterable[Event] = (),
        writer: str | None = None,
    ) -> None:
        self.clock = clock
        self.writer = Writer(by, device, writer)
        self.log = Log(events)
        self.incident = Incident(self.log.events)

    @property
    def board(self) -> Board:
        return self.incident.board

    def now(self) -> int:
        return self.clock.now()

    def prepare(self, action: Action, happened: int | None = None) -> list[Event]:
        """The action's events, not yet added: a device stores them first."""
        return self.writer.prepare(self.incident, action, self.now(), happened)

    def add(self, events: Iterable[Event]) -> list[Event]:
        """Returns those that were new."""
        added = self.log.add(events)
        if added:
            self.incident.add(added)
        return added

    def record(self, action: Action, happened: int | None = None) -> list[Event]:
        return self.add(self.prepare(action, happened))

    def mend_times(self, correction: Correction, events: Iterable[Event]) -> list[Event]:
        """Events that re-time those of `events` that this device made while its clock was wrong.

        A crew's timers would otherwise stand still until a fast clock's time came round. Only a
        time that is impossible, being outside the span between two server contacts, is changed.
        """
        if abs(correction.shift) <= CLOCK_TOLERANCE_MS:
            return []
        lowest = (correction.since or 0) - CLOCK_TOLERANCE_MS
        highest = correction.now + CLOCK_TOLERANCE_MS
        bodies: list[Body] = []
        for event in events:
            made, mended = event.envelope, event.envelope.at + correction.shift
            ours = made.writer == self.writer.id or (
                made.device and made.device == self.writer.device
            )
            stated = made.happened is not None or self.incident.facts.get("time", event.id).writes
            impossible = not lowest <= made.at <= highest and lowest <= mended <= highest
            if ours and impossible and not stated and not isinstance(event.body, Retimed):
                bodies.append(Retimed(event.id, min(max(mended, 0), LATEST_TIME), by_clock=True))
        return self.writer.write(self.incident, bodies, self.now())
