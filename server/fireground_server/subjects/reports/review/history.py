"""Each alert with how long it stood, and each PAR, found by playing the log forward.

Alerts follow from the board and the time alone, so the board is folded once for each moment
that has entries, and only the clock is searched in between. A long log takes its routine entries
in batches, which bounds the work; those that bear on life safety are still taken singly.
"""

from collections.abc import Iterator
from typing import Any

from msgspec import Struct

from fireground_sync.alerts.ranked import alerts
from fireground_sync.board.types import Alert, Board
from fireground_sync.merge.corrections import Retimed, Undone
from fireground_sync.merge.entry import Entry
from fireground_sync.replica.incident import Incident
from fireground_sync.subjects.command import CommandTaken
from fireground_sync.subjects.incident import Started
from fireground_sync.subjects.maydays import MaydayMarked, MaydayReported
from fireground_sync.subjects.par import ParAnswered, ParCalled
from fireground_sync.subjects.strategy import Evacuated, StrategySet, Terminated
from fireground_sync.subjects.units import Assigned

from .period import period

MOST_FOLDS = 300
MOST_FOLDED_ENTRIES = 1_000_000  # a very long log gets fewer folds
TIMELESS = (Started, Undone, Retimed)
PRESSING = (
    MaydayReported,
    MaydayMarked,
    Evacuated,
    StrategySet,
    CommandTaken,
    ParCalled,
    Terminated,
)


class AlertSpan(Struct):
    code: str
    about: str | None
    level: str
    title: str
    start: int
    end: int | None  # None if it was still raised at the end


class RollCall(Struct):
    called: int
    by: str
    asked: int
    completed: int | None
    waiting: list[str]  # the names of those who never gave a full count


class History(Struct):
    alerts: list[AlertSpan]
    pars: list[RollCall]
    within_ms: int  # how far off a time can be; zero unless entries were batched


def history(incident: Incident, most_folds: int = MOST_FOLDS) -> History:
    start, end = period(incident)
    entries = incident.facts.entries
    moments: dict[int, list[Entry[Any]]] = {start: []}
    for entry in entries:
        if not (isinstance(entry.body, TIMELESS) or entry.body.automatic):
            moments.setdefault(min(max(entry.time, start), end), []).append(entry)
    times = sorted(moments)
    folds = max(min(most_folds, MOST_FOLDED_ENTRIES // (len(entries) + 1)), 1)
    batching, spare = len(times) > folds, folds
    so_far = Incident(entry.event for entry in entries if isinstance(entry.body, TIMELESS))
    watch = _Watch(so_far.board, start)
    first = 0  # the first moment that `watch` has not seen
    for index, time in enumerate(times):
        so_far.add(entry.event for entry in moments[time])
        following = times[index + 1] if index + 1 < len(times) else None
        if batching and following is not None:
            long = (following - times[first]) * folds > end - start
            full = (index - first) * folds > 4 * len(times)
            if not long and not full:
                last_word = any(isinstance(e.body, ParCalled) for e in moments[following])
                if not spare or not (last_word or any(map(watch.is_pressing, moments[time]))):
                    continue
                spare -= 1
        watch.found.within_ms = max(watch.found.within_ms, time - times[first])
        watch.see(so_far.board, time)
        watch.wait(end if following is None else following - 1)
        first = index + 1
    watch.found.alerts.sort(key=lambda stood: stood.start)
    return watch.found


def _raised(board: Board, time: int) -> Iterator[tuple[str, Alert]]:
    """Leaves out the timer's notice, which is a reminder and not a problem."""
    for alert in alerts(board, time):
        if alert.code != "timer":
            yield f"{alert.code} {alert.about or ''}", alert


class _Watch:
    def __init__(self, board: Board, time: int) -> None:
        self.found = History([], [], 0)
        self._board = board
        self._time = time
        self._standing: dict[str, AlertSpan] = {}
        self._pars: dict[str, RollCall] = {}

    def is_pressing(self, entry: Entry[Any]) -> bool:
        """Whether it may raise or clear a life-safety alert."""
        body, board = entry.body, self._board
        if isinstance(body, PRESSING):
            return True
        unit = getattr(body, "unit", None)
        if unit is None:
            return False
        withdrawn = board.strategy == "defensive" or board.evacuated_at is not None
        if withdrawn and isinstance(body, Assigned):
            return True
        if isinstance(body, ParAnswered) and any(
            known.key == unit.key and body.count < (known.crew or 0) for known in board.units
        ):
            return True
        return any(s.level == "life" and s.about == unit.key for s in self._standing.values())

    def see(self, board: Board, time: int) -> None:
        raised = dict(_raised(board, time))
        for key in [key for key in self._standing if key not in raised]:
            self._standing.pop(key).end = time
        for key, alert in raised.items():
            if key not in self._standing:
                self._raise(key, alert, self._stated_start(alert, time) or time)
        self._board, self._time = board, time
        self._see_par()

    def wait(self, until: int) -> None:
        """With no new entry, the clock can raise an alert but never clear one."""
        for key, alert in dict(_raised(self._board, until)).items():
            if key not in self._standing:
                self._raise(key, alert, self._stated_start(alert, until) or self._onset(key, until))
        self._time = until

    def _stated_start(self, alert: Alert, until: int) -> int | None:
        since = alert.since
        return since if since is not None and self._time < since <= until else None

    def _onset(self, key: str, raised_by: int) -> int:
        quiet = self._time
        while raised_by - quiet > 1:
            middle = (quiet + raised_by) // 2
            if key in dict(_raised(self._board, middle)):
                raised_by = middle
            else:
                quiet = middle
        return raised_by

    def _raise(self, key: str, alert: Alert, start: int) -> None:
        # This one's title is only the benchmark, and its advice says what was left undone.
        title = (
            f"{alert.title} {alert.advice}" if alert.code == "repeat_to_dispatch" else alert.title
        )
        self._standing[key] = AlertSpan(alert.code, alert.about, alert.level, title, start, None)
        self.found.alerts.append(self._standing[key])

    def _see_par(self) -> None:
        par = self._board.par
        if par is None:
            return
        if par.stamp.event not in self._pars:
            self._pars[par.stamp.event] = RollCall(par.stamp.at, par.stamp.by, 0, None, [])
            self.found.pars.append(self._pars[par.stamp.event])
        call = self._pars[par.stamp.event]
        names = {unit.key: unit.name for unit in self._board.units}
        call.asked = max(call.asked, len(par.roll))
        # A release takes a crew off the roll, but does not count as its answer.
        counted = {names[answer.unit] for answer in par.answers if answer.full}
        owing = dict.fromkeys([*call.waiting, *(names[key] for key in par.waiting)])
        call.waiting = [name for name in owing if name not in counted]
        last = max([call.called, *(answer.stamp.at for answer in par.answers)])
        call.completed = None if call.waiting else call.completed or last
