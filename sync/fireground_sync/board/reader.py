"""Reads facts for one fold, and collects every disagreement that it meets on the way."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeVar

from ..facts import Facts
from ..profile import Profile
from ..register import MOST_ECHOES, Entry, Register, disagree, earliest, latest, order
from .sentences import describe
from .types import Choice, Conflict, Stamp

B = TypeVar("B")
FEED = "dispatch"  # the device that the dispatch feed writes as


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
    return sorted(live, key=lambda item: (order(earliest(item[1].writes)), item[0]))


def by_hand(heads: list[Entry[B]]) -> list[Entry[B]]:
    """What an officer recorded outranks the dispatch feed, which is not on scene to dispute it."""
    return [head for head in heads if head.event.envelope.device != FEED] or heads


def without_late_news(
    register: Register[B], heads: list[Entry[B]], begins: Callable[[B], bool]
) -> list[Entry[B]]:
    """Leaves out a first word that something is there, if another officer knew, and ended it later.

    An officer with no signal adds a unit or a position that Command has had for a while. That is no
    dispute of its later release or closing.
    """
    if len(heads) < 2 or len(heads) > MOST_ECHOES or begins(heads[-1].body):
        return heads
    rest = [head for head in heads if not begins(head.body) or head.event.envelope.replaces]
    knew = any(begins(cause.body) for cause in register.causes(heads[-1]))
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

    def read(
        self,
        register: Register[B],
        about: Topic,
        label: Callable[[B], str],
        choose: Callable[[list[Entry[B]]], Entry[B]] = latest,
    ) -> Entry[B] | None:
        """The write that the board shows, for a fact whose value is its label."""
        return self.decide(register.standing(label), about, label, label, choose)

    def decide(
        self,
        heads: list[Entry[B]],
        about: Topic,
        value: Callable[[B], object],
        label: Callable[[B], str],
        choose: Callable[[list[Entry[B]]], Entry[B]] = latest,
    ) -> Entry[B] | None:
        if not heads:
            return None
        heads = by_hand(heads)
        shown = choose(heads)
        if disagree(heads, value):
            sides = {value(head.body): head for head in heads} | {value(shown.body): shown}
            self.dispute(about, sides.values(), shown, label)
        return shown

    def dispute(
        self,
        about: Topic,
        sides: Iterable[Entry[Any]],
        shown: Entry[Any],
        label: Callable[[B], str],
    ) -> None:
        choices = [
            Choice(
                label=label(side.body),
                sentence=describe(side.body, self.profile),
                stamp=stamp(side),
                shown=side is shown,
            )
            for side in sorted(sides, key=order)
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


def preferring(safer: Callable[[Any], bool]) -> Callable[[list[Entry[Any]]], Entry[Any]]:
    """Chooses the safer reading, and then the later."""
    return lambda heads: latest([head for head in heads if safer(head.body)] or heads)
