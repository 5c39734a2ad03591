"""The names of a board's values, in the department's own words where it has them."""

from ..events.fields import StrategyValue
from ..events.profile import Mode, Profile
from ..events.references import PositionRef

OUTCOMES = {
    "open": "Open",
    "done": "Done",
    "unable": "Unable",
    "filled": "Filled",
    "declined": "Declined",
}
_MODES = {"investigating": "Investigating", "fast_attack": "Fast attack", "command": "Command"}
_ORDINALS = {1: "st", 2: "nd", 3: "rd"}


def mode_name(profile: Profile, mode: Mode) -> str:
    return next((rule.name for rule in profile.modes if rule.id == mode), _MODES[mode])


def strategy_name(profile: Profile, value: StrategyValue) -> str:
    return profile.words.offensive if value == "offensive" else profile.words.defensive


def alarm_name(level: int) -> str:
    return f"{level}{_ORDINALS.get(level, 'th')} alarm"


def size_up_name(profile: Profile, field: str) -> str:
    return next((rule.name for rule in profile.size_up if rule.id == field), field)


def type_name(profile: Profile, type_: str) -> str:
    return next((rule.name for rule in profile.incident_types if rule.id == type_), type_)


def listed(*parts: str) -> str:
    return "; ".join(part for part in parts if part)


def said_by(position: PositionRef | None) -> str:
    return f"{position.name}: " if position else ""


def with_crew(crew: int | None) -> str:
    return "" if crew is None else f", crew of {crew}"
