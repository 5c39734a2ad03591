"""A roster reads the same however it was saved, and a doubt is named with its row."""

import csv
import io
import json
import random
import unicodedata
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
from msgspec.structs import astuple
from openpyxl import Workbook

from fireground_server.subjects.roster.errors import BadRoster
from fireground_server.subjects.roster.reader import read_units
from tests.server.support import cli

FILE = Path(__file__).with_name("roster.csv")
TEXT = FILE.read_text("utf-8")
HEADER, *BODY = csv.reader(io.StringIO(TEXT))
UNITS = [
    ("E1", "Engine", "Station 1", "Río Verde", 4),
    ("E3", "Engine", "Cañón Road", "Río Verde", 3),
    ("L2", "Ladder", "Station 2", "Río Verde", 4),
    ("BC1", "Chief", "Headquarters", "Río Verde", 1),
    ("M4", "Medic", "Airport, north gate", "Río Verde", None),
    ("E3", "Engine", "Plaza", "San José", 3),
]


def units(data):
    return [astuple(unit) for unit in read_units(data).units]


def as_csv(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue().encode()


def as_xlsx(rows, change=lambda book: None):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append([int(cell) if cell.isdigit() else cell or None for cell in row])
    change(book)
    book.save(file)
    return file.getvalue()


def repacked(data, change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if "sheet1" in name else old.read(name))
    return file.getvalue()


LAYOUTS = {
    "clean": [HEADER, *BODY],
    "other words": [
        ["Call Sign", "Apparatus Type", "Fire Station", "Dept.", "Min. Staffing"],
        *BODY,
    ],
    "database words": [
        ["UNIT_ID", "unitType", "home_station", "AgencyName", "Crew (usual)"],
        *BODY,
    ],
    "longer words": [["Unit #", "Type of unit", "Stn", "Agency/Dept", "No. of personnel"], *BODY],
    "title": [["Apparatus"], ["Agency", "Río Verde; all stations"], [], HEADER, *BODY],
    "empty rows": [[], HEADER, [""] * 5, *BODY[:3], [], [" "], *BODY[3:], []],
    "stray spaces": [[f" {cell}\xa0 " for cell in row] for row in [HEADER, *BODY]],
    "reordered, in a margin": [["", *reversed(row)] for row in [HEADER, *BODY]],
    "other columns": [["Name", *HEADER, "Station phone"], *(["Red", *row, "555"] for row in BODY)],
    "printed pages": [
        HEADER,
        *BODY[:3],
        HEADER,
        *BODY[3:],
        ["Total", "", "", "", "15"],
        ["Page 2"],
    ],
    "repeated row": [HEADER, *BODY, ["Engine 1", *BODY[0][1:]]],
    "loose values": [HEADER, ["E\uff11", "ENGINE.", "Station 1", "Río Verde", "4,0"], *BODY[1:]],
    "decomposed": [[unicodedata.normalize("NFD", c) for c in row] for row in [HEADER, *BODY]],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_layout_separator_or_format_changes_the_units(layout):
    rows = LAYOUTS[layout]
    assert units(as_xlsx(rows)) == UNITS
    for separator in ",;\t|":
        assert units(as_csv(rows, delimiter=separator)) == UNITS
    assert units(b"sep=;\r\n" + as_csv(rows, delimiter=";", quoting=csv.QUOTE_ALL)) == UNITS


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850"]
)
def test_no_encoding_garbles_a_name(encoding, line_end):
    assert units(TEXT.replace("\n", line_end).encode(encoding)) == UNITS


def test_utf_8_that_a_spreadsheet_misread_is_mended():
    assert units("Unit,Agency\nE3,San JosÃ©\n".encode()) == [("E3", "", "", "San José", None)]


def test_windows_punctuation_is_not_taken_for_another_code_page():
    station = "St. Mary\u2019s \u2013 Nº 2 \u201cOld\u201d"
    assert units(f"Unit,Station\nE3,{station}\n".encode("cp1252"))[0][2] == station


def test_a_list_of_call_signs_is_a_roster():
    assert [unit[0] for unit in units(b"Units\nE1\nSafety\n")] == ["E1", "Safety"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("E1,Engine,4\nE2,Engine,3", "Row 1: no header"),
        ("Unit,Crew\n", "Row 1: there are no units"),
        ("Unit,Crew\n\nE1,3-4", 'Row 3: the crew is "3-4"'),
        ("Unit,Crew\nE1,1.500", 'Row 2: the crew is "1.500"'),
        ("Unit,Crew\nE1,3.5\nE2,-1", '(?s)Row 2: the crew is "3.5".*Row 3'),
        ("Unit,Crew\n,4", "Row 2: it has no call sign"),
        ("Unit,Crew\nE3,4\nEngine 03,3", "Row 3: Engine 03 is also on row 2"),
        ("Unit,Crew,Crew\nE3,4,3", "Row 1: columns 2 and 3 could both be the crew"),
        ("Unit,Station\nE3,Airport, north", "Row 2: it has more cells than the header"),
        ('Unit,Station\nE3,"Airport\nE4,Plaza', "Row 2: a quotation mark is never closed"),
        ('Unit,Type,Station\nE3,"a,b\nE4,c,d\nE5,e,"f"', "Row 2: a quotation mark"),
        ("Unit,Crew\nEngines\nE1,4", 'Row 2: "Engines" could be a heading or a unit'),
        ("Unit,Crew\n1.00E+01,4", 'Row 2: the unit is "1.00E\\+01"'),
        ("Unit,Agency\nE1,San Jos\ufffd", "Row 2: a letter was lost"),
        (b"Unit,Agency\nE1,A\nE2,Pe\x96a", "Row 3: .* is in an unknown encoding"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old xls"),
        pytest.param("Unit" + "\n" * 20_000 + "E1", "Row 20001: a roster must end", id="long"),
        (b"PK\x03\x04 and no more", "damaged"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_row_and_cause(text, message):
    with pytest.raises(BadRoster, match=message):
        read_units(text if isinstance(text, bytes) else text.encode())


def test_an_agency_merged_down_its_column_belongs_to_each_row():
    assert units(as_xlsx([HEADER, *BODY], lambda book: book.active.merge_cells("D2:D6"))) == UNITS


def test_the_roster_is_found_behind_a_cover_sheet_but_never_picked_from_two():
    def cover(book):
        book.create_sheet("Cover", 0).append(["Apparatus"])

    assert units(as_xlsx([HEADER, *BODY], cover)) == UNITS
    with pytest.raises(BadRoster, match='"Sheet" and "Sheet Copy" each look like a roster'):
        read_units(as_xlsx([HEADER, *BODY], lambda book: book.copy_worksheet(book.active)))


def test_a_formula_without_a_value_is_not_an_empty_cell():
    with pytest.raises(BadRoster, match="Cell B2"):
        read_units(as_xlsx([["Unit", "Crew"], ["E1", "=2+2"]]))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda xml: xml + b" " * 21_000_000, "too large once unpacked"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml, "XML entities"),
    ],
)
def test_a_small_workbook_cannot_unpack_without_bound(change, message):
    with pytest.raises(BadRoster, match=message):
        read_units(repacked(as_xlsx([HEADER, *BODY]), change))


def test_a_damaged_file_never_crashes_the_reader():
    chance, book = random.Random(1), as_xlsx([HEADER, *BODY])

    def damaged(data):
        data = bytearray(data)
        for _ in range(chance.randint(1, 6)):
            data[chance.randrange(len(data))] = chance.choice(b'\0\n",;()-9\x81\xe9\xff')
        return bytes(data)

    files = [damaged(TEXT.encode()) for _ in range(400)]
    files += [repacked(book, damaged) for _ in range(10)]
    read = 0
    for file in files:
        with suppress(BadRoster):
            read += bool(units(file))
    assert 0 < read < len(files)


def test_the_command_prints_json_with_each_agency_as_given(tmp_path):
    printed = json.loads(cli("roster", "check", FILE))
    assert list(printed[0]) == ["unit", "type", "station", "agency", "crew"]
    assert [tuple(unit.values()) for unit in printed] == UNITS
    (tmp_path / "bad.csv").write_text("Unit,Crew\nE1,many\n")
    assert cli("roster", "check", tmp_path / "bad.csv", fails=True).startswith("Row 2: the crew")
