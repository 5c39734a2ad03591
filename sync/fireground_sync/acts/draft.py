"""The events of one tap, as they are put together against the board in view."""

from collections.abc import Callable

from msgspec.structs import replace

from ..board.types import COMMAND, Board, Unit
from ..facts import Facts
from ..names import COMMAND_REF, position_ref, unit_ref
from ..vocabulary import Arrived, Assigned, Body, Opened, PositionRef, Released, UnitRef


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

    def place(self, body: Assigned | Released) -> None:
        """Says where a unit is, with what an older build needs in order to follow a split crew."""
        unit, key = self.find(body.unit), body.unit.key
        parts = [part for part in self.board.units if part.part_of == key]
        for part in parts:
            # The order that took the part along is about to be replaced, and must not lose it.
            if part.follows and not self._places(part.ref) and not self.disputed("place", part.key):
                self.carry(part.ref, part)
        body = replace(body, saw=self.places_seen(unit.part_of if unit else None))
        if isinstance(body, Assigned):
            body = replace(body, without=[part.key for part in parts])
        self.say(body)

    def disputed(self, fact: str, key: str) -> bool:
        return any((one.fact, one.about) == (fact, key) for one in self.board.conflicts)

    def carry(self, ref: UnitRef, along_with: Unit) -> None:
        if along_with.position:
            to = self.position_at(along_with.position)
            self.say(Assigned(ref, to, ordered=False, inside_since=along_with.inside_since))

    def places_seen(self, key: str | None) -> list[str]:
        return [head.id for head in self.facts.get("place", key).heads()] if key else []

    def _places(self, ref: UnitRef) -> bool:
        return any(isinstance(b, Assigned | Released) and b.unit == ref for b in self.bodies)

    def find(self, ref: UnitRef) -> Unit | None:
        return next((unit for unit in self.board.units if unit.key == ref.key), None)

    def unit(self, name: str, agency: str = "") -> UnitRef:
        """The board's own spelling is kept, so a name stays as it was first typed."""
        shown = [unit for unit in self.board.units if unit.name == name and not agency]
        ref = shown[0].ref if shown else unit_ref(name, agency)
        known = self.find(ref)
        return known.ref if known else ref

    def known_unit(self, name: str) -> UnitRef:
        """A unit that nobody had recorded is taken to be on scene."""
        ref = self.unit(name)
        if not self.find(ref):
            self.say(Arrived(ref))
        return ref

    def working_unit(self, name: str) -> UnitRef:
        """A unit that is given work is here, even if someone has released it."""
        ref = self.known_unit(name)
        unit = self.find(ref)
        if unit and (unit.status == "released" or self.release_stands(ref)):
            self.say(Arrived(ref))
        return ref

    def release_stands(self, ref: UnitRef) -> bool:
        heads = self.facts.get("status", ref.key).heads()
        return any(isinstance(head.body, Released) for head in heads)

    def position(self, name: str) -> PositionRef:
        shown = [position for position in self.board.positions if position.name == name]
        ref = None if shown else position_ref(self.board.profile, name)
        return self.position_at(ref.key, ref) if ref else self.position_at(shown[0].key)

    def position_at(self, key: str, unknown: PositionRef = COMMAND_REF) -> PositionRef:
        for known in self.board.positions:
            if known.key == key:
                return PositionRef(key, known.name[:80], known.type, known.inside, known.reports_to)
        return unknown

    def open_position(self, name: str) -> PositionRef:
        ref = self.position(name)
        is_open = any(known.key == ref.key and not known.closed for known in self.board.positions)
        if ref.key != COMMAND and not is_open:
            self.say(Opened(ref))
        return ref

    def known_position(self, name: str) -> PositionRef:
        ref = self.position(name)
        known = any(position.key == ref.key for position in self.board.positions)
        return ref if known else self.open_position(name)
