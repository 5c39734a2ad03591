"""The personnel accountability report: who was asked, who has answered, and why one is owed."""

from functools import cache
from typing import Any

from ..limits import ECHO_MS
from ..profile import ParTrigger
from ..register import MOST_ECHOES, Entry, Register, latest, order
from ..vocabulary import (
    Evacuated,
    HazardSeen,
    MaydayMarked,
    MaydayReported,
    ParAnswered,
    ParCalled,
    StrategySet,
)
from .places import is_inside
from .reader import Reader, Topic, stamp
from .types import Answer, Par, ParOwed, Position, Unit
from .units import status_of


def read_par(
    reader: Reader, units: dict[str, Unit], positions: dict[str, Position]
) -> tuple[Par | None, list[ParOwed]]:
    course: Register[Any] = reader.facts.get("course")
    ordered = course.ordered()
    calls = [entry for entry in ordered if isinstance(entry.body, ParCalled)]
    pars: list[list[Entry[ParCalled]]] = course.echoes(calls, lambda _: None)
    numbers = {call.id: number for number, par in enumerate(pars) for call in par}
    answers = {
        key: answer
        for key, unit in units.items()
        if (answer := _read_answers(reader, unit, numbers, len(pars) - 1))
    }
    owed = _owed(reader, course, ordered, pars[-1][0] if pars else None, calls)
    if not pars:
        return None, owed
    roll = _roll(reader, pars[-1], units, positions, answers)
    return Par(
        stamp=stamp(pars[-1][0]),
        inside_only=all(call.body.inside_only for call in pars[-1]),
        roll=roll,
        answers=list(answers.values()),
        waiting=[key for key in roll if key not in answers or not answers[key].full],
    ), owed


def _read_answers(
    reader: Reader, unit: Unit, numbers: dict[str, int], present: int
) -> Answer | None:
    """The unit's answer to the present PAR. Also marks the unit if its latest count was short."""

    def par_of(body: ParAnswered) -> int:
        return numbers.get(body.call or "", -1)

    def counted(body: ParAnswered) -> int:
        return body.count + body.lent

    def is_full(body: ParAnswered) -> bool:
        return unit.crew is None or counted(body) >= unit.crew + unit.returned + unit.lent

    def shortest(heads: list[Entry[ParAnswered]]) -> Entry[ParAnswered]:
        fewest = min(counted(head.body) for head in heads)
        return latest(head for head in heads if counted(head.body) == fewest)

    register: Register[ParAnswered] = reader.facts.get("answer", unit.key)
    heads = register.standing(lambda body: f"{par_of(body)} {counted(body)}")
    if not heads:
        return None
    newest = [head for head in heads if par_of(head.body) == par_of(heads[-1].body)]
    about = Topic("answer", unit.key, unit.name, f"How many did {unit.name} count?")
    shown = reader.decide(newest, about, counted, lambda body: str(body.count), shortest)
    if shown and not is_full(shown.body):
        unit.short_count = shown.body.count
    current = [head for head in heads if present >= 0 and par_of(head.body) == present]
    if not current:
        return None
    answer = shortest(current)
    return Answer(
        unit=unit.key, count=answer.body.count, full=is_full(answer.body), stamp=stamp(answer)
    )


def _roll(
    reader: Reader,
    calls: list[Entry[ParCalled]],
    units: dict[str, Unit],
    positions: dict[str, Position],
    answers: dict[str, Answer],
) -> list[str]:
    """Those that the caller knew were there, and those that turn out to have been."""
    named = {key for call in calls for key in call.body.roll}
    everyone = not all(call.body.inside_only for call in calls)

    def before_call(fact: str, key: str) -> Any:
        earlier = [w for w in reader.facts.get(fact, key).writes if order(w) < order(calls[0])]
        return latest(earlier).body if earlier else None

    @cache
    def was_there(key: str) -> bool:
        if key in named:
            return True
        place, report = before_call("place", key), before_call("status", key)
        if place and is_inside(place, positions):
            return True
        return everyone and report is not None and status_of(report) == "on_scene"

    def left_uncounted(part: Unit) -> bool:
        """It split off after the call, from a crew that had yet to answer."""
        splits = reader.facts.get("part", part.key).heads()
        if not part.part_of or order(splits[0]) < order(calls[0]) or not was_there(part.part_of):
            return False
        answer = answers.get(part.part_of)
        # An answer from after the split counted only those who stayed.
        stayed = units[part.part_of].crew if answer else None
        return not (answer and answer.full and stayed is not None and answer.count > stayed)

    return [
        key
        for key, unit in units.items()
        if unit.status != "released" and not unit.empty and (was_there(key) or left_uncounted(unit))
    ]


def _owed(
    reader: Reader,
    course: Register[Any],
    ordered: list[Entry[Any]],
    call: Entry[ParCalled] | None,
    calls: list[Entry[ParCalled]],
) -> list[ParOwed]:
    answered = course.ancestors(calls)
    start = ordered.index(call) if call else -1
    strategies = [entry for entry in ordered if isinstance(entry.body, StrategySet)]
    # Each takes a pass over the rest. Past so many a PAR is simply owed, which is safe.
    weighed = set(strategies[-MOST_ECHOES:])
    # Another officer's record of the same order or hazard does not call for a second PAR.
    met = [entry for entry in ordered if entry in answered and _message(entry)][-MOST_ECHOES:]
    recent = ordered[-MOST_ECHOES:]
    owed = []
    for index, entry in enumerate(ordered):
        if entry in answered or (call and index < start and entry.time <= call.time):
            continue
        if entry in recent and any(_repeats(course, entry, earlier) for earlier in met):
            continue
        trigger = _trigger(reader, entry, entry in weighed)
        if trigger and trigger in reader.profile.par.triggers:
            owed.append(ParOwed(trigger=trigger, stamp=stamp(entry)))
    return owed


def _message(entry: Entry[Any]) -> str:
    match entry.body:
        case StrategySet(value="defensive") | Evacuated():
            return type(entry.body).__name__
        case HazardSeen():
            return f"hazard {entry.body.text}"
        case MaydayMarked(state="cleared"):
            return f"cleared {entry.body.mayday.key}"
    return ""


def _repeats(course: Register[Any], entry: Entry[Any], earlier: Entry[Any]) -> bool:
    alike = abs(entry.time - earlier.time) <= ECHO_MS and _message(entry) == _message(earlier)
    return alike and course.concurrent(entry, earlier)


def _trigger(reader: Reader, entry: Entry[Any], weighed: bool) -> ParTrigger | None:
    match entry.body:
        case StrategySet(value="defensive"):
            changes = entry.body.withdraws or not weighed or _overrules(reader, entry)
            return "defensive" if changes else None
        case Evacuated():
            return "evacuation"
        case HazardSeen(sudden=True):
            return "hazard"
        case MaydayReported() | MaydayMarked(state="unacknowledged"):
            return "mayday"
        case MaydayMarked(state="cleared"):
            return "mayday_cleared"
    return None


def _overrules(reader: Reader, defensive: Entry[StrategySet]) -> bool:
    """Someone who had not heard was offensive, so for them this is a change."""
    strategies: Register[StrategySet] = reader.facts.get("strategy")
    seen = strategies.ancestors([defensive])
    rivals = [w for w in strategies.writes if w.body.value == "offensive" and w not in seen]
    return bool(rivals) and strategies.concurrent(defensive, min(rivals, key=order))
