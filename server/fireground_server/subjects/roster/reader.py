"""Reads the units in a CSV or xlsx file. Anything unclear is an error that names its row."""

import re
from typing import NamedTuple

import msgspec

from fireground_sync.errors import BadAction
from fireground_sync.events.limits import REQUEST_BYTES
from fireground_sync.text.names import unit_ref, words
from fireground_sync.text.spelling import NUMBERS, UNIT_TYPES

from . import delimited
from .columns import Header, Row, find_header
from .errors import BadRoster, quoted
from .wire import MOST_UNITS, RosterUnit

FILE_BYTES = REQUEST_BYTES
LONGEST_CELL = 80
ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
NO_HEADER = (
    'no header names the column of call signs. Put "Unit, Type, Station, Agency, Crew" '
    "above the units."
)
_NOTHING = re.compile(r"[-?.\u2013\u2014]*|#?n/a|n\.?a\.?|none|null|unknown|tbd", re.IGNORECASE)
_CREW = re.compile(
    r"'?\+?0*([0-9]{1,3})(?:[.,]0{0,2}|\.0+)?(?:e\+?0+)? ?(?:persons?|people|ffs?|crew|members?)?"
)
_TOTAL = re.compile(r"(grand |sub-?)?(totals?|sum|count)\b", re.IGNORECASE)
_CAPTION = re.compile(r"(station|page|printed|updated|exported|generated|end|notes?)\b", re.I)
_SPREADSHEET_ERROR = re.compile(r"#(REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|#+)")
_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?/\d\d?/\d{2,4}|\d(\.\d+)?E\+0*[1-9]\d*")
_TYPES = {type_.lower(): type_ for type_ in UNIT_TYPES.values()}


class Reading(NamedTuple):
    units: list[RosterUnit]
    notes: list[str]  # what was left out, and why


def read_units(data: bytes) -> Reading:
    rows = _rows(data)
    if not rows:
        raise BadRoster("The file is empty.")
    header = find_header(rows)
    if not header:
        raise BadRoster(f"Row {rows[0].number}: {NO_HEADER}")
    body = [row for row in rows if row.number > header.row.number]
    body = [row for row in body if _filled(row) != _filled(header.row)]  # repeated headers
    _check_ties(header, body)
    reading = _read_body(header, body)
    if not reading.units:
        raise BadRoster(f"Row {header.row.number}: there are no units under the header.")
    if len(reading.units) > MOST_UNITS:
        raise BadRoster(f"The file has more than {MOST_UNITS} units.")
    return reading


def _rows(data: bytes) -> list[Row]:
    if len(data) > FILE_BYTES:
        raise BadRoster(f"The file is larger than {FILE_BYTES} bytes.")
    if data.startswith(OLD_EXCEL):
        raise BadRoster("This is an old xls workbook, or has a password. Save it as xlsx or CSV.")
    if data.startswith(ZIP):
        from . import workbook  # openpyxl is slow to import

        return workbook.read_rows(data)
    return delimited.read_rows(data)


def _filled(row: Row) -> list[str]:
    return [cell for cell in row.cells if cell]


def _cell(row: Row, index: int) -> str:
    return row.cells[index] if index < len(row.cells) else ""


def _check_ties(header: Header, body: list[Row]) -> None:
    for field, (first, *others) in header.columns.items():
        for other in others:
            if any(_cell(row, first) != _cell(row, other) for row in body):
                raise BadRoster(
                    f"Row {header.row.number}: columns {first + 1} and {other + 1} could both be "
                    f"the {field}. Rename or remove one."
                )


def _read_body(header: Header, body: list[Row]) -> Reading:
    used = {index for indexes in header.columns.values() for index in indexes}
    notes = [
        f"Row {header.row.number}: the column {quoted(name)} is left out."
        for index, name in enumerate(header.row.cells)
        if name and index not in used
    ]
    last_full = max((row.number for row in body if len(_filled(row)) > 1), default=None)
    found: dict[str, tuple[int, RosterUnit]] = {}
    mistakes = []
    for row in body:
        if _is_aside(row, below_table=last_full is not None and row.number > last_full):
            notes.append(f"Row {row.number}: {quoted(_filled(row)[0])} is left out.")
            continue
        try:
            if last_full and _is_caption(row, strictly=True):
                raise BadRoster(
                    f"{quoted(_filled(row)[0])} could be a heading or a unit. "
                    "Remove it, or give its type."
                )
            unit = _unit(header, row)
        except BadRoster as error:
            mistakes.append(f"Row {row.number}: {error}")
            continue
        number, first = found.setdefault(unit_ref(unit.unit, unit.agency).key, (row.number, unit))
        if msgspec.structs.replace(unit, unit=first.unit) != first:
            mistakes.append(
                f"Row {row.number}: {unit.unit} is also on row {number}, with other details. "
                "Remove one, or give each its agency."
            )
        elif number != row.number:
            notes.append(f"Row {row.number}: {unit.unit} repeats row {number}, and is left out.")
    if mistakes:
        raise BadRoster(*mistakes)
    return Reading([unit for _, unit in found.values()], notes)


def _is_aside(row: Row, *, below_table: bool) -> bool:
    """A comment, a total, a rule or a footer."""
    first = _filled(row)[0]
    if first.startswith(("# ", "//")) or _TOTAL.match(first) or not words("".join(row.cells)):
        return True
    return below_table and _is_caption(row)


def _is_caption(row: Row, *, strictly: bool = False) -> bool:
    """A cell alone on its row that is not a call sign. If strict, a call sign needs a number."""
    first, *others = _filled(row)
    wordy = len(first.split()) > 3 or first.startswith(("#", "(", "*")) or ":" in first
    unnumbered = strictly and not any(map(str.isdigit, first))
    return not others and (wordy or unnumbered or bool(_CAPTION.match(first)))


def _unit(header: Header, row: Row) -> RosterUnit:
    if any(row.cells[len(header.row.cells) :]):
        raise BadRoster(
            "it has more cells than the header. Put quotation marks round a name with a comma."
        )
    cells = {field: _cell(row, indexes[0]) for field, indexes in header.columns.items()}
    for field, cell in cells.items():
        if len(cell) > LONGEST_CELL:
            raise BadRoster(f"the {field} is longer than {LONGEST_CELL} characters.")
        if _SPREADSHEET_ERROR.fullmatch(cell) or _DATE.fullmatch(cell):
            raise BadRoster(f"the {field} is {quoted(cell)}, a date or a spreadsheet's error.")
    given = {field: cell for field, cell in cells.items() if not _NOTHING.fullmatch(cell)}
    if not words(given.get("unit", "")):
        raise BadRoster("it has no call sign.")
    agency = given.get("agency", "")
    if agency and not words(agency):
        raise BadRoster(f"the agency is {quoted(agency)}. Write its name out.")
    try:
        ref = unit_ref(given["unit"], agency)
    except BadAction as error:
        raise BadRoster(str(error)) from None
    type_ = given.get("type", "")
    return RosterUnit(
        unit=ref.name,
        type=_TYPES.get(type_.lower().rstrip("."), type_),
        station=given.get("station", ""),
        agency=ref.agency,
        crew=_crew(given["crew"].lower()) if "crew" in given else None,
    )


def _crew(cell: str) -> int:
    if match := _CREW.fullmatch(NUMBERS.get(cell, cell)):
        return int(match[1])
    raise BadRoster(f"the crew is {quoted(cell)}. Give one whole number, or leave it empty.")
