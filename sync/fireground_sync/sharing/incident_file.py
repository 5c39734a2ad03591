"""An incident as one file of JSON Lines: a header, each log's events as written, and a checksum.

The checksum covers the text and not its bytes, so a file survives an editor or a mail program
that changes its encoding or line ends. It finds damage and proves nothing about the author:
each event is still screened by whoever takes it.
"""

import hashlib
from collections.abc import Mapping, Sequence
from typing import Annotated, NamedTuple

import msgspec
from msgspec import Meta, Struct

from ..api import IncidentId
from ..errors import FiregroundError
from ..events.fields import Counter, Label
from ..replica.joining import MOST_JOINED
from ..text.decoding import decode_text

FORMAT = "fireground-incident"
VERSION = 1
FILE_BYTES = 150_000_000

NOT_OURS = "That is not a Fireground incident file."
TOO_NEW = "That incident file is from a newer Fireground. Update this one to open it."
TOO_LARGE = f"That file is larger than {FILE_BYTES // 1_000_000} MB, which no incident is."
CUT_SHORT = "That incident file is damaged: its end is missing. Get another copy."
ALTERED = "That incident file is damaged: it has changed since it was saved. Get another copy."


class BadFile(FiregroundError):
    """A file is not an incident that this build can open."""


class Source(Struct, frozen=True, kw_only=True):
    """Where a file says that it came from."""

    title: Label
    sender: Label
    department: Label  # its id
    department_name: Label


class IncidentFile(NamedTuple):
    source: Source
    logs: Mapping[str, Sequence[str]]  # lines by incident id: several if boards were joined


class _Mark(Struct):
    format: str
    v: int


class _Listed(Struct):
    id: IncidentId
    count: Counter


class _Header(_Mark):
    source: Source
    logs: Annotated[list[_Listed], Meta(min_length=1, max_length=MOST_JOINED)]


def write_file(file: IncidentFile) -> bytes:
    listed = [_Listed(id, len(lines)) for id, lines in file.logs.items()]
    header = msgspec.json.encode(_Header(FORMAT, VERSION, file.source, listed)).decode()
    lines = [header, *(line for log in file.logs.values() for line in log)]
    return "\n".join([*lines, _seal(lines), ""]).encode()


def read_file(data: bytes) -> IncidentFile:
    if len(data) > FILE_BYTES:
        raise BadFile(TOO_LARGE)
    lines = [line for line in decode_text(data).split("\n") if line.strip(" \t")]
    header = _read_header(lines[0] if lines else "")
    total = sum(listed.count for listed in header.logs)
    if len(lines) < total + 2:
        raise BadFile(CUT_SHORT)
    if lines[-1] != _seal(lines[:-1]):
        lines = [line.strip(" \t") for line in lines]
    if len(lines) > total + 2 or lines[-1] != _seal(lines[:-1]):
        raise BadFile(ALTERED)
    logs, start = {}, 1
    for listed in header.logs:
        if listed.id in logs:
            raise BadFile(ALTERED)
        logs[listed.id] = lines[start : start + listed.count]
        start += listed.count
    return IncidentFile(header.source, logs)


def _read_header(line: str) -> _Header:
    try:
        mark = msgspec.json.decode(line, type=_Mark)
        if mark.format != FORMAT:
            raise BadFile(NOT_OURS)
        if mark.v != VERSION:
            raise BadFile(TOO_NEW if mark.v > VERSION else ALTERED)
        return msgspec.json.decode(line, type=_Header)
    except (msgspec.MsgspecError, UnicodeError, RecursionError):
        raise BadFile(ALTERED if FORMAT in line else NOT_OURS) from None


def _seal(lines: list[str]) -> str:
    text = "\n".join(lines).encode()
    return f'{{"sha256":"{hashlib.sha256(text).hexdigest()}"}}'
