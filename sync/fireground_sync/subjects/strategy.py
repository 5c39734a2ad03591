"""How the fire is fought: the strategy, the alarm level, evacuation, and the end."""

from typing import Any

from ..board.draft import BaseAction, Draft
from ..board.reader import Reader, preferring, topic
from ..board.readings import crews_inside
from ..board.words import alarm_name, strategy_name
from ..events.body import COURSE, Body, Writes
from ..events.fields import AlarmLevel, StrategyValue
from ..events.profile import Profile
from ..merge.dangers import clearly_later, standing
from ..merge.entry import Entry, latest
from ..merge.register import Register
from .units import Released, say_place

__all__ = ["Evacuate", "ExceptRescue", "Reopen", "SetStrategy", "StrikeAlarm", "Terminate"]


class StrategySet(Body, frozen=True, tag="strategy_set"):
    writes = (Writes("strategy"), Writes("evacuation", when="lifts"), COURSE)
    value: StrategyValue
    withdraws: bool = False  # a change to defensive, and not an incident that began so
    lifts: bool = False  # ends the evacuation in view

    def sentence(self, profile: Profile) -> str:
        return f"{profile.words.strategy}: {strategy_name(profile, self.value)}"


class AlarmStruck(Body, frozen=True, tag="alarm_struck"):
    writes = (Writes("alarm"),)
    level: AlarmLevel

    def sentence(self, profile: Profile) -> str:
        return alarm_name(self.level)


class Evacuated(Body, frozen=True, tag="evacuated"):
    writes = (Writes("evacuation"), COURSE)
    urgent = True

    def sentence(self, profile: Profile) -> str:
        return "Evacuation ordered"


class RescueExcepted(Body, frozen=True, tag="rescue_excepted"):
    """Crews are going in for a known rescue, without two outside."""

    writes = (Writes("rescue"),)
    active: bool = True

    def sentence(self, profile: Profile) -> str:
        return f"Rescue exception to two in, two out {'declared' if self.active else 'ended'}"


class Terminated(Body, frozen=True, tag="terminated"):
    writes = (Writes("termination"),)
    ended: bool = True

    def sentence(self, profile: Profile) -> str:
        return "Command terminated" if self.ended else "Incident reopened"


class SetStrategy(BaseAction, frozen=True, tag="strategy"):
    """Declares the strategy. Offensive lifts an evacuation that is in view.

    Args:
        value: `offensive` or `defensive`.
    """

    value: StrategyValue

    def perform(self, draft: Draft) -> None:
        board, defensive = draft.board, self.value == "defensive"
        committed = board.strategy == "offensive" or (
            board.strategy is None and bool(crews_inside(board))
        )
        lifts = not defensive and board.evacuated_at is not None
        draft.say(StrategySet(self.value, defensive and committed, lifts))


class StrikeAlarm(BaseAction, frozen=True, tag="alarm"):
    """Sets the alarm level.

    Args:
        level: 2 for a second alarm.
    """

    level: AlarmLevel

    def perform(self, draft: Draft) -> None:
        draft.say(AlarmStruck(self.level))


class Evacuate(BaseAction, frozen=True, tag="evacuate"):
    """Orders everyone out."""

    def perform(self, draft: Draft) -> None:
        draft.say(Evacuated())


class ExceptRescue(BaseAction, frozen=True, tag="rescue_exception"):
    """Crews go in for a known rescue, without two outside.

    Args:
        active: False ends the exception.
    """

    active: bool = True

    def perform(self, draft: Draft) -> None:
        draft.say(RescueExcepted(self.active))


class Terminate(BaseAction, frozen=True, tag="terminate"):
    """Ends the incident. It stays open while anyone is inside or a Mayday is open.

    Args:
        release_all: Whether to release every unit as well.
    """

    release_all: bool = False

    def perform(self, draft: Draft) -> None:
        for unit in draft.board.units if self.release_all else ():
            if unit.status != "released":
                say_place(draft, Released(unit.ref))
        draft.say(Terminated())


class Reopen(BaseAction, frozen=True, tag="reopen"):
    """Opens an incident that was terminated."""

    def perform(self, draft: Draft) -> None:
        draft.say(Terminated(ended=False))


def read_strategy(reader: Reader) -> Entry[StrategySet] | None:
    """The write that began the present strategy."""

    def value(body: StrategySet) -> str:
        return body.value

    def is_defensive(entry: Entry[StrategySet]) -> bool:
        return entry.body.value == "defensive"

    register: Register[StrategySet] = reader.facts.get("strategy")
    heads = standing(reader.facts, register, value, is_defensive)
    reader.note_causes("should_be_out", None, filter(is_defensive, heads))
    safer = preferring(is_defensive)
    about = topic("strategy", "What is the strategy?")
    shown = reader.decide(
        heads, about, value, lambda b: strategy_name(reader.profile, b.value), safer
    )
    return next(register.runs(heads, value, safer))[0] if shown else None


def read_alarm(reader: Reader) -> int:
    alarms: Register[AlarmStruck] = reader.facts.get("alarm")
    shown = reader.read(
        alarms, topic("alarm", "Which alarm is this?"), lambda b: alarm_name(b.level)
    )
    return shown.body.level if shown else 1


def read_evacuated_at(reader: Reader) -> int | None:
    """Only an offensive strategy declared with the evacuation in view lifts it."""

    def label(body: Evacuated | StrategySet) -> str:
        return "Still on" if isinstance(body, Evacuated) else "Lifted"

    def evacuates(entry: Entry[Any]) -> bool:
        return isinstance(entry.body, Evacuated)

    register: Register[Evacuated | StrategySet] = reader.facts.get("evacuation")
    heads = standing(reader.facts, register, label, evacuates)
    orders = list(filter(evacuates, heads))
    if not orders:
        return None
    reader.note_causes("should_be_out", None, orders)
    # An evacuation that was ordered well after the last was lifted is simply a new one.
    rivals = [head for head in heads if not clearly_later(orders[-1], head)]
    about = topic("evacuation", "Is the evacuation still on?")
    reader.decide(rivals, about, label, label, preferring(evacuates))
    ordered = [order for order in orders if not order.event.envelope.settles]
    return latest(ordered or list(filter(evacuates, register.causes(orders))) or orders).time
