"""Calls of a PAR, and the counts that answer them. `fold/par` reads them."""

from ..board.draft import BaseAction, Draft
from ..events.body import CONTACT, COURSE, Body, Writes
from ..events.fields import EventId, Key, Lent, Name, People
from ..events.profile import Profile
from ..events.references import UnitRef
from ..text.names import unit_label
from .units import known_unit

__all__ = ["AnswerPar", "CallPar"]


class ParCalled(Body, frozen=True, tag="par_called"):
    writes = (COURSE,)
    inside_only: bool = False
    roll: list[Key] = []  # the units that the caller knew to be there

    def sentence(self, profile: Profile) -> str:
        return f"{profile.words.par} called{' for crews inside' if self.inside_only else ''}"


class ParAnswered(Body, frozen=True, tag="par_answered"):
    writes = (Writes("answer", ("unit",)), CONTACT)
    unit: UnitRef
    count: People
    lent: Lent = 0
    call: EventId | None = None
    expected: People | None = None  # how many the counter's board had on the crew

    def sentence(self, profile: Profile) -> str:
        return f"{unit_label(self.unit)} counts {self.count} for {profile.words.par}"


class CallPar(BaseAction, frozen=True, tag="call_par"):
    """Calls a personnel accountability report.

    Args:
        inside_only: Whether to ask only the crews inside, and any that still owe a count.
    """

    inside_only: bool = False

    def perform(self, draft: Draft) -> None:
        owing = draft.board.par.waiting if draft.board.par else []  # a new call lets nobody off
        roll = [
            unit.key
            for unit in draft.board.units
            if unit.inside
            or (unit.status == "on_scene" and not self.inside_only)
            or (unit.status != "released" and unit.key in owing)
        ]
        draft.say(ParCalled(self.inside_only, roll))


class AnswerPar(BaseAction, frozen=True, tag="answer_par"):
    """Records a crew's count.

    Args:
        unit: The unit, by name.
        count: How many it counted.
    """

    unit: Name
    count: People

    def perform(self, draft: Draft) -> None:
        ref, par = known_unit(draft, self.unit), draft.board.par
        unit = draft.find(ref)
        call = par.stamp.event if par else None
        lent, expected = (unit.lent, unit.expected) if unit else (0, None)
        draft.say(ParAnswered(ref, self.count, lent, call, expected and min(expected, 999)))
