"""How far the incident has got, and what the size-up said. These decide which rules apply."""

from typing import Literal

from ..events.profile import Meaning
from ..text.names import words
from ..text.older_profiles import meanings_in
from .types import Benchmark, Board

Phase = Literal["no_hazard", "working", "under_control", "out"]

# What the shipped benchmarks mean, for a profile from before benchmarks could say.
_USUAL_MEANINGS = {
    "360-complete": "walk_around",
    "knocked-down": "knocked_down",
    "under-control": "under_control",
    "fire-out": "fire_out",
}


def benchmarks_meaning(board: Board, meaning: str) -> list[str]:
    """The ids of the benchmarks that mean this, at this type of incident."""
    return [
        rule.id
        for rule in board.profile.benchmarks
        if (rule.means or _USUAL_MEANINGS.get(rule.id)) == meaning
        and (not rule.types or board.type in rule.types)
    ]


def met(board: Board, meaning: str) -> list[Benchmark]:
    ids = benchmarks_meaning(board, meaning)
    return [benchmark for benchmark in board.benchmarks if benchmark.key in ids]


def phase(board: Board) -> Phase:
    """`no_hazard` is a type with no hazard zone, or Command only investigating."""
    if any(benchmark.where is None for benchmark in met(board, "fire_out")):
        return "out"
    investigating = board.command.mode == "investigating" and board.strategy is None
    if investigating or not board.hazard_zone:
        return "no_hazard"
    # One area under control says nothing of the rest.
    controlled = any(benchmark.where is None for benchmark in met(board, "under_control"))
    return "under_control" if controlled else "working"


def mentions(text: str, meanings: list[Meaning], meaning: str) -> bool:
    """Whether a text has the words of a choice with this meaning."""
    spoken = f" {' '.join(words(text))} "
    choices = [" ".join(words(one.choice)) for one in meanings if one.means == meaning]
    return any(f" {choice} " in spoken for choice in choices if choice)


def sized_up_as(board: Board, meaning: str) -> bool:
    answers = {field.field: field.value for field in board.size_up}
    return any(
        mentions(answers[rule.id], meanings_in(board.profile, rule.meanings), meaning)
        for rule in board.profile.size_up
        if rule.id in answers
    )
