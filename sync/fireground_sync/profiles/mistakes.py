"""What is wrong with a profile, where, and the likely fix."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from msgspec import Struct

from ..errors import BadProfile

Path = tuple[str | int, ...]

MISTAKES_SHOWN = 50
QUOTED_LENGTH = 60


class Mistake(Struct, frozen=True):
    line: int | None
    problem: str
    fix: str

    def __str__(self) -> str:
        place = f"line {self.line}: " if self.line else ""
        return f"{place}{self.problem} {self.fix}"


class Finding(NamedTuple):
    """A mistake whose line is not yet known."""

    path: Path
    problem: str
    fix: str
    or_at: Path = ()  # where else to point, when what is at `path` is inherited


class ProfileMistakes(BadProfile):
    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = sorted(mistakes, key=lambda mistake: mistake.line or 0)[:MISTAKES_SHOWN]
        super().__init__("\n".join(map(str, self.mistakes)))


def quoted(word: object) -> str:
    """A user's word, short and safe to print on a terminal."""
    text = str(word)
    shown = "".join(c if c.isprintable() else "?" for c in text[:QUOTED_LENGTH])
    return f'"{shown}…"' if len(text) > QUOTED_LENGTH else f'"{shown}"'


def nearest(word: str, choices: Iterable[str], likeness: float = 0.7) -> str | None:
    matches = get_close_matches(word[:QUOTED_LENGTH].lower(), choices, n=1, cutoff=likeness)
    return matches[0] if matches else None


def suggest(word: str, choices: Iterable[str]) -> str:
    choices = list(choices)
    if match := nearest(word, choices):
        return f"Did you mean {quoted(match)}?"
    return f"Use one of: {', '.join(choices)}." if choices else "Take it out."
