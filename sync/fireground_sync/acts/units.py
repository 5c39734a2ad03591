"""Actions on units and their crews."""

from .. import actions as do
from .. import vocabulary as said
from ..errors import BadAction
from ..names import slug, tidy, unit_label
from ..vocabulary import UnitRef
from .draft import Draft


def report(draft: Draft, action: do.Dispatch | do.Arrive) -> None:
    ref = draft.unit(action.unit, action.agency)
    unit = draft.find(ref)
    kind = said.Dispatched if isinstance(action, do.Dispatch) else said.Arrived
    if unit and unit.status == "released":  # it comes back whole
        for part in draft.board.units:
            if part.part_of == ref.key and part.status == "released" and not part.rejoined:
                draft.place(said.Released(part.ref, rejoined=True))
    if unit and unit.part_of:
        draft.say(kind(ref, None, action.type))
        if action.crew is not None and action.crew != unit.crew:
            draft.say(said.Counted(ref, action.crew, unit.lent))
    else:
        draft.say(kind(ref, action.crew, action.type))


def release(draft: Draft, action: do.Release) -> None:
    draft.place(said.Released(draft.unit(action.unit)))


def assign(draft: Draft, action: do.Assign | do.Appoint) -> None:
    unit = draft.working_unit(action.unit)
    to = draft.open_position(action.to) if action.to else None
    known = draft.find(unit)
    out = to is None and known is not None and known.inside
    draft.place(said.Assigned(unit, to, isinstance(action, do.Appoint), out))


def set_crew(draft: Draft, action: do.SetCrew) -> None:
    if action.crew is None and action.names is None:
        raise BadAction("Give the crew's size or its names.")
    ref = draft.known_unit(action.unit)
    unit = draft.find(ref)
    if action.crew is not None:
        lent = unit.lent + unit.overdrawn if unit else 0
        draft.say(said.Counted(ref, action.crew, lent))
    if action.names is not None:
        draft.say(said.Listed(ref, [tidy(name) for name in action.names]))


def split(draft: Draft, action: do.Split) -> None:
    source = draft.working_unit(action.unit)
    whole = draft.find(source)
    parts = {draft.unit(name, source.agency): count for name, count in action.into.items()}
    if len({source.key, *(part.key for part in parts)}) <= len(action.into):
        raise BadAction(f"Each part of {unit_label(source)} needs a name of its own.")
    leaving = 0
    for ref, count in parts.items():
        part = draft.find(ref)
        held = (part.crew or 0) + part.returned if part and part.part_of == source.key else 0
        leaving += count - (held if part and not part.rejoined else 0)
        if part is None:
            en_route = whole is not None and whole.status == "en_route"
            heard, missed = (whole.last_contact, whole.missed_call_at) if whole else (None, None)
            saw = draft.places_seen(source.key)
            draft.say(said.SplitOff(ref, source, count, en_route, heard, missed, saw))
        else:
            if part.status == "released":
                draft.say(said.Arrived(ref))
            if count != held:
                giver, taker = (source, ref) if count > held else (ref, source)
                draft.say(said.MemberMoved(giver, taker, abs(count - held)))
        if whole:
            draft.carry(ref, whole)
    _make_room(draft, source, leaving)


def rejoin(draft: Draft, action: do.Rejoin) -> None:
    ref = draft.unit(action.unit)
    part = draft.find(ref)
    if not (part and part.part_of):
        raise BadAction(f"{unit_label(ref)} is not part of a split crew.")
    draft.place(said.Released(ref, rejoined=True))


def move_member(draft: Draft, action: do.MoveMember) -> None:
    source, to = draft.known_unit(action.unit), draft.working_unit(action.to)
    if source.key == to.key:
        raise BadAction(f"They are already on {unit_label(to)}.")
    member = said.Named(slug(action.name), tidy(action.name)) if action.name else None
    draft.say(said.MemberMoved(source, to, action.count, member))
    _make_room(draft, source, action.count)


def _make_room(draft: Draft, ref: UnitRef, leaving: int) -> None:
    """An officer who moves more people than the board shows has seen that there are more."""
    unit = draft.find(ref)
    if unit and unit.crew is not None and leaving > unit.crew:
        draft.bodies.insert(0, said.Counted(ref, leaving, unit.lent))


def call(draft: Draft, action: do.Contact | do.NoAnswer) -> None:
    draft.say(said.Called(draft.known_unit(action.unit), isinstance(action, do.Contact)))
