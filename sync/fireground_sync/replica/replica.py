"""One device's copy of one incident. It works the same with a server or without."""

from collections.abc import Iterable

from ..board.types import Board
from ..events.body import Body
from ..events.event import Event
from ..events.fields import MINUTE
from ..events.limits import ECHO_MS, LATEST_TIME, MOST_DOUBTS
from ..events.log import Log
from ..merge.corrections import Retimed
from ..merge.entry import latest
from ..subjects import Action
from .clock import Clock, Correction
from .incident import Incident
from .writer import Writer

CLOCK_TOLERANCE_MS = MINUTE


class Replica:
    """One device's copy of one incident: its log, its board, and the means to add to them.

    Example:
        tablet = Replica(by="BC1", clock=Clock(wall_clock))
        tablet.record(Start(profile=shipped_profile("nims")))
        tablet.record(Assign(unit="E3", to="Division 2"))
        phone = Replica(by="E3", clock=Clock(wall_clock), events=tablet.log.events)
        assert phone.board == tablet.board

    Args:
        by: The name that its entries carry.
        clock: Its source of time.
        device: The id of the enrolled device, if there is one.
        events: Those that it starts with.
        writer: A fixed writer id, for tests. Two replicas must never share one.
    """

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
        """The board as it stands."""
        return self.incident.board

    def now(self) -> int:
        """The corrected time, in milliseconds since 1970."""
        return self.clock.now()

    def prepare(self, action: Action, happened: int | None = None) -> list[Event]:
        """Like `record`, but leaves the events to be stored first and then given to `add`."""
        return self.writer.prepare(self.incident, action, self.now(), happened)

    def add(self, events: Iterable[Event]) -> list[Event]:
        """Takes in events from anywhere, in any order, and returns those that were new.

        Args:
            events: They may include some that it already holds.
        """
        added = self.log.add(events)
        if added:
            self.incident.add(added)
        return added

    def record(self, action: Action, happened: int | None = None) -> list[Event]:
        """Records an action, and returns its events.

        Args:
            action: One from `fireground_sync.actions`.
            happened: When it took place, in milliseconds since 1970, if that was not just now.

        Raises:
            BadAction: It cannot be recorded as given. Procedure never raises this.
        """
        return self.add(self.prepare(action, happened))

    def mend_times(self, correction: Correction, events: Iterable[Event]) -> list[Event]:
        """Events that re-time those of `events` that this device made while its clock was wrong.

        A crew's timers would otherwise stand still until a fast clock's time came round. Only a
        time that is impossible, being outside the span between two server contacts, is changed.
        The rest are put in doubt, since nothing says when the clock went wrong.
        """
        if abs(correction.shift) <= CLOCK_TOLERANCE_MS:
            return []
        lowest = (correction.since or 0) - CLOCK_TOLERANCE_MS
        highest = correction.now + CLOCK_TOLERANCE_MS
        facts = self.incident.facts
        bodies: list[Body] = []
        doubts: list[str] = []
        for event in events:
            made, mended = event.envelope, event.envelope.at + correction.shift
            ours = made.writer == self.writer.id or (
                made.device and made.device == self.writer.device
            )
            if not ours or event.body is None or isinstance(event.body, Retimed):
                continue
            stated = made.happened is not None or facts.get("time", event.id).writes
            if not stated and not lowest <= made.at <= highest and lowest <= mended <= highest:
                bodies.append(Retimed(event.id, min(max(mended, 0), LATEST_TIME), by_clock=True))
            elif abs(correction.shift) > ECHO_MS:
                doubts.append(event.id)
        for start in range(0, len(doubts), MOST_DOUBTS):
            some = doubts[start : start + MOST_DOUBTS]
            # It keeps the first one's time as it is, which is all that an older build reads.
            bodies.append(Retimed(some[0], latest(facts.find(some[0])).time, True, some))
        return self.writer.write(self.incident, bodies, self.now())
