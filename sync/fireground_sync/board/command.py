"""Who has command. A mode, an offer or a pass lasts until command next changes hands."""

from functools import cache

from ..dangers import standing
from ..entry import Entry, earliest, latest
from ..names import unit_label
from ..register import Register
from ..vocabulary import CommandOffered, CommandPassed, CommandTaken, ModeSet, PassExplained
from .reader import Reader, stamp, topic
from .sentences import mode_name
from .types import Command, Offer, Pass, Tenure, Unit


def _holders(body: CommandTaken) -> str:
    return " ".join(sorted(unit.key for unit in body.units))


def _longest_line(heads: list[Entry[CommandTaken]]) -> Entry[CommandTaken]:
    """The longer line of transfers; then the earlier claim."""
    line = max(head.body.line for head in heads)
    return earliest(head for head in heads if head.body.line == line)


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
