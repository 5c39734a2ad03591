"""Small questions that screens, alerts and reports ask of a board."""

import re

from ..text.names import tidy
from .types import Board, HeadCount, Position, Running, Unit
from .words import type_name

_BLANK = re.compile(r"\{(place|command|unit)\}")


def detail(board: Board, field: str) -> str:
    return next((item.value for item in board.details if item.field == field), "")


def title(board: Board) -> str:
    return detail(board, "name") or detail(board, "address") or type_name(board.profile, board.type)


def radio_name(board: Board) -> str:
    """Such as "Main Street Command". The detail holds the place; the profile has the pattern."""
    first = board.command.history[0].holders[0].name if board.command.history else ""
    blanks = {
        "place": detail(board, "radio_name"),
        "command": board.profile.words.command,
        "unit": first,
    }
    return tidy(_BLANK.sub(lambda blank: blanks[blank[1]], board.profile.radio_name.pattern))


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
        if run := next((run for run in board.timer_runs if run.id == timer.id), None):
            # A benchmark from before it was started does not stop it.
            start, stop = (
                run.started_at,
                run.stopped_at or (stop if stop and stop >= run.started_at else None),
            )
        if start is not None and (not timer.types or board.type in timer.types):
            running.append(
                Running(
                    id=timer.id,
                    name=timer.name,
                    started_at=start,
                    stopped_at=board.ended_at if stop is None and board.terminated else stop,
                    every_minutes=timer.every_minutes,
                    advice=timer.advice,
                )
            )
    return running


def span_limit(board: Board) -> int:
    span = board.profile.span
    return span.slow_limit if detail(board, "pace") == "slow" else span.limit
