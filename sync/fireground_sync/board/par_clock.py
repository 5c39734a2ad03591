"""When a PAR falls due by the clock: of everyone, or of the hazard zone only."""

from typing import NamedTuple

from ..events.fields import MINUTE
from .phase import phase
from .readings import crews_inside, moment
from .types import Board


class TimedPar(NamedTuple):
    at: int
    inside_only: bool
    why: str


def next_par(board: Board) -> TimedPar | None:
    present = any(unit.status == "on_scene" or unit.inside for unit in board.units)
    if not present or board.terminated or phase(board) == "out":
        return None
    everyone, inside = _of_everyone(board), _of_hazard_zone(board)
    return inside if inside and (not everyone or inside.at < everyone.at) else everyone


def only_inside_due(board: Board, now: int) -> bool:
    """Whether a PAR of the hazard zone is all that is due."""
    due, everyone = next_par(board), _of_everyone(board)
    more = bool(board.par_owed) or (everyone is not None and everyone.at <= now)
    return due is not None and due.inside_only and due.at <= now and not more


def _of_everyone(board: Board) -> TimedPar | None:
    rule, types = board.profile.par, board.profile.incident_types
    own = next((one.par_minutes for one in types if one.id == board.type), None)
    minutes = rule.every_minutes if own is None else own
    if not minutes:
        return None
    # Where the hazard zone has an interval of its own, a PAR of it does not stand for everyone's.
    last = board.par.stamp.at if board.par else None
    last = board.par_of_everyone_at if rule.inside_minutes else last
    start = moment(board, rule.starts) if last is None else last
    if start is None:
        return None
    if last is None and 0 < rule.first_after_minutes < minutes:
        why = f"The first is called after {rule.first_after_minutes} minutes."
        return TimedPar(start + rule.first_after_minutes * MINUTE, False, why)
    return TimedPar(start + minutes * MINUTE, False, f"One is called every {minutes} minutes.")


def _of_hazard_zone(board: Board) -> TimedPar | None:
    minutes = board.profile.par.inside_minutes
    entries = [unit.inside_since for unit in crews_inside(board) if unit.inside_since is not None]
    if not minutes or not entries:
        return None
    start = max(min(entries), board.par.stamp.at if board.par else 0)
    return TimedPar(
        start + minutes * MINUTE, True, f"Crews inside are counted every {minutes} minutes."
    )
