"""A set of events, and what they add up to. Same events, same board, in any order of arrival."""

from collections.abc import Iterable

from ..alerts.ranked import alerts
from ..board.types import Alert, Board, LogLine, Order, Stay
from ..events.event import Event
from ..fold.fold import fold
from ..fold.lines import log_lines
from ..fold.places import spells
from ..fold.receipts import every_order
from ..merge.corrections import Retimed, Undone
from ..merge.facts import Facts
from ..subjects.incident import Started


class Incident:
    """The reading of a set of events, for a program that records nothing.

    Example:
        incident = Incident(map(read_event, lines))
        for alert in incident.alerts(now):
            print(alert.title)

    Args:
        events: Each one once, in any order.
    """

    def __init__(self, events: Iterable[Event] = ()) -> None:
        self.facts = Facts()
        self._board: Board | None = None
        self.add(events)

    def add(self, events: Iterable[Event]) -> None:
        """Takes each event once: a `Log` says which are new."""
        self.facts.add(events)
        self._board = None

    @property
    def board(self) -> Board:
        """The board that the events add up to."""
        if self._board is None:
            self._board = fold(self.facts)
        return self._board

    def alerts(self, now: int) -> list[Alert]:
        """What the board calls for, most pressing first.

        Args:
            now: The time, in milliseconds since 1970.
        """
        return alerts(self.board, now)

    def lines(self) -> list[LogLine]:
        """The log in words, oldest first, with the entries that were undone."""
        return log_lines(self.facts, self.board.profile)

    def orders(self) -> list[Order]:
        """Every order that was given, oldest first, with when each supervisor had it."""
        return every_order(self.facts, self.board)

    def stays(self, unit: str) -> list[Stay]:
        """Where a unit has been, oldest first.

        Args:
            unit: The unit's key.
        """
        positions = {position.key: position for position in self.board.positions}
        return [
            Stay(position=spell.to.key if spell.to else None, start=spell.start, end=spell.end)
            for spell in spells(self.facts, unit, positions)
        ][::-1]

    def as_of(self, time: int) -> "Incident":
        """What had happened by some time, with the benefit of every later correction.

        Args:
            time: In milliseconds since 1970.
        """
        return Incident(
            entry.event
            for entry in self.facts.entries
            if entry.time <= time or isinstance(entry.body, Started | Undone | Retimed)
        )
