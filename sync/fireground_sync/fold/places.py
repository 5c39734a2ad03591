"""Where a unit is and has been."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..board.reader import preferring
from ..board.types import Position
from ..events.fields import MINUTE
from ..events.references import PositionRef
from ..merge.dangers import ends, standing
from ..merge.entry import Entry
from ..merge.facts import Facts
from ..merge.register import Register, Test
from ..subjects.positions import Closed, Opened
from ..subjects.units import Assigned, Released
from .hazard_zone import opened_inside

Place = Assigned | Released

# Stepping in and straight out again is not a work cycle.
SHORTEST_CYCLE_MS = 5 * MINUTE
MOST_STAYS_WITHOUT_REST = 16  # no crew is moved so often, and each tap reads them all again


class Spell(NamedTuple):
    writes: list[Entry[Place]]
    to: PositionRef | None
    inside: bool
    start: int
    end: int | None


class Work(NamedTuple):
    inside_since: int | None
    finished_ms: int
    cycles: int
    rest_ms: int


def place_value(body: Place) -> str:
    return "/released" if isinstance(body, Released) else body.to.key if body.to else ""


def place_label(body: Place) -> str:
    if isinstance(body, Released):
        return "Rejoined" if body.rejoined else "Released"
    return body.to.name if body.to else "Unassigned"


def is_inside(body: Place, positions: dict[str, Position]) -> bool:
    if isinstance(body, Released) or body.to is None:
        return False
    return positions[body.to.key].inside if body.to.key in positions else body.to.inside


def zone_marks(facts: Facts, key: str) -> list[Entry[Opened]]:
    """What officers have said of whether a position is inside."""
    zones: Register[Opened] = facts.get("inside", key)
    return standing(facts, zones, lambda body: body.inside, lambda zone: bool(zone.body.inside))


def sends_inside(facts: Facts, entry: Entry[Place]) -> bool:
    """Whether an order puts a crew inside.

    It does if its writer took the position to be inside, until someone who has seen the order says
    that the position is outside.
    """
    to = entry.body.to if isinstance(entry.body, Assigned) else None
    if to is None:
        return False
    marks = zone_marks(facts, to.key)
    if not marks:
        opened: list[Entry[Opened | Closed]] = facts.get("open", to.key).writes
        first, ref = (opened[0], opened[0].body.position) if opened else (entry, to)
        return to.inside or opened_inside(facts, first, ref)
    if any(mark.body.inside for mark in marks):
        return True
    return to.inside and not any(ends(facts, mark, entry) for mark in marks)


def own_places(facts: Facts, key: str, view: Test[Place] | None = None) -> list[Entry[Place]]:
    """The standing orders that were given to the unit itself."""
    places: Register[Place] = facts.get("place", key)
    heads = places.heads_within(view) if view else None
    return standing(facts, places, place_value, lambda place: sends_inside(facts, place), heads)


def inside_orders_seen(facts: Facts, entry: Entry[Any]) -> list[Entry[Place]]:
    """The orders that had a crew inside, as the writer of an entry about that crew knew it."""
    seen = own_places(facts, entry.body.unit.key, lambda place: facts.sight.saw(entry, place))
    return [place for place in seen if sends_inside(facts, place)]


def spells(
    facts: Facts,
    key: str,
    positions: dict[str, Position],
    heads: list[Entry[Place]] | None = None,
) -> Iterator[Spell]:
    """Newest first. Where there were two readings, it follows the one that the board showed."""
    places: Register[Place] = facts.get("place", key)
    heads = own_places(facts, key) if heads is None else heads
    safer = preferring(lambda place: is_inside(place.body, positions))
    end = None
    for writes in places.runs(heads, place_value, safer):
        body, start = writes[0].body, writes[0].time
        if isinstance(body, Assigned) and body.inside_since is not None:
            start = min(start, body.inside_since)
        start = start if end is None else min(start, end)
        to = body.to if isinstance(body, Assigned) else None
        yield Spell(writes, to, is_inside(body, positions), start, end)
        end = start


def work_done(history: Iterator[Spell], rest_minutes: int) -> Work:
    """Adds up a unit's time inside, back to its last full rest."""
    entries: list[list[int | None]] = []  # the start and end of each time inside, newest first
    rest_ms, was_inside = 0, False
    for count, spell in enumerate(history):
        if count == MOST_STAYS_WITHOUT_REST or isinstance(spell.writes[0].body, Released):
            break
        if spell.inside and was_inside:
            entries[-1][0] = spell.start
        elif spell.inside:
            entries.append([spell.start, spell.end])
        elif spell.to and spell.to.type == "rehab" and spell.end is not None:
            rest_ms = rest_ms or spell.end - spell.start
            if spell.end - spell.start >= rest_minutes * MINUTE:
                break
        was_inside = spell.inside
    inside_since = entries[0][0] if entries and entries[0][1] is None else None
    lengths = [end - start for start, end in entries if start is not None and end is not None]
    cycles = sum(length >= SHORTEST_CYCLE_MS for length in lengths) + (inside_since is not None)
    return Work(inside_since, sum(lengths), cycles, rest_ms)
