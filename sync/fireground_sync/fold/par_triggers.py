"""What has happened since the last PAR that calls for another."""

from typing import Any

from ..board.reader import Reader, stamp
from ..board.types import ParOwed
from ..events.body import Body
from ..events.limits import ECHO_MS, MOST_RIVALS
from ..events.profile import ParTrigger
from ..merge.entry import Entry
from ..merge.facts import Facts
from ..merge.register import Register
from ..subjects.maydays import MaydayMarked, MaydayReported
from ..subjects.par import ParCalled
from ..subjects.strategy import Evacuated, StrategySet
from ..subjects.work import HazardSeen


def raises_doubt(body: Body) -> bool:
    """Whether a count from before this says nothing of afterwards."""
    match body:
        case StrategySet():
            return body.withdraws
        case MaydayMarked():
            return body.state == "unacknowledged"
    return isinstance(body, Evacuated | HazardSeen | MaydayReported)


def _message(body: Body) -> str:
    """What two officers could both record. A Mayday is never taken for another."""
    match body:
        case StrategySet(value="defensive"):
            return "defensive"
        case Evacuated():
            return "evacuation"
        case HazardSeen():
            return f"hazard {body.text}"
        case MaydayMarked(state="cleared"):
            return f"cleared {body.mayday.key}"
    return ""


def is_repeat(facts: Facts, entry: Entry[Any], earlier: Entry[Any]) -> bool:
    """Whether it is another officer's record of the same order or hazard."""
    return (
        _message(entry.body) == _message(earlier.body) != ""
        and abs(entry.time - earlier.time) <= ECHO_MS
        and not (entry.doubted or earlier.doubted)
        and not (facts.sight.saw(entry, earlier) or facts.sight.saw(earlier, entry))
    )


def read_par_owed(reader: Reader, call: Entry[ParCalled] | None) -> list[ParOwed]:
    """`call` is the first call of the present PAR."""
    facts = reader.facts
    course: Register[Any] = facts.get("course")
    ordered = course.ordered()
    answered = course.ancestors(entry for entry in ordered if isinstance(entry.body, ParCalled))
    start = ordered.index(call) if call and not call.doubted else -1
    met = [entry for entry in ordered if entry in answered and _message(entry.body)][-MOST_RIVALS:]
    owed = []
    for index, entry in enumerate(ordered):
        # A PAR covers what it had not heard of only if the clocks put that first.
        came_first = call and index < start and entry.time <= call.time and not entry.doubted
        if entry in answered or came_first:
            continue
        trigger = _trigger(facts, entry)
        if (
            trigger
            and trigger in reader.profile.par.triggers
            and not any(is_repeat(facts, entry, earlier) for earlier in met)
        ):
            owed.append(ParOwed(trigger=trigger, stamp=stamp(entry)))
            reader.note_causes("par_due", None, [entry])
    return owed


def _trigger(facts: Facts, entry: Entry[Any]) -> ParTrigger | None:
    match entry.body:
        case StrategySet(value="defensive"):
            return "defensive" if entry.body.withdraws or _overrules(facts, entry) else None
        case Evacuated():
            return "evacuation"
        case HazardSeen(sudden=True):
            return "hazard"
        case MaydayReported() | MaydayMarked(state="unacknowledged"):
            return "mayday"
        case MaydayMarked(state="cleared"):
            return "mayday_cleared"
    return None


def _overrules(facts: Facts, defensive: Entry[StrategySet]) -> bool:
    """Someone who had not heard was offensive, so for them this is a change."""
    strategies: Register[StrategySet] = facts.get("strategy")
    offensives = strategies.remember(
        "offensives", "", lambda: [w for w in strategies.writes if w.body.value == "offensive"]
    )
    return any(
        not (facts.sight.saw(defensive, rival) or facts.sight.saw(rival, defensive))
        for rival in offensives[-MOST_RIVALS:]
    )
