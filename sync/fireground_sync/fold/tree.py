"""Positions, and who reports to whom. Every position leads up to Command, whatever was merged.

Moves apply in one total order that respects cause, and one that would make a cycle is skipped
(Kleppmann and others, "A highly-available move operation for replicated trees").
"""

from collections.abc import Iterable
from typing import Any

from ..board.reader import Reader, Topic, preferring, stamp, unique, without_late_news
from ..board.types import KeepOutMark, Position, Unit
from ..events.references import COMMAND, PositionRef
from ..merge.dangers import standing
from ..merge.entry import Entry, disagree, latest, order
from ..merge.facts import Facts
from ..merge.register import Register
from ..subjects.fire import read_keep_out
from ..subjects.positions import Closed, Moved, Opened, PositionDetail
from ..subjects.units import Assigned
from ..subjects.work import read_progress
from ..text.names import position_ref, words
from .hazard_zone import has_zone, named_zone, opened_inside
from .orders import Orders
from .places import sends_inside, zone_marks

Move = Opened | Moved
MOST_LEVELS = 16  # no real chart is half as deep, and every move must look all the way up


def read_positions(reader: Reader, orders: Orders) -> dict[str, Position]:
    moves: list[Entry[Move]] = reader.facts.get("tree").ordered()
    sent: dict[str, list[Entry[Any]]] = {}  # the standing orders to each position
    for places in orders.values():
        for place in places:
            if isinstance(place.body, Assigned) and place.body.to:
                sent.setdefault(place.body.to.key, []).append(place)
    taken = {"Command": 1}
    positions = {
        ref.key: _position(reader, ref, unique(ref.name, taken), first, sent.get(ref.key, []))
        for first, ref in _first_mentions(reader, sent)
    }
    for position in positions.values():
        above = positions.get(position.reports_to or COMMAND)
        # A default parent has no default of its own, so defaults alone cannot form a cycle.
        if above and not above.closed and above.reports_to is None:
            position.parent = above.key
    applied = _apply(moves, positions)
    for key, position in positions.items():
        heads = standing(reader.facts, reader.facts.get("parent", key), _parent)
        if key in applied and disagree(heads, _parent):
            about = Topic("parent", key, position.name, f"Who does {position.name} report to?")
            sides = {_parent(head.body): head for head in heads}
            shown = sides.get(position.parent, applied[key])
            reader.dispute(about, list(sides.values()), shown, _parent_name)
    return positions


def _first_mentions(
    reader: Reader, sent: dict[str, list[Entry[Any]]]
) -> list[tuple[Entry[Any], PositionRef]]:
    """A position is on the board if it was opened, or if anything is in it or under it."""
    opens: list[Register[Opened | Closed]] = list(reader.facts.all("open").values())
    firsts = [register.writes[0] for register in opens if register.writes]
    opened = {first.body.position.key: (first, first.body.position) for first in firsts}
    moves: list[Entry[Move]] = reader.facts.get("tree").writes
    mentions: list[tuple[Entry[Any], PositionRef]] = [
        (move, ref) for move in moves for ref in (move.body.position, move.body.under) if ref
    ]
    mentions += [(place, place.body.to) for places in sent.values() for place in places]
    marks = [mark for marks in reader.facts.all("keep_out").values() for mark in marks.heads()]
    mentions += [(mark, mark.body.position) for mark in marks if mark.body.active]
    found: dict[str, tuple[Entry[Any], PositionRef]] = dict(opened)
    for entry, ref in mentions:
        if ref.key not in opened and (
            ref.key not in found or order(entry) < order(found[ref.key][0])
        ):
            found[ref.key] = (entry, ref)
    found.pop(COMMAND, None)
    return sorted(found.values(), key=lambda mention: (order(mention[0]), mention[1].key))


def _position(
    reader: Reader, ref: PositionRef, name: str, first: Entry[Any], sent: list[Entry[Any]]
) -> Position:
    key, facts = ref.key, reader.facts

    def about(fact: str, question: str) -> Topic:
        return Topic(fact, key, name, question)

    def detail(field: str) -> str:
        register: Register[PositionDetail] = facts.get("position_detail", f"{key}/{field}")
        question = f"What is the {field} of {name}?"
        shown = reader.read(register, about("position_detail", question), lambda body: body.value)
        return shown.body.value if shown else ""

    states: Register[Opened | Closed] = facts.get("open", key)
    heads = standing(facts, states, _state)
    heads = without_late_news(states, heads, lambda body: isinstance(body, Opened))
    state = reader.decide(heads, about("open", f"Is {name} open?"), _state, _state)
    inside = _is_inside(reader, first, ref, about("inside", f"Is {name} inside?"), sent)
    mark = read_keep_out(reader, key, name)
    return Position(
        key=key,
        name=name,
        type=ref.type,
        inside=inside,
        guessed=_is_guessed(reader, ref, inside),
        closed=state is not None and isinstance(state.body, Closed),
        opened_at=first.time,
        reports_to=ref.reports_to,
        channel=detail("channel"),
        location=detail("location"),
        level=detail("level"),
        progress=read_progress(reader, key),
        keep_out=KeepOutMark(reason=mark.body.reason, stamp=stamp(mark)) if mark else None,
    )


def _zone(body: Opened | Assigned) -> str:
    return "Outside" if isinstance(body, Opened) and not body.inside else "Inside"


def _is_inside(
    reader: Reader, first: Entry[Any], ref: PositionRef, about: Topic, sent: list[Entry[Any]]
) -> bool:
    """An order that sent a crew inside disputes a mark of outside that had not seen it."""
    marks: list[Entry[Any]] = zone_marks(reader.facts, ref.key)
    sent_in = [place for place in sent if sends_inside(reader.facts, place)]
    if not marks:
        return opened_inside(reader.facts, first, ref) or bool(sent_in)
    if sent_in and not any(mark.body.inside for mark in marks):
        marks = [*marks, latest(sent_in)]
    safer = preferring(lambda mark: _zone(mark.body) == "Inside")
    shown = reader.decide(marks, about, _zone, _zone, safer)
    return shown is not None and _zone(shown.body) == "Inside"


def _is_guessed(reader: Reader, ref: PositionRef, inside: bool) -> bool:
    """It is also a guess if it is inside only by an earlier type of incident, or an older build."""
    if reader.facts.get("inside", ref.key).writes:
        return False
    if not has_zone(reader.facts, reader.profile):
        return inside and not (
            words(ref.name) and position_ref(reader.profile, ref.name, False).inside
        )
    named = named_zone(reader.facts, ref)
    return named.guessed or named.inside != inside


def _state(body: Opened | Closed) -> str:
    return "Closed" if isinstance(body, Closed) else "Open"


def _parent(move: Move) -> str:
    return move.under.key if move.under else COMMAND


def _parent_name(move: Move) -> str:
    return move.under.name if move.under else "Command"


def _apply(moves: list[Entry[Move]], positions: dict[str, Position]) -> dict[str, Entry[Move]]:
    """Returns each position's last move."""
    last = {}
    for move in moves:
        position = positions.get(move.body.position.key)
        if position:
            position.move_skipped = not _can_hang(positions, position, _parent(move.body))
            if not position.move_skipped:
                position.parent = _parent(move.body)
            last[position.key] = move
    return last


def _can_hang(positions: dict[str, Position], position: Position, under: str) -> bool:
    for _ in range(MOST_LEVELS):
        if under == position.key or under not in positions:
            return under != position.key
        under = positions[under].parent
    return False


def mark_vacated(facts: Facts, positions: dict[str, Position], units: list[Unit]) -> None:
    """Says which positions their crews have left, and hides those that are also closed."""

    def with_all_above(keys: Iterable[str | None]) -> set[str]:
        found: set[str] = set()
        for key in keys:
            while key in positions and key not in found:
                found.add(key)
                key = positions[key].parent
        return found

    staffed = with_all_above(unit.position for unit in units if not unit.empty)
    left = with_all_above(
        key
        for key in positions
        if key not in staffed and any(not order.undone for order in facts.sent_to(key))
    )
    wanted = [key for key, one in positions.items() if not one.closed or one.keep_out]
    visible = with_all_above([*wanted, *(unit.position for unit in units)])
    for key, position in positions.items():
        position.vacated = key in left and key not in staffed
        position.visible = key in visible
