"""All that the oracle imports from the product. It reads only boards and alerts."""

import json
import subprocess
from functools import cache
from pathlib import Path

import msgspec

from fireground_sync import Alert, BadDrill, Board
from fireground_sync.drills.look import look
from fireground_sync.drills.player import Player
from fireground_sync.drills.script import Drill, Header, step_reader
from fireground_sync.profiles import shipped_profile

__all__ = ["Stage", "look", "stop_typescript", "typescript_fold"]

_profile = cache(shipped_profile)


class Stage:
    """Real replicas, which play a drill a line at a time."""

    def __init__(self, header):
        header = msgspec.convert(header, Header)
        self._read = step_reader(header)
        self._player = Player(Drill(header=header, profile=_profile(header.profile), steps=[]))
        self._begun = False

    def take(self, number, line):
        """Whether the line was played. One that is refused, or records nothing, is not."""
        step = self._read(line, number)
        if not self._begun:
            self._player.now, self._begun = step.at, True
            self._player.begin()
        try:
            return bool(self._player.take(step).events) or not step.by
        except BadDrill:
            return False

    def board(self, device):
        return self._player.devices[device].replica.board

    def alerts(self, device):
        return self._player.devices[device].replica.incident.alerts(self.now(device))

    def now(self, device):
        return self._player.devices[device].replica.now()

    def lines(self, device):
        return [event.line for event in self._player.devices[device].replica.log.events]


@cache
def _node():
    """It ends when this process does, since its input then closes."""
    script = Path(__file__).with_name("adapter.ts")
    return subprocess.Popen(["node", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE)


def typescript_fold(stage, device):
    """The board and alerts that the browser's fold makes of what the device holds."""
    node, job = _node(), {"lines": stage.lines(device), "now": stage.now(device)}
    node.stdin.write(msgspec.json.encode(job) + b"\n")
    node.stdin.flush()
    board, alerts = json.loads(node.stdout.readline())
    board["profile"] = stage.board(device).profile
    return msgspec.convert([board, alerts], tuple[Board, list[Alert]])


def stop_typescript():
    if _node.cache_info().currsize:
        _node().communicate()
        _node.cache_clear()
