"""When each crew was last heard from, and whether it has missed a call."""

from typing import Any

from ..board.reader import Reader
from ..board.types import Unit
from ..events.body import Body
from ..events.limits import MOST_RIVALS
from ..merge.dangers import clearly_later, ends, originals_of, standing
from ..merge.entry import Entry
from ..merge.facts import Facts
from ..merge.register import Register, Test
from ..subjects.crews import SplitOff
from ..subjects.par import ParAnswered
from ..subjects.tasks import Tasked
from ..subjects.units import Called, Released
from ..subjects.welfare import AirReported
from ..subjects.work import BenchmarkMet, Reported
from .following import CrewDanger, Following
from .places import inside_orders_seen
from .transfers import Transfer, is_rejoin


def read_contact(reader: Reader, units: dict[str, Unit], transfers: list[Transfer]) -> None:
    facts = reader.facts

    def answers(ender: Entry[Any], miss: Entry[Any]) -> bool:
        originals = originals_of(facts.get("contact", miss.body.unit.key), miss, _is_miss)
        return ends(facts, ender, miss, originals) or _is_later_word(facts, ender, miss)

    def releases(key: str, view: Test[Any]) -> list[Entry[Any]]:
        places = facts.get("place", key).heads_within(view)
        return [one for one in places if isinstance(one.body, Released) and not is_rejoin(one)]

    def recorded(key: str, view: Test[Any]) -> list[Entry[Any]]:
        misses = _missed_calls(facts, facts.get("contact", key), view)
        return [miss for miss in misses if not any(answers(r, miss) for r in releases(key, view))]

    def enders(key: str, view: Test[Any]) -> list[Entry[Any]]:
        contacts = facts.get("contact", key).last_within(view)
        return [one for one in contacts if not isinstance(one.body, SplitOff)] + releases(key, view)

    missed = CrewDanger(
        recorded=recorded,
        enders=enders,
        ends=answers,
        ended_by=lambda transfer: leaves_someone_behind(transfer, units),
    )
    following = Following(facts, transfers, missed)
    for key, unit in units.items():
        misses = [one.entry for one in following.standing(key)]
        unit.missed_call_at = max((miss.time for miss in misses), default=None)
        unit.missed_inside = any(inside_orders_seen(facts, miss) for miss in misses[-MOST_RIVALS:])
        unit.last_contact = _last_heard(facts.get("contact", key))
        reader.note_causes("no_contact", key, misses)


def leaves_someone_behind(transfer: Transfer, units: dict[str, Unit]) -> bool:
    """An officer who moves a member knows where that one is. The doubt stays with the rest."""
    return transfer.kind == "move" and not units[transfer.source].empty


def _is_miss(body: Body) -> bool:
    return isinstance(body, Called) and not body.answered


def _missed(entry: Entry[Body]) -> bool:
    return _is_miss(entry.body)


def _is_word(entry: Entry[Any]) -> bool:
    words = Called | ParAnswered | AirReported | Reported | Tasked | BenchmarkMet
    return isinstance(entry.body, words) and not _missed(entry)


def _is_later_word(facts: Facts, entry: Entry[Any], miss: Entry[Any]) -> bool:
    """Word from a crew, unlike an order to it, ends a missed call that was clearly before it."""
    return _is_word(entry) and clearly_later(entry, miss) and not facts.sight.saw(miss, entry)


def _missed_calls(facts: Facts, contacts: Register[Body], view: Test[Body]) -> list[Entry[Body]]:
    heads = contacts.heads_within(view)
    if not any(map(_missed, heads)):
        return []
    words = contacts.remember(
        "words", "", lambda: list(filter(_is_word, contacts.writes))[-MOST_RIVALS:]
    )
    return [
        miss
        for miss in filter(_missed, standing(facts, contacts, _is_miss, _missed, heads))
        if not any(view(word) and _is_later_word(facts, word, miss) for word in words)
    ]


def _last_heard(contacts: Register[Body]) -> int | None:
    heads = contacts.heads()
    misses = list(filter(_missed, heads))
    before = contacts.causes([*misses, *contacts.ancestors(misses, _missed)]) if misses else []
    heard = [
        # Splitting a crew is no word from it.
        (isinstance(entry.body, SplitOff) and entry.body.heard_at) or entry.time
        for entry in (*heads, *before)
        if not _missed(entry)
    ]
    return max(heard, default=None)
