"""Units. One is on the board, once, as long as any entry about its place or its people stands."""

from itertools import chain
from typing import Any

from ..board.reader import Reader, Topic, preferring, unique
from ..board.types import Position, Unit
from ..events.limits import MOST_RIVALS
from ..events.references import UnitRef
from ..merge.dangers import ends, standing
from ..merge.entry import Entry, earliest, order
from ..merge.facts import Facts
from ..merge.register import Register
from ..subjects.par import ParCalled
from ..subjects.units import Assigned, Released
from ..text.names import unit_label, unit_type
from .orders import Orders
from .places import Place, Spell, Work, is_inside, place_label, place_value, spells, work_done
from .statuses import STATUS_LABELS, response_of, standing_reports, status_of
from .transfers import Transfer


def read_units(
    reader: Reader, positions: dict[str, Position], orders: Orders, transfers: list[Transfer]
) -> dict[str, Unit]:
    units: dict[str, Unit] = {}
    stays: dict[str, list[Entry[Place]]] = {}
    taken: dict[str, int] = {}
    zones = " ".join(f"{key}={position.inside}" for key, position in positions.items())
    for first, ref in _first_mentions(reader.facts, transfers):
        name, places = unique(unit_label(ref), taken), orders.get(ref.key, [])
        present, work = _stay(reader, ref.key, positions, zones, places)
        units[ref.key] = _unit(reader, positions, ref, name, first.time, places, present, work)
        stays[ref.key] = present.writes if present else []
    for position in positions.values():
        position.supervisor = _supervisor(reader, position, stays)
    return units


def _first_mentions(facts: Facts, transfers: list[Transfer]) -> list[tuple[Entry[Any], UnitRef]]:
    mentions: list[tuple[Entry[Any], UnitRef]] = [
        (register.writes[0], register.writes[0].body.unit)
        for fact in ("status", "place", "contact", "answer", "injury")
        for register in facts.all(fact).values()
        if register.writes
    ]
    for transfer in transfers:
        if transfer.kind in ("split", "move"):
            first = transfer.entries[0]
            mentions += [(first, first.body.source), (first, first.body.unit)]
    mentions += [(entry, entry.body.unit) for entry in _undone_but_asked(facts)]
    found: dict[str, tuple[Entry[Any], UnitRef]] = {}
    for entry, ref in sorted(mentions, key=lambda mention: order(mention[0])):
        found.setdefault(ref.key, (entry, ref))
    return list(found.values())


def _undone_but_asked(facts: Facts) -> list[Entry[Any]]:
    """Undoing a unit's arrival does not let it off a PAR that the undo had not heard of."""
    calls = [one for one in facts.get("course").writes if isinstance(one.body, ParCalled)]
    undone = [
        (call, earliest(reports.entries))
        for call in calls[-MOST_RIVALS:]
        for key in call.body.roll
        if (reports := facts.get("status", key)).entries and not reports.writes
    ]
    return [
        entry
        for call, entry in undone
        if not any(ends(facts, undoing, call) for undoing in facts.undoings(entry))
    ]


def _stay(
    reader: Reader, key: str, positions: dict[str, Position], zones: str, places: list[Entry[Place]]
) -> tuple[Spell | None, Work]:
    """The unit's present spell, and its work. Most units have not moved since the last fold."""
    rest_minutes = reader.profile.crews.rest_minutes

    def add_up() -> tuple[Spell | None, Work]:
        history = spells(reader.facts, key, positions, places)
        present = next(history, None)
        return present, work_done(chain([present] if present else [], history), rest_minutes)

    if any(place.body.unit.key != key for place in places) or not places:
        return add_up()
    terms = f"{rest_minutes} {zones} {' '.join(place.id for place in places)}"
    return reader.facts.get("place", key).remember("stay", terms, add_up)


def _unit(
    reader: Reader,
    positions: dict[str, Position],
    ref: UnitRef,
    name: str,
    first_seen: int,
    places: list[Entry[Place]],
    present: Spell | None,
    work: Work,
) -> Unit:
    disputes = len(reader.conflicts)
    place = reader.decide(
        places,
        Topic("place", ref.key, name, f"Where is {name}?"),
        place_value,
        place_label,
        preferring(lambda one: is_inside(one.body, positions)),
    )
    reader.note_causes("should_be_out", ref.key, places)
    reports = standing_reports(reader.facts, ref.key)
    if len(reader.conflicts) > disputes:  # settling its place settles this too
        reports = reports[-1:]
    about = Topic("status", ref.key, name, f"Is {name} still here?")
    report = reader.decide(reports, about, status_of, lambda body: STATUS_LABELS[status_of(body)])

    status = status_of(report.body) if report else "on_scene"
    assignment = place.body if place and isinstance(place.body, Assigned) else None
    if assignment and status == "released":  # the assignment outlived the release
        status = "on_scene"
    since = present.start if present and assignment else report.time if report else first_seen
    response = response_of(reader.facts.get("status", ref.key))
    arrived_at = response.first_arrival
    rejoined = report is not None and isinstance(report.body, Released) and report.body.rejoined
    return Unit(
        key=ref.key,
        name=name,
        ref=ref,
        type=response.type or unit_type(ref.key),
        status=status,
        position=assignment.to.key if assignment and assignment.to else None,
        inside=present is not None and present.inside,
        since=since,
        inside_since=work.inside_since,
        dispatched_at=report.time if report and status == "en_route" else response.first_dispatch,
        arrived_at=since if arrived_at is None and status == "on_scene" else arrived_at,
        released_at=since if status == "released" else None,
        work_ms=work.finished_ms,
        work_cycles=work.cycles,
        rest_ms=work.rest_ms,
        follows=assignment is not None and assignment.unit.key != ref.key,
        rejoined=rejoined and status == "released",
    )


def _appointee(body: Assigned) -> str:
    return body.unit.key


def _supervisor(
    reader: Reader, position: Position, stays: dict[str, list[Entry[Place]]]
) -> str | None:
    appointments: Register[Assigned] = reader.facts.get("supervisor", position.key)

    def lasts(head: Entry[Assigned]) -> bool:
        """An appointment lasts as long as the stay that it, or the one it repeats, belongs to."""
        repeated = appointments.causes([head]) if head.event.envelope.settles else []
        return any(write in stays.get(head.body.unit.key, ()) for write in (head, *repeated))

    held = list(filter(lasts, standing(reader.facts, appointments, _appointee)))
    about = Topic("supervisor", position.key, position.name, f"Who supervises {position.name}?")
    shown = reader.decide(held, about, _appointee, lambda body: unit_label(body.unit))
    return shown.body.unit.key if shown else None
