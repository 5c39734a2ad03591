"""The two kinds of event that correct others, which the merge itself applies."""

from typing import Annotated

from msgspec import Meta

from ..events.body import Body, Writes
from ..events.fields import EventId, EventIds, Time
from ..events.limits import MOST_DOUBTS
from ..events.profile import Profile


class Undone(Body, frozen=True, tag="undone"):
    undoable = False
    events: EventIds

    def sentence(self, profile: Profile) -> str:
        return "Undid an entry"


class Retimed(Body, frozen=True, tag="retimed"):
    writes = (Writes("time", ("event",)),)
    undoable = False
    event: EventId
    happened: Time
    by_clock: bool = False  # made by the device, on learning that its clock was wrong
    doubts: Annotated[list[EventId], Meta(max_length=MOST_DOUBTS)] = []  # may be wrong as well

    def sentence(self, profile: Profile) -> str:
        if self.doubts:
            return "A clock was wrong, so times are in doubt from this entry on"
        return "Corrected a time for a wrong clock" if self.by_clock else "Corrected a time"
