"""Head counts. Splits and moves only carry people between units, so no merge changes the total."""

from dataclasses import dataclass
from typing import Any

from ..names import unit_label
from ..register import Entry, Register, order
from ..vocabulary import Arrived, Counted, Dispatched, Listed, MemberMoved, SplitOff
from .reader import Reader, Topic, by_first_write
from .types import Unit

Count = Dispatched | Arrived | Counted
MOST_ROUNDS = 16  # of taking back; only forged moves pass a shortfall round and round


@dataclass
class _Transfer:
    source: Unit
    to: Unit
    count: int
    entry: Entry[Any]


def count_crews(reader: Reader, units: dict[str, Unit]) -> None:
    splits = _splits(reader, units)
    brought = {key: _brought(reader, unit) for key, unit in units.items()}
    listed = {key: _list_names(reader, unit) for key, unit in units.items()}
    transfers = sorted([*splits, *_loans(reader, units, listed)], key=lambda t: order(t.entry))
    for transfer in transfers:
        transfer.source.lent += transfer.count
        transfer.to.lent -= transfer.count
    _take_back_overdrafts(transfers, brought)
    for key, unit in units.items():
        size = brought[key]
        unit.crew = None if size is None else max(size - unit.lent, 0)
    for unit in units.values():
        _rejoin(unit, units)
    short = {transfer.to.key for transfer in transfers if transfer.source.overdrawn}
    for unit in units.values():
        unit.empty = (
            unit.crew == 0 and unit.lent > 0 and not unit.overdrawn and unit.key not in short
        )


def _size(body: Count) -> int:
    return (body.crew or 0) + (body.lent if isinstance(body, Counted) else 0)


def _brought(reader: Reader, unit: Unit) -> int | None:
    """How many came with the unit. A part of a split crew brought nobody of its own."""
    counts: Register[Count] = reader.facts.get("crew", unit.key)
    heads = counts.standing(_size)
    if unit.part_of:
        heads = [head for head in heads if isinstance(head.body, Counted)]
    # Dispatch gives the usual crew; an officer on scene has seen the real one.
    heads = [head for head in heads if not isinstance(head.body, Dispatched)] or heads
    about = Topic("crew", unit.key, unit.name, f"How many are on {unit.name}?")
    shown = reader.decide(heads, about, _size, lambda body: f"{body.crew} crew")
    return _size(shown.body) if shown else 0 if unit.part_of else None


def _list_names(reader: Reader, unit: Unit) -> Entry[Listed] | None:
    lists: Register[Listed] = reader.facts.get("names", unit.key)
    about = Topic("names", unit.key, unit.name, f"Who is on {unit.name}?")
    shown = reader.read(lists, about, lambda body: ", ".join(body.names) or "No names")
    unit.names = list(shown.body.names) if shown else []
    return shown


def _splits(reader: Reader, units: dict[str, Unit]) -> list[_Transfer]:
    transfers = []
    for key, part in units.items():
        splits: Register[SplitOff] = reader.facts.get("part", key)
        about = Topic("part", key, part.name, f"How many are on {part.name}?")
        shown = reader.read(
            splits, about, lambda body: f"{body.count} from {unit_label(body.source)}"
        )
        if shown:
            part.part_of = shown.body.source.key
            source = units.get(part.part_of)
            if source:
                transfers.append(_Transfer(source, part, shown.body.count, shown))
            else:
                part.lent -= shown.body.count
    return transfers


def _loans(
    reader: Reader, units: dict[str, Unit], listed: dict[str, Entry[Listed] | None]
) -> list[_Transfer]:
    moves: list[Entry[MemberMoved]] = [
        group[0]
        for loans in reader.facts.all("loan").values()
        for group in loans.echoes(loans.ordered(), _loan)
        if group[0].body.source.key in units
    ]
    transfers = []
    whereabouts: dict[tuple[str, str], Unit] = {}  # of a named member, by the crew that they left
    moved: dict[str, dict[str, bool]] = {}  # for each unit, the names that came or went
    for move in sorted(moves, key=order):
        source, to, member = (
            units[move.body.source.key],
            units[move.body.unit.key],
            move.body.member,
        )
        if member:
            # Two officers moved one person to two crews: the later move takes them from the first.
            left = (source.key, member.key)
            source = whereabouts.get(left, source)
            whereabouts[left] = to
            whereabouts.pop((to.key, member.key), None)
            for unit in (source, to):
                names = listed[unit.key]
                if names is None or order(names) < order(move):
                    moved.setdefault(unit.key, {}).pop(member.name, None)
                    moved[unit.key][member.name] = unit is to
        transfers.append(_Transfer(source, to, move.body.count, move))
    for key, came in moved.items():
        stayed = [name for name in units[key].names if name not in came]
        units[key].names = stayed + [name for name in came if came[name]]
    for _, members in by_first_write(reader.facts.all("member")):
        body = members.heads()[-1].body
        if body.source.key in units:
            about = Topic("member", body.source.key, units[body.source.key].name, _whose(body))
            reader.read(members, about, lambda moved: unit_label(moved.unit))
    return transfers


def _loan(body: MemberMoved) -> str:
    return f"{body.count} {body.member.key if body.member else ''}"


def _whose(body: MemberMoved) -> str:
    return f"Which crew is {body.member.name if body.member else 'the member'} with?"


def _take_back_overdrafts(transfers: list[_Transfer], brought: dict[str, int | None]) -> None:
    """Officers apart can move off a unit more people than it has. The latest moves give way."""
    for _ in range(MOST_ROUNDS):
        changed = False
        for transfer in reversed(transfers):
            source, size = transfer.source, brought[transfer.source.key]
            excess = 0 if size is None else min(transfer.count, source.lent - size)
            if excess > 0:
                transfer.count -= excess
                source.lent -= excess
                transfer.to.lent += excess
                source.overdrawn += excess
                changed = True
        if not changed:
            return


def _rejoin(part: Unit, units: dict[str, Unit]) -> None:
    home, passed = part, set()
    while home.rejoined and home.part_of in units and home.key not in passed:
        passed.add(home.key)
        home = units[home.part_of]
    if home.key not in passed and home is not part:
        part.returned, part.crew = part.crew or 0, 0
        home.lent -= part.returned
        home.crew = None if home.crew is None else home.crew + part.returned
