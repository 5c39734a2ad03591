"""Checks a file's settings against the schema, and finds every mistake instead of the first."""

import re
from collections.abc import Iterator

from msgspec import inspect

from .mistakes import Finding, Path, nearest, quoted, suggest
from .schema import CHOICE, CHOICES, FORMAT, LISTS, TABLES, TOP, Fields, fields_of
from .syntax import Table

Findings = Iterator[Finding]

EXAMPLES = {"format": FORMAT, "name": '"our-department"', "title": '"Our Fire Department"'}


def shape_findings(file: Table) -> Findings:
    version = file.get("format")
    if type(version) is int and version != FORMAT:
        fix = f"This version reads format {FORMAT}. Write that, or update Fireground."
        yield Finding(("format",), "This file is in another format.", fix)
        return
    for key, example in EXAMPLES.items():
        if key not in file:
            fix = f"Add {key} = {example} at the top, above any [heading]."
            yield Finding((), f"The profile has no {key}.", fix)
    yield from _table(file, TOP, ())


def _table(table: Table, fields: Fields, path: Path) -> Findings:
    for key, value in table.items():
        if key in fields:
            yield from _value(value, fields[key], (*path, key))
        else:
            place = f" in {_heading(str(path[0]))}" if path else ""
            problem = f"There is no setting {quoted(key)}{place}."
            yield Finding((*path, key), problem, _fix_for_key(key, fields))


def _fix_for_key(key: str, fields: Fields) -> str:
    if key == "meanings" or (key == "means" and fields.keys() & {"choices", "items"}):
        return 'Put it with its choice: { name = "its words", means = "its_meaning" }.'
    if nearest(key, fields, likeness=0.8):
        return suggest(key, fields)
    if key in TOP:
        return "Move it to the top, above any [heading]."
    homes = [_heading(name) for name, kind in (TABLES | LISTS).items() if key in fields_of(kind)]
    return f"It belongs under {' or '.join(homes)}." if homes else suggest(key, fields)


def _heading(name: str) -> str:
    return f"[[{name}]]" if name in LISTS else f"[{name}]"


def _value(value: object, kind: inspect.Type, path: Path) -> Findings:
    key = next(part for part in reversed(path) if isinstance(part, str))
    match kind, value:
        case inspect.StrType(), dict(table) if _is_choice(path):
            yield from _choice(table, path)
        case inspect.UnionType(), _:  # TOML has no null, so "" stands for none
            if value != "":
                yield from _value(value, kind.types[0], path)
        case inspect.StructType(), dict(table):
            yield from _table(table, fields_of(kind), path)
            if key in LISTS and "id" not in table:
                yield Finding(path, f"This entry of {key} has no id.", 'Add id = "a-short-word".')
        case inspect.ListType(), list(items):
            for index, item in enumerate(items):
                yield from _value(item, kind.item_type, (*path, index))
        case _:
            if fault := _fault(value, kind, key):
                yield Finding(path, f"{quoted(key)} {fault[0]}.", fault[1])


def _is_choice(path: Path) -> bool:
    return len(path) == 4 and path[0] in CHOICES and path[2] == CHOICES[str(path[0])].field


def _choice(table: Table, path: Path) -> Findings:
    yield from _table(table, fields_of(CHOICE), path)
    if "name" not in table:
        yield Finding(path, "This choice has no name.", 'Add name = "its words".')
    means, known = table.get("means"), CHOICES[str(path[0])].meanings
    if means and isinstance(means, str) and means not in known:
        problem = f"A choice in {path[0]} cannot mean {quoted(means)}."
        yield Finding((*path, "means"), problem, suggest(means, known))


def _fault(value: object, kind: inspect.Type, key: str) -> tuple[str, str] | None:
    match kind:
        case inspect.StructType() | inspect.ListType(inspect.StructType()):
            return "has the wrong kind of heading", f"Write {_heading(key)} on a line of its own."
        case inspect.ListType():
            example = quoted(value) if isinstance(value, str) else '"one", "two"'
            return "must be a list", f"Write {key} = [{example}]."
        case inspect.BoolType() if not isinstance(value, bool):
            return "must be true or false", "Write one of them, with no quotes."
        case inspect.IntType():
            return _number_fault(value, kind)
        case inspect.StrType() | inspect.LiteralType() if not isinstance(value, str):
            return "must be text", "Put it in quotes."
        case inspect.LiteralType() if value not in kind.values:
            return f"cannot be {quoted(value)}", suggest(str(value), map(str, kind.values))
        case inspect.StrType():
            return _text_fault(str(value), kind)
    return None


def _number_fault(value: object, kind: inspect.IntType) -> tuple[str, str] | None:
    if type(value) is not int:
        return "must be a whole number", "Write digits alone, with no quotes."
    if kind.ge is not None and kind.le is not None and not kind.ge <= value <= kind.le:
        return "is out of range", f"Use a number from {kind.ge} to {kind.le}."
    return None


def _text_fault(text: str, kind: inspect.StrType) -> tuple[str, str] | None:
    if kind.pattern and not re.search(kind.pattern, text):
        likely = "-".join(re.findall(r"[a-z0-9_]+", text.lower())) or "a-short-word"
        return f"cannot be {quoted(text)}", f"Use lower case with no spaces: {quoted(likely)}."
    if kind.min_length and not text.strip():
        return "is empty", "Give it some words."
    if kind.max_length and len(text) > kind.max_length:
        return "is too long", f"Keep it to {kind.max_length} characters."
    if re.search(r"[\x00-\x08\x0b-\x1f\x7f]", text):
        return "holds a control character", "Retype it, and write any backslash twice."
    return None
