"""An event as the merge reads it, and the one order in which every device sorts events."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from ..events.event import Event

B = TypeVar("B")
B_co = TypeVar("B_co", covariant=True)

DISPATCH_DEVICE = "dispatch"  # the device that the dispatch feed writes as


@dataclass(slots=True, eq=False)
class Entry(Generic[B_co]):
    """An event, as later corrections have left it."""

    event: Event
    id: str
    body: B_co
    time: int  # when it happened
    undone: bool = False
    doubted: bool = False  # its device has since found that its clock was wrong


def order(entry: Entry[Any]) -> tuple[int, int, int, str, int, int]:
    made = entry.event.envelope
    return entry.time, made.at, made.tick, made.writer, made.seq, entry.event.fingerprint


def earliest(entries: Iterable[Entry[B]]) -> Entry[B]:
    return min(entries, key=order)


def latest(entries: Iterable[Entry[B]]) -> Entry[B]:
    return max(entries, key=order)


def disagree(entries: Iterable[Entry[B]], value: Callable[[B], object]) -> bool:
    return len({value(entry.body) for entry in entries}) > 1


def by_dispatch(entry: Entry[Any]) -> bool:
    return entry.event.envelope.device == DISPATCH_DEVICE
