"""A multi-value register: one fact, and every write to it.

Its heads are the writes that nothing replaces. They depend on which writes it holds and never on
their order of arrival. Clocks only order writes that were made without sight of each other.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from .event import Event
from .limits import ECHO_MS

Said_co = TypeVar("Said_co", covariant=True)
B = TypeVar("B")

# Looking for echoes is quadratic. Past this many heads they are all shown, which is safe.
MOST_ECHOES = 16


@dataclass(slots=True, eq=False)
class Entry(Generic[Said_co]):
    """An event, as later corrections have left it."""

    event: Event
    id: str
    body: Said_co
    time: int
    undone: bool = False


def order(entry: Entry[Any]) -> tuple[int, int, str, int, int]:
    envelope = entry.event.envelope
    return entry.time, envelope.tick, envelope.writer, envelope.seq, entry.event.fingerprint


def earliest(entries: Iterable[Entry[B]]) -> Entry[B]:
    return min(entries, key=order)


def latest(entries: Iterable[Entry[B]]) -> Entry[B]:
    return max(entries, key=order)


def disagree(entries: Iterable[Entry[B]], value: Callable[[B], object]) -> bool:
    return len({value(entry.body) for entry in entries}) > 1


class Register(Generic[B]):
    def __init__(self) -> None:
        self.writes: list[Entry[B]] = []  # those not undone
        self._by_id: dict[str, list[Entry[B]]] = {}
        self._heads: dict[str, list[Entry[B]]] = {}
        self._replaced: set[str] = set()

    def add(self, entry: Entry[B]) -> None:
        self._by_id.setdefault(entry.id, []).append(entry)
        if entry.undone:
            self.rebuild()
        else:
            self._admit(entry)

    def rebuild(self) -> None:
        """After an undo, what the undone write replaced stands again, unless it was built on."""
        self.writes, self._heads, self._replaced = [], {}, set()
        for twins in self._by_id.values():
            for entry in twins:
                if not entry.undone:
                    self._admit(entry)

    def _admit(self, entry: Entry[B]) -> None:
        self.writes.append(entry)
        for name in self._named(entry):
            self._replaced.add(name)
            self._heads.pop(name, None)
        if entry.id not in self._replaced:
            self._heads.setdefault(entry.id, []).append(entry)

    def _named(self, entry: Entry[B]) -> list[str]:
        """The ids that an entry replaces, looking through writes that were undone."""
        names = list(entry.event.envelope.replaces)
        for name in names:
            for twin in self._by_id.get(name, ()):
                if twin.undone:
                    names += [cause for cause in twin.event.envelope.replaces if cause not in names]
        return names

    def heads(self) -> list[Entry[B]]:
        heads = [entry for twins in self._heads.values() for entry in twins]
        # Only forged writes can replace each other in a ring, and they must not hide a crew.
        return sorted(heads, key=order) if heads or not self.writes else [latest(self.writes)]

    def causes(self, entry: Entry[B]) -> list[Entry[B]]:
        twins = (twin for name in self._named(entry) for twin in self._by_id.get(name, ()))
        return [twin for twin in twins if not twin.undone]

    def ancestors(
        self, entries: Iterable[Entry[B]], through: Callable[[Entry[B]], bool] = lambda _: True
    ) -> set[Entry[B]]:
        found: set[Entry[B]] = set()
        queue = list(entries)
        while queue:
            for cause in self.causes(queue.pop()):
                if cause not in found and through(cause):
                    found.add(cause)
                    queue.append(cause)
        return found

    def concurrent(self, one: Entry[B], other: Entry[B]) -> bool:
        return one not in self.ancestors([other]) and other not in self.ancestors([one])

    def standing(self, value: Callable[[B], object]) -> list[Entry[B]]:
        """The heads, oldest first, without echoes of writes that have since been replaced."""
        heads = self.heads()
        if len(heads) > MOST_ECHOES or not disagree(heads, value):
            return heads
        values = {value(head.body) for head in heads if not self._is_echo(head, value)}
        return [head for head in heads if value(head.body) in values] or heads

    def _is_echo(self, head: Entry[B], value: Callable[[B], object]) -> bool:
        alike = {
            write
            for write in self.writes
            if abs(write.time - head.time) <= ECHO_MS
            and write is not head
            and value(write.body) == value(head.body)
        }
        if alike:
            alike -= self.ancestors([head])
        replaced_at: dict[Entry[B], int] = {}
        for write in self.writes if alike else ():
            for cause in self.causes(write):
                if cause in alike:
                    replaced_at[cause] = min(write.time, replaced_at.get(cause, write.time))
        return any(head.time <= time for time in replaced_at.values())

    def spells(
        self,
        heads: list[Entry[B]],
        value: Callable[[B], object],
        choose: Callable[[list[Entry[B]]], Entry[B]],
    ) -> Iterator[list[Entry[B]]]:
        """Unbroken runs of one value, newest first. `choose` picks a side where there are two."""
        seen: set[Entry[B]] = set()
        while heads:
            held = value(choose(heads).body)

            def continues(entry: Entry[B], held: object = held) -> bool:
                return entry not in seen and value(entry.body) == held

            last = set(filter(continues, heads))
            spell = sorted(last | self.ancestors(last, continues), key=order)
            seen.update(spell)
            yield spell
            heads = [cause for entry in spell for cause in self.causes(entry) if cause not in seen]

    def ordered(self) -> list[Entry[B]]:
        """Every write in one total order: after its causes, and otherwise by time."""
        ordered: list[Entry[B]] = []
        waiting: dict[Entry[B], list[Entry[B]]] = {}
        placed: set[Entry[B]] = set()
        by_time = sorted(self.writes, key=order)
        for write in by_time:
            ready = [write]
            for entry in ready:
                cause = next((c for c in self.causes(entry) if c not in placed), None)
                if cause:
                    waiting.setdefault(cause, []).append(entry)
                else:
                    placed.add(entry)
                    ordered.append(entry)
                    ready += waiting.pop(entry, ())
        return ordered + [write for write in by_time if write not in placed]

    def echoes(self, writes: list[Entry[B]], value: Callable[[B], object]) -> list[list[Entry[B]]]:
        """Groups writes that record the same radio message, for facts that count each one."""
        groups: list[list[Entry[B]]] = []
        for write in writes:
            for group in groups[-MOST_ECHOES:]:
                if len(group) < MOST_ECHOES and all(
                    abs(write.time - other.time) <= ECHO_MS
                    and write.event.envelope.writer != other.event.envelope.writer
                    and value(write.body) == value(other.body)
                    and self.concurrent(write, other)
                    for other in group
                ):
                    group.append(write)
                    break
            else:
                groups.append([write])
        return groups
