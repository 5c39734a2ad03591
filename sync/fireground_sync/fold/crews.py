"""Head counts. Splits and moves only carry people between units, so no merge changes the total."""

import math
from typing import Any

from ..board.reader import Reader, Topic, by_first_write
from ..board.types import Injury, Unit
from ..events.limits import MOST_RIVALS
from ..merge.dangers import ends, standing
from ..merge.entry import Entry, disagree, latest, order
from ..merge.facts import Facts
from ..merge.register import Register
from ..subjects.crews import Listed, MemberMoved, SplitOff
from ..subjects.units import Arrived, Counted, Dispatched
from ..text.names import unit_label
from .orders import Orders
from .places import sends_inside
from .transfers import MOST_DEPTH, Transfer, split_value

Count = Dispatched | Arrived | Counted


def count_crews(
    reader: Reader,
    units: dict[str, Unit],
    orders: Orders,
    transfers: list[Transfer],
    injuries: list[Injury],
) -> None:
    transported = [injury for injury in injuries if injury.transported]
    for injury in transported:
        units[injury.unit].lent += 1
    counts = {t: t.count for t in transfers if t.kind in ("split", "move")}
    leaving: dict[str, list[Entry[Any]]] = {}
    for transfer in counts:
        if transfer.kind == "split":
            counts[transfer] = _split_size(reader, units[transfer.source], units[transfer.to])
        units[transfer.source].lent += counts[transfer]
        units[transfer.to].lent -= counts[transfer]
        leaving.setdefault(transfer.source, []).append(transfer.entries[0])
    brought = {
        key: _brought(reader, unit, orders.get(key, []), leaving.get(key, []))
        for key, unit in units.items()
    }
    _list_names(reader, units, transfers)
    for injury in transported:
        unit = units[injury.unit]
        unit.names = [name for name in unit.names if name != injury.name]
    homes = {key: _home_of(unit, units) for key, unit in units.items()}
    _take_back_overdrafts(units, homes, counts, brought)
    for key, unit in units.items():
        size = brought[key]
        unit.crew = None if size is None else size - unit.lent
    for key, part in units.items():
        if (home := homes[key]) is not part:
            home.lent -= part.crew or 0
            home.crew = None if home.crew is None else home.crew + (part.crew or 0)
            part.returned, part.crew = max(part.crew or 0, 0), 0
    unsure = {transfer.to for transfer in counts if homes[transfer.source].overdrawn}
    for unit in units.values():
        unit.crew = unit.crew and max(unit.crew, 0)
        has_left = unit.lent > 0 or (unit.part_of is not None and not unit.rejoined)
        unit.empty = unit.crew == 0 and has_left and not unit.overdrawn and unit.key not in unsure


def _split_size(reader: Reader, source: Unit, part: Unit) -> int:
    """Where officers differ, it is the size that leaves more people inside, or else the larger."""
    part.part_of = source.key
    splits: Register[SplitOff] = reader.facts.get("part", part.key)
    heads = standing(reader.facts, splits, split_value) or sorted(splits.entries, key=order)
    sign = -1 if source.inside and not part.inside else 1
    shown = max(
        (head for head in heads if head.body.source.key == source.key),
        key=lambda head: (sign * head.body.count, order(head)),
    )
    if splits.writes:
        about = Topic("part", part.key, part.name, f"How many are on {part.name}?")
        reader.decide(heads, about, split_value, _split_label, lambda _: shown)
    return shown.body.count


def _split_label(body: SplitOff) -> str:
    return f"{body.count} from {unit_label(body.source)}"


def size_of(body: Count) -> int:
    """How many came with the unit, by this entry, wherever they were at the time."""
    return (body.crew or 0) + (body.lent if isinstance(body, Counted) else 0)


def _largest(sizes: list[Entry[Count]]) -> Entry[Count]:
    return max(sizes, key=lambda size: (size_of(size.body), order(size)))


def _brought(
    reader: Reader, unit: Unit, orders: list[Entry[Any]], leaving: list[Entry[Any]]
) -> int | None:
    """How many came with the unit. A part of a split crew brought nobody of its own."""
    facts = reader.facts
    heads: list[Entry[Count]] = standing(facts, facts.get("crew", unit.key), size_of)
    if unit.part_of:
        heads = [head for head in heads if isinstance(head.body, Counted)]
    # Dispatch gives the usual crew; an officer on scene has seen the real one.
    heads = [head for head in heads if not isinstance(head.body, Dispatched)] or heads
    usual = [] if unit.part_of else facts.get("usual_crew", unit.key).heads()[-1:]
    size = size_of(_largest(heads or usual).body) if heads or usual else 0

    # A smaller size does not take off the board anyone who was sent inside, or counted, unseen.
    relying = [place for place in orders if sends_inside(facts, place)]
    relying += leaving if unit.lent > size else []
    relying += facts.get("answer", unit.key).heads() if not heads else []
    unseen = [entry for entry in relying if not any(ends(facts, head, entry) for head in heads)]
    larger = [
        earlier
        for entry in unseen[-MOST_RIVALS:]
        for earlier in _sizes_in_view(facts, unit, entry, any_left=bool(heads or usual))
        if size_of(earlier.body) > size
    ]
    sides = sorted({*heads, *larger}, key=order) or usual
    if not sides:
        return 0 if unit.part_of else None
    shown = _largest(sides)
    if heads and disagree(sides, size_of):
        about = Topic("crew", unit.key, unit.name, f"How many are on {unit.name}?")
        choices = {size_of(side.body): side for side in sides}
        reader.dispute(about, list(choices.values()), shown, _size_label)
    return size_of(shown.body)


def _size_label(body: Count) -> str:
    return f"{body.crew} crew"


def _sizes_in_view(
    facts: Facts, unit: Unit, viewer: Entry[Any], *, any_left: bool
) -> list[Entry[Count]]:
    """The unit's size as the writer of an entry had it, even if that has since been undone."""
    saw = facts.sight.saw
    counts: Register[Count] = facts.get("crew", unit.key)
    if len(counts.entries) == 1 and counts.writes and not facts.get("usual_crew", unit.key).writes:
        return []  # it has only ever had one size

    def undone_unseen(size: Entry[Count]) -> bool:
        undoings = facts.undoings(size)
        taken_back = any_left and any(saw(undoing, viewer) for undoing in undoings)
        return not taken_back and not any(saw(viewer, undoing) for undoing in undoings)

    sizes = counts.heads_within(lambda size: saw(viewer, size))
    undone = [size for size in counts.entries if size.undone and saw(viewer, size)]
    sizes = sizes + [
        size
        for size in undone
        if undone_unseen(size) and not any(saw(later, size) for later in sizes)
    ]
    if unit.part_of:
        return [size for size in sizes if isinstance(size.body, Counted)]
    usual: Register[Count] = facts.get("usual_crew", unit.key)
    if viewer.event.envelope.seen is None and (last := usual.before(viewer)):
        return sizes or [last]  # an older build does not say what it had seen
    return sizes or usual.heads_within(lambda size: saw(viewer, size))


def _list_names(reader: Reader, units: dict[str, Unit], transfers: list[Transfer]) -> None:
    listed: dict[str, Entry[Listed]] = {}
    for key, unit in units.items():
        lists: Register[Listed] = reader.facts.get("names", key)
        about = Topic("names", key, unit.name, f"Who is on {unit.name}?")
        if shown := reader.read(lists, about, lambda body: ", ".join(body.names) or "No names"):
            listed[key], unit.names = shown, list(shown.body.names)
    moved: dict[str, dict[str, bool]] = {}  # for each unit, the names that came or went
    for transfer in transfers:
        move = transfer.entries[0]
        if isinstance(move.body, MemberMoved) and move.body.member:
            for key in (transfer.source, transfer.to):
                if key not in listed or order(listed[key]) < order(move):
                    moved.setdefault(key, {}).pop(move.body.member.name, None)
                    moved[key][move.body.member.name] = key == transfer.to
    for key, came in moved.items():
        stayed = [name for name in units[key].names if name not in came]
        units[key].names = stayed + [name for name in came if came[name]]
    for _, members in by_first_write(reader.facts.all("member")):
        body = latest(members.heads()).body
        if body.source.key in units and body.member:
            question = f"Which crew is {body.member.name} with?"
            about = Topic("member", body.source.key, units[body.source.key].name, question)
            reader.read(members, about, lambda move: unit_label(move.unit))


def _take_back_overdrafts(
    units: dict[str, Unit],
    homes: dict[str, Unit],
    counts: dict[Transfer, int],
    brought: dict[str, int | None],
) -> None:
    """Officers apart can move off a unit more people than it has.

    The latest moves give way, and those that lead to a crew inside give way last.
    """
    leads_inside = {key for key, unit in units.items() if unit.inside}
    for transfer in reversed(counts):
        if transfer.to in leads_inside:
            leads_inside.add(transfer.source)
    giving_way = sorted(counts, key=lambda transfer: transfer.to not in leads_inside)[::-1]
    left = dict.fromkeys(units, 0.0)  # on each crew, with the parts that have rejoined it
    for key, size in brought.items():
        left[homes[key].key] += math.inf if size is None else size - units[key].lent
    for _ in range(MOST_DEPTH):
        changed = False
        for transfer in giving_way:
            giver, taker = homes[transfer.source], homes[transfer.to]
            excess = int(min(counts[transfer], max(-left[giver.key], 0)))
            if excess and giver is not taker:
                counts[transfer] -= excess
                units[transfer.source].lent -= excess
                units[transfer.to].lent += excess
                left[giver.key] += excess
                left[taker.key] -= excess
                giver.overdrawn += excess
                changed = True
        if not changed:
            return


def _home_of(part: Unit, units: dict[str, Unit]) -> Unit:
    """The crew that a unit's people are on: itself, unless it has rejoined."""
    home = part
    for _ in range(MOST_DEPTH):
        if not home.rejoined or home.part_of not in units:
            return home
        home = units[home.part_of]
    return part
