"""A multi-value register: one fact, such as where E3 is, and every write to it.

Each write names the writes that it replaces, which are those that its device was showing. The
*heads* are the writes that nothing replaces. One head is the fact's value. Several heads were
written apart, and if their values differ the board has a conflict.

    a: E3 to Staging
    b: E3 to Division 2, replaces a      on a phone with no signal
    c: E3 to Rehab, replaces a           on the tablet

The heads are now b and c. A write d that replaces both leaves one head again. If d is undone it
replaces nothing, so b and c are back. If a write e had already replaced d, then e is taken to
replace b and c as well.

Heads depend on which writes are held, and never on their order of arrival or on a clock. Adding a
write costs the same however many there are. Only an undo or a corrected time starts afresh.
"""

from bisect import bisect_left, bisect_right, insort
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Generic, TypeVar

from .entry import Entry, order
from .index import Index

B = TypeVar("B")
T = TypeVar("T")

Test = Callable[[Entry[B]], bool]

MOST_CROSSINGS = 16  # only a forgery leads run after run back through one undone write


class Register(Generic[B]):
    def __init__(self) -> None:
        self.entries: list[Entry[B]] = []  # in order of arrival, with those that were undone
        self._by_id = Index(self.entries, lambda entry: [entry.id])
        self._by_cause = Index(self.entries, lambda entry: entry.event.envelope.replaces)
        self.reset()

    def add(self, entry: Entry[B]) -> None:
        self.entries.append(entry)
        if entry.undone:
            self.reset()

    def reset(self) -> None:
        """Call when one of its entries has been undone, or has a new time."""
        self._admitted = 0
        self._any_undone = False
        self._writes: list[Entry[B]] = []
        self._heads: list[Entry[B]] = []
        self._replaced: set[str] = set()
        self._grouped = 0
        self._by_writer: dict[str, list[Entry[B]]] = {}
        self._remembered: dict[str, tuple[str, Any]] = {}

    def _admit(self) -> None:
        """Takes in the entries that were added since the last question."""
        if self._admitted == len(self.entries):
            return
        added = self.entries[self._admitted :]
        fresh = [entry for entry in added if not entry.undone]
        self._admitted = len(self.entries)
        self._any_undone = self._any_undone or len(fresh) < len(added)
        self._remembered = {}
        for entry in fresh:
            insort(self._writes, entry, key=order)
        queue = fresh[:]
        while queue:
            for name in queue.pop().event.envelope.replaces:
                if self._any_undone and name not in self._replaced:
                    queue += [named for named in self._by_id.find(name) if named.undone]
                self._replaced.add(name)
        heads = [head for head in (*self._heads, *fresh) if head.id not in self._replaced]
        self._heads = sorted(heads, key=order)

    @property
    def writes(self) -> list[Entry[B]]:
        """The entries that are not undone, oldest first."""
        self._admit()
        return self._writes

    def heads(self) -> list[Entry[B]]:
        """The writes that nothing replaces, oldest first."""
        self._admit()
        # Only forged writes can replace each other in a ring, and they must not hide a crew.
        return self._heads or self._writes[-1:]

    def remember(self, name: str, terms: str, work: Callable[[], T]) -> T:
        """The result of `work`, which is done again only if the register or `terms` changes."""
        self._admit()
        if name not in self._remembered or self._remembered[name][0] != terms:
            self._remembered[name] = (terms, work())
        result: T = self._remembered[name][1]
        return result

    def between(self, start: float, end: float) -> list[Entry[B]]:
        """The writes timed from `start` to `end`, both included."""
        writes = self.writes
        low = bisect_left(writes, start, key=lambda write: write.time)
        return writes[low : bisect_right(writes, end, key=lambda write: write.time)]

    def before(self, other: Entry[Any]) -> Entry[B] | None:
        """The last write that is timed before another entry."""
        count = bisect_left(self.writes, order(other), key=order)
        return self.writes[count - 1] if count else None

    def last_within(self, view: Test[B]) -> list[Entry[B]]:
        """Each writer's last write in a view. A view holds a writer's writes up to some point."""
        for entry in self.entries[self._grouped :]:
            if not entry.undone:
                writes = self._by_writer.setdefault(entry.event.envelope.writer, [])
                insort(writes, entry, key=lambda write: (write.event.envelope.seq, order(write)))
        self._grouped = len(self.entries)
        lasts = []
        for writes in self._by_writer.values():
            if view(writes[-1]):
                lasts.append(writes[-1])
            elif count := bisect_left(writes, True, key=lambda write: not view(write)):
                lasts.append(writes[count - 1])
        return sorted(lasts, key=order)

    def heads_within(self, view: Test[B]) -> list[Entry[B]]:
        """What the heads would be if only the writes in a view had been made."""
        if all(map(view, self.heads())):
            return self.heads()
        return [last for last in self.last_within(view) if not any(map(view, self.effects(last)))]

    def _named_by(self, entry: Entry[B]) -> list[Entry[B]]:
        named: list[Entry[B]] = []
        for name in entry.event.envelope.replaces:
            # One id can come with two contents, and their order of arrival must not show.
            found = self._by_id.find(name)
            named += sorted(found, key=order) if len(found) > 1 else found
        return named

    def _naming(self, entry: Entry[B]) -> Iterable[Entry[B]]:
        return self._by_cause.find(entry.id)

    def _walk(
        self,
        start: Iterable[Entry[B]],
        step: Callable[[Entry[B]], Iterable[Entry[B]]],
        onward: Test[B],
    ) -> list[Entry[B]]:
        """The writes one step from the start, and so on through each entry that is `onward`."""
        found: dict[Entry[B], None] = {}
        queue = list(start)
        while queue:
            for entry in step(queue.pop()):
                if entry not in found:
                    found[entry] = None
                    if onward(entry):
                        queue.append(entry)
        return [entry for entry in found if not entry.undone]

    def causes(self, entries: Iterable[Entry[B]]) -> list[Entry[B]]:
        """The writes that these replace."""
        return self._walk(entries, self._named_by, lambda cause: cause.undone)

    def effects(self, entry: Entry[B], through: Test[B] = lambda _: False) -> list[Entry[B]]:
        """The writes that replace this one, and those that replace any that passes `through`."""
        return self._walk([entry], self._naming, lambda effect: effect.undone or through(effect))

    def ancestors(
        self, entries: Iterable[Entry[B]], through: Test[B] = lambda _: True
    ) -> set[Entry[B]]:
        """The causes of these, and their causes, for as long as they pass `through`."""
        reached = self._walk(entries, self._named_by, lambda cause: cause.undone or through(cause))
        return set(filter(through, reached))

    def runs(
        self,
        heads: list[Entry[B]],
        value: Callable[[B], object],
        choose: Callable[[list[Entry[B]]], Entry[B]],
    ) -> Iterator[list[Entry[B]]]:
        """Unbroken runs of one value, newest first. `choose` picks a side where there are two."""
        passed: set[Entry[B]] = set()
        crossings = Counter[Entry[B]]()
        held: object

        def continues(entry: Entry[B]) -> bool:
            return entry not in passed and value(entry.body) == held

        def onward(entry: Entry[B]) -> bool:
            if not entry.undone:
                return continues(entry)
            crossings[entry] += 1
            return crossings[entry] <= MOST_CROSSINGS

        while heads:
            held = value(choose(heads).body)
            last = list(filter(continues, heads))
            reached = self._walk(last, self._named_by, onward)
            run = sorted({*last, *filter(continues, reached)}, key=order)
            passed.update(run)
            yield run
            heads = [cause for cause in reached if cause not in passed]

    def ordered(self) -> list[Entry[B]]:
        """Every write in one total order: after its causes, and otherwise by time."""
        return self.remember("ordered", "", self._sort_by_cause)

    def _sort_by_cause(self) -> list[Entry[B]]:
        # An undone write has no time of its own. It only passes on its causes.
        by_time = sorted((entry for entry in self.entries if entry.undone), key=order) + self.writes
        placed: dict[Entry[B], None] = {}
        waiting: dict[Entry[B], list[tuple[Entry[B], list[Entry[B]]]]] = {}
        for write in by_time:
            ready = [(write, self._named_by(write))]
            for entry, causes in ready:
                while causes and causes[-1] in placed:
                    causes.pop()
                if causes:
                    waiting.setdefault(causes[-1], []).append((entry, causes))
                else:
                    placed[entry] = None
                    ready += waiting.pop(entry, ())
        # Those in a forged ring wait for ever, and go last.
        return [entry for entry in placed | dict.fromkeys(by_time) if not entry.undone]
