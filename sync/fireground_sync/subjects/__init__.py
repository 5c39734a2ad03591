"""A module for each subject, with its events and their sentences, its actions, and its reading.

A subject's `__all__` lists its actions. Importing it here is what makes its kinds known.
"""

from collections.abc import Iterator
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, TypeVar

from msgspec import Struct

from ..board.draft import BaseAction
from ..events.body import Body
from . import (
    command,
    corrections,
    crews,
    fire,
    incident,
    maydays,
    par,
    positions,
    receipts,
    snoozes,
    strategy,
    tasks,
    timers,
    units,
    welfare,
    work,
)

__all__ = [
    "KINDS",
    "Action",
    "command",
    "corrections",
    "crews",
    "fire",
    "incident",
    "maydays",
    "par",
    "positions",
    "receipts",
    "snoozes",
    "strategy",
    "tasks",
    "timers",
    "units",
    "welfare",
    "work",
]

S = TypeVar("S", bound=Struct)


def _subclasses(base: type[S]) -> Iterator[type[S]]:
    for subclass in base.__subclasses__():
        yield from _subclasses(subclass) if subclass.__subclasses__() else [subclass]


def _by_tag(base: type[S]) -> dict[str, type[S]]:
    return dict(sorted((str(kind.__struct_config__.tag), kind) for kind in _subclasses(base)))


KINDS = _by_tag(Body)

if TYPE_CHECKING:
    Action = BaseAction
else:
    Action = reduce(or_, _by_tag(BaseAction).values())  # msgspec reads a tag only through a union
