"""The timeline: a lane for each unit, under an axis that every page repeats."""

from functools import partial

from reportlab.lib.colors import Color, black, white
from reportlab.pdfgen.canvas import Canvas

from fireground_sync.events.fields import MINUTE

from ..record import Record, duration
from ..review.history import History
from ..review.lanes import Lane
from .form import RULE, Cell, Drawn, Form
from .text import LIFE, MUTED, put, shortened

WIDTHS, HEIGHT, SIZE = (9, 72, 8), 11, 6
FILLS = {
    "en_route": white,
    "on_scene": Color(0.9, 0.91, 0.93),
    "assigned": Color(0.68, 0.79, 0.95),
    "inside": Color(0.1, 0.14, 0.24),
}
UNPLACED = {"en_route": "En route", "on_scene": "On scene"}
STEPS = [minutes * MINUTE for minutes in (1, 2, 5, 10, 15, 30, 60, 120, 360, 720)]
MOST_TICKS = 10


class Scale:
    def __init__(self, record: Record, width: float) -> None:
        self.width = width
        self._start, end = record.period
        self._length = max(end - self._start, MINUTE)
        days = -(-self._length // (MOST_TICKS * 1440 * MINUTE)) * 1440 * MINUTE
        step = next((step for step in STEPS if self._length <= step * MOST_TICKS), days)
        self.ticks = range(self._start + -self._start % step, self._start + self._length + 1, step)

    def x(self, time: int) -> float:
        return min(max((time - self._start) / self._length, 0), 1) * self.width


def add_timeline(form: Form, heading: str, history: History) -> None:
    record = form.record
    scale, words = Scale(record, form.column_width(WIDTHS, 1)), record.board.profile.words
    marks = [(par.called, MUTED, "P") for par in history.pars]
    marks += [(mayday.stamp.at, LIFE, "M") for mayday in record.board.maydays]
    axis = Drawn(scale.width, 17, partial(_axis, record, scale, marks))
    rows: list[list[Cell]] = [
        [
            lane.unit.name,
            Drawn(scale.width, HEIGHT, partial(_lane, lane, scale, marks)),
            duration(lane.inside_ms) if lane.inside_ms else "",
        ]
        for lane in record.lanes
    ]
    names: list[Cell] = ["Unit", axis, "Time inside"]
    key = "Dark is inside, blue is assigned outside, grey is unassigned and dashed is en route."
    note = f"{key} P marks a {words.par} and M a {words.mayday}."
    form.keep_room(60 + 14 * min(len(rows), 20))
    form.table(heading, list(zip(names, WIDTHS, strict=True)), rows, note=note, size=7.5, padding=2)


def _axis(
    record: Record, scale: Scale, marks: list[tuple[int, Color, str]], canvas: Canvas
) -> None:
    for tick in scale.ticks:
        x = scale.x(tick)
        align = 0 if x < 20 else 1 if x > scale.width - 20 else 0.5
        put(canvas, x, 9, record.clock(tick), 7, align=align)
    for time, color, letter in marks:
        put(canvas, scale.x(time), 0.5, letter, 7, bold=True, color=color, align=0.5)


def _lane(lane: Lane, scale: Scale, marks: list[tuple[int, Color, str]], canvas: Canvas) -> None:
    canvas.setLineWidth(0.3)
    canvas.setStrokeColor(RULE)
    canvas.lines([(scale.x(tick), -1.3, scale.x(tick), HEIGHT + 1.3) for tick in scale.ticks])
    for stretch in lane.stretches:
        left, inside = scale.x(stretch.start), stretch.kind == "inside"
        width = max(scale.x(stretch.end) - left, 1)
        canvas.setFillColor(FILLS[stretch.kind])
        canvas.setStrokeColor(white if inside else MUTED)
        canvas.setDash([1.5, 1.5] if stretch.kind == "en_route" else [])
        canvas.rect(left, 0, width, HEIGHT, fill=1)
        if width > 20:
            label = shortened(stretch.place or UNPLACED[stretch.kind], width - 4, SIZE)
            put(canvas, left + 2, 3.3, label, SIZE, color=white if inside else black)
    canvas.setDash()
    canvas.setLineWidth(0.9)
    for time, color, _ in marks:
        canvas.setStrokeColor(color)
        canvas.line(scale.x(time), -1.3, scale.x(time), HEIGHT + 1.3)


def span_bar(scale: Scale, start: int, end: int, *, life: bool) -> Drawn:
    """A bar that shows when in the incident something lasted."""

    def draw(canvas: Canvas) -> None:
        canvas.setFillColor(LIFE if life else MUTED)
        left = scale.x(start)
        canvas.rect(left, 2, max(scale.x(end) - left, 1), 6, stroke=0, fill=1)

    return Drawn(scale.width, 10, draw)
