"""Reads a profile: its syntax, then its shape, then the merge, then its sense."""

from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from itertools import islice

from ..events.profile import Profile
from ..text.decoding import decode_text
from .consistency import sense_findings
from .lines import Lines
from .merging import Merge
from .mistakes import MISTAKES_SHOWN, Finding, Mistake, ProfileMistakes, quoted, suggest
from .schema import LISTS
from .shape import shape_findings
from .syntax import FILE_BYTES, Table, parse, refusal

DEFAULT = "nims"
SHIPPED = files(__package__) / "shipped"
LIST_ENTRIES = 500


def shipped_names() -> list[str]:
    """The default comes first."""
    names = (file.name[:-5] for file in SHIPPED.iterdir() if file.name.endswith(".toml"))
    return sorted(names, key=lambda name: (name != DEFAULT, name))


def shipped_text(name: str) -> str:
    if name not in shipped_names():
        raise refusal(*_no_such_profile(name))
    return (SHIPPED / f"{name}.toml").read_text("utf-8")


@cache
def shipped_profile(name: str) -> Profile:
    text = shipped_text(name)
    return resolve(parse(text), text, is_root=name == DEFAULT)


def read_profile(data: bytes) -> Profile:
    """Raises `ProfileMistakes`, a `BadProfile`, and nothing else."""
    if len(data) > FILE_BYTES:
        fix = "Check that it is the right file: a profile is a few pages of plain text."
        raise refusal(f"The file is larger than {FILE_BYTES // 1024} kB.", fix)
    text = decode_text(data)
    return resolve(parse(text), text)


def resolve(file: Table, text: str, *, is_root: bool = False) -> Profile:
    _refuse_any(_file_findings(file), text)
    merge = Merge(file, None if is_root else shipped_profile(file.get("extends", DEFAULT)))
    _refuse_any(merge.findings, text)
    profile = merge.profile()
    _refuse_any(map(merge.located, sense_findings(profile)), text)
    return profile


def _file_findings(file: Table) -> Iterable[Finding]:
    yield from shape_findings(file)
    parent = file.get("extends")
    if isinstance(parent, str) and parent not in shipped_names():
        yield Finding(("extends",), *_no_such_profile(parent))
    for name in LISTS:
        if isinstance(entries := file.get(name), list) and len(entries) > LIST_ENTRIES:
            yield Finding((name,), f"There are too many {name}.", f"Keep to {LIST_ENTRIES}.")


def _no_such_profile(name: str) -> tuple[str, str]:
    return f"No shipped profile is named {quoted(name)}.", suggest(name, shipped_names())


def _refuse_any(findings: Iterable[Finding], text: str) -> None:
    if found := list(islice(findings, MISTAKES_SHOWN)):
        lines = Lines(text)
        raise ProfileMistakes(Mistake(lines.of(f.path), f.problem, f.fix) for f in found)
