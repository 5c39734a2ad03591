"""Who has command. A mode, an offer or a pass lasts until command next changes hands.

An event's `line` counts the times that command had changed hands, as far as its writer knew.
"""

from functools import cache
from typing import Annotated, Literal, get_args

from msgspec import Meta

from ..board.draft import BaseAction, Draft, required
from ..board.reader import Reader, stamp, topic
from ..board.types import Command, Offer, Pass, Tenure, Unit
from ..board.words import mode_name
from ..errors import BadAction
from ..events.body import Body, Writes
from ..events.fields import CommandHow, Counter, Key, Name, Text
from ..events.profile import Mode, Profile
from ..events.references import UnitRef
from ..merge.dangers import standing
from ..merge.entry import Entry, earliest, latest
from ..merge.register import Register
from ..text.names import unit_label, words
from .units import known_unit, working_unit

__all__ = [
    "AssumeCommand",
    "ExplainPass",
    "OfferCommand",
    "PassCommand",
    "SetMode",
    "TransferCommand",
    "UnifyCommand",
]


class CommandTaken(Body, frozen=True, tag="command_taken"):
    writes = (Writes("command"),)
    units: Annotated[list[UnitRef], Meta(min_length=1, max_length=12)]
    how: CommandHow = "assume"
    line: Counter = 0
    relieved: UnitRef | None = None

    def sentence(self, profile: Profile) -> str:
        names = " and ".join(map(unit_label, self.units))
        if self.how == "unified":
            return f"Unified command: {names}"
        if self.how == "transfer":
            source = f" from {unit_label(self.relieved)}" if self.relieved else ""
            return f"Command transferred{source} to {names}"
        reasons = {
            "unreachable": ", as Command could not be reached",
            "jurisdiction": ", by jurisdiction",
        }
        return f"{names} has command{reasons.get(self.how, '')}"


class CommandOffered(Body, frozen=True, tag="command_offered"):
    writes = (Writes("offer"),)
    to: UnitRef | None = None  # none withdraws or declines the offer
    line: Counter = 0
    briefing: Text = ""

    def sentence(self, profile: Profile) -> str:
        return f"Command offered to {unit_label(self.to)}" if self.to else "Offer of command ended"


class CommandPassed(Body, frozen=True, tag="command_passed"):
    writes = (Writes("pass"),)
    unit: UnitRef | None = None
    to: UnitRef | None = None
    line: Counter = 0

    def sentence(self, profile: Profile) -> str:
        passer = unit_label(self.unit) if self.unit else "First arrival"
        return f"{passer} passed command to {unit_label(self.to) if self.to else 'the next unit'}"


class PassExplained(Body, frozen=True, tag="pass_explained"):
    writes = (Writes("pass_reason", ("unit",)),)
    unit: UnitRef
    text: Text

    def sentence(self, profile: Profile) -> str:
        return f"Why {unit_label(self.unit)} passed command: {self.text}"


class ModeSet(Body, frozen=True, tag="mode_set"):
    writes = (Writes("mode"),)
    value: Mode
    line: Counter = 0
    holder: Key | None = None

    def sentence(self, profile: Profile) -> str:
        return f"Mode: {mode_name(profile, self.value)}"


class AssumeCommand(BaseAction, frozen=True, tag="assume_command"):
    """A unit takes command.

    Args:
        unit: The unit, by name.
        because: `unreachable` or `jurisdiction`, if it takes over from another.
    """

    unit: Name
    because: Literal["unreachable", "jurisdiction"] | None = None

    def perform(self, draft: Draft) -> None:
        _take(draft, [working_unit(draft, self.unit)], self.because or "assume")


class TransferCommand(BaseAction, frozen=True, tag="transfer_command"):
    """Command changes hands.

    Args:
        to: The unit that now has it.
    """

    to: Name

    def perform(self, draft: Draft) -> None:
        _take(draft, [known_unit(draft, self.to)], "transfer")


class UnifyCommand(BaseAction, frozen=True, tag="unify_command"):
    """Several agencies hold command together.

    Args:
        units: The holders.
    """

    units: Annotated[list[Name], Meta(min_length=1, max_length=12)]

    def perform(self, draft: Draft) -> None:
        units = {unit.key: unit for unit in (known_unit(draft, name) for name in self.units)}
        _take(draft, list(units.values()), "unified")


class OfferCommand(BaseAction, frozen=True, tag="offer_command"):
    """Offers command to a unit. Nothing changes until a transfer accepts it.

    Args:
        to: The unit. None withdraws or declines the last offer.
        briefing: What the next holder needs to know.
    """

    to: Name | None
    briefing: Text = ""

    def perform(self, draft: Draft) -> None:
        to = known_unit(draft, self.to) if self.to else None
        draft.say(CommandOffered(to, draft.board.command.line, self.briefing))


class PassCommand(BaseAction, frozen=True, tag="pass_command"):
    """The first arrival passes command, and holds it until another takes it.

    Args:
        to: The unit, or none for the next to arrive.
    """

    to: Name | None = None

    def perform(self, draft: Draft) -> None:
        to = draft.unit(self.to) if self.to else None
        passer = _holder(draft)
        present = [unit for unit in draft.board.units if unit.status == "on_scene"]
        if passer is None and present:  # the first arrival holds command from its first report
            passer = min(present, key=lambda unit: unit.arrived_at or 0).ref
            _take(draft, [passer], "assume")
        draft.say(CommandPassed(passer, to, draft.board.command.line))


class ExplainPass(BaseAction, frozen=True, tag="explain_pass"):
    """Gives the written reason for a pass.

    Args:
        unit: The unit that passed.
        text: The reason.
    """

    unit: Name
    text: Text

    def perform(self, draft: Draft) -> None:
        draft.say(PassExplained(draft.unit(self.unit), required(self.text)))


class SetMode(BaseAction, frozen=True, tag="mode"):
    """Says how Command is working.

    Args:
        value: `investigating`, `fast_attack`, `command`, or the profile's word for one.
    """

    value: Name

    def perform(self, draft: Draft) -> None:
        spellings: list[tuple[Mode, str]] = [(mode, mode) for mode in get_args(Mode)]
        spellings += [
            (r.id, text) for r in draft.board.profile.modes for text in (r.name, *r.aliases)
        ]
        mode = next((mode for mode, text in spellings if words(text) == words(self.value)), None)
        if mode is None:
            raise BadAction(
                f'"{self.value}" is not a mode: use investigating, fast_attack or command.'
            )
        holder = _holder(draft)
        draft.say(ModeSet(mode, draft.board.command.line, holder.key if holder else None))


def _holder(draft: Draft) -> UnitRef | None:
    return next(iter(draft.board.command.holders), None)


def _take(draft: Draft, units: list[UnitRef], how: CommandHow) -> None:
    command, keys = draft.board.command, {unit.key for unit in units}
    relieved = next((holder for holder in command.holders if holder.key not in keys), None)
    changes_hands = relieved is not None or (how == "transfer" and not command.holders)
    draft.say(CommandTaken(units, how, command.line + changes_hands, relieved))


def read_command(reader: Reader, units: dict[str, Unit]) -> Command:
    def is_released(claim: Entry[CommandTaken]) -> bool:
        holders = [units.get(holder.key) for holder in claim.body.units]
        return all(unit and unit.status == "released" for unit in holders)

    claims: Register[CommandTaken] = reader.facts.get("command")
    heads = standing(reader.facts, claims, _holders)
    # Between rivals, a holder on scene stands over one that has been released.
    present = [head for head in heads if not is_released(head)] or heads
    shown = reader.decide(
        heads,
        topic("command", "Who has command?"),
        _holders,
        lambda body: " and ".join(map(unit_label, body.units)),
        lambda _: _longest_line(present),
    )
    for claim in present:
        if claim.body.how == "unreachable" and claim.body.relieved:
            reader.note_causes("check_on_crew", claim.body.relieved.key, [claim])
    history = [
        Tenure(
            holders=first.body.units,
            how=first.body.how,
            relieved=first.body.relieved,
            stamp=stamp(first),
        )
        for first, *_ in claims.runs(present, _holders, _longest_line)
    ][::-1]
    holders, line = (shown.body.units, shown.body.line) if shown else ([], 0)
    keys = [unit.key for unit in holders]
    mode = _mode(reader, line, keys)
    return Command(
        holders=holders,
        since=history[-1].stamp.at if history else None,
        line=line,
        history=history,
        mode=mode.body.value if mode else None,
        mode_since=mode.time if mode else None,
        offer=_offer(reader, line, keys),
        passes=_passes(reader, line, keys),
    )


def _holders(body: CommandTaken) -> str:
    return " ".join(sorted(unit.key for unit in body.units))


def _longest_line(heads: list[Entry[CommandTaken]]) -> Entry[CommandTaken]:
    """The longer line of transfers; then the earlier claim."""
    line = max(head.body.line for head in heads)
    return earliest(head for head in heads if head.body.line == line)


def _mode(reader: Reader, line: int, holders: list[str]) -> Entry[ModeSet] | None:
    """The write that began the present mode."""

    def value(body: ModeSet) -> str:
        return body.value if body.line == line and body.holder in (None, *holders) else ""

    modes: Register[ModeSet] = reader.facts.get("mode")
    heads = [head for head in standing(reader.facts, modes, value) if value(head.body)]
    about = topic("mode", "Which mode is Command in?")
    shown = reader.decide(heads, about, value, lambda body: mode_name(reader.profile, body.value))
    return next(modes.runs(heads, value, latest))[0] if shown else None


def _offer(reader: Reader, line: int, holders: list[str]) -> Offer | None:
    offers: Register[CommandOffered] = reader.facts.get("offer")
    heads = [head for head in offers.heads() if head.body.line == line]
    to = heads[-1].body.to if heads else None
    if to is None or to.key in holders:
        return None
    return Offer(to=to, briefing=heads[-1].body.briefing, stamp=stamp(heads[-1]))


def _passes(reader: Reader, line: int, holders: list[str]) -> list[Pass]:
    """One for each time that a holder passed, however often it was recorded."""
    recorded: list[Entry[CommandPassed]] = reader.facts.get("pass").ordered()
    passes: dict[str, Pass] = {}

    @cache
    def reason(key: str) -> str:
        reasons: list[Entry[PassExplained]] = reader.facts.get("pass_reason", key).heads()
        return " ".join(reason.body.text for reason in reasons)

    for entry in recorded:
        unit = entry.body.unit
        passes[f"{entry.body.line} {unit.key if unit else ''}"] = Pass(
            unit=unit,
            to=entry.body.to,
            stamp=stamp(entry),
            pending=entry.body.line == line and (unit.key in holders if unit else not holders),
            reason=reason(unit.key) if unit else "",
        )
    return list(passes.values())
