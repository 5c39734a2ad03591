"""Actions that account for people."""

from .. import actions as do
from .. import vocabulary as said
from ..board.maydays import Word
from ..errors import BadAction
from ..register import Register
from ..vocabulary import MaydayState
from .draft import Draft


def call_par(draft: Draft, action: do.CallPar) -> None:
    owing = draft.board.par.waiting if draft.board.par else []  # a new call lets nobody off
    roll = [
        unit.key
        for unit in draft.board.units
        if unit.inside
        or (unit.status == "on_scene" and not action.inside_only)
        or (unit.status != "released" and unit.key in owing)
    ]
    draft.say(said.ParCalled(action.inside_only, roll))


def answer_par(draft: Draft, action: do.AnswerPar) -> None:
    ref, par = draft.known_unit(action.unit), draft.board.par
    unit = draft.find(ref)
    call = par.stamp.event if par else None
    lent, expected = (unit.lent, unit.expected) if unit else (0, None)
    draft.say(said.ParAnswered(ref, action.count, lent, call, expected and min(expected, 999)))


def _handle(draft: Draft, label: str) -> said.Named:
    for mayday in draft.board.maydays:
        if label in (mayday.key, mayday.label):
            words: Register[Word] = draft.facts.get("mayday", mayday.key)
            return words.writes[0].body.mayday
    raise BadAction(f'There is no Mayday "{label}" on this device.')


def report_mayday(draft: Draft, action: do.DeclareMayday | do.UpdateMayday) -> None:
    declares = isinstance(action, do.DeclareMayday)
    handle = said.Named(draft.new_key(), action.label) if declares else _handle(draft, action.label)
    unit = draft.known_unit(action.unit) if action.unit else None
    draft.say(
        said.MaydayReported(
            handle, declares, unit, action.location, action.name, action.air, action.needs
        )
    )


def mark_mayday(draft: Draft, label: str, state: MaydayState) -> None:
    draft.say(said.MaydayMarked(_handle(draft, label), state))
