"""The rows of a text file, whatever its encoding and separator."""

import csv
import io
import re
from contextlib import suppress
from itertools import islice, pairwise

from fireground_sync.text.decoding import decode_text

from .columns import DEEPEST_HEADER, MOST_COLUMNS, MOST_ROWS, Row, clean, find_header
from .errors import BadRoster, quoted

SEPARATORS = ",;\t|"
# What Excel's "CSV (Macintosh)" and "CSV (MS-DOS)" write. A file does not say which it is in.
OTHER_CODE_PAGES = ("mac_roman", "cp850")
RESAVE = 'Save the file as "CSV UTF-8" or as xlsx.'
_DECLARED = re.compile(r'"?sep=(.)"?[,;]*\n', re.IGNORECASE)
_LETTER = r"[^\W\d_]"
_ACCENTED_WORD = re.compile(rf"(?:{_LETTER}|[^\0-\x7f\xa0])+")
_PUNCTUATED = re.compile(r"\u2019(?=[a-zA-Z])|(?<=s)\u2019$|^[\u2018\u201c]|[\u201d\u2019]$")
_LONE_SIGN = re.compile(r"[\u2013\u2014\u2026\u2022·°§©®]|[Nn][°º]")


def read_rows(data: bytes) -> list[Row]:
    text = _decode(data)
    if "\0" in text:
        raise _garbled(text, "\0", "it holds a NUL byte, so this is not a CSV or xlsx file.")
    declared = _DECLARED.match(text)
    text = text[declared.end() :] if declared else text
    separators = declared[1] if declared and declared[1] not in '" ' else SEPARATORS
    return _split(text, max(separators, key=lambda separator: _fields_named(text, separator)))


def _fields_named(text: str, separator: str) -> int:
    top = "\n".join(islice(filter(str.strip, text.split("\n")), DEEPEST_HEADER))
    header = find_header(_split(top, separator, whole=False))
    return len(header.columns) if header else 0


def _split(text: str, separator: str, *, whole: bool = True) -> list[Row]:
    rows: list[Row] = []
    number = 0
    # Without a closing quote, the rest of the file would silently become one cell.
    lines = io.StringIO(f"{text}\n\0")
    try:
        for number, cells in enumerate(
            csv.reader(lines, delimiter=separator, skipinitialspace=True), start=1
        ):
            if cells == ["\0"]:
                return rows
            if any("\n" in cell and cell.count(separator) > 2 for cell in cells):
                break  # a later quotation mark closed it, rows further on
            if any(cells) and any(cleaned := [_plain(cell) for cell in cells[:MOST_COLUMNS]]):
                if number > MOST_ROWS:
                    raise BadRoster(f"Row {number}: a roster must end by row {MOST_ROWS}.")
                rows.append(Row(number, cleaned))
    except csv.Error:
        number += 1
    if whole:
        raise BadRoster(f"Row {number}: a quotation mark is never closed, or a cell is too long.")
    return rows


def _plain(cell: str) -> str:
    """Exports write `="007"` to keep a spreadsheet from reading a number."""
    cell = clean(cell)
    return clean(cell[2:-1]) if cell.startswith('="') and cell.endswith('"') else cell


def _decode(data: bytes) -> str:
    text = decode_text(data)
    with suppress(UnicodeError):  # UTF-8 that was opened as Windows-1252 and saved again
        return text.encode("cp1252").decode().lstrip("\ufeff")
    if "\ufffd" in text and "\ufffd".encode() in data:
        raise _garbled(text, "\ufffd", "a letter was lost in an earlier save. Type it again.")
    if not (odd := _odd_words(text)) or text != _read_as(data, "cp1252"):
        return text
    readings = {_read_as(data, page) for page in OTHER_CODE_PAGES}
    sensible = [reading for reading in readings if not _odd_words(reading)]
    if len(sensible) == 1:
        return sensible[0]
    if "\0" in text:
        return text
    raise _garbled(text, odd[0], f"{quoted(clean(odd[0]))} is in an unknown encoding. {RESAVE}")


def _read_as(data: bytes, code_page: str) -> str:
    return decode_text(data.decode(code_page, errors="replace").encode())


def _odd_words(text: str) -> list[str]:
    """The wrong code page puts a symbol or a capital in the middle of a word."""
    return [
        word
        for word in _ACCENTED_WORD.findall(text)
        if not word.isascii() and not _LONE_SIGN.fullmatch(word) and _is_odd(word)
    ]


def _is_odd(word: str) -> bool:
    letters = _PUNCTUATED.sub("", word)
    rare = set(letters) & set("ƒªºµˆ")
    return (
        bool(rare)
        or not letters.isalpha()
        or any(
            before.islower() and letter.isupper() and not letter.isascii()
            for before, letter in pairwise(letters)
        )
    )


def _garbled(text: str, word: str, cause: str) -> BadRoster:
    row = text.count("\n", 0, text.index(word)) + 1
    return BadRoster(f"Row {row}: {cause}")
