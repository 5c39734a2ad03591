"""A device's wall clock, corrected by the offset from its last server contact."""

from collections.abc import Callable
from typing import NamedTuple

from ..events.limits import LATEST_TIME


class Correction(NamedTuple):
    shift: int  # how far the corrected time jumped
    since: int | None  # the contact before, when the clock was last known to be right
    now: int


class Clock:
    """A source of time that a server can correct.

    Args:
        wall: Gives the time in milliseconds since 1970.
        offset: What to add to it, as last found.
        last_contact: When a server last confirmed that.
    """

    def __init__(self, wall: Callable[[], int], offset: int = 0, last_contact: int | None = None):
        self.wall = wall
        self.offset = offset
        self.last_contact = last_contact

    def now(self) -> int:
        """The corrected time, in milliseconds since 1970."""
        return min(max(self.wall() + self.offset, 0), LATEST_TIME)

    def correct(self, server_now: int, sent_wall: int) -> Correction:
        """The server read its clock at some moment between the request and now."""
        lowest, highest = server_now - self.wall(), server_now - sent_wall
        before, since = self.offset, self.last_contact
        # An offset that fits is kept, so that a slow answer cannot make timers jump.
        if not lowest <= self.offset <= highest:
            self.offset = (lowest + highest) // 2 if lowest <= highest else lowest
        self.last_contact = self.now()
        return Correction(self.offset - before, since, self.last_contact)
