"""Reads a text file however its editor saved it."""

import codecs
import re

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
DOS_END_OF_FILE = "\x1a"
STRAY_BYTE = re.compile(r"[\udc80-\udcff]")


def decode_text(data: bytes) -> str:
    """The text, with `\\n` line ends and no byte order mark.

    Reads UTF-8, UTF-16, marked UTF-32 and Windows-1252. It never raises: what is none of these
    comes out as nonsense, for the caller's own parser to refuse by line.
    """
    text = _decode(data).lstrip("\ufeff").rstrip(DOS_END_OF_FILE)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes) -> str:
    if encoding := _wide_encoding(data):
        return data.decode(encoding, errors="replace")
    text = data.removeprefix(codecs.BOM_UTF8).decode("utf-8", errors="surrogateescape")
    strays = len(STRAY_BYTE.findall(text))
    accents = sum(not character.isascii() for character in text) - strays
    if strays > accents and not data.startswith(codecs.BOM_UTF8):
        return _from_windows(data)
    # A few bytes pasted in from a code page must not garble the accents around them.
    return STRAY_BYTE.sub(lambda stray: _from_windows(bytes([ord(stray[0]) & 0xFF])), text)


def _from_windows(data: bytes) -> str:
    return data.decode("cp1252", errors="replace")


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows by the zero half of each Latin letter.
    start = data[:1024]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) * 4 > len(start):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
