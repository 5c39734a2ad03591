"""The people on a unit: their number and names, splits, and moves. `fold/crews` reads them."""

from typing import Annotated

from msgspec import Meta

from ..board.draft import BaseAction, Draft
from ..board.words import with_crew
from ..errors import BadAction
from ..events.body import CONTACT, STATUS, Body, Writes
from ..events.fields import Label, Name, Names, People, Time
from ..events.profile import Profile
from ..events.references import Named, UnitRef
from ..text.names import slug, tidy, unit_label
from .units import (
    Arrived,
    Counted,
    Released,
    Seen,
    carry,
    known_unit,
    places_seen,
    say_place,
    working_unit,
)

__all__ = ["MoveMember", "Rejoin", "SetCrew", "Split"]


class Listed(Body, frozen=True, tag="listed"):
    writes = (Writes("names", ("unit",)),)
    unit: UnitRef
    names: Names

    def sentence(self, profile: Profile) -> str:
        return f"On {unit_label(self.unit)}: {', '.join(self.names) or 'no names'}"


class SplitOff(Body, frozen=True, tag="split_off"):
    writes = (Writes("part", ("unit",)), STATUS, CONTACT)
    unit: UnitRef
    source: UnitRef
    count: People
    en_route: bool = False
    heard_at: Time | None = None  # splitting a crew is no word from it
    missed_at: Time | None = None
    saw: Seen = []

    def sentence(self, profile: Profile) -> str:
        source = unit_label(self.source)
        return f"{unit_label(self.unit)} split from {source}{with_crew(self.count)}"


class MemberMoved(Body, frozen=True, tag="member_moved"):
    writes = (
        Writes("loan", ("source", "unit")),
        Writes("member", ("source", "member"), when="member"),
    )
    source: UnitRef
    unit: UnitRef
    count: People = 1
    member: Named | None = None

    def sentence(self, profile: Profile) -> str:
        who = self.member.name if self.member else str(self.count)
        return f"{who} moved from {unit_label(self.source)} to {unit_label(self.unit)}"


class SetCrew(BaseAction, frozen=True, tag="crew"):
    """Corrects a crew's size, its names, or both.

    Args:
        unit: The unit, by name.
        crew: How many are with it now.
        names: Who they are.
    """

    unit: Name
    crew: People | None = None
    names: Names | None = None

    def perform(self, draft: Draft) -> None:
        if self.crew is None and self.names is None:
            raise BadAction("Give the crew's size or its names.")
        ref = known_unit(draft, self.unit)
        unit = draft.find(ref)
        if self.crew is not None:
            lent = unit.lent + unit.overdrawn if unit else 0
            draft.say(Counted(ref, self.crew, lent))
        if self.names is not None:
            draft.say(Listed(ref, [tidy(name) for name in self.names]))


class Split(BaseAction, frozen=True, tag="split"):
    """Some of a crew go to work apart from the rest.

    Example:
        replica.record(Split(unit="E1", into={"E1A": 2}))

    Args:
        unit: The unit, by name.
        into: Each part's name, and how many are in it.
    """

    unit: Name
    into: Annotated[dict[Name, People], Meta(min_length=1, max_length=20)]

    def perform(self, draft: Draft) -> None:
        source = working_unit(draft, self.unit)
        whole = draft.find(source)
        parts = {draft.unit(name, source.agency): count for name, count in self.into.items()}
        if len({source.key, *(part.key for part in parts)}) <= len(self.into):
            raise BadAction(f"Each part of {unit_label(source)} needs a name of its own.")
        leaving = 0
        for ref, count in parts.items():
            part = draft.find(ref)
            held = (part.crew or 0) + part.returned if part and part.part_of == source.key else 0
            leaving += count - (held if part and not part.rejoined else 0)
            if part is None:
                en_route = whole is not None and whole.status == "en_route"
                heard, missed = (
                    (whole.last_contact, whole.missed_call_at) if whole else (None, None)
                )
                saw = places_seen(draft, source.key)
                draft.say(SplitOff(ref, source, count, en_route, heard, missed, saw))
            else:
                if part.status == "released":
                    draft.say(Arrived(ref))
                if count != held:
                    giver, taker = (source, ref) if count > held else (ref, source)
                    draft.say(MemberMoved(giver, taker, abs(count - held)))
            if whole:
                carry(draft, ref, whole)
        _make_room(draft, source, leaving)


class Rejoin(BaseAction, frozen=True, tag="rejoin"):
    """A part goes back to the crew that it split from.

    Args:
        unit: The part.
    """

    unit: Name

    def perform(self, draft: Draft) -> None:
        ref = draft.unit(self.unit)
        part = draft.find(ref)
        if not (part and part.part_of):
            raise BadAction(f"{unit_label(ref)} is not part of a split crew.")
        say_place(draft, Released(ref, rejoined=True))


class MoveMember(BaseAction, frozen=True, tag="move_member"):
    """People go from one crew to another.

    Args:
        unit: The crew that they leave.
        to: The crew that they join.
        count: How many.
        name: Who, if it is one person.
    """

    unit: Name
    to: Name
    count: People = 1
    name: Label = ""

    def perform(self, draft: Draft) -> None:
        source, to = known_unit(draft, self.unit), working_unit(draft, self.to)
        if source.key == to.key:
            raise BadAction(f"They are already on {unit_label(to)}.")
        member = Named(slug(self.name), tidy(self.name)) if self.name else None
        draft.say(MemberMoved(source, to, self.count, member))
        _make_room(draft, source, self.count)


def _make_room(draft: Draft, ref: UnitRef, leaving: int) -> None:
    """An officer who moves more people than the board shows has seen that there are more."""
    unit = draft.find(ref)
    if unit and unit.crew is not None and leaving > unit.crew:
        draft.bodies.insert(0, Counted(ref, leaving, unit.lent))
