"""Units: whether they are here, where they are, and calls to them. `fold/units` reads them."""

from msgspec.structs import replace

from ..board.draft import BaseAction, Draft
from ..board.types import Unit
from ..board.words import with_crew
from ..events.body import CONTACT, CREW, STATUS, Body, Writes
from ..events.fields import EventId, Key, Label, Lent, Name, People, Time
from ..events.profile import Profile
from ..events.references import PositionRef, UnitRef
from ..text.names import unit_label
from .positions import open_position

__all__ = ["Appoint", "Arrive", "Assign", "Contact", "Dispatch", "NoAnswer", "Release"]

PLACE = Writes("place", ("unit",))
Seen = list[EventId]  # for a part: the writes of its crew's place that were in view


class Dispatched(Body, frozen=True, tag="dispatched"):
    writes = (STATUS, CREW)
    routine_unless = ("crew",)
    unit: UnitRef
    crew: People | None = None
    type: Label = ""

    def sentence(self, profile: Profile) -> str:
        return f"{unit_label(self.unit)} dispatched{with_crew(self.crew)}"


class Arrived(Body, frozen=True, tag="arrived"):
    writes = (STATUS, CREW, CONTACT)
    routine_unless = ("crew",)
    unit: UnitRef
    crew: People | None = None
    type: Label = ""

    def sentence(self, profile: Profile) -> str:
        return f"{unit_label(self.unit)} on scene{with_crew(self.crew)}"


class Assigned(Body, frozen=True, tag="assigned"):
    writes = (
        PLACE,
        Writes("contact", ("unit",), when="ordered"),
        Writes("supervisor", ("to",), when="lead"),
    )
    routine_unless = ()
    unit: UnitRef
    to: PositionRef | None = None
    lead: bool = False
    out: bool = False  # it was inside, and has no new place yet
    ordered: bool = True  # false for a part that is here only because its crew was
    inside_since: Time | None = None  # and so keeps its crew's time inside
    without: list[Key] = []  # the parts that the writer knew had split off
    saw: Seen = []

    def sentence(self, profile: Profile) -> str:
        if self.to is None:
            return f"{unit_label(self.unit)} {'is out' if self.out else 'unassigned'}"
        return f"{unit_label(self.unit)} {'in charge of' if self.lead else 'to'} {self.to.name}"


class Released(Body, frozen=True, tag="released"):
    writes = (STATUS, PLACE)
    routine_unless = ("rejoined",)
    unit: UnitRef
    rejoined: bool = False  # a part of a split crew went back to its unit
    saw: Seen = []

    def sentence(self, profile: Profile) -> str:
        return f"{unit_label(self.unit)} {'rejoined its crew' if self.rejoined else 'released'}"


class Counted(Body, frozen=True, tag="counted"):
    """A unit's crew as it stands, with how many it had lent to other crews at the time."""

    writes = (CREW,)
    unit: UnitRef
    crew: People
    lent: Lent = 0

    def sentence(self, profile: Profile) -> str:
        return f"{unit_label(self.unit)} has a crew of {self.crew}"


class Called(Body, frozen=True, tag="called"):
    writes = (CONTACT,)
    unit: UnitRef
    answered: bool

    def sentence(self, profile: Profile) -> str:
        return f"{'Heard from' if self.answered else 'No answer from'} {unit_label(self.unit)}"


class Dispatch(BaseAction, frozen=True, tag="dispatch"):
    """A unit is on its way.

    Args:
        unit: The unit, by name.
        crew: How many are on it, if known.
        agency: Its department, if not the incident's own.
        type: Such as "Engine". By default that is read from its name.
    """

    unit: Name
    crew: People | None = None
    agency: Label = ""
    type: Label = ""

    def perform(self, draft: Draft) -> None:
        _report(draft, self)


class Arrive(BaseAction, frozen=True, tag="arrive"):
    """A unit is on scene.

    Args:
        unit: The unit, by name.
        crew: How many are on it, if known.
        agency: Its department, if not the incident's own.
        type: Such as "Engine". By default that is read from its name.
    """

    unit: Name
    crew: People | None = None
    agency: Label = ""
    type: Label = ""

    def perform(self, draft: Draft) -> None:
        _report(draft, self)


class Release(BaseAction, frozen=True, tag="release"):
    """A unit leaves the incident.

    Args:
        unit: The unit, by name.
    """

    unit: Name

    def perform(self, draft: Draft) -> None:
        say_place(draft, Released(draft.unit(self.unit)))


class Assign(BaseAction, frozen=True, tag="assign"):
    """Sends a unit to a position. Either is added if it is new.

    Example:
        replica.record(Assign(unit="E3", to="Division 2"))

    Args:
        unit: The unit, by name.
        to: The position. None takes the unit out of the one that it is in.
    """

    unit: Name
    to: Name | None

    def perform(self, draft: Draft) -> None:
        _assign(draft, self)


class Appoint(BaseAction, frozen=True, tag="appoint"):
    """Sends a unit to a position, and puts it in charge there.

    Args:
        unit: The unit, by name.
        to: The position, by name.
    """

    unit: Name
    to: Name

    def perform(self, draft: Draft) -> None:
        _assign(draft, self)


class Contact(BaseAction, frozen=True, tag="contact"):
    """A crew has been heard from.

    Args:
        unit: The unit, by name.
    """

    unit: Name

    def perform(self, draft: Draft) -> None:
        draft.say(Called(known_unit(draft, self.unit), answered=True))


class NoAnswer(BaseAction, frozen=True, tag="no_answer"):
    """A crew was called, and did not answer.

    Args:
        unit: The unit, by name.
    """

    unit: Name

    def perform(self, draft: Draft) -> None:
        draft.say(Called(known_unit(draft, self.unit), answered=False))


def _report(draft: Draft, action: Dispatch | Arrive) -> None:
    ref = draft.unit(action.unit, action.agency)
    unit = draft.find(ref)
    kind = Dispatched if isinstance(action, Dispatch) else Arrived
    if unit and unit.status == "released":  # it comes back whole
        for part in draft.board.units:
            if part.part_of == ref.key and part.status == "released" and not part.rejoined:
                say_place(draft, Released(part.ref, rejoined=True))
    if unit and unit.part_of:
        draft.say(kind(ref, None, action.type))
        if action.crew is not None and action.crew != unit.crew:
            draft.say(Counted(ref, action.crew, unit.lent))
    else:
        draft.say(kind(ref, action.crew, action.type))


def _assign(draft: Draft, action: Assign | Appoint) -> None:
    unit = working_unit(draft, action.unit)
    to = open_position(draft, action.to) if action.to else None
    known = draft.find(unit)
    out = to is None and known is not None and known.inside
    say_place(draft, Assigned(unit, to, isinstance(action, Appoint), out))


def known_unit(draft: Draft, name: str) -> UnitRef:
    """A unit that nobody had recorded is taken to be on scene."""
    ref = draft.unit(name)
    if not draft.find(ref):
        draft.say(Arrived(ref))
    return ref


def working_unit(draft: Draft, name: str) -> UnitRef:
    """A unit that is given work is here, even if someone has released it."""
    ref = known_unit(draft, name)
    unit = draft.find(ref)
    if unit and (unit.status == "released" or release_stands(draft, ref)):
        draft.say(Arrived(ref))
    return ref


def release_stands(draft: Draft, ref: UnitRef) -> bool:
    heads = draft.facts.get("status", ref.key).heads()
    return any(isinstance(head.body, Released) for head in heads)


def say_place(draft: Draft, body: Assigned | Released) -> None:
    """Says where a unit is, with what an older build needs in order to follow a split crew."""
    unit, key = draft.find(body.unit), body.unit.key
    parts = [part for part in draft.board.units if part.part_of == key]
    for part in parts:
        # The order that took the part along is about to be replaced, and must not lose it.
        if (
            part.follows
            and not _is_placed(draft, part.ref)
            and not draft.disputed("place", part.key)
        ):
            carry(draft, part.ref, part)
    body = replace(body, saw=places_seen(draft, unit.part_of if unit else None))
    if isinstance(body, Assigned):
        body = replace(body, without=[part.key for part in parts])
    draft.say(body)


def carry(draft: Draft, ref: UnitRef, along_with: Unit) -> None:
    if along_with.position:
        to = draft.position_at(along_with.position)
        draft.say(Assigned(ref, to, ordered=False, inside_since=along_with.inside_since))


def places_seen(draft: Draft, key: str | None) -> list[str]:
    return [head.id for head in draft.facts.get("place", key).heads()] if key else []


def _is_placed(draft: Draft, ref: UnitRef) -> bool:
    return any(isinstance(b, Assigned | Released) and b.unit == ref for b in draft.bodies)
