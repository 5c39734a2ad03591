"""The personnel accountability report: who was asked, and who still owes a count."""

import math
from itertools import islice
from typing import Any

from ..board.reader import Reader, stamp
from ..board.types import Answer, Par, Position, Unit
from ..events.limits import MOST_RIVALS
from ..merge.dangers import clearly_later, ends, group_echoes
from ..merge.entry import Entry, order
from ..merge.facts import Facts
from ..merge.register import Register, Test
from ..subjects.par import ParAnswered, ParCalled
from ..subjects.units import Released
from .counts import brought, is_short, read_counts, shortest, total
from .following import CrewDanger, Following, everything
from .par_triggers import is_repeat, raises_doubt
from .places import MOST_STAYS_WITHOUT_REST, is_inside, spells
from .statuses import status_of
from .transfers import Transfer

Calls = list[Entry[ParCalled]]  # one PAR, as each officer who heard it recorded it


def group_calls(facts: Facts) -> list[Calls]:
    """Each PAR, oldest first. Two calls are never one across a hazard, evacuation or Mayday."""
    doubts: list[Entry[Any]] = []
    doubts_before: dict[Entry[ParCalled], int] = {}
    for entry in facts.get("course").ordered():
        if isinstance(entry.body, ParCalled):
            doubts_before[entry] = len(doubts)
        elif raises_doubt(entry.body):
            doubts.append(entry)

    def nothing_between(first: Entry[ParCalled], second: Entry[ParCalled]) -> bool:
        start, end = doubts_before[first], doubts_before[second]
        earlier = doubts[max(start - MOST_RIVALS, 0) : start]
        return end - start <= MOST_RIVALS and all(
            any(is_repeat(facts, entry, original) for original in earlier)
            for entry in doubts[start:end]
        )

    return group_echoes(facts, list(doubts_before), nothing_between)


def read_par(
    reader: Reader,
    pars: list[Calls],
    units: dict[str, Unit],
    positions: dict[str, Position],
    transfers: list[Transfer],
) -> Par | None:
    par_of = {call.id: number for number, calls in enumerate(pars) for call in calls}
    read_counts(reader, units, transfers, par_of)
    if not pars:
        return None
    facts, course = reader.facts, reader.facts.get("course")
    # A call takes over from one that it had seen. One that it had not seen is still open.
    taken_over = course.ancestors(call for calls in pars for call in calls)
    earlier = [calls for calls in pars[-MOST_RIVALS:-1] if not taken_over.issuperset(calls)]
    asked: set[str] = set()
    waiting: set[str] = set()
    for calls in (*earlier, pars[-1]):
        roll_call = _RollCall(facts, calls, pars, par_of, units, positions)
        waiting |= roll_call.waiting(transfers)
        asked = roll_call.asked
    rejoined: dict[str | None, list[str]] = {}
    for part in filter(lambda unit: unit.rejoined, units.values()):
        rejoined.setdefault(part.part_of, []).append(part.key)
    for key in waiting:
        parts = rejoined.get(key, [])
        units[key].owes_since = _owes_since(facts, units[key], parts, pars, positions)
    reader.note_causes("par_overdue", None, pars[-1] if waiting else [])
    answers = [
        answer
        for unit in units.values()
        if (answer := _answer(facts, unit, pars[-1], unit.key in waiting))
    ]
    answered = {answer.unit for answer in answers}
    return Par(
        stamp=stamp(pars[-1][0]),
        inside_only=all(call.body.inside_only for call in pars[-1]),
        roll=[
            key
            for key, unit in units.items()
            if key in waiting
            or (unit.status != "released" and not unit.empty and key in asked)
            or (unit.status != "released" and unit.part_of in asked and key in answered)
        ],
        answers=answers,
        waiting=[key for key in units if key in waiting],
    )


def _owes_since(
    facts: Facts, unit: Unit, parts: list[str], pars: list[Calls], positions: dict[str, Position]
) -> int | None:
    """When a waiting unit was first asked, if any of its people have been inside since a count."""

    def last_count(key: str) -> int:
        answers: list[Entry[ParAnswered]] = facts.get("answer", key).writes
        return answers[-1].time if answers else -1

    def has_been_inside(key: str) -> bool:
        history = islice(spells(facts, key, positions), MOST_STAYS_WITHOUT_REST)
        return any(one.inside and (one.end or math.inf) > last_count(key) for one in history)

    key = unit.key
    if not (unit.inside or any(map(has_been_inside, [key, *parts]))):
        return None
    # Calling again does not give a silent crew more time.
    unanswered = [
        calls[0].time
        for calls in pars[-MOST_RIVALS:]
        if calls[0].time > last_count(key) and any(key in call.body.roll for call in calls)
    ]
    return min([*unanswered, pars[-1][0].time])


def _answer(facts: Facts, unit: Unit, calls: Calls, is_waiting: bool) -> Answer | None:
    """The count to show beside a unit on the roll."""
    ids = [call.id for call in calls]
    heads: list[Entry[ParAnswered]] = facts.get("answer", unit.key).heads()
    given = [head for head in heads if head.body.call in ids]
    if not given:
        return None
    shown = shortest(given)
    is_full = not is_short(facts, unit, shown)
    if is_waiting and is_full:
        return None  # it was right for those counted, but the crew has to count again
    return Answer(unit=unit.key, count=shown.body.count, full=is_full, stamp=stamp(shown))


class _RollCall:
    """One open PAR."""

    def __init__(
        self,
        facts: Facts,
        calls: Calls,
        pars: list[Calls],
        par_of: dict[str, int],
        units: dict[str, Unit],
        positions: dict[str, Position],
    ) -> None:
        self._facts, self._calls, self._units = facts, calls, units
        self._pars, self._par_of = pars, par_of
        named = {key for call in calls for key in call.body.roll}
        self.asked = {key for key in units if key in named or self._was_there(key, positions)}

    def _was_there(self, key: str, positions: dict[str, Position]) -> bool:
        """Whether a unit that the caller did not name turns out to have been there."""
        place = self._facts.get("place", key).before(self._calls[0])
        # A part that has had no order of its own is asked through its crew.
        own = place and (getattr(place.body, "ordered", True) or not self._units[key].part_of)
        if place and own and is_inside(place.body, positions):
            return True
        if self._units[key].part_of or all(call.body.inside_only for call in self._calls):
            return False
        report = self._facts.get("status", key).before(self._calls[0])
        return report is not None and status_of(report.body) == "on_scene"

    def waiting(self, transfers: list[Transfer]) -> set[str]:
        owed = CrewDanger(
            recorded=self._owed,
            enders=self._enders,
            ends=lambda ender, _: self._settles(ender),
            ended_by=lambda _: False,
        )
        following = Following(self._facts, transfers, owed)
        waiting = {key for key in self._units if following.standing(key)}
        waiting |= {key for key in self.asked if self._has_grown(self._units[key])}
        waiting |= {transfer.to for transfer in transfers if self._joined_unseen(transfer)}
        return {key for key in waiting if not (self._units[key].empty or self._units[key].rejoined)}

    def _settles(self, entry: Entry[Any]) -> bool:
        """Whether a count, or a release, is recent enough for this PAR."""
        if any(ends(self._facts, entry, call) for call in self._calls):
            return True
        if not isinstance(entry.body, ParAnswered) or entry.body.call not in self._par_of:
            return False
        # A count for a later PAR will do, but only if the clocks can be trusted to say so.
        theirs = self._pars[self._par_of[entry.body.call]]
        first, ours = theirs[0], self._calls[0]
        later = order(first) > order(ours) and not (first.doubted or ours.doubted)
        return theirs is self._calls or (later and clearly_later(entry, ours))

    def _enders(self, key: str, view: Test[Any]) -> list[Entry[Any]]:
        """The unit's full counts, unless a short one stands beside them, and its releases."""
        unit = self._units[key]
        answers: Register[ParAnswered] = self._facts.get("answer", key)
        counts = answers.heads_within(view)
        if any(is_short(self._facts, unit, count) for count in counts):
            counts = []
        # Settling repeats an old count, which cannot cover anyone who has joined since.
        counts = [
            count
            for count in counts
            if not count.event.envelope.settles or count.body.count >= (unit.crew or 0)
        ]
        places = self._facts.get("place", key).heads_within(view)
        released = all(isinstance(p.body, Released) and not p.body.rejoined for p in places)
        in_sight = released and all(
            any(ends(self._facts, place, call, self._calls) for place in places)
            for call in self._calls
        )
        return counts + (places if in_sight else [])

    def _owed(self, key: str, view: Test[Any]) -> list[Entry[Any]]:
        is_asked = key in self.asked and any(map(view, self._calls))
        settled = is_asked and any(map(self._settles, self._enders(key, view)))
        return self._calls[:1] if is_asked and not settled else []

    def _counts(self, key: str) -> list[Entry[Any]]:
        return list(filter(self._settles, self._enders(key, everything)))

    def _has_grown(self, unit: Unit) -> bool:
        size, counts = brought(unit), self._counts(unit.key)
        if size is None or not counts:
            return False
        return all(isinstance(one.body, ParAnswered) and total(one.body) < size for one in counts)

    def _joined_unseen(self, transfer: Transfer) -> bool:
        """Whether someone who was not asked joined a crew that was, unknown to its counter."""
        newcomer = transfer.kind == "move" and transfer.source not in self.asked
        if not newcomer or transfer.to not in self.asked:
            return False
        return not any(
            transfer.known_to(self._facts, count) or transfer.saw(self._facts, count)
            for count in self._counts(transfer.to)
        )
