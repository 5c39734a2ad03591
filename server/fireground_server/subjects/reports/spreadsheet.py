"""The log as CSV, for Excel."""

import csv
import datetime as dt
import io
import re

from .record import Record

VERSION = 1
COLUMNS = (
    *("Time", "Zone", "Entry", "Units", "Recorded by", "Recorded at"),
    *("Kind", "Undone", "Drill", "UTC", "Format"),
)
# A formula can start a cell, or follow a separator or a line break where Excel, in a locale that
# splits at semicolons, takes the quotes for text. Full-width signs count in some locales.
_FORMULA = re.compile('(^|[;\t\n])(?=[\\s"\ufeff\u200b]*[=+\\-@\uff1d\uff0b\uff0d\uff20])')
# Excel would show the unit "1E3" as 1000, and the note "3-1" as a date.
_NUMBER_LIKE = re.compile(r"\s*[0-9.(][0-9\s.,:/%()-]*(?:[eE][+-]?[0-9]+)?\s*")
_CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f]")


def as_text(cell: str) -> str:
    cell = _FORMULA.sub(r"\1'", _CONTROL.sub(" ", cell))
    return (
        f"'{cell}"
        if _NUMBER_LIKE.fullmatch(cell) and not re.fullmatch("[1-9][0-9]{0,8}", cell)
        else cell
    )


def log_csv(record: Record) -> bytes:
    names = {unit.key: unit.name for unit in record.board.units}
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(COLUMNS)
    for line in record.lines:
        time = record.local(line.stamp.at)
        units = ", ".join(names[key] for key in line.units if key in names)
        writer.writerow(
            [
                f"{time:%Y-%m-%d %H:%M:%S}",
                record.zone.key if record.zone else "UTC",
                *map(as_text, (line.sentence, units, line.stamp.by)),
                f"{record.local(line.recorded_at):%Y-%m-%d %H:%M:%S}",
                line.kind,
                "Undone" if line.undone else "",
                "DRILL" if record.board.drill else "",
                f"{time.astimezone(dt.UTC):%Y-%m-%dT%H:%M:%SZ}",
                VERSION,
            ]
        )
    return out.getvalue().encode("utf-8-sig")  # without a BOM, Excel guesses the encoding
