"""The events of one tap, as they are put together against the board in view."""

from collections.abc import Callable

from msgspec import Struct

from ..errors import BadAction
from ..events.body import Body
from ..events.references import PositionRef, UnitRef
from ..merge.facts import Facts
from ..text.names import COMMAND_REF, position_ref, tidy, unit_ref
from .types import Board, Unit


class Draft:
    def __init__(self, board: Board, facts: Facts, now: int, new_key: Callable[[], str]) -> None:
        self.board = board
        self.facts = facts
        self.now = now
        self.new_key = new_key
        self.bodies: list[Body] = []
        self.settles: list[str] = []  # the facts that the last body settles, if it does

    def say(self, body: Body) -> None:
        if body not in self.bodies:
            self.bodies.append(body)

    def disputed(self, fact: str, key: str) -> bool:
        return any((one.fact, one.about) == (fact, key) for one in self.board.conflicts)

    def find(self, ref: UnitRef) -> Unit | None:
        return next((unit for unit in self.board.units if unit.key == ref.key), None)

    def unit(self, name: str, agency: str = "") -> UnitRef:
        """The board's own spelling is kept, so a name stays as it was first typed."""
        shown = [unit for unit in self.board.units if unit.name == name and not agency]
        ref = shown[0].ref if shown else unit_ref(name, agency)
        known = self.find(ref)
        return known.ref if known else ref

    def speaker(self, position: PositionRef | None) -> UnitRef | None:
        """The crew that a position's report is word from: its supervisor, or its only crew."""
        key = position.key if position else None
        crews = [u for u in self.board.units if key and u.position == key and not u.empty]
        supervisors = [one.supervisor for one in self.board.positions if one.key == key]
        crews = [unit for unit in crews if unit.key in supervisors] or crews
        return crews[0].ref if len(crews) == 1 and crews[0].status == "on_scene" else None

    def position(self, name: str) -> PositionRef:
        shown = [position for position in self.board.positions if position.name == name]
        ref = None if shown else position_ref(self.board.profile, name, self.board.hazard_zone)
        return self.position_at(ref.key, ref) if ref else self.position_at(shown[0].key)

    def position_at(self, key: str, unknown: PositionRef = COMMAND_REF) -> PositionRef:
        for known in self.board.positions:
            if known.key == key:
                return PositionRef(key, known.name[:80], known.type, known.inside, known.reports_to)
        return unknown


class BaseAction(
    Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True, tag_field="do"
):
    def perform(self, draft: Draft) -> None:
        """Says the events that record it. Raises `BadAction` if it cannot be recorded as given."""
        raise NotImplementedError


def required(text: str) -> str:
    if not tidy(text):
        raise BadAction("There is nothing written.")
    return text
