"""Who is where on a board, in the words that the forms share."""

from collections.abc import Iterable, Iterator

from fireground_sync.board.types import Board, Position, Unit
from fireground_sync.events.references import COMMAND
from fireground_sync.text.names import unit_label

from .record import listed


def crew(unit: Unit) -> str:
    """Such as "E3 (4)"."""
    notes = listed("?" if unit.crew is None else str(unit.crew), "en route" * _travelling(unit))
    return f"{unit.name} ({notes})"


def _travelling(unit: Unit) -> bool:
    return unit.status == "en_route" and unit.position is not None


def crews(units: Iterable[Unit]) -> str:
    return ", ".join(map(crew, units))


def leader_title(board: Board, position: Position) -> str:
    words = board.profile.words
    titles = dict.fromkeys(("staff", "staging", "rehab", "support"), "Officer")
    titles |= {"section": "Chief", "branch": words.branch_leader}
    return titles.get(position.type, words.supervisor)


class Organization:
    """Every unit that has not been released is in exactly one of these places."""

    def __init__(self, board: Board) -> None:
        self.board = board
        self._under: dict[str, list[Position]] = {}
        self._in: dict[str | None, list[Unit]] = {}
        for position in board.positions:
            if position.visible:
                self._under.setdefault(position.parent, []).append(position)
        holders = {holder.key for holder in board.command.holders}
        for unit in board.units:
            if unit.status != "released" and not (unit.empty and unit.position is None):
                at_post = unit.position is None and unit.key in holders
                self._in.setdefault(COMMAND if at_post else unit.position, []).append(unit)
        self.commander = " and ".join(map(unit_label, board.command.holders))
        self.with_command = [u for u in self._in.get(COMMAND, []) if u.key not in holders]
        self.unassigned = [u for u in self._in.get(None, []) if u.status == "on_scene"]
        self.en_route = [u for u in self._in.get(None, []) if u.status == "en_route"]

    def under(self, key: str) -> list[Position]:
        return self._under.get(key, [])

    def walk(self, positions: list[Position]) -> Iterator[tuple[Position, int]]:
        """These and all below them, each with its depth."""
        waiting = [(position, 0) for position in reversed(positions)]
        while waiting:
            position, depth = waiting.pop()
            yield position, depth
            waiting += [(below, depth + 1) for below in reversed(self.under(position.key))]

    def leader(self, position: Position) -> Unit | None:
        return next(
            (u for u in self._in.get(position.key, []) if u.key == position.supervisor), None
        )

    def led(self, position: Position) -> list[Unit]:
        return [u for u in self._in.get(position.key, []) if u.key != position.supervisor]

    def everyone(self, position: Position) -> list[Unit]:
        return self._in.get(position.key, [])
