"""Which devices an alarm is for."""

from dataclasses import dataclass

from fireground_sync.errors import BadAction
from fireground_sync.replica.incident import Incident
from fireground_sync.text.names import unit_ref

from .alarms import Alarm
from .subscriptions import Subscriber


@dataclass(frozen=True)
class Officer:
    """A subscriber, and its part in one incident."""

    subscriber: Subscriber
    unit: str | None  # a key
    station: str  # the key of the position that it is working, if any
    opened: str | None  # the id that it knows the incident by, if it has opened it


def officers(
    subscribers: list[Subscriber], logs: list[str], stations: dict[str, str]
) -> list[Officer]:
    """`logs` are the incident's joined ids. A device that was invited elsewhere is left out."""
    found = []
    for subscriber in subscribers:
        device, subscription = subscriber.device, subscriber.subscription
        if device.incident in (None, *logs):
            opened = device.incident or next((id for id in subscription.opened if id in logs), None)
            unit = _unit_key(subscription.unit or device.name, device.agency)
            found.append(Officer(subscriber, unit, stations.get(device.id, ""), opened))
    return found


def audience(incident: Incident, alarm: Alarm, candidates: list[Officer]) -> list[Officer]:
    board = incident.board
    # A drill borrows real units' names, so it reaches only those who are playing it.
    reachable = [one for one in candidates if one.opened or one.station or not board.drill]
    if alarm.kind == "dispatch":
        return [one for one in reachable if one.unit == alarm.unit]
    if alarm.kind == "par":
        owing = _positions_owing_a_count(incident)
        leaders = {p.supervisor for p in board.positions if p.key in owing and p.supervisor}
        return [one for one in reachable if one.station in owing or one.unit in leaders]
    crews = [unit for unit in board.units if unit.status != "released" or unit.inside]
    working = {key for unit in crews for key in (unit.key, unit.part_of) if key}
    return [one for one in reachable if one.opened or one.station or one.unit in working]


def _positions_owing_a_count(incident: Incident) -> set[str]:
    """Those with a crew that the PAR is waiting on, and those that they report to."""
    board = incident.board
    positions = {position.key: position for position in board.positions}
    owing: set[str] = set()
    for unit in board.units:
        if board.par and unit.key in board.par.waiting:
            # A crew that has come out is still its supervisor's to count.
            stays = incident.stays(unit.key)
            place = unit.position or (stays[-2].position if len(stays) > 1 else None)
            while place in positions and place not in owing:
                owing.add(place)
                place = positions[place].parent
    return owing


def _unit_key(typed: str, agency: str) -> str | None:
    try:
        return unit_ref(typed, agency).key
    except BadAction:
        return None
