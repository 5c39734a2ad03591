"""The building: its floors in section, and its sides from above, with the crews in each."""

import re
from functools import partial
from typing import NamedTuple

from reportlab.lib.colors import white
from reportlab.pdfgen.canvas import Canvas

from fireground_sync.board.readings import detail
from fireground_sync.board.types import Board

from ..organization import Organization, crews
from ..record import listed
from .form import PAD, SHADE, Drawn, Form
from .text import LEADING, MUTED, put, shortened, wrap

SIZE, MOST_LEVELS, LEVEL_LINES, SIDE_LINES = 7.5, 12, 2, 5
_FLOOR = re.compile(r"(division|sub)-([0-9]{1,3})(?:-[a-d])?")
_SIDE = re.compile(r"(?:division|side|exposure)-([a-d])(?:-[0-9]+)?")
_NAMED = {"basement": -1, "attic": 1000, "roof": 1001}


class Level(NamedTuple):
    name: str
    who: str
    below_grade: bool


def add_sketch(form: Form, heading: str, board: Board, caption: str) -> None:
    floors: dict[int, list[str]] = {}
    sides: dict[str, list[str]] = {side: [] for side in "abcd"}
    elsewhere = []
    organization = Organization(board)
    for position in board.positions:
        there = crews(organization.everyone(position))
        floor, side = _FLOOR.fullmatch(position.key), _SIDE.fullmatch(position.key)
        if floor or position.key in _NAMED:
            number = int(floor[2]) if floor else _NAMED[position.key]
            sub_level = floor and floor[1] == "sub"  # these are counted down from the basement
            floors.setdefault(-1 - number if sub_level else number, []).append(there)
        elif side and there:
            sides[side[1]].append(f"{position.name}: {there}")
        elif position.inside and there:
            elsewhere.append(f"{position.name}: {there}")
    building = any(t.id == board.type and t.building for t in board.profile.incident_types)
    if not (building or floors or any(sides.values())):
        form.figure(
            heading, "This incident has no building. Sketch it here.", Drawn(1, 150, _blank)
        )
        return
    levels = _levels(board, floors)
    width, height = form.width - 2 * PAD, max(len(levels) * 23 + 34, 176)
    unsure = "" if detail(board, "floors") else " The number of floors was not recorded."
    drawing = Drawn(width, height, partial(_draw, levels, sides, width, height))
    below = [f"Inside, on no recorded floor. {'; '.join(elsewhere)}"] if elsewhere else []
    form.figure(heading, f"{caption} Not to scale.{unsure}", drawing, *below)


def _blank(canvas: Canvas) -> None:
    """An empty space for a sketch by hand."""


def _levels(board: Board, floors: dict[int, list[str]]) -> list[Level]:
    """From the top down. In a tall building, floors that nobody is on are drawn as one."""

    def count(field: str) -> int:
        text = detail(board, field)
        return int(text) if re.fullmatch("[0-9]{1,3}", text) else 0

    top = max(count("floors"), 1, *(number for number in floors if number < 1000))
    bottom = min([-1 - count("basements") if count("basements") else 0, *floors])
    numbers = [number for number in range(top, bottom - 1, -1) if number or number in floors]
    runs: list[list[int]] = []
    for number in numbers:
        idle = not any(floors.get(number, [])) and len(numbers) > MOST_LEVELS
        if idle and runs and not any(floors.get(runs[-1][0], [])) and number != -1:
            runs[-1].append(number)
        else:
            runs.append([number])
    if len(runs) > 2 * MOST_LEVELS:  # the chart and the resource summary have every crew
        rest = [number for run in runs[2 * MOST_LEVELS - 1 :] for number in run]
        runs[2 * MOST_LEVELS - 1 :] = [rest]
    levels = [Level("Roof", listed(*floors.get(1001, [])), False)]
    levels += [Level("Attic", listed(*floors[1000]), False)] if 1000 in floors else []
    for run in runs:
        name = _floor_name(run[0]) if len(run) == 1 else f"{len(run)} floors"
        who = listed(*(there for number in run for there in floors.get(number, [])))
        levels.append(Level(name, who, run[0] < 0))
    return levels


def _floor_name(number: int) -> str:
    if number >= 0:
        return f"Floor {number}"
    return "Basement" if number == -1 else f"Sub-level {-1 - number}"


def _write(canvas: Canvas, x: float, top: float, width: float, text: str, most: int) -> None:
    lines = wrap(text, width, SIZE)
    lines[most - 1 :] = [shortened(" ".join(lines[most - 1 :]), width, SIZE)]
    for number, line in enumerate(lines):
        put(canvas, x, top - SIZE * (number * LEADING + 1), line, SIZE)


def _draw(
    levels: list[Level], sides: dict[str, list[str]], width: float, height: float, canvas: Canvas
) -> None:
    left, wide, row = 14, width * 0.42, min((height - 34) / len(levels), 34)
    top = (height + row * len(levels)) / 2
    grade = top - row * sum(not level.below_grade for level in levels)
    for number, level in enumerate(levels):
        y = top - row * (number + 1)
        if number:
            canvas.setFillColor(SHADE if level.who else white)
            canvas.setDash([3, 2] if level.below_grade else [])
            canvas.rect(left, y, wide, row, fill=1)
        put(canvas, left + 4, y + row / 2 - 3, level.name, SIZE, bold=True)
        spare = row - SIZE * LEADING * min(len(wrap(level.who, wide - 70, SIZE)), LEVEL_LINES)
        _write(canvas, left + 66, y + row - spare / 2, wide - 70, level.who, LEVEL_LINES)
    canvas.setDash()
    canvas.setLineWidth(2)
    canvas.line(left - 10, grade, left + wide + 10, grade)
    canvas.line(left - 4, top - row, left + wide + 4, top - row)

    x, y, half = width * 0.735, height / 2, 30
    canvas.setLineWidth(1.2)
    canvas.setFillColor(SHADE)
    canvas.rect(x - half, y - half, 2 * half, 2 * half, fill=1)
    for letter, dx, dy in (("A", 0, -22), ("B", -22, 0), ("C", 0, 22), ("D", 22, 0)):
        put(canvas, x + dx, y + dy - 3, letter, 9, bold=True, align=0.5)
    put(canvas, x, y - 2, "Plan", SIZE, color=MUTED, align=0.5)
    texts = {side: "\n".join(found) for side, found in sides.items()}
    beside, across = width - x - half - 8, 190
    rise = SIZE * LEADING * min(len(wrap(texts["c"], across, SIZE)), SIDE_LINES)
    _write(canvas, x - half - 20, y + half + 5 + rise, across - 10, texts["c"], SIDE_LINES)
    _write(canvas, x - half - 20, y - half - 4, across - 10, texts["a"], SIDE_LINES)
    _write(canvas, x - half - beside, y + half - 6, beside - 4, texts["b"], SIDE_LINES)
    _write(canvas, x + half + 5, y + half - 6, beside, texts["d"], SIDE_LINES)
