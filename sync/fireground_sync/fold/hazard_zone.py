"""Whether the incident has a hazard zone, and which positions its type puts in it.

A writer says whether a position is inside by the type of incident that it sees. The type may be
corrected later, and an older build knows fewer names, so the fold reads each name again. That only
ever adds to who is inside: a change of type brings nobody out.
"""

from math import inf
from typing import Any

from ..board.reader import by_hand
from ..events.limits import MOST_RIVALS
from ..events.profile import Profile, has_hazard_zone
from ..events.references import PositionRef
from ..merge.entry import Entry, by_dispatch
from ..merge.facts import Facts
from ..merge.register import Register
from ..subjects.incident import Detail, Started
from ..text.names import position_zone
from ..text.zones import Zone

UNSAID = "other"  # what the dispatch feed records for a type that is missing or not understood


def has_zone(facts: Facts, profile: Profile) -> bool:
    """Of rival types, the one with a hazard zone counts. So does a type that nobody has said."""
    heads: list[Entry[Detail]] = by_hand(facts.get("detail", "type").heads())
    return not heads or any(_is_hazardous(profile, head) for head in heads)


def named_zone(facts: Facts, ref: PositionRef) -> Zone:
    """What its name says, supposing a hazard zone. With no profile yet, the writer's word holds."""
    starts: Register[Started] = facts.get("profile")
    if not starts.writes:
        return Zone(ref.inside)
    profile = starts.heads()[-1].body.profile
    return starts.remember(f"{ref.type} {ref.name}", "", lambda: position_zone(profile, ref))


def opened_inside(facts: Facts, first: Entry[Any], ref: PositionRef) -> bool:
    """Whether a position is inside, until an officer says. `first` is its first mention."""
    return ref.inside or (named_zone(facts, ref).inside and first.time < _zone_until(facts))


def _zone_until(facts: Facts) -> float:
    """When the incident last had a hazard zone."""
    starts: list[Entry[Started]] = facts.get("profile").heads()
    types: Register[Detail] = facts.get("detail", "type")
    if not starts or has_zone(facts, profile := starts[-1].body.profile):
        return inf
    hazardous = [write for write in types.writes[-MOST_RIVALS:] if _is_hazardous(profile, write)]
    return max((end.time for write in hazardous for end in types.effects(write)), default=-inf)


def _is_hazardous(profile: Profile, write: Entry[Detail]) -> bool:
    type_ = write.body.value
    return has_hazard_zone(profile, type_) or (type_ == UNSAID and by_dispatch(write))
