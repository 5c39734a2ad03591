"""The orders that Command has given, whom each was for, and how far it has got with each of them.

Where several officers recorded one order, a receipt for any of their entries is one for the order.
"""

from collections.abc import Iterable
from typing import Any, TypeVar

from ..board.reader import stamp
from ..board.types import Board, Order, OrderKind, Receipt
from ..board.words import strategy_name
from ..events.profile import Profile
from ..merge.dangers import group_echoes
from ..merge.entry import Entry, earliest, order
from ..merge.facts import Facts
from ..merge.register import Register
from ..subjects.par import ParAnswered, ParCalled
from ..subjects.receipts import Acknowledged, Delivered
from ..subjects.strategy import Evacuated, StrategySet
from ..subjects.tasks import Tasked
from ..subjects.units import Assigned
from .par import Calls, group_calls

B = TypeVar("B")
Echoes = list[Entry[Any]]  # one order, as each officer who heard it recorded it
Recipients = dict[str, list[str]]  # by position, the units that can answer for it


def standing_orders(facts: Facts, board: Board, pars: list[Calls]) -> list[Order]:
    """Those that are still in force, oldest first."""
    if board.terminated:
        return []
    evacuations = [
        echoes
        for echoes in (_evacuations(facts) if board.evacuated_at is not None else ())
        if any(entry.time == board.evacuated_at for entry in echoes)
    ]
    changes = [echoes for echoes in _changes(facts) if echoes[0].body.value == board.strategy]
    open_objectives = [
        head
        for task in board.objectives
        if task.outcome == "open"
        for head in facts.get("task", task.key).heads()
    ]
    groups = [*evacuations[-1:], *changes[-1:], *_objectives(facts, open_objectives)]
    groups += pars[-1:] if board.par and board.par.waiting else []
    return _Orders(facts, board, standing=True).read(groups)


def every_order(facts: Facts, board: Board) -> list[Order]:
    """All that were ever given, oldest first."""
    tasks = [write for register in facts.all("task").values() for write in register.writes]
    groups = [*_evacuations(facts), *_changes(facts), *_objectives(facts, tasks)]
    return _Orders(facts, board, standing=False).read([*groups, *group_calls(facts)])


def _given(entries: Iterable[Entry[B]]) -> list[Entry[B]]:
    """Settling a conflict repeats an order, and does not give it again."""
    return sorted((entry for entry in entries if not entry.event.envelope.settles), key=order)


def _evacuations(facts: Facts) -> list[Echoes]:
    orders = [w for w in _given(facts.get("evacuation").writes) if isinstance(w.body, Evacuated)]
    return group_echoes(facts, orders, lambda one, other: True)


def _changes(facts: Facts) -> list[Echoes]:
    """Each change of strategy. To lift an evacuation is one, even if the strategy stays."""
    strategies: Register[StrategySet] = facts.get("strategy")

    def is_change(entry: Entry[StrategySet]) -> bool:
        named = [found for name in entry.event.envelope.replaces for found in facts.find(name)]
        before = {c.body.value for c in named if isinstance(c.body, StrategySet) and not c.undone}
        return entry.body.lifts or before != {entry.body.value}

    changes = list(filter(is_change, _given(strategies.writes)))
    return group_echoes(facts, changes, lambda one, other: one.body.value == other.body.value)


def _objectives(facts: Facts, tasks: list[Entry[Tasked]]) -> list[Echoes]:
    def value(entry: Entry[Tasked]) -> tuple[str, str | None]:
        return entry.body.text, entry.body.position.key if entry.body.position else None

    given = [task for task in _given(tasks) if task.body.outcome == "open"]
    objectives = [task for task in given if not task.body.request]
    return group_echoes(facts, objectives, lambda one, other: value(one) == value(other))


def _heading(body: Any, profile: Profile) -> tuple[OrderKind, str]:
    match body:
        case Tasked():
            return "objective", body.text
        case StrategySet():
            return "strategy", strategy_name(profile, body.value)
        case ParCalled():
            return "par", profile.words.par
    return "evacuation", "Evacuation"


class _Orders:
    def __init__(self, facts: Facts, board: Board, *, standing: bool) -> None:
        self._facts, self._board, self._standing = facts, board, standing
        self._positions = {position.key: position for position in board.positions}

    def read(self, groups: list[Echoes]) -> list[Order]:
        orders = map(self._order, sorted(groups, key=lambda echoes: order(echoes[0])))
        return [one for one in orders if one.receipts]

    def _order(self, echoes: Echoes) -> Order:
        kind, text = _heading(echoes[0].body, self._board.profile)
        return Order(
            kind=kind,
            text=text,
            stamp=stamp(echoes[0]),
            events=[entry.id for entry in echoes],
            receipts=[
                self._receipt(echoes, key, units) for key, units in self._recipients(echoes).items()
            ],
        )

    def _recipients(self, echoes: Echoes) -> Recipients:
        body = echoes[0].body
        if isinstance(body, Tasked):
            to = body.position.key if body.position else ""
            return {to: []} if to in self._positions else {}
        crews = self._crews_at(echoes[0])
        inside_only = all(getattr(entry.body, "inside_only", False) for entry in echoes)
        # An evacuation is also for whoever has been placed since.
        lasting = self._standing and isinstance(body, Evacuated)
        for unit in self._board.units if lasting else ():
            if unit.position and not unit.empty:
                crews.setdefault(unit.position, []).append(unit.key)
        recipients: Recipients = {}
        for key, position in self._positions.items():
            appointments = self._in_force(self._facts.get("supervisor", key), echoes[0])
            leaders = [entry.body.unit.key for entry in appointments]
            leaders += [position.supervisor] if lasting else []
            here = crews.get(key, [])
            leading = [unit for unit in here if unit in leaders]
            # Crews inside need the order even where nobody has been put in charge.
            owed = here if position.inside else leading and not inside_only
            if owed or self._receipts(echoes, key):
                recipients[key] = leading or here
        return recipients

    def _crews_at(self, given: Entry[Any]) -> Recipients:
        crews: Recipients = {}
        for unit in self._board.units:
            for place in self._in_force(self._facts.get("place", unit.key), given):
                if isinstance(place.body, Assigned) and place.body.to:
                    crews.setdefault(place.body.to.key, []).append(unit.key)
        return crews

    def _in_force(self, register: Register[B], given: Entry[Any]) -> list[Entry[B]]:
        """What stood when an order was given. Sight decides where it can, and otherwise time."""
        seen = [head for head in register.heads() if self._facts.sight.saw(given, head)]
        before = register.before(given)
        return seen or ([before] if before else [])

    def _receipts(self, echoes: Echoes, position: str) -> list[Entry[Delivered | Acknowledged]]:
        registers = [self._facts.get("receipt", f"{entry.id}/{position}") for entry in echoes]
        return [write for register in registers for write in register.writes]

    def _receipt(self, echoes: Echoes, position: str, units: list[str]) -> Receipt:
        receipts = self._receipts(echoes, position)
        recorders = {entry.event.envelope.device for entry in echoes} - {""}
        deliveries = [receipt for receipt in receipts if isinstance(receipt.body, Delivered)]
        # Supervisors have an order that they recorded themselves, or that they have carried out.
        answers: list[Entry[Any]] = [
            receipt
            for receipt in receipts
            if isinstance(receipt.body, Acknowledged) or receipt.event.envelope.device in recorders
        ]
        answers += self._replies(echoes, units)
        answer = earliest(answers) if answers else None
        return Receipt(
            position=position,
            name=self._positions[position].name,
            delivered=stamp(earliest(deliveries)) if deliveries else None,
            acknowledged=stamp(answer) if answer else None,
            by_radio=answer is not None and getattr(answer.body, "by_radio", False),
        )

    def _replies(self, echoes: Echoes, units: list[str]) -> list[Entry[Any]]:
        """The counts that answer a PAR, or the word that an objective is done or cannot be."""
        body, ids = echoes[0].body, [entry.id for entry in echoes]
        if isinstance(body, ParCalled):
            counts: list[Entry[ParAnswered]] = [
                count for unit in units for count in self._facts.get("answer", unit).writes
            ]
            return [count for count in counts if count.body.call in ids]
        return [
            effect
            for entry in (echoes if isinstance(body, Tasked) else ())
            for effect in self._facts.get("task", entry.body.task).effects(entry)
            if effect.body.outcome in ("done", "unable")
        ]
