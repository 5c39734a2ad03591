"""Reads facts for one fold, and collects every disagreement that it meets on the way."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeVar

from ..events.limits import MOST_RIVALS
from ..events.profile import Profile
from ..merge.dangers import harmless, standing
from ..merge.entry import Entry, by_dispatch, disagree, latest, order
from ..merge.facts import Facts
from ..merge.register import Register, Test
from .types import Choice, Conflict, Stamp

B = TypeVar("B")


class Topic(NamedTuple):
    """What a conflict would be about."""

    fact: str
    about: str
    name: str
    question: str


def topic(fact: str, question: str) -> Topic:
    return Topic(fact, fact, fact, question)


def stamp(entry: Entry[Any]) -> Stamp:
    envelope = entry.event.envelope
    return Stamp(event=entry.id, at=entry.time, by=envelope.by, device=envelope.device)


def by_first_write(registers: dict[str, Register[B]]) -> list[tuple[str, Register[B]]]:
    live = [(key, register) for key, register in registers.items() if register.writes]
    return sorted(live, key=lambda item: (order(item[1].writes[0]), item[0]))


def by_hand(heads: list[Entry[B]]) -> list[Entry[B]]:
    """What an officer recorded outranks the dispatch feed, which is not on scene to dispute it."""
    return [head for head in heads if not by_dispatch(head)] or heads


def preferring(safer: Test[Any]) -> Callable[[list[Entry[Any]]], Entry[Any]]:
    """Chooses the safer reading, and then the later."""
    return lambda heads: latest([head for head in heads if safer(head)] or heads)


def without_late_news(
    register: Register[B], heads: list[Entry[B]], begins: Callable[[B], bool]
) -> list[Entry[B]]:
    """Leaves out a first word that something is there, if another officer knew, and ended it later.

    An officer with no signal adds a unit or a position that Command has had for a while. That is no
    dispute of its later release or closing.
    """
    if len(heads) < 2 or len(heads) > MOST_RIVALS or begins(heads[-1].body):
        return heads
    rest = [head for head in heads if not begins(head.body) or head.event.envelope.replaces]
    knew = any(begins(cause.body) for cause in register.causes(heads[-1:]))
    return rest if knew else heads


def unique(name: str, taken: dict[str, int]) -> str:
    """Two keys can come with one name, and each must still be told from the other."""
    candidate = name
    while candidate in taken:
        taken[name] += 1
        candidate = f"{name} #{taken[name]}"
    taken[candidate] = 1
    return candidate


class Reader:
    def __init__(self, facts: Facts, profile: Profile) -> None:
        self.facts = facts
        self.profile = profile
        self.conflicts: list[Conflict] = []
        self._causes: dict[str, list[Entry[Any]]] = {}

    def read(
        self,
        register: Register[B],
        about: Topic,
        label: Callable[[B], str],
        dangerous: Test[B] = harmless,
    ) -> Entry[B] | None:
        """The write that the board shows, for a fact whose value is its label."""
        heads = standing(self.facts, register, label, dangerous)
        return self.decide(heads, about, label, label, preferring(dangerous))

    def decide(
        self,
        heads: list[Entry[B]],
        about: Topic,
        value: Callable[[B], object],
        label: Callable[[B], str],
        choose: Callable[[list[Entry[B]]], Entry[B]] = latest,
    ) -> Entry[B] | None:
        """Chooses the write to show, and raises a conflict if their values differ."""
        if len(heads) < 2:
            return heads[0] if heads else None
        heads = by_hand(heads)
        shown = choose(heads)
        if disagree(heads, value):
            sides = {value(head.body): head for head in heads} | {value(shown.body): shown}
            self.dispute(about, list(sides.values()), shown, label)
        return shown

    def dispute(
        self,
        about: Topic,
        sides: list[Entry[Any]],
        shown: Entry[Any],
        label: Callable[[B], str] | list[str],
    ) -> None:
        """`label` gives each side's button: by its body, or as a list with the oldest first."""
        choices = [
            Choice(
                label=label[index] if isinstance(label, list) else label(side.body),
                sentence=side.body.sentence(self.profile),
                stamp=stamp(side),
                shown=side is shown,
            )
            for index, side in enumerate(sorted(sides, key=order))
        ]
        self.conflicts.append(
            Conflict(
                fact=about.fact,
                about=about.about,
                about_name=about.name,
                question=about.question,
                choices=choices,
            )
        )
        self.note_causes("conflict", about.about, sides)

    def note_causes(self, code: str, about: str | None, entries: Iterable[Entry[Any]]) -> None:
        """Says what lies behind an alert, so that a snooze covers it only if it had seen them.

        Causes that are noted with no `about` lie behind every alert with that code.
        """
        self._causes.setdefault(f"{code} {about or ''}", []).extend(entries)

    def causes(self, code: str, about: str | None) -> list[Entry[Any]]:
        own = self._causes.get(f"{code} {about}", []) if about else []
        return self._causes.get(f"{code} ", []) + own

    def last_writes(self, fact: str) -> list[Entry[Any]]:
        """For marks that are no one's account of the incident, and so cannot be in dispute."""
        return [register.heads()[-1] for _, register in by_first_write(self.facts.all(fact))]
