"""Dangers follow people from crew to crew.

An entry about a crew is about the people that its writer had on that crew. So when people leave,
they take with them every danger whose writer did not know that they had left:

    phone, no signal    2 moved from M1 to E1, which is in Staging
    tablet              M1 to Division 2

The tablet sent those two in. The order goes with them to E1, and stands there until someone gives
E1 an order in sight of both it and the move. Nobody knows which members went, so it stands on M1
too. A missed call, a short count and a count that is owed travel in the same way.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from ..events.limits import ECHO_MS, MOST_RIVALS
from ..merge.dangers import ends
from ..merge.entry import Entry
from ..merge.facts import Facts
from ..merge.register import Test
from .transfers import MOST_DEPTH, Transfer

Entries = list[Entry[Any]]


class CrewDanger(NamedTuple):
    """How one kind of danger is recorded for a crew, and ended. A view limits the entries read."""

    recorded: Callable[[str, Test[Any]], Entries]  # those standing on a unit's own record
    enders: Callable[[str, Test[Any]], Entries]  # the unit's latest entries that could end one
    ends: Callable[[Entry[Any], Entry[Any]], bool]  # whether that entry ends that danger
    ended_by: Callable[[Transfer], bool]  # whether a transfer made in sight of it ends it
    is_shared: bool = False  # people who join a crew take on this danger of the crew's


class Carried(NamedTuple):
    entry: Entry[Any]
    via: Transfer | None  # none if it was recorded for this unit
    joined_by: Entry[Any] | None = None  # the entry that put them on a crew that had this danger


def everything(_: Entry[Any]) -> bool:
    return True


class Following:
    """One kind of danger, followed through every transfer."""

    def __init__(self, facts: Facts, transfers: list[Transfer], danger: CrewDanger) -> None:
        self._facts = facts
        self._danger = danger
        self._carried: dict[str, list[Carried]] = {}
        self._taken: set[Carried] = set()
        self._gone: dict[str, dict[Carried, Transfer]] = {}  # what left a part when it rejoined
        # One pass is enough unless transfers that were made apart lead into each other.
        for _ in range(MOST_DEPTH):
            before = len(self._taken)
            for transfer in transfers:
                self._carry(transfer)
            if len(self._taken) == before:
                break

    def standing(self, key: str) -> list[Carried]:
        """The dangers of the people who are on this unit now."""
        gone = self._gone.get(key, ())
        return [
            one
            for one in self._standing(key, everything)
            if Carried(one.entry, one.via) not in gone and not (one.via and one.via.reversed_by)
        ]

    def _standing(self, key: str, view: Test[Any]) -> list[Carried]:
        own = [Carried(entry, None) for entry in self._danger.recorded(key, view)]
        return own + self._unended(key, view) if key in self._carried else own

    def _unended(self, key: str, view: Test[Any]) -> list[Carried]:
        enders = self._danger.enders(key, view)

        def knew_of_them(ender: Entry[Any], one: Carried) -> bool:
            if one.via and one.joined_by:
                time = one.joined_by.time
                echoed = [entry for entry in one.via.entries if abs(entry.time - time) <= ECHO_MS]
                return ends(self._facts, ender, one.joined_by, echoed)
            return one.via is not None and one.via.known_to(self._facts, ender)

        return [
            one
            for one in self._carried[key]
            if not any(knew_of_them(e, one) and self._danger.ends(e, one.entry) for e in enders)
        ]

    def _carry(self, transfer: Transfer) -> None:
        facts, danger = self._facts, self._danger

        def in_sight(via: Transfer | None) -> bool:
            return via is None or transfer.came_after(facts, via)

        for one in self._standing(transfer.source, lambda e: not transfer.known_to(facts, e)):
            if not self._may_take(transfer, one) or self._had_left(transfer, one):
                continue
            if transfer.kind == "rejoin":
                self._gone.setdefault(transfer.source, {}).setdefault(
                    Carried(one.entry, one.via), transfer
                )
            ended = in_sight(one.via) and any(danger.ends(e, one.entry) for e in transfer.entries)
            if not (ended and danger.ended_by(transfer)):
                joined_by = None if in_sight(one.via) else one.joined_by
                self._bring(Carried(one.entry, transfer, joined_by))
        is_joining = danger.is_shared and transfer.kind in ("move", "rejoin")
        for entry in transfer.entries[-MOST_RIVALS:] if is_joining else ():
            for one in self._standing(transfer.to, partial(facts.sight.saw, entry)):
                if in_sight(one.via) and self._may_take(transfer, one):
                    self._bring(Carried(one.entry, transfer, entry))

    def _may_take(self, transfer: Transfer, one: Carried) -> bool:
        """Whether the people who have this danger could be among those who left."""
        facts, via = self._facts, one.via
        if via is None or via is transfer.follows:
            return True
        if via is transfer or (via.reversed_by and transfer.came_after(facts, via.reversed_by)):
            return False
        if transfer.kind == "rejoin":
            return not (transfer.reversed_by and via.came_after(facts, transfer.reversed_by))
        if via.kind == "rejoin" and via.follows and not transfer.came_after(facts, via.follows):
            return not via.came_after(facts, transfer)  # it never knew that they had been away
        return transfer.came_after(facts, via)

    def _had_left(self, transfer: Transfer, one: Carried) -> bool:
        rejoin = self._gone.get(transfer.source, {}).get(Carried(one.entry, one.via))
        if rejoin is None or rejoin is transfer:
            return False
        return transfer.came_after(self._facts, rejoin)

    def _bring(self, one: Carried) -> None:
        if one.via and one not in self._taken:
            self._taken.add(one)
            key = one.via.to
            self._carried.setdefault(key, []).append(one)
            if len(self._carried[key]) > 2 * MOST_RIVALS:
                # No real crew has so many. Those that still stand are the ones to keep.
                self._carried[key] = self._unended(key, everything)[-MOST_RIVALS:]
