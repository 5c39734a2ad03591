"""Actions on the log itself. Each is a new event: nothing is edited or deleted."""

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
    body = draft.settled = _entry(draft, action.event).body
    if not any(
        c.stamp.event == action.event for item in draft.board.conflicts for c in item.choices
    ):
        raise BadAction("That has already been settled.")
    if isinstance(body, said.Assigned) and draft.release_stands(body.unit):
        draft.say(said.Arrived(body.unit))
    draft.say(body)


def undo(draft: Draft, action: do.Undo) -> None:
    undoable = [event_id for event_id in action.events if _entry(draft, event_id).body.undoable]
    if not undoable:
        raise BadAction("That entry cannot be undone. Record what is right instead.")
    draft.say(said.Undone(undoable))


def correct_time(draft: Draft, action: do.CorrectTime) -> None:
    draft.say(said.Retimed(_entry(draft, action.event).id, action.happened))
