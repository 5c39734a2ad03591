"""Plays a history on real replicas and in the model, and compares them."""

from itertools import islice
from typing import NamedTuple

from .adapter import Stage, look, typescript_fold
from .fault import Fault
from .promises import broken_promises
from .quiet import false_alarms
from .reading import readings
from .shown import Shown
from .story import Story

MOST_READINGS = 500  # a board is given the benefit of any beyond these


def python_fold(stage, device):
    return stage.board(device), stage.alerts(device)


FOLDS = {"Python": python_fold, "TypeScript": typescript_fold}


class Failure(NamedTuple):
    fault: Fault
    fold: str
    device: str
    lines: dict  # by number, as far as the look that showed it


class Trial:
    def __init__(self, header, folds=FOLDS):
        self.header, self.folds = header, folds
        self.stage, self.story = Stage(header), Story(header)
        self.lines = {}
        self.failures = []
        self._time = None  # even a refused line moves it on

    def take(self, number, line):
        self._time = line["at"]
        if not self.stage.take(number, line):
            return False
        self.story.follow(number, line)
        self.lines[number] = line
        return True

    def finish(self):
        """Looks at each device as it is, and then at the board that they all come to."""
        devices, end = self.header["devices"], {"at": self._time}
        looks = {held: device for device, held in reversed(self.story.held.items())}
        self.look_at(looks.values())
        if "spare" in self.story.log.values():
            self.take(max(self.lines) + 1, end | {"join_boards": True})
        if offline := [device for device in devices if device not in self.story.online]:
            self.take(max(self.lines) + 1, end | {"online": offline})
        if self.story.held[devices[0]] not in looks:
            self.look_at(devices[:1])
        return self.failures

    def look_at(self, devices):
        first = next(readings(self.story))
        for device in devices:
            held, judged = self.story.held[device], []
            for name, fold in self.folds.items():
                board, alerts = fold(self.stage, device)
                if (board, alerts) in judged:
                    continue
                faults = self._faults(first, held, Shown(board, alerts))
                if judged and look(board, alerts) != look(*judged[0]):
                    faults.append(Fault("folds_differ", "", "the two folds differ", {}))
                judged.append((board, alerts))
                self.failures += [Failure(f, name, device, dict(self.lines)) for f in faults]

    def _faults(self, first, held, shown):
        faults = _breaches(first, held, shown)
        if faults and any(options > 1 for options in first.options):
            others = islice(readings(self.story), 1, None)
            for reading in islice(others, MOST_READINGS):
                kinds = {fault.kind for fault in _breaches(reading, held, shown)}
                if not (faults := [fault for fault in faults if fault.kind in kinds]):
                    break
            if next(others, None):
                faults = []
        return sorted([*faults, *false_alarms(self.story.view(held), shown)], key=lambda f: f[:3])


def _breaches(reading, held, shown):
    crews = reading.crews(held)
    hidden = [fault for danger in reading.dangers.values() for fault in danger.check(crews, shown)]
    return [*hidden, *broken_promises(crews, shown)]
