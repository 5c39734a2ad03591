"""What new events are worth waking a phone for.

An event only prompts the question. The board answers it, so an order that has been lifted, undone
or answered by the time that it arrives raises nothing.
"""

from dataclasses import dataclass, replace
from typing import Literal

from fireground_server.core.text import one_line
from fireground_sync.board.readings import detail, title
from fireground_sync.board.types import Board
from fireground_sync.events.event import Event
from fireground_sync.events.fields import MINUTE
from fireground_sync.replica.incident import Incident
from fireground_sync.subjects.maydays import MaydayMarked, MaydayReported
from fireground_sync.subjects.par import ParCalled
from fireground_sync.subjects.strategy import Evacuated
from fireground_sync.subjects.units import Dispatched
from fireground_sync.text.names import unit_label

MAYDAY_KINDS = frozenset({MaydayReported, MaydayMarked})
ORDER_KINDS = frozenset({Evacuated, ParCalled, Dispatched})

Kind = Literal["mayday", "evacuation", "par", "dispatch"]
# Anything older is from a board that nobody closed. A danger is given room for a wrong clock.
OLDEST_MS: dict[Kind, int] = {
    "mayday": 360 * MINUTE,
    "evacuation": 360 * MINUTE,
    "par": 15 * MINUTE,
    "dispatch": 15 * MINUTE,
}
TITLE_CHARACTERS, BODY_CHARACTERS = 120, 400  # of four bytes each, these still fit a message


@dataclass(frozen=True)
class Alarm:
    kind: Kind
    id: str  # the same in every process, and by whichever joined log it came
    at: int
    title: str
    body: str
    unit: str = ""  # the key of a dispatched unit
    recorded_by: str = ""  # the device that wrote the first of its events


def alarms(incident: Incident, events: list[Event], now: int) -> list[Alarm]:
    board = incident.board
    found: dict[str, Alarm] = {}
    for event in () if board.terminated else reversed(events):
        if (alarm := _alarm(incident, event)) and now - alarm.at <= OLDEST_MS[alarm.kind]:
            found[alarm.id] = replace(
                alarm,
                title=one_line(("Drill: " if board.drill else "") + alarm.title)[:TITLE_CHARACTERS],
                body=one_line(alarm.body)[:BODY_CHARACTERS],
                recorded_by=event.envelope.device,
            )
    return list(found.values())


def _alarm(incident: Incident, event: Event) -> Alarm | None:
    match event.body:
        case MaydayReported(mayday=named) | MaydayMarked(mayday=named, state="unacknowledged"):
            return _mayday(incident, named.key)
        case Evacuated():
            return _evacuation(incident.board)
        case ParCalled():
            return _par(incident.board)
        case Dispatched(unit=unit):
            return _dispatch(incident.board, unit.key)
    return None


def _mayday(incident: Incident, key: str) -> Alarm | None:
    board = incident.board
    mayday = next((one for one in board.maydays if one.key == key), None)
    if not mayday or mayday.state == "cleared":
        return None
    words = [write.body for write in incident.facts.get("mayday", key).writes]
    # One that is open again after an all-clear is a new alarm. More details of it are not.
    clears = sum(isinstance(word, MaydayMarked) and word.state == "cleared" for word in words)
    caller = unit_label(mayday.unit) if mayday.unit else "caller unknown"
    return Alarm(
        "mayday",
        f"mayday/{key}/{clears}",
        mayday.changed.at,
        f"{board.profile.words.mayday.upper()}: {caller}",
        _sentences(mayday.location, title(board), "Keep the channel clear"),
    )


def _evacuation(board: Board) -> Alarm | None:
    if (at := board.evacuated_at) is None:
        return None
    body = _sentences(title(board), "Get everyone out, and answer on the radio")
    return Alarm("evacuation", f"evacuation/{at}", at, board.profile.words.evacuate.upper(), body)


def _par(board: Board) -> Alarm | None:
    if not board.par or not board.par.waiting:
        return None
    call, heading = board.par.stamp, f"{board.profile.words.par}: count your crews"
    body = _sentences(title(board), "Answer on the radio")
    return Alarm("par", f"par/{call.event}", call.at, heading, body)


def _dispatch(board: Board, key: str) -> Alarm | None:
    unit = next((one for one in board.units if one.key == key), None)
    if not unit or unit.status != "en_route" or (at := unit.dispatched_at) is None:
        return None
    body = _sentences(title(board), detail(board, "address"))
    return Alarm("dispatch", f"dispatch/{key}/{at}", at, f"{unit.name} dispatched", body, key)


def _sentences(*parts: str) -> str:
    return " ".join(f"{part.rstrip('.')}." for part in dict.fromkeys(parts) if part)
