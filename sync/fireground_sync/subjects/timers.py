"""The profile's timers that start on request."""

from ..board.draft import BaseAction, Draft
from ..board.reader import Reader
from ..board.types import TimerRun
from ..errors import BadAction
from ..events.body import Body, Writes
from ..events.fields import Key
from ..events.profile import ON_REQUEST, Profile
from ..merge.entry import Entry

__all__ = ["SetTimer"]


class TimerSet(Body, frozen=True, tag="timer_set"):
    writes = (Writes("timer", ("timer",)),)
    routine_unless = ()
    timer: Key
    running: bool = True

    def sentence(self, profile: Profile) -> str:
        name = next((rule.name for rule in profile.timers if rule.id == self.timer), self.timer)
        return f"Timer {'started' if self.running else 'stopped'}: {name}"


class SetTimer(BaseAction, frozen=True, tag="timer"):
    """Starts one of the profile's timers from zero, or stops it.

    Args:
        timer: The id of a timer that starts on request.
        running: False stops it.
    """

    timer: Key
    running: bool = True

    def perform(self, draft: Draft) -> None:
        if not any(
            t.id == self.timer and t.starts == ON_REQUEST for t in draft.board.profile.timers
        ):
            raise BadAction(f'The profile has no timer "{self.timer}" that starts on request.')
        draft.say(TimerSet(self.timer, self.running))


def read_timer_runs(reader: Reader) -> list[TimerRun]:
    """A start outlasts a stop that had not seen it. Of rival starts, the earlier counts."""
    runs = []
    for rule in reader.profile.timers:
        register = reader.facts.get("timer", rule.id)
        heads: list[Entry[TimerSet]] = register.heads()
        if start := next((head for head in heads if head.body.running), None):
            runs.append(TimerRun(id=rule.id, started_at=start.time, stopped_at=None))
        elif starts := [cause.time for cause in register.causes(heads) if cause.body.running]:
            stopped_at = max(heads[-1].time, *starts)
            runs.append(TimerRun(id=rule.id, started_at=min(starts), stopped_at=stopped_at))
    return runs
