"""Small questions that screens, alerts and reports ask of a board."""

from ..events.fields import MINUTE
from .phase import phase
from .types import Board, HeadCount, Position, Running, Unit
from .words import type_name


def detail(board: Board, field: str) -> str:
    return next((item.value for item in board.details if item.field == field), "")


def title(board: Board) -> str:
    return detail(board, "name") or detail(board, "address") or type_name(board.profile, board.type)


def radio_name(board: Board) -> str:
    """Such as "Main Street Command". The detail holds the place; the profile has the last word."""
    return f"{detail(board, 'radio_name')} {board.profile.words.command}".lstrip(" ")


def crews_inside(board: Board) -> list[Unit]:
    return [unit for unit in board.units if unit.inside and not unit.empty]


def line_of(positions: dict[str, Position], key: str | None) -> list[Position]:
    """A position and those above it, short of Command."""
    line = []
    while key in positions:
        line.append(positions[key])
        key = positions[key].parent
    return line


def head_count(board: Board) -> HeadCount:
    inside = crews_inside(board)
    on_scene = [unit for unit in board.units if unit.status == "on_scene" or unit.inside]
    return HeadCount(
        inside=sum(unit.crew or 0 for unit in inside),
        inside_unknown=sum(unit.crew is None for unit in inside),
        on_scene=sum(unit.crew or 0 for unit in on_scene),
        on_scene_unknown=sum(unit.crew is None for unit in on_scene),
    )


def moment(board: Board, name: str | None) -> int | None:
    """When "dispatch", "arrival" or a benchmark first happened."""
    if name == "dispatch":
        return board.started_at
    if name == "arrival":
        return min((u.arrived_at for u in board.units if u.arrived_at is not None), default=None)
    return min((met.stamp.at for met in board.benchmarks if met.key == name), default=None)


def timers(board: Board) -> list[Running]:
    running = []
    for timer in board.profile.timers:
        start, stop = moment(board, timer.starts), moment(board, timer.stops)
        if start is not None and (not timer.types or board.type in timer.types):
            running.append(
                Running(
                    id=timer.id,
                    name=timer.name,
                    started_at=start,
                    stopped_at=board.ended_at if stop is None and board.terminated else stop,
                    every_minutes=timer.every_minutes,
                )
            )
    return running


def par_due_at(board: Board) -> int | None:
    """When the next PAR falls due by the clock."""
    rule = board.profile.par
    start = board.par.stamp.at if board.par else moment(board, rule.starts)
    present = any(unit.status == "on_scene" or unit.inside for unit in board.units)
    if (
        start is None
        or not rule.every_minutes
        or not present
        or board.terminated
        or phase(board) == "out"
    ):
        return None
    return start + rule.every_minutes * MINUTE


def span_limit(board: Board) -> int:
    span = board.profile.span
    return span.slow_limit if detail(board, "pace") == "slow" else span.limit
