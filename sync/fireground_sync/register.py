"""A multi-value register: one fact, and every write to it.

Its heads are the writes that nothing replaces. They depend on which writes it holds and never on
their order of arrival. Clocks only order writes that were made without sight of each other.
Each question costs about one pass over the writes, however they were made to name each other.
"""

from collections import Counter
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


def order(entry: Entry[Any]) -> tuple[int, int, int, str, int, int]:
    made = entry.event.envelope
    return entry.time, made.at, made.tick, made.writer, made.seq, entry.event.fingerprint


def earliest(entries: Iterable[Entry[B]]) -> Entry[B]:
    return min(entries, key=order)


def latest(entries: Iterable[Entry[B]]) -> Entry[B]:
    return max(entries, key=order)


def disagree(entries: Iterable[Entry[B]], value: Callable[[B], object]) -> bool:
    return len({value(entry.body) for entry in entries}) > 1


class Register(Generic[B]):
    def __init__(self) -> None:
        self._entries: list[Entry[B]] = []
        self._by_id: dict[str, list[Entry[B]]] = {}
        self.reconsider()

    def add(self, entry: Entry[B]) -> None:
        self._entries.append(entry)
        twins = self._by_id.setdefault(entry.id, [])
        twins.append(entry)
        if len(twins) > 1:  # their order of arrival must not show in `ordered`
            twins.sort(key=lambda twin: twin.event.fingerprint)
        if entry.undone:
            self.reconsider()

    def reconsider(self) -> None:
        """After an undo, what the undone write replaced stands again, unless it was built on."""
        self._admitted = 0
        self._writes: list[Entry[B]] = []
        self._heads: list[Entry[B]] = []
        self._replaced: set[str] = set()

    @property
    def writes(self) -> list[Entry[B]]:
        """Those not undone."""
        self._admit()
        return self._writes

    def heads(self) -> list[Entry[B]]:
        writes, heads = self.writes, self._heads
        if len(writes) < 2:
            return writes[:]
        # Only forged writes can replace each other in a ring, and they must not hide a crew.
        return sorted(heads, key=order) if heads or not writes else [latest(writes)]

    def _admit(self) -> None:
        """Takes in what was added since the last question, looking through undone writes."""
        if self._admitted == len(self._entries):
            return
        fresh = [entry for entry in self._entries[self._admitted :] if not entry.undone]
        self._admitted = len(self._entries)
        self._writes += fresh
        queue = list(fresh)
        for entry in queue:
            for name in entry.event.envelope.replaces:
                if name not in self._replaced:
                    self._replaced.add(name)
                    queue += [twin for twin in self._by_id.get(name, ()) if twin.undone]
        self._heads = [head for head in (*self._heads, *fresh) if head.id not in self._replaced]

    def _named(self, entry: Entry[B]) -> list[Entry[B]]:
        names = entry.event.envelope.replaces
        return [twin for name in names for twin in self._by_id.get(name, ())]

    def _reach(
        self, entries: Iterable[Entry[B]], onward: Callable[[Entry[B]], bool]
    ) -> list[Entry[B]]:
        """The writes that these name, and so on back through each that is `onward`."""
        found: dict[Entry[B], None] = {}
        queue = list(entries)
        while queue:
            for cause in self._named(queue.pop()):
                if cause not in found:
                    found[cause] = None
                    if onward(cause):
                        queue.append(cause)
        return [cause for cause in found if not cause.undone]

    def causes(self, *entries: Entry[B]) -> list[Entry[B]]:
        """What these replace, looking through writes that were undone."""
        return self._reach(entries, lambda cause: cause.undone)

    def ancestors(
        self, entries: Iterable[Entry[B]], through: Callable[[Entry[B]], bool] = lambda _: True
    ) -> set[Entry[B]]:
        return set(filter(through, self._reach(entries, lambda c: c.undone or through(c))))

    def concurrent(self, one: Entry[B], other: Entry[B]) -> bool:
        return one not in self.ancestors([other]) and other not in self.ancestors([one])

    def standing(self, value: Callable[[B], object]) -> list[Entry[B]]:
        """The heads, oldest first, without echoes of writes that have since been replaced."""
        heads = self.heads()
        if not 1 < len(heads) <= MOST_ECHOES or not disagree(heads, value):
            return heads
        values = {value(head.body) for head in heads if not self._is_echo(head, value)}
        return [head for head in heads if value(head.body) in values] or heads

    def _is_echo(self, head: Entry[B], value: Callable[[B], object]) -> bool:
        """A like write, made without sight of it, was replaced, and not before its time."""
        near = [write for write in self.writes if abs(write.time - head.time) <= ECHO_MS]
        alike = {w for w in near if w is not head and value(w.body) == value(head.body)}
        if alike:
            alike &= set(self.causes(*(w for w in self.writes if w.time >= head.time)))
        if alike:
            alike -= set(self.causes(*(w for w in self.writes if w.time < head.time)))
        return bool(alike and alike - self.ancestors([head]))

    def spells(
        self,
        heads: list[Entry[B]],
        value: Callable[[B], object],
        choose: Callable[[list[Entry[B]]], Entry[B]],
    ) -> Iterator[list[Entry[B]]]:
        """Unbroken runs of one value, newest first. `choose` picks a side where there are two."""
        seen: set[Entry[B]] = set()
        crossings = Counter[Entry[B]]()
        held: object

        def continues(entry: Entry[B]) -> bool:
            return entry not in seen and value(entry.body) == held

        def onward(entry: Entry[B]) -> bool:
            if not entry.undone:
                return continues(entry)
            crossings[entry] += 1  # only a forgery leads every spell back through one write
            return crossings[entry] <= MOST_ECHOES

        while heads:
            held = value(choose(heads).body)
            last = set(filter(continues, heads))
            reached = self._reach(last, onward)
            spell = sorted(last.union(filter(continues, reached)), key=order)
            seen.update(spell)
            yield spell
            heads = [cause for cause in reached if cause not in seen]

    def ordered(self) -> list[Entry[B]]:
        """Every write in one total order: after its causes, and otherwise by time."""
        return [entry for entry in self._ranks() if not entry.undone]

    def _ranks(self) -> dict[Entry[B], int]:
        """An undone write has no time of its own: it only passes on its causes."""
        ranks: dict[Entry[B], int] = {}
        waiting: dict[Entry[B], list[tuple[Entry[B], Iterator[Entry[B]]]]] = {}
        by_time = sorted(self._entries, key=lambda entry: (not entry.undone, order(entry)))
        for write in by_time:
            ready = [(write, iter(self._named(write)))]
            for entry, unchecked in ready:
                if cause := next((c for c in unchecked if c not in ranks), None):
                    waiting.setdefault(cause, []).append((entry, unchecked))
                else:
                    ranks[entry] = len(ranks)
                    ready += waiting.pop(entry, ())
        for write in by_time:
            ranks.setdefault(write, len(ranks))
        return ranks

    def echoes(self, writes: list[Entry[B]], value: Callable[[B], object]) -> list[list[Entry[B]]]:
        """Groups `ordered` writes that record one radio message, for facts that count each one."""
        groups: list[list[Entry[B]]] = []
        ranks = self._ranks() if len(writes) > 1 else {}
        for write in writes:
            alike = [
                group
                for group in groups[-MOST_ECHOES:]
                if len(group) < MOST_ECHOES
                and all(
                    abs(write.time - other.time) <= ECHO_MS
                    and write.event.envelope.writer != other.event.envelope.writer
                    and value(write.body) == value(other.body)
                    for other in group
                )
            ]
            seen = self._seen_since(write, alike[0][0], ranks) if alike else set()
            if group := next((group for group in alike if seen.isdisjoint(group)), None):
                group.append(write)
            else:
                groups.append([write])
        return groups

    def _seen_since(
        self, write: Entry[B], oldest: Entry[B], ranks: dict[Entry[B], int]
    ) -> set[Entry[B]]:
        """A write's ancestors, looking no further back than it must to find `oldest`."""
        return set(self._reach([write], lambda cause: ranks[oldest] < ranks[cause] < ranks[write]))
