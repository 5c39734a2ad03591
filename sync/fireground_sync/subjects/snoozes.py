"""Putting an alert aside for a few minutes."""

from ..board.draft import BaseAction, Draft
from ..board.reader import Reader
from ..board.types import Snooze
from ..events.body import Body, Writes
from ..events.fields import MINUTE, Key, Label, Minutes, Time
from ..events.profile import Profile
from ..merge.entry import Entry

__all__ = ["SnoozeAlert"]


class Snoozed(Body, frozen=True, tag="snoozed"):
    writes = (Writes("snooze", ("code", "about")),)
    code: Key
    until: Time
    about: Key | None = None
    title: Label = ""

    def sentence(self, profile: Profile) -> str:
        return f"Snoozed: {self.title or self.code}"


class SnoozeAlert(BaseAction, frozen=True, tag="snooze"):
    """Quiets an alert for a while, unless it has a cause that is not in view.

    A Mayday cannot be snoozed. A timer's notice stays quiet until its next interval.

    Args:
        code: The alert's `code`.
        about: The alert's `about`.
        title: Its words, for the log.
        minutes: For how long.
    """

    code: Key
    about: Key | None = None
    title: Label = ""
    minutes: Minutes = 5

    def perform(self, draft: Draft) -> None:
        draft.say(Snoozed(self.code, draft.now + self.minutes * MINUTE, self.about, self.title))


def read_snoozes(reader: Reader) -> list[Snooze]:
    """A snooze covers only what its writer had seen. Call this last, once every cause is noted."""
    lasts: list[Entry[Snoozed]] = reader.last_writes("snooze")
    return [
        Snooze(code=last.body.code, about=last.body.about, at=last.time, until=last.body.until)
        for last in lasts
        if all(
            reader.facts.sight.saw(last, cause)
            for cause in reader.causes(last.body.code, last.body.about)
        )
    ]
