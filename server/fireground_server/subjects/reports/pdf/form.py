"""A form: ruled blocks that break across pages, under a heading that every page repeats."""

import io
import threading
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from reportlab.lib.colors import Color, black, white
from reportlab.lib.pagesizes import landscape, letter
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    BaseDocTemplate,
    CondPageBreak,
    Flowable,
    Frame,
    LongTable,
    PageBreak,
    PageTemplate,
)

from fireground_sync.board.readings import detail

from ..record import Record, listed
from .text import FONT, LEADING, LIFE, MUTED, Lines, put, shortened, wrap

MARGIN, HEAD, FOOT = 36, 66, 44
SIZE, SMALL, PAD = 8.5, 7.5, 3
LINES_IN_A_ROW = 20  # a longer cell goes on in the next row, as a row cannot break
SHADE, RULE = Color(0.92, 0.93, 0.95), Color(0.62, 0.65, 0.7)
DRILL = "DRILL: NOT A REAL INCIDENT"

_building = threading.Lock()  # documents share one open font file


class LifeSafety(NamedTuple):
    """A cell about life safety."""

    text: str


class Drawn(Flowable):
    def __init__(self, width: float, height: float, draw: Callable[[Canvas], None]) -> None:
        super().__init__()
        self.width, self.height, self._draw = width, height, draw

    def draw(self) -> None:
        self._draw(self.canv)


Cell = str | LifeSafety | Drawn


class Form:
    def __init__(self, record: Record, name: str, code: str, *, wide: bool = False) -> None:
        self.record = record
        self._name, self._code = name, code
        self._page = landscape(letter) if wide else letter
        self.width = self._page[0] - 2 * MARGIN
        self.height = self._page[1] - HEAD - FOOT
        self._story: list[Flowable] = []

    def fields(self, *fields: tuple[str, str], widths: Sequence[float] = ()) -> None:
        """A row of boxes, each with a label over its value."""
        shares = self._shares(widths or [1] * len(fields))
        labels, values = zip(*fields, strict=True)
        rows = self._rows(labels, shares, SMALL, bold=True)
        rows += self._rows(values, shares, 9.5)
        self._add(rows, shares, [("LINEBEFORE", (0, 0), (-1, -1), 0.8, black)], keep=True)

    def table(
        self,
        heading: str,
        columns: Sequence[tuple[Cell, float]],
        rows: Iterable[Sequence[Cell]],
        *,
        note: str = "",
        empty: str = "None recorded.",
        size: float = SIZE,
        padding: float = PAD,
    ) -> None:
        """Columns are a name and a share of the width. With no names, there is no header row."""
        names, widths = zip(*columns, strict=True)
        shares = self._shares(widths)
        # Every page repeats these, so they must leave room for a row.
        heading, note = (
            shortened(heading, self.width - 2 * PAD, 9),
            shortened(note, 2 * self.width, SMALL),
        )
        top = self._rows([heading], [self.width], 9, bold=True)
        top += self._rows([note], [self.width], SMALL, color=MUTED) if note else []
        style: list[Any] = [("SPAN", (0, row), (-1, row)) for row in range(len(top))]
        style.append(("BACKGROUND", (0, 0), (-1, len(top) - 1), SHADE))
        style.append(("INNERGRID", (0, len(top) - 1), (-1, -1), 0.4, RULE))
        body = [part for row in rows for part in self._rows(row, shares, size)]
        if body and any(names):
            top += self._rows(names, shares, min(size, SMALL), bold=True)
        if not body:
            style.append(("SPAN", (0, len(top)), (-1, len(top))))
            body = self._rows([empty], [self.width], size, color=MUTED)
        self._add(top + body, shares, style, repeat=len(top), padding=padding)

    def figure(self, heading: str, note: str, drawing: Drawn, *below: str) -> None:
        self.table(heading, [("", 1)], [[drawing], *([text] for text in below)], note=note)

    def column_width(self, widths: Sequence[float], index: int) -> float:
        return self._shares(widths)[index] - 2 * PAD

    def prepared_by(self, number: int | None) -> None:
        """The log supplies everything but the person who signs."""
        when = self.record.date_time(self.record.prepared_at)
        label = f"{number}. Prepared by" if number else "Prepared by"
        signing = [(f"{label}: Name", ""), ("Position/Title", ""), ("Signature", "")]
        self.fields(*signing, ("Date/Time", when), widths=(3, 2, 3, 2))

    def keep_room(self, height: float) -> None:
        self._story.append(CondPageBreak(min(height, self.height - 1)))

    def new_page(self) -> None:
        self._story.append(PageBreak())

    def pdf(self) -> bytes:
        out, board = io.BytesIO(), self.record.board
        frame = Frame(MARGIN, FOOT, self.width, self.height, 0, 0, 0, 0)
        document = BaseDocTemplate(
            out,
            pagesize=self._page,
            pageTemplates=[PageTemplate(frames=[frame], onPage=self._surround)],
            title=listed("DRILL" if board.drill else "", self._code, self.record.title, by=" - "),
            author=self.record.department,
            creator="Fireground",
            subject=self._name,
            initialFontName=FONT,
            lang="en-US",
        )
        with _building:
            document.build(self._story, canvasmaker=_Counted)
        return out.getvalue()

    def _shares(self, widths: Sequence[float]) -> list[float]:
        return [self.width * width / sum(widths) for width in widths]

    def _rows(
        self,
        cells: Sequence[Cell],
        shares: Sequence[float],
        size: float,
        *,
        bold: bool = False,
        color: Color = black,
    ) -> list[list[Flowable]]:
        columns: list[list[Flowable]] = []
        for cell, share in zip(cells, shares, strict=True):
            if isinstance(cell, Drawn):
                columns.append([cell])
                continue
            text, heavy, ink = (
                (cell.text, True, LIFE) if isinstance(cell, LifeSafety) else (cell, bold, color)
            )
            lines = wrap(text, share - 2 * PAD, size)
            starts = range(0, len(lines), LINES_IN_A_ROW)
            columns.append(
                [Lines(lines[n : n + LINES_IN_A_ROW], size, bold=heavy, color=ink) for n in starts]
            )
        return [
            [column[n] if n < len(column) else Lines([], size) for column in columns]
            for n in range(max(map(len, columns)))
        ]

    def _add(
        self,
        rows: list[list[Flowable]],
        shares: list[float],
        style: list[Any],
        *,
        repeat: int = 0,
        keep: bool = False,
        padding: float = PAD,
    ) -> None:
        heights = [max(cell.height for cell in row) + padding * LEADING for row in rows]
        shared: list[Any] = [
            ("BOX", (0, 0), (-1, -1), 0.8, black),
            ("FONTNAME", (0, 0), (-1, -1), FONT),
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LEFTPADDING", (0, 0), (-1, -1), PAD),
            ("RIGHTPADDING", (0, 0), (-1, -1), PAD),
            ("TOPPADDING", (0, 0), (-1, -1), padding * LEADING / 2),
            ("BOTTOMPADDING", (0, 0), (-1, -1), 0),
        ]
        cells = [[*row, *[""] * (len(shares) - len(row))] for row in rows]
        together = sum(heights if keep else heights[: repeat + 1])
        self.keep_room(together)
        self._story.append(LongTable(cells, shares, heights, [*style, *shared], repeatRows=repeat))

    def _surround(self, canvas: Canvas, _: BaseDocTemplate) -> None:
        record, (width, height) = self.record, self._page
        right, top = width - MARGIN, height - MARGIN
        put(canvas, MARGIN, top - 9, self._name.upper(), 13, bold=True)
        number = detail(record.board, "number")
        which = listed(record.title, number, record.department, by=" · ")
        put(canvas, MARGIN, top - 23, shortened(which, self.width, SIZE), SIZE, color=MUTED)
        if record.board.drill:
            canvas.rect(right - 165, top - 13, 165, 17, stroke=0, fill=1)
            put(canvas, right - 82.5, top - 8, DRILL, 9.5, bold=True, color=white, align=0.5)
        foot = f"{self._code} · Filled from the Fireground log. {record.zone_note}"
        if record.board.unreadable:
            foot += " Some entries need a newer Fireground."
        put(canvas, MARGIN, FOOT - 13, foot, 7, color=MUTED)


class _Counted(Canvas):
    """Numbers each page "2 of 5", through a PDF form that is filled in at the end."""

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self._right = options["pagesize"][0] - MARGIN

    def showPage(self) -> None:
        self.doForm(f"number{self.getPageNumber()}")
        super().showPage()

    def save(self) -> None:
        count = self.getPageNumber() - 1
        for page in range(1, count + 1):
            self.beginForm(f"number{page}")
            put(self, self._right, FOOT - 13, f"Page {page} of {count}", 7, color=MUTED, align=1)
            self.endForm()
        super().save()
