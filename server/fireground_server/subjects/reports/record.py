"""An incident as every report sees it."""

import datetime as dt
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from zoneinfo import ZoneInfo

from fireground_sync.alerts.organization import POOLS
from fireground_sync.board.readings import detail, title
from fireground_sync.board.types import Board, LogLine, Unit
from fireground_sync.replica.incident import Incident
from fireground_sync.text.names import unit_label

from .review.lanes import Lane, lanes
from .review.period import Period, period

Arrivals = Mapping[str, int]  # when each event came, by its id


@dataclass
class Record:
    incident: Incident
    prepared_at: int
    department: str = ""
    department_neris_id: str = ""
    arrivals: Mapping[str, Arrivals] = field(default_factory=dict)  # by the server or a device
    name: str = ""  # for an incident that has none of its own, such as a drill's title

    @property
    def board(self) -> Board:
        return self.incident.board

    @property
    def title(self) -> str:
        return detail(self.board, "name") or self.name[:200] or title(self.board)

    @cached_property
    def period(self) -> Period:
        return period(self.incident)

    @cached_property
    def lines(self) -> list[LogLine]:
        return self.incident.lines()

    @cached_property
    def lanes(self) -> list[Lane]:
        return lanes(self.incident, self.period.end)

    @cached_property
    def zone(self) -> ZoneInfo | None:
        try:
            return ZoneInfo(detail(self.board, "zone"))
        except (KeyError, ValueError, OSError):
            return None

    @property
    def zone_note(self) -> str:
        if self.zone:
            return f"Times are in {self.zone.key}."
        return "Times are in UTC: the incident has no known time zone."

    def local(self, time: int) -> dt.datetime:
        return dt.datetime.fromtimestamp(time // 1000, self.zone or dt.UTC)

    def date_time(self, time: int | None) -> str:
        return "" if time is None else f"{self.local(time):%Y-%m-%d %H:%M}"

    def clock(self, time: int | None, *, seconds: bool = False) -> str:
        """Adds the date after the first day, and the zone after a change of clocks."""
        if time is None:
            return ""
        moment, first = self.local(time), self.local(self.period.start)
        text = f"{moment:%H:%M:%S}" if seconds else f"{moment:%H:%M}"
        if moment.utcoffset() != first.utcoffset():
            text += f" {moment:%Z}"
        return text if moment.date() == first.date() else f"{moment:%b} {moment.day} {text}"

    def agency(self, unit: Unit) -> str:
        return unit.ref.agency or self.department

    @property
    def commander(self) -> str:
        return " and ".join(map(unit_label, self.board.command.holders))

    @cached_property
    def fullest(self) -> int:
        """The last moment at which the most units were at work."""
        waiting = {p.name for p in self.board.positions if p.type in POOLS}
        changes: Counter[int] = Counter({self.period.start: 0})
        for lane in self.lanes:
            for stretch in lane.stretches:
                if stretch.place and stretch.place not in waiting:
                    changes[stretch.start] += 1
                    changes[stretch.end] -= 1
        times = sorted(changes)
        counts = list(accumulate(changes[time] for time in times))
        ends = [time - 1 for time in times[1:]] + [self.period.end]
        return max(zip(counts, ends, strict=True))[1]

    @cached_property
    def organization(self) -> tuple[Board, str]:
        """The board to chart, and its caption. A finished incident's last board is empty."""
        if not self.board.terminated:
            return self.board, f"As of the last entry, {self.date_time(self.period.end)}."
        when = self.date_time(self.fullest)
        return self.incident.as_of(self.fullest).board, f"At its fullest, {when}."


def duration(ms: int) -> str:
    """Such as "45 s", "4 min 31 s" or "1 h 04 min"."""
    minutes, seconds = divmod((max(ms, 0) + 500) // 1000, 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60:02} min"
    if minutes:
        return f"{minutes} min {seconds:02} s" if seconds else f"{minutes} min"
    return f"{seconds} s"


def listed(*parts: str | None, by: str = ", ") -> str:
    return by.join(part for part in parts if part)
