"""A profile from before choices had meanings, read by what the shipped words meant.

A department keeps the profile that it stored, and an old phone drops the meanings from any that it
saves or starts an incident with. Neither may switch an alarm off.
"""

from ..events.profile import Meaning, PositionRule, Profile

_CHOICES = [
    Meaning(choice=choice, means=means)
    for choice, means in {
        "Lightweight": "lightweight",
        "Fully involved": "fully_involved",
        "In the basement": "basement_fire",
        "In the attic": "attic_fire",
        "Send a second alarm": "second_alarm",
        "High heat": "worse",
        "No visibility": "worse",
        "Fire spreading": "worse",
    }.items()
]
_INSIDE = ("rescue", "salvage", "entry", "extrication", "trench-rescue", "confined-space")


def _is_older(profile: Profile) -> bool:
    return not (
        any(rule.means for rule in profile.benchmarks)
        or any(rule.meanings for rule in profile.size_up)
        or any(picks.meanings for picks in profile.quick_picks)
    )


def meanings_in(profile: Profile, stated: list[Meaning]) -> list[Meaning]:
    """The meanings of some choices, given those that the profile states for them."""
    return _CHOICES if _is_older(profile) else stated


def may_be_inside(profile: Profile, rule: PositionRule) -> bool:
    """Whether the position is outside only because the shipped profile once left it so."""
    return not rule.inside and rule.id in _INSIDE and _is_older(profile)
