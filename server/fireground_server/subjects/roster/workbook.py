"""The rows of an xlsx workbook, read within bounds."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from typing import Any
from xml.etree.ElementTree import Element, iterparse

from openpyxl import load_workbook
from openpyxl.utils.cell import range_boundaries

from .columns import MOST_COLUMNS, MOST_ROWS, Row, clean, find_header
from .errors import BadRoster, quoted

UNPACKED_BYTES = 20_000_000
MOST_SHEETS, MOST_MERGES = 30, 5_000

# openpyxl warns of formatting that it would lose on saving, but nothing is saved here.
warnings.filterwarnings("ignore", module="openpyxl")


def read_rows(data: bytes) -> list[Row]:
    """The rows of the one visible sheet that has a roster's header."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(archive)
            with closing(load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as book:
                return _roster_sheet(archive, book.worksheets)
    except BadRoster:
        raise
    except Exception:  # a damaged workbook fails anywhere in zip, XML or openpyxl
        raise BadRoster(
            "This is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV."
        ) from None


def _check_size(archive: zipfile.ZipFile) -> None:
    members = archive.infolist()
    # zipfile stops at a member's stated size, but only deflate is unpacked a piece at a time.
    bounded = all(m.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members)
    if not bounded or sum(member.file_size for member in members) > UNPACKED_BYTES:
        raise BadRoster("The workbook is too large once unpacked. Save just the roster, as CSV.")
    for member in members:
        with archive.open(member) as part:
            content = part.read(member.file_size + 1)
        if b"<!ENTITY" in content.replace(b"\0", b""):
            raise BadRoster("The workbook declares XML entities. Save it again as xlsx or CSV.")


def _roster_sheet(archive: zipfile.ZipFile, sheets: list[Any]) -> list[Row]:
    visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"]
    if len(visible) > MOST_SHEETS:
        raise BadRoster("The workbook has too many sheets. Save just the roster, as CSV.")
    tables = {sheet: list(_rows(sheet)) for sheet in visible}
    named = {s: len(header.columns) for s in visible if (header := find_header(tables[s]))}
    rosters = [sheet for sheet, fields in named.items() if fields > 1] or list(named)
    if len(rosters) > 1:
        names = " and ".join(quoted(clean(sheet.title)) for sheet in rosters)
        raise BadRoster(f"The sheets {names} each look like a roster. Keep one, or hide the rest.")
    if not rosters:
        return next(filter(None, tables.values()), [])
    _apply_markup(archive, rosters[0], tables[rosters[0]])
    return tables[rosters[0]]


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs state them wrongly
    for number, values in enumerate(sheet.iter_rows(max_col=MOST_COLUMNS, values_only=True), 1):
        if any(value is not None for value in values):
            if number > MOST_ROWS:
                raise BadRoster(f"Row {number}: a roster must end by row {MOST_ROWS}.")
            if any(cells := [_text(value) for value in values]):
                yield Row(number, cells)
        elif number > 1_048_576:  # the last that a spreadsheet has
            return


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else clean(str(value)[:1000])


def _apply_markup(archive: zipfile.ZipFile, sheet: Any, rows: list[Row]) -> None:
    """Reads what openpyxl's streaming mode leaves out. Those cells would look empty."""
    merges = []
    with archive.open(sheet._worksheet_path) as source:
        for _, element in iterparse(source):
            if element.tag.endswith("}mergeCell"):
                merges.append(element.attrib["ref"])
            elif element.tag.endswith("}c") and _is_bare_formula(element):
                raise BadRoster(
                    f"Cell {clean(element.get('r', ''))}: its formula has never been worked out. "
                    "Open the workbook in a spreadsheet and save it."
                )
    if len(merges) > MOST_MERGES:
        raise BadRoster("The sheet has too many merged cells. Unmerge them, or save it as CSV.")
    by_number = {row.number: row.cells for row in rows}
    for merge in merges:
        left, top, _, bottom = (edge or 0 for edge in range_boundaries(merge))
        if top in by_number and 0 < left <= MOST_COLUMNS:
            # An agency or a station merged down a column belongs to each of those rows.
            for number in range(top + 1, min(bottom, MOST_ROWS) + 1):
                if number in by_number:
                    by_number[number][left - 1] = by_number[top][left - 1]


def _is_bare_formula(cell: Element) -> bool:
    return cell.find("{*}f") is not None and not cell.findtext("{*}v") and cell.get("t") != "str"
