"""Each resource's response: when it was sent, came and left. A time not recorded is None."""

from typing import NamedTuple

from fireground_sync.board.types import Unit
from fireground_sync.subjects.units import Arrived, Dispatched

from .record import Record


class Response(NamedTuple):
    unit: Unit
    people: int | None  # as it came, before any split or loan
    dispatched: int | None
    arrived: int | None
    staged: int | None
    released: int | None
    places: list[str]  # its assignments, and those of its parts, in order
    parts: list[Unit]


def responses(record: Record) -> list[Response]:
    """The parts of a split crew count as one resource."""
    units = {unit.key: unit for unit in record.board.units}
    staging = {position.name for position in record.board.positions if position.type == "staging"}
    families: dict[str, list[Unit]] = {}
    for unit in units.values():
        families.setdefault(_company(unit, units).key, []).append(unit)
    stretches = {lane.unit.key: lane.stretches for lane in record.lanes}
    found = []
    for key, family in families.items():
        unit, reports = units[key], record.incident.facts.get("status", key).writes
        worked = sorted((s for part in family for s in stretches[part.key]), key=lambda s: s.start)
        staged = [s.start for s in stretches[key] if s.kind == "assigned" and s.place in staging]
        found.append(
            Response(
                unit=unit,
                people=None if unit.crew is None else unit.crew + unit.lent,
                dispatched=min(
                    (r.time for r in reports if isinstance(r.body, Dispatched)), default=None
                ),
                arrived=min((r.time for r in reports if isinstance(r.body, Arrived)), default=None),
                staged=min(staged, default=None),
                released=unit.released_at,
                places=list(dict.fromkeys(s.place for s in worked if s.place)),
                parts=[part for part in family if part is not unit],
            )
        )
    return found


def _company(unit: Unit, units: dict[str, Unit]) -> Unit:
    company, passed = unit, {unit.key}
    while company.part_of in units:
        company = units[company.part_of]
        if company.key in passed:  # two officers each split one from the other
            return unit
        passed.add(company.key)
    return company
