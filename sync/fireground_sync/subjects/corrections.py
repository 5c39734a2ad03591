"""Settling, undoing and re-timing. Each is a new event: nothing is edited or deleted."""

from msgspec.structs import replace

from ..board.draft import BaseAction, Draft
from ..board.reader import Reader, Topic, by_first_write
from ..board.types import Conflict
from ..errors import BadAction
from ..events.body import Body
from ..events.fields import EventId, EventIds, Label, Time
from ..events.references import PositionRef
from ..merge.corrections import Retimed, Undone
from ..merge.entry import Entry, latest
from ..merge.facts import by_officers
from ..merge.register import Register
from .maydays import MaydayReported
from .positions import Moved, Opened
from .units import Arrived, Assigned, Counted, Dispatched, Released, release_stands, say_place
from .welfare import AirReported, Injured

__all__ = ["CorrectTime", "Settle", "Undo"]

_GO_TOGETHER = {"place": ["status"], "status": ["place"], "parent": ["tree"], "member": ["loan"]}


class Settle(BaseAction, frozen=True, tag="settle"):
    """Settles a conflict.

    Example:
        conflict = replica.board.conflicts[0]
        replica.record(Settle(conflict.choices[0].stamp.event, conflict.fact, conflict.about))

    Args:
        event: The `stamp.event` of the choice that is right.
        fact: The conflict's `fact`, since one entry can be a side of several conflicts.
        about: The conflict's `about`, for the same reason.
    """

    event: EventId
    fact: Label = ""
    about: Label = ""

    def perform(self, draft: Draft) -> None:
        """Says the chosen side again, now with both in view. It settles that fact and no other."""
        side = _entry(draft, self.event).body
        conflicts = [
            conflict
            for conflict in draft.board.conflicts
            if any(choice.stamp.event == self.event for choice in conflict.choices)
            and self.fact in ("", conflict.fact)
            and self.about in ("", conflict.about)
        ]
        if not conflicts:
            raise BadAction("That has already been settled.")
        conflict = conflicts[0]
        draft.settles = [conflict.fact, *_GO_TOGETHER.get(conflict.fact, ())]
        if conflict.fact == "supervisor" and isinstance(side, Assigned):
            # An older build reads any appointment as a place too, so here it is one if it can be.
            draft.settles += [] if draft.disputed("place", side.unit.key) else ["place"]
        if conflict.fact == "place" and isinstance(side, Assigned | Released):
            _settle_place(draft, conflict, side)
        elif isinstance(side, Injured):
            records = [choice.stamp.event for choice in conflict.choices]
            draft.say(Injured(side.unit, records=records, people=records.index(self.event) + 1))
        elif isinstance(side, AirReported):  # it may have come with people from another crew
            unit = next(unit for unit in draft.board.units if unit.key == conflict.about)
            draft.say(AirReported(unit.ref, side.level))
        else:
            draft.say(_only(conflict.fact, side))


class Undo(BaseAction, frozen=True, tag="undo"):
    """Voids entries, which stay in the log.

    Args:
        events: Their ids.
    """

    events: EventIds

    def perform(self, draft: Draft) -> None:
        undoable = [event_id for event_id in self.events if _entry(draft, event_id).body.undoable]
        if not undoable:
            raise BadAction("That entry cannot be undone. Record what is right instead.")
        draft.say(Undone(undoable))


class CorrectTime(BaseAction, frozen=True, tag="correct_time"):
    """Corrects the time of an entry.

    Args:
        event: Its id.
        happened: When it really happened, in milliseconds since 1970.
    """

    event: EventId
    happened: Time

    def perform(self, draft: Draft) -> None:
        draft.say(Retimed(_entry(draft, self.event).id, self.happened))


def _entry(draft: Draft, event_id: str) -> Entry[Body]:
    entries = draft.facts.find(event_id)
    if not entries:
        raise BadAction("That entry is not on this device.")
    return latest(entries)


def _settle_place(draft: Draft, conflict: Conflict, side: Assigned | Released) -> None:
    """The side may be an order to another crew, which some of these people came from."""
    unit = next(unit for unit in draft.board.units if unit.key == conflict.about)
    if isinstance(side, Released):
        say_place(draft, replace(side, unit=unit.ref))
        return
    if release_stands(draft, unit.ref):
        draft.say(Arrived(unit.ref))
    stays_in = side.to is not None and side.to.key == unit.position
    since = unit.inside_since if stays_in else None
    say_place(draft, Assigned(unit.ref, side.to, out=side.out, inside_since=since))


def _only(fact: str, side: Body) -> Body:
    """The part of an entry that bears on one fact, since an older build would apply all of it."""
    match fact, side:
        case "parent", Opened(under=PositionRef() as under):
            return Moved(side.position, under)
        case "open", Opened():
            return Opened(side.position)
        case "inside", Opened():
            return Opened(side.position, inside=side.inside)
        case "inside", Assigned(to=PositionRef() as position):
            return Opened(position, inside=True)
        case "crew", Dispatched() | Arrived():
            return Counted(side.unit, side.crew or 0)
        case "status", Dispatched() | Arrived():
            return replace(side, crew=None)
        case "mayday", MaydayReported():
            return MaydayReported(side.mayday, location=side.location)
    return side


def dispute_times(reader: Reader) -> None:
    for event_id, corrections in by_first_write(reader.facts.all("time")):
        _dispute_time(reader, event_id, corrections)


def _dispute_time(reader: Reader, event_id: str, corrections: Register[Retimed]) -> None:
    heads = by_officers(corrections.heads())
    soonest = min(head.body.happened for head in heads)
    reader.decide(
        heads,
        Topic("time", event_id, "time", "Two officers corrected one time. Which is right?"),
        lambda body: body.happened,
        lambda body: "The earlier" if body.happened == soonest else "The later",
    )
