"""Actions of Command."""

from typing import get_args

from .. import actions as do
from .. import vocabulary as said
from ..board.readings import crews_inside
from ..errors import BadAction
from ..names import tidy, words
from ..profile import Mode
from ..vocabulary import CommandHow, UnitRef
from .draft import Draft


def start(draft: Draft, action: do.Start) -> None:
    draft.say(said.Started(action.profile, action.drill))
    draft.say(said.Detail("type", action.type))
    if action.zone:
        draft.say(said.Detail("zone", action.zone))


def _holder(draft: Draft) -> UnitRef | None:
    return next(iter(draft.board.command.holders), None)


def _take(draft: Draft, units: list[UnitRef], how: CommandHow) -> None:
    command, keys = draft.board.command, {unit.key for unit in units}
    relieved = next((holder for holder in command.holders if holder.key not in keys), None)
    changes_hands = relieved is not None or (how == "transfer" and not command.holders)
    draft.say(said.CommandTaken(units, how, command.line + changes_hands, relieved))


def assume(draft: Draft, action: do.AssumeCommand) -> None:
    _take(draft, [draft.working_unit(action.unit)], action.because or "assume")


def transfer(draft: Draft, action: do.TransferCommand) -> None:
    _take(draft, [draft.known_unit(action.to)], "transfer")


def unify(draft: Draft, action: do.UnifyCommand) -> None:
    units = {unit.key: unit for unit in map(draft.known_unit, action.units)}
    _take(draft, list(units.values()), "unified")


def offer(draft: Draft, action: do.OfferCommand) -> None:
    to = draft.known_unit(action.to) if action.to else None
    draft.say(said.CommandOffered(to, draft.board.command.line, action.briefing))


def pass_command(draft: Draft, action: do.PassCommand) -> None:
    to = draft.unit(action.to) if action.to else None
    passer = _holder(draft)
    present = [unit for unit in draft.board.units if unit.status == "on_scene"]
    if passer is None and present:  # the first arrival holds command from its first report
        passer = min(present, key=lambda unit: unit.arrived_at or 0).ref
        _take(draft, [passer], "assume")
    draft.say(said.CommandPassed(passer, to, draft.board.command.line))


def explain_pass(draft: Draft, action: do.ExplainPass) -> None:
    draft.say(said.PassExplained(draft.unit(action.unit), required(action.text)))


def required(text: str) -> str:
    if not tidy(text):
        raise BadAction("There is nothing written.")
    return text


def set_mode(draft: Draft, action: do.SetMode) -> None:
    spellings: list[tuple[Mode, str]] = [(mode, mode) for mode in get_args(Mode)]
    spellings += [(r.id, text) for r in draft.board.profile.modes for text in (r.name, *r.aliases)]
    mode = next((mode for mode, text in spellings if words(text) == words(action.value)), None)
    if mode is None:
        raise BadAction(
            f'"{action.value}" is not a mode: use investigating, fast_attack or command.'
        )
    holder = _holder(draft)
    draft.say(said.ModeSet(mode, draft.board.command.line, holder.key if holder else None))


def set_strategy(draft: Draft, action: do.SetStrategy) -> None:
    board, defensive = draft.board, action.value == "defensive"
    committed = board.strategy == "offensive" or (
        board.strategy is None and bool(crews_inside(board))
    )
    lifts = not defensive and board.evacuated_at is not None
    draft.say(said.StrategySet(action.value, defensive and committed, lifts))


def terminate(draft: Draft, action: do.Terminate) -> None:
    for unit in draft.board.units if action.release_all else ():
        if unit.status != "released":
            draft.place(said.Released(unit.ref))
    draft.say(said.Terminated())
