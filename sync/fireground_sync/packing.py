"""Many events' lines as columns, which compress better. Each comes back byte for byte.

A usual line is `HEAD,"seq":N,"at":T,MIDDLE,"replaces":[...]}`. A middle is a shape with a hole for
each innermost object, such as a unit or a position. Any other line is carried whole.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Literal

import msgspec
from msgspec import Struct

from .events.event import VERSION, Envelope, Event

HOLE = "\n"  # no line has one
_PART = re.compile(r"(\{[^{}]*\})")
_LAST_DIGIT, _OTHER_DIGIT, _BASE = ord("0"), ord("]"), 32


class Pack(Struct, frozen=True, kw_only=True):
    """Columns of numbers, and the tables of text that they refer to. See docs/packing.md."""

    v: Literal[1]
    columns: dict[str, str]
    tables: dict[str, list[str]]


def _join(head: str, seq: int, at: int, middle: str, replaces: list[str]) -> str:
    causes = ',"replaces":["' + '","'.join(replaces) + '"]' if replaces else ""
    return f'{head},"seq":{seq},"at":{at},{middle}{causes}}}'


def _head(envelope: Envelope) -> str:
    device = {"device": envelope.device} if envelope.device else {}
    fields = {"v": envelope.v, "writer": envelope.writer, **device, "by": envelope.by}
    return msgspec.json.encode(fields).decode()[:-1]


def _middle(event: Event, head: str) -> str | None:
    made, line = event.envelope, event.line
    # Another version may mean anything by its middle, and a number would lose its leading zeros.
    if made.v != VERSION or any(".0" in name for name in made.replaces):
        return None
    start, end = _join(head, made.seq, made.at, HOLE, made.replaces).split(HOLE)
    return line[len(start) : -len(end)] if line.startswith(start) and line.endswith(end) else None


def _digits(number: int) -> str:
    """The sign goes in the lowest bit, and the lowest digit first."""
    rest, text = 2 * number if number >= 0 else -2 * number - 1, ""
    while rest >= _BASE:
        rest, text = rest // _BASE, text + chr(_OTHER_DIGIT + rest % _BASE)
    return text + chr(_LAST_DIGIT + rest)


def pack(events: Iterable[Event]) -> Pack:
    columns = defaultdict[str, list[int]](list)
    tables = defaultdict[str, dict[str, int]](dict)

    def refer(name: str, value: str) -> bool:
        """0 is the table's next value, and n its nth again. True if the value is new."""
        columns[name].append(tables[name].get(value, 0))
        tables[name].setdefault(value, len(tables[name]) + 1)
        return not columns[name][-1]

    seqs: dict[str, int] = {}
    rows: dict[str, int] = {}
    at = 0
    for row, event in enumerate(events):
        made, head = event.envelope, _head(event.envelope)
        middle = _middle(event, head)
        columns["causes"].append(-1 if middle is None else len(made.replaces))
        if middle is None:
            refer("whole", event.line)
            continue
        refer("head", head)
        columns["seq"].append(made.seq - seqs.get(head, 0) - 1)
        columns["at"].append(made.at - at)
        if refer("middle", middle):
            pieces = _PART.split(middle)
            refer("shape", HOLE.join(pieces[::2]))
            for part in pieces[1::2]:
                refer("part", part)
        for name in made.replaces:
            columns["back"].append(row - rows.get(name, row))
            if name not in rows:
                writer, number = name.split(".")
                refer("writer", writer)
                columns["number"].append(int(number))
        seqs[head], at, rows[event.id] = made.seq, made.at, row
    return Pack(
        v=1,
        columns={name: "".join(map(_digits, column)) for name, column in columns.items()},
        tables={name: list(table) for name, table in tables.items() if name != "middle"},
    )


def _numbers(text: str) -> Iterator[int]:
    number, weight = 0, 1
    for code in map(ord, text):
        if code >= _OTHER_DIGIT:
            number, weight = number + (code - _OTHER_DIGIT) * weight, weight * _BASE
        else:
            number += (code - _LAST_DIGIT) * weight
            yield -(number + 1) // 2 if number % 2 else number // 2
            number, weight = 0, 1


def unpack(packed: Pack) -> list[str]:
    """Raises `ValueError` if the columns do not fit together."""

    def column(name: str) -> Iterator[int]:
        return _numbers(packed.columns.get(name, ""))

    def values(name: str, fresh: Iterator[str] | None = None) -> Iterator[str]:
        table = fresh or iter(packed.tables.get(name, ()))
        known: list[str] = []
        for reference in column(name):
            known += [] if reference else [next(table)]
            yield known[reference - 1]

    skipped, gaps, backs, numbers = map(column, ("seq", "at", "back", "number"))
    whole, heads, parts, writers = map(values, ("whole", "head", "part", "writer"))
    middles = values("middle", (re.sub(HOLE, lambda _: next(parts), s) for s in values("shape")))
    seqs: dict[str, int] = {}
    ids: dict[int, str] = {}
    lines, at = [], 0
    try:
        for row, causes in enumerate(column("causes")):
            if causes < 0:
                lines.append(next(whole))
                continue
            head = next(heads)
            seqs[head], at = seqs.get(head, 0) + 1 + next(skipped), at + next(gaps)
            replaces = [
                ids[row - back] if (back := next(backs)) else f"{next(writers)}.{next(numbers)}"
                for _ in range(causes)
            ]
            lines.append(_join(head, seqs[head], at, next(middles), replaces))
            ids[row] = head.split('"')[5] + f".{seqs[head]}"
    except (LookupError, StopIteration, RuntimeError):
        raise ValueError("The packed entries are damaged.") from None
    return lines
