"""Actions on the log itself. Each is a new event: nothing is edited or deleted."""

from msgspec.structs import replace

from .. import actions as do
from .. import vocabulary as said
from ..board.types import Conflict
from ..entry import Entry, latest
from ..errors import BadAction
from ..vocabulary import Body
from .draft import Draft


def _entry(draft: Draft, event_id: str) -> Entry[Body]:
    entries = draft.facts.find(event_id)
    if not entries:
        raise BadAction("That entry is not on this device.")
    return latest(entries)


def settle(draft: Draft, action: do.Settle) -> None:
    """Says the chosen side again, now with both in view. It settles that one fact and no other."""
    side = _entry(draft, action.event).body
    conflicts = [
        conflict
        for conflict in draft.board.conflicts
        if any(choice.stamp.event == action.event for choice in conflict.choices)
        and action.fact in ("", conflict.fact)
        and action.about in ("", conflict.about)
    ]
    if not conflicts:
        raise BadAction("That has already been settled.")
    conflict = conflicts[0]
    draft.settles = [conflict.fact, *_GO_TOGETHER.get(conflict.fact, ())]
    if conflict.fact == "supervisor" and isinstance(side, said.Assigned):
        # An older build reads any appointment as a place too, so it is one here if that is safe.
        draft.settles += [] if draft.disputed("place", side.unit.key) else ["place"]
    if conflict.fact == "place" and isinstance(side, said.Assigned | said.Released):
        _settle_place(draft, conflict, side)
    else:
        draft.say(_only(conflict.fact, side))


_GO_TOGETHER = {"place": ["status"], "status": ["place"], "parent": ["tree"], "member": ["loan"]}


def _settle_place(draft: Draft, conflict: Conflict, side: said.Assigned | said.Released) -> None:
    """The side may be an order to another crew, which some of these people came from."""
    unit = next(unit for unit in draft.board.units if unit.key == conflict.about)
    if isinstance(side, said.Released):
        draft.place(replace(side, unit=unit.ref))
        return
    if draft.release_stands(unit.ref):
        draft.say(said.Arrived(unit.ref))
    stays_in = side.to is not None and side.to.key == unit.position
    since = unit.inside_since if stays_in else None
    draft.place(said.Assigned(unit.ref, side.to, out=side.out, inside_since=since))


def _only(fact: str, side: Body) -> Body:
    """The part of an entry that bears on one fact, since an older build would apply all of it."""
    match fact, side:
        case "parent", said.Opened(under=said.PositionRef() as under):
            return said.Moved(side.position, under)
        case "open", said.Opened():
            return said.Opened(side.position)
        case "inside", said.Opened():
            return said.Opened(side.position, inside=side.inside)
        case "inside", said.Assigned(to=said.PositionRef() as position):
            return said.Opened(position, inside=True)
        case "crew", said.Dispatched() | said.Arrived():
            return said.Counted(side.unit, side.crew or 0)
        case "status", said.Dispatched() | said.Arrived():
            return replace(side, crew=None)
        case "mayday", said.MaydayReported():
            return said.MaydayReported(side.mayday, location=side.location)
    return side


def undo(draft: Draft, action: do.Undo) -> None:
    undoable = [event_id for event_id in action.events if _entry(draft, event_id).body.undoable]
    if not undoable:
        raise BadAction("That entry cannot be undone. Record what is right instead.")
    draft.say(said.Undone(undoable))


def correct_time(draft: Draft, action: do.CorrectTime) -> None:
    draft.say(said.Retimed(_entry(draft, action.event).id, action.happened))
