"""Alerts about the fire: that what was recorded of it does not fit what crews are doing."""

from collections.abc import Iterator

from ..board.phase import benchmarks_meaning, met, phase, sized_up_as
from ..board.readings import crews_inside, line_of, moment
from ..board.types import Alert, Board, Position
from ..events.fields import MINUTE
from ..text.names import words
from .alert import NOTHING, alert

_SEARCH_WORDS = {"search", "rescue", "ves", "veis", "extrication"}
_BELOW_GRADE_WORDS = {"basement", "cellar", "sub", "crawlspace", "crawl"}
_ABOVE_GRADE_WORDS = {"division", "floor", "attic", "roof"}


def fire_alerts(board: Board, now: int) -> Iterator[Alert]:
    positions = {position.key: position for position in board.positions}
    yield from _occupants(board, positions)
    for position in board.positions:
        if (report := position.progress) and report.worsening:
            title = f"{position.name}: {report.conditions or 'getting worse'}."
            advice = "Check the strategy, and whether they should stay."
            yield alert("worsening", (position.key, position.name, None), title, advice)
    if phase(board) != "no_hazard" and crews_inside(board):
        yield from _water(board, now)
        if phase(board) != "out":
            yield from _size_up(board)
        if phase(board) == "working":
            yield from _burning(board, positions, now)


def _occupants(board: Board, positions: dict[str, Position]) -> Iterator[Alert]:
    occupants = board.occupants
    if not occupants or occupants.value != "trapped":
        return
    searches = {rule.id for rule in board.profile.positions if rule.searches}
    staffed = {u.position for u in board.units if u.status == "on_scene" and not u.empty}
    if not any(
        above.type != "rit" and (above.key in searches or _SEARCH_WORDS & {*words(above.name)})
        for key in staffed
        for above in line_of(positions, key)
    ):
        title = f"Occupant trapped{f': {occupants.where}' if occupants.where else ''}."
        yield alert("no_search", NOTHING, title, "Nobody is searching. Assign a crew.")


def _water(board: Board, now: int) -> Iterator[Alert]:
    water, minutes = board.water, board.profile.water.tank_minutes
    if water and water.value == "lost":
        yield alert("no_water", NOTHING, "Water is lost.", "Restore it, or get the crews out.")
    elif water and water.value == "tank" and minutes and phase(board) != "out":
        due, title = water.stamp.at + minutes * MINUTE, f"On tank water for {minutes} minutes."
        if now >= due:
            yield alert("no_water", NOTHING, title, "Secure a supply.", due)


def _size_up(board: Board) -> Iterator[Alert]:
    if board.strategy == "offensive" and sized_up_as(board, "fully_involved"):
        title = "Crews are inside a fully involved building."
        yield alert("risky_strategy", NOTHING, title, "Go defensive, or correct the size-up.")
    if benchmarks_meaning(board, "walk_around") and not met(board, "walk_around"):
        yield alert("no_360", NOTHING, "No 360 yet.", "Have someone see every side.")


def _burning(board: Board, positions: dict[str, Position], now: int) -> Iterator[Alert]:
    """The rules that hold until the fire is knocked down, at types that have a fire to fight."""
    if not benchmarks_meaning(board, "knocked_down"):
        return
    rule, knockdowns = board.profile.burn_time, met(board, "knocked_down")
    lightweight, basement = sized_up_as(board, "lightweight"), sized_up_as(board, "basement_fire")
    minutes = rule.lightweight_minutes if lightweight else rule.minutes
    arrival, advice = moment(board, "arrival"), "The structure may fail. Check the strategy."
    if not knockdowns and minutes:
        if lightweight and (basement or sized_up_as(board, "attic_fire")):
            title = f"Fire in the {'basement' if basement else 'attic'} of a lightweight building."
            yield alert("burn_time", NOTHING, title, advice)
        elif arrival is not None and now >= (due := arrival + minutes * MINUTE):
            yield alert("burn_time", NOTHING, f"No knockdown in {minutes} minutes.", advice, due)

    def has_word(key: str | None, among: set[str]) -> bool:
        keys = [key or "", *(above.key for above in line_of(positions, key))]
        return any(among & {*one.split("-")} for one in keys)

    # A knockdown on a floor above says nothing of the basement.
    upstairs = all(
        has_word(one.where, _ABOVE_GRADE_WORDS) and not has_word(one.where, _BELOW_GRADE_WORDS)
        for one in knockdowns
    )
    above = [u.name for u in crews_inside(board) if not has_word(u.position, _BELOW_GRADE_WORDS)]
    if basement and upstairs and above:
        title = f"{', '.join(above)} may be above a basement fire."
        yield alert("above_fire", NOTHING, title, "The floor may fail. Move them.")
