"""Every alert that there is, most pressing first."""

from typing import Literal

from ..board.phase import Phase
from ..board.types import Alert, Position, Unit

LEVELS: dict[str, Literal["life", "warning", "notice"]] = {
    "mayday": "life",
    "par_short": "life",
    "low_air": "life",
    "should_be_out": "life",
    "check_on_crew": "life",
    "still_working": "warning",
    "conflict": "warning",
    "no_contact": "warning",
    "par_overdue": "warning",
    "no_water": "warning",
    "no_search": "warning",
    "worsening": "warning",
    "above_fire": "warning",
    "risky_strategy": "warning",
    "burn_time": "warning",
    "closed_but_occupied": "warning",
    "par_due": "warning",
    "no_command": "warning",
    "command_offered": "warning",
    "command_off_scene": "warning",
    "two_in_two_out": "warning",
    "no_rit": "warning",
    "pass_not_allowed": "warning",
    "objective_unable": "warning",
    "request_open": "warning",
    "working_command": "warning",
    "clock_wrong": "warning",
    "update_needed": "warning",
    "air_time": "notice",
    "no_360": "notice",
    "post_required": "notice",
    "move_skipped": "notice",
    "span_of_control": "notice",
    "rehab_due": "notice",
    "not_checked_in": "notice",
    "repeat_to_dispatch": "notice",
    "timer": "notice",
    "pass_needs_report": "notice",
}

About = tuple[str | None, str | None, str | None]  # a key, its name, and whose position it concerns
NOTHING: About = (None, None, None)


def of_unit(unit: Unit) -> About:
    return unit.key, unit.name, unit.position


def of_position(position: Position) -> About:
    return position.key, position.name, position.key


def alert(code: str, about: About, title: str, advice: str, since: int | None = None) -> Alert:
    return Alert(
        code=code,
        about=about[0],
        about_name=about[1],
        position=about[2],
        level=LEVELS[code],
        title=title,
        advice=advice,
        since=since,
    )


def softened(raised: Alert, stage: Phase) -> list[Alert]:
    """A routine precaution interrupts only at a working fire, and ends once the fire is out."""
    if stage != "working":
        raised.level = "notice"
    return [] if stage == "out" else [raised]
