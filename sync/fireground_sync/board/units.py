"""Units. One is on the board, once, as long as any write to its status, place or crew stands."""

from itertools import chain
from typing import Any

from ..names import unit_label, unit_type
from ..register import Entry, Register, earliest, latest, order
from ..vocabulary import Arrived, Assigned, Called, Dispatched, Released, SplitOff, UnitRef
from .parts import places_of
from .places import is_inside, place_label, place_value, spells, work_done
from .reader import Reader, Topic, preferring, unique, without_late_news
from .types import Position, Status, Unit

Report = Dispatched | Arrived | SplitOff | Released
STATUS_LABELS = {"en_route": "En route", "on_scene": "On scene", "released": "Released"}


def status_of(body: Report) -> Status:
    if isinstance(body, Released):
        return "released"
    travelling = isinstance(body, Dispatched) or (isinstance(body, SplitOff) and body.en_route)
    return "en_route" if travelling else "on_scene"


def read_units(reader: Reader, positions: dict[str, Position]) -> dict[str, Unit]:
    units: dict[str, Unit] = {}
    stays: set[Entry[Any]] = set()
    taken: dict[str, int] = {}
    for first, ref in _first_mentions(reader):
        name = unique(unit_label(ref), taken)
        units[ref.key] = _unit(reader, positions, ref, name, first.time, stays)
    for key, position in positions.items():
        appointments: Register[Assigned] = reader.facts.get("supervisor", key)
        # An appointment lasts as long as the stay that it belongs to.
        held = [head for head in appointments.standing(_appointee) if head in stays]
        about = Topic("supervisor", key, position.name, f"Who supervises {position.name}?")
        shown = reader.decide(held, about, _appointee, lambda body: unit_label(body.unit))
        position.supervisor = shown.body.unit.key if shown else None
    return units


def _appointee(body: Assigned) -> str:
    return body.unit.key


def _first_mentions(reader: Reader) -> list[tuple[Entry[Any], UnitRef]]:
    firsts: list[Entry[Any]] = [
        earliest(register.writes)
        for fact in ("status", "place", "loan")
        for register in reader.facts.all(fact).values()
        if register.writes
    ]
    found: dict[str, tuple[Entry[Any], UnitRef]] = {}
    for entry in sorted(firsts, key=order):
        found.setdefault(entry.body.unit.key, (entry, entry.body.unit))
    return list(found.values())


def _unit(
    reader: Reader,
    positions: dict[str, Position],
    ref: UnitRef,
    name: str,
    first_seen: int,
    stays: set[Entry[Any]],
) -> Unit:
    places = places_of(reader.facts, ref.key, positions)
    reports: Register[Report] = reader.facts.get("status", ref.key)
    disputes = len(reader.conflicts)
    place = reader.decide(
        places.standing(place_value),
        Topic("place", ref.key, name, f"Where is {name}?"),
        place_value,
        place_label,
        preferring(lambda body: is_inside(body, positions)),
    )
    arrivals = [write.time for write in reports.writes if status_of(write.body) == "on_scene"]
    heads = _without_old_dispatches(reports.standing(status_of), arrivals)
    heads = without_late_news(reports, heads, lambda body: status_of(body) == "on_scene")
    if len(reader.conflicts) > disputes:  # settling its place settles this too
        heads = heads[-1:]
    about = Topic("status", ref.key, name, f"Is {name} still here?")
    report = reader.decide(heads, about, status_of, lambda body: STATUS_LABELS[status_of(body)])

    status = status_of(report.body) if report else "on_scene"
    assignment = place.body if place and isinstance(place.body, Assigned) else None
    if assignment and status == "released":  # the assignment outlived the release
        status = "on_scene"
    history = spells(places, positions)
    present = next(history, None)
    follows = assignment is not None and assignment.unit.key != ref.key
    stays.update(present.writes if present and not follows else ())
    work = work_done(
        chain([present] if present else [], history), reader.profile.crews.rest_minutes
    )
    since = present.start if present and assignment else report.time if report else first_seen
    dispatches = [write.time for write in reports.writes if isinstance(write.body, Dispatched)]
    typed = [w for w in reports.writes if isinstance(w.body, Dispatched | Arrived) and w.body.type]
    last_contact, missed_call_at = _contact(reader.facts.get("contact", ref.key))
    return Unit(
        key=ref.key,
        name=name,
        ref=ref,
        type=getattr(latest(typed).body, "type", "") if typed else unit_type(ref.key),
        status=status,
        position=assignment.to.key if assignment and assignment.to else None,
        inside=present is not None and present.inside,
        since=since,
        inside_since=work.inside_since,
        dispatched_at=report.time
        if report and status == "en_route"
        else min(dispatches, default=None),
        arrived_at=min(arrivals, default=since if status == "on_scene" else None),
        released_at=since if status == "released" else None,
        last_contact=last_contact,
        missed_call_at=missed_call_at,
        work_ms=work.finished_ms,
        work_cycles=work.cycles,
        rest_ms=work.rest_ms,
        follows=follows,
        rejoined=status == "released" and getattr(report and report.body, "rejoined", False),
    )


def _without_old_dispatches(heads: list[Entry[Report]], arrivals: list[int]) -> list[Entry[Report]]:
    """An arrival follows a dispatch; it does not dispute it."""
    arrived = any(status_of(head.body) == "on_scene" for head in heads)
    last_arrival = max(arrivals, default=-1)
    return [
        head
        for head in heads
        if status_of(head.body) != "en_route" or not (arrived or head.time <= last_arrival)
    ] or heads


def _missed(entry: Entry[Any]) -> bool:
    return isinstance(entry.body, Called) and not entry.body.answered


def _contact(register: Register[Any]) -> tuple[int | None, int | None]:
    """When the unit was last heard from, and when it has missed a call since."""
    heads = register.heads()
    misses = {head for head in heads if _missed(head)}
    misses |= register.ancestors(misses, _missed)
    before = register.causes(*misses)
    heard = [
        (isinstance(entry.body, SplitOff) and entry.body.heard_at) or entry.time
        for entry in (*heads, *before)
        if not _missed(entry)
    ]
    if heads and isinstance(heads[-1].body, SplitOff):
        return max(heard), heads[-1].body.missed_at
    return max(heard, default=None), heads[-1].time if heads and _missed(heads[-1]) else None
