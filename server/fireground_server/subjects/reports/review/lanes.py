"""A unit's whole incident, as stretches of time that follow one another."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from msgspec import Struct

from fireground_sync.board.types import Position, Unit
from fireground_sync.fold.places import spells
from fireground_sync.fold.statuses import status_of
from fireground_sync.merge.entry import order
from fireground_sync.replica.incident import Incident

Kind = Literal["en_route", "on_scene", "assigned", "inside"]


class Stretch(Struct):
    kind: Kind
    place: str  # a position's name, or empty
    start: int
    end: int


class Lane(NamedTuple):
    unit: Unit
    stretches: list[Stretch]

    @property
    def inside_ms(self) -> int:
        return sum(part.end - part.start for part in self.stretches if part.kind == "inside")


def lanes(incident: Incident, end: int) -> list[Lane]:
    positions = {position.key: position for position in incident.board.positions}
    found = []
    for unit in incident.board.units:
        stretches: list[Stretch] = []
        running: Stretch | None = None
        for time, kind, place in _changes(incident, unit, positions):
            if running and (running.kind, running.place) == (kind, place):
                continue
            if running:
                running.end = time
            running = Stretch(kind, place, time, end) if kind else None
            stretches += [running] if running else []
        found.append(Lane(unit, stretches))
    return found


def _changes(
    incident: Incident, unit: Unit, positions: dict[str, Position]
) -> Iterator[tuple[int, Kind | None, str]]:
    """What the unit was doing from each moment on. A kind of None means not on scene."""
    reports = sorted(incident.facts.get("status", unit.key).writes, key=order)
    statuses = {report.time: status_of(report.body) for report in reports}
    stays = list(spells(incident.facts, unit.key, positions))[::-1]
    places = {stay.start: stay for stay in stays}
    tenures = {
        tenure.stamp.at: any(holder.key == unit.key for holder in tenure.holders)
        for tenure in incident.board.command.history
    }
    status, stay, commands = "on_scene", None, False
    first = min({*statuses, *places}, default=math.inf)
    for time in sorted({*statuses, *places, *tenures}):
        commands = tenures.get(time, commands)
        if time < first:
            continue
        status, stay = statuses.get(time, status), places.get(time, stay)
        place = positions.get(stay.to.key, stay.to).name if stay and stay.to else ""
        if stay and stay.inside:
            yield time, "inside", place
        elif status == "en_route":
            yield time, "en_route", place
        elif place:  # as on the board, an assignment outlives a release that it did not see
            yield time, "assigned", place
        elif status == "released":
            yield time, None, ""
        else:
            yield (time, "assigned", "Command") if commands else (time, "on_scene", "")
