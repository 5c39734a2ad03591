"""Text on a page. It is drawn as given and never parsed, so no name can be taken for markup."""

import unicodedata
from functools import lru_cache
from importlib.resources import files

from reportlab.lib.colors import Color, black
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable

FONT = "NotoSans"
LEADING = 1.28
MUTED = Color(0.3, 0.33, 0.38)
LIFE = Color(0.75, 0.05, 0.17)

_font = TTFont(FONT, str(files("fontpkg_noto_sans") / "files" / "NotoSans[wdth,wght].ttf"))
pdfmetrics.registerFont(_font)


def printable(text: str) -> str:
    """A character that the font lacks is spelled out by its code, so that nothing is lost."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(map(_glyph, unicodedata.normalize("NFC", text)))


def _glyph(character: str) -> str:
    if character.isspace() or unicodedata.category(character) == "Cc":
        return " "
    # ReportLab maps only Unicode's first plane back to text.
    if ord(character) in _font.face.charToGlyph and ord(character) <= 0xFFFF:
        return character
    return f"[U+{ord(character):04X}]"


@lru_cache(maxsize=4096)
def width_of(text: str, size: float) -> float:
    return pdfmetrics.stringWidth(text, FONT, size)


def wrap(text: str, width: float, size: float) -> list[str]:
    lines = []
    for paragraph in text.splitlines() or [""]:
        line = ""
        for word in printable(paragraph).split():
            if width_of(joined := f"{line} {word}" if line else word, size) <= width:
                line = joined
                continue
            lines += [line] if line else []
            while len(line := _start_of(word, width, size)) < len(word):
                lines.append(line)
                word = word[len(line) :]
        lines.append(line)
    return lines


def _start_of(text: str, width: float, size: float) -> str:
    for index, character in enumerate(text):
        width -= width_of(character, size)
        if width < 0:
            return text[: index or 1]
    return text


def shortened(text: str, width: float, size: float) -> str:
    """Cuts a label to fit. Use it only where the whole text is printed elsewhere."""
    text = printable(text)
    return text if width_of(text, size) <= width else _start_of(text, width - size, size) + "…"


def put(
    canvas: Canvas,
    x: float,
    y: float,
    text: str,
    size: float,
    *,
    bold: bool = False,
    color: Color = black,
    align: float = 0,
) -> None:
    """`align` is 0 for left, 0.5 for centred and 1 for right."""
    text = printable(text)
    canvas.saveState()
    canvas.setFont(FONT, size)
    canvas.setFillColor(color)
    if bold:  # the font is variable and ReportLab reads only its regular weight
        canvas.setStrokeColor(color)
        canvas.setLineWidth(size / 26)
        canvas.setDash()
    canvas.drawString(x - align * width_of(text, size), y, text, mode=2 if bold else None)
    canvas.restoreState()


class Lines(Flowable):
    """Lines that have been wrapped already."""

    def __init__(
        self, lines: list[str], size: float, *, bold: bool = False, color: Color = black
    ) -> None:
        super().__init__()
        self.lines, self.size, self.bold, self.color = lines, size, bold, color
        self.height = len(lines) * size * LEADING

    def draw(self) -> None:
        for number, line in enumerate(self.lines):
            y = self.height - self.size * (number * LEADING + 1)
            if line:
                put(self.canv, 0, y, line, self.size, bold=self.bold, color=self.color)
