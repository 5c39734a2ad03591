"""Finds a roster's header among its rows, whatever words it uses."""

import re
import unicodedata
from typing import NamedTuple

from fireground_server.core.text import one_line
from fireground_sync.text.names import words

DEEPEST_HEADER, MOST_ROWS, MOST_COLUMNS = 50, 20_000, 100

# Best first: of "Call sign" and "Name", the first is the unit.
HEADINGS = {
    "unit": "callsign radiocallsign radioid unit radio designator designation apparatus rig "
    "resource company vehicle truck identifier unidad indicativo unite name id",
    "type": "type kind class category classification tipo",
    "station": "station firestation sta stn firehouse house quarters hall firehall base estacion "
    "caserne location",
    "agency": "agency department firedepartment dept firedept fd organization organisation "
    "org jurisdiction service agencia departamento district owner",
    "crew": "crew staffing staff personnel manning headcount people persons firefighters "
    "strength members ff ffs seats dotacion personal tripulacion effectif size",
}
FILLERS = (
    "unit apparatus vehicle resource name id no nr num number of the usual normal default typical "
    "standard min minimum home assigned size count level code s total"
)
_FILLERS = frozenset(FILLERS.split())
_SPELLINGS = {
    spelling: (field, rank)
    for field, spellings in HEADINGS.items()
    for rank, spelling in enumerate(spellings.split())
}
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_FULL_WIDTH = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_CAMEL = re.compile("(?<=[a-z])(?=[A-Z])")


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]


class Header(NamedTuple):
    row: Row
    columns: dict[str, list[int]]  # for each field: more than one is a tie


def clean(cell: str) -> str:
    return one_line(_INVISIBLE.sub("", unicodedata.normalize("NFC", cell).translate(_FULL_WIDTH)))


def find_header(rows: list[Row]) -> Header | None:
    """The first row to name the most fields, so that a title above it is passed over."""
    headers = (Header(row, _columns(row.cells)) for row in rows[:DEEPEST_HEADER])
    with_units = (header for header in headers if "unit" in header.columns)
    return max(with_units, key=lambda header: len(header.columns), default=None)


def _columns(cells: list[str]) -> dict[str, list[int]]:
    found: dict[str, dict[tuple[int, int], list[int]]] = {}
    for index, cell in enumerate(cells):
        if meaning := _meaning(cell[:100]):
            field, rank = meaning
            found.setdefault(field, {}).setdefault(rank, []).append(index)
    return {field: ranks[min(ranks)] for field, ranks in found.items()}


def _meaning(heading: str) -> tuple[str, tuple[int, int]] | None:
    """The field, and how loosely the heading names it."""
    plain = _ASIDE.sub("", heading)
    for parts in (words(plain), words(_CAMEL.sub(" ", plain))):
        core = [part for part in parts if part not in _FILLERS]
        meanings = [_lookup("".join(parts)), _lookup("".join(core))]
        each = [_lookup(part) for part in core or parts]
        # "Agency/Dept" is the agency, but "Station phone" is not the station.
        if not core or len({known and known[0] for known in each}) == 1:
            meanings += each
        if known := next(filter(None, meanings), None):
            return known[0], (known[1], len(parts))
    return None


def _lookup(spelling: str) -> tuple[str, int] | None:
    return _SPELLINGS.get(spelling) or _SPELLINGS.get(spelling.removesuffix("s"))
