"""Actions on the log itself. Each is a new event: nothing is edited or deleted."""

from msgspec.structs import replace

from .. import actions as do
from .. import vocabulary as said
from ..errors import BadAction
from ..register import Entry, latest
from ..vocabulary import Body
from .draft import Draft


def _entry(draft: Draft, event_id: str) -> Entry[Body]:
    entries = draft.facts.find(event_id)
    if not entries:
        raise BadAction("That entry is not on this device.")
    return latest(entries)


def settle(draft: Draft, action: do.Settle) -> None:
    """Says the chosen side again, now with both in view."""
    body = _entry(draft, action.event).body
    conflicts = [
        conflict
        for conflict in draft.board.conflicts
        if any(choice.stamp.event == action.event for choice in conflict.choices)
    ]
    if not conflicts:
        raise BadAction("That has already been settled.")
    if not isinstance(body, said.Assigned | said.Released):
        draft.settled.append(body)
        draft.say(body)
        return
    # An order to a whole crew can be a side of each of its parts' conflicts.
    about = {conflict.about for conflict in conflicts if conflict.fact == "place"} or {
        body.unit.key
    }
    for unit in reversed(draft.board.units):
        if unit.key in about:
            if isinstance(body, said.Assigned) and draft.release_stands(unit.ref):
                draft.say(said.Arrived(unit.ref))
            draft.settled.append(draft.place(replace(body, unit=unit.ref)))


def undo(draft: Draft, action: do.Undo) -> None:
    undoable = [event_id for event_id in action.events if _entry(draft, event_id).body.undoable]
    if not undoable:
        raise BadAction("That entry cannot be undone. Record what is right instead.")
    draft.say(said.Undone(undoable))


def correct_time(draft: Draft, action: do.CorrectTime) -> None:
    draft.say(said.Retimed(_entry(draft, action.event).id, action.happened))
