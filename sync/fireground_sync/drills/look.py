"""What a drill's `look` prints: the board by name, with nothing that differs between devices."""

from typing import Any

from ..board.readings import head_count, radio_name
from ..board.types import Alert, Board
from ..events.references import COMMAND
from ..text.names import unit_label


def look(board: Board, alerts: list[Alert]) -> dict[str, Any]:
    units = {unit.key: unit.name for unit in board.units}
    places = {position.key: position.name for position in board.positions} | {COMMAND: "Command"}
    people = head_count(board)
    return {
        "command": [units.get(unit.key, unit_label(unit)) for unit in board.command.holders],
        "strategy": board.strategy,
        "terminated": board.terminated,
        "units": {
            unit.name: {
                "status": unit.status,
                "position": places.get(unit.position or ""),
                "inside": unit.inside,
                "crew": unit.crew,
            }
            for unit in board.units
        },
        "positions": {
            position.name: {
                "parent": places[position.parent],
                "supervisor": units.get(position.supervisor or ""),
                "closed": position.closed,
            }
            for position in board.positions
        },
        "benchmarks": [{"name": met.name, "where": met.where_name} for met in board.benchmarks],
        "par": {"waiting": [units[key] for key in board.par.waiting]} if board.par else None,
        "maydays": {mayday.label: mayday.state for mayday in board.maydays},
        "alerts": [
            {"code": alert.code, "about": alert.about_name, "level": alert.level}
            for alert in alerts
        ],
        "radio_name": radio_name(board),
        "mode": board.command.mode,
        "alarm": board.alarm,
        "occupants": board.occupants.value if board.occupants else None,
        "water": board.water.value if board.water else None,
        "people": {"inside": people.inside, "on_scene": people.on_scene},
    }
