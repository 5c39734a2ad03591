"""Whether the incident is over. That it is open is a danger like any other."""

from typing import Any

from ..board.reader import Reader, preferring, topic
from ..board.types import Unit
from ..merge.corrections import Retimed, Undone
from ..merge.dangers import ends, same_log, standing
from ..merge.entry import Entry, by_dispatch, order
from ..merge.register import Register
from ..subjects.command import PassExplained
from ..subjects.incident import Detail, Joined, Noted
from ..subjects.positions import Closed
from ..subjects.receipts import Acknowledged, Delivered
from ..subjects.snoozes import Snoozed
from ..subjects.strategy import Terminated
from ..subjects.units import Released
from ..subjects.work import Checked
from .orders import Orders
from .statuses import standing_reports

# These tidy up, or fill in the record. Any other entry shows that an officer was still at work.
_NOT_WORK = (
    Terminated,
    Released,
    Closed,
    Joined,
    Detail,
    Noted,
    Checked,
    Delivered,
    Acknowledged,
    PassExplained,
    Snoozed,
    Undone,
    Retimed,
)


def _label(body: Terminated) -> str:
    return "Terminated" if body.ended else "Still open"


def _reopens(entry: Entry[Terminated]) -> bool:
    return not entry.body.ended


def read_endings(reader: Reader) -> list[Entry[Terminated]]:
    """The terminations that stand, oldest first. There are none while anyone has it open."""
    register: Register[Terminated] = reader.facts.get("termination")
    heads = standing(reader.facts, register, _label, _reopens)
    about = topic("termination", "Is the incident over?")
    shown = reader.decide(heads, about, _label, _label, preferring(_reopens))
    return heads if shown and shown.body.ended else []


def unseen_work(
    reader: Reader, endings: list[Entry[Terminated]], units: list[Unit], orders: Orders
) -> list[Entry[Any]]:
    """The entries that keep a terminated incident open, because whoever ended it had not seen them.

    Work counts if it is timed after the termination, or may have been. Earlier work counts only if
    it still stands: as a danger, or as work for a unit that is still on scene.
    """
    facts = reader.facts

    def unseen(entry: Entry[Any]) -> bool:
        return not by_dispatch(entry) and not any(
            ends(facts, ending, entry) or facts.sight.saw(entry, ending) for ending in endings
        )

    def may_be_later(entry: Entry[Any]) -> bool:
        return all(
            order(entry) > order(ending)
            or (_states_sight(ending) and (entry.doubted or ending.doubted))
            or (_states_sight(ending) and not same_log(facts, entry, ending))
            for ending in endings
        )

    work = [
        entry
        for entry in facts.entries
        if not (entry.undone or isinstance(entry.body, _NOT_WORK))
        and may_be_later(entry)
        and unseen(entry)
    ]
    if all(map(_states_sight, endings)):
        groups = [reader.causes("no_search", None), reader.causes("par_overdue", None)]
        groups += [reader.causes("no_contact", unit.key) for unit in units if unit.missed_inside]
        present = [unit.key for unit in units if unit.status == "on_scene"]
        for key in present:
            groups += [orders.get(key, []), standing_reports(facts, key)]
        if present:
            groups += [facts.get(fact).heads() for fact in ("command", "strategy", "alarm")]
        work += [entry for group in groups if all(map(unseen, group)) for entry in group]
    return work


def _states_sight(entry: Entry[Any]) -> bool:
    return entry.event.envelope.seen is not None
