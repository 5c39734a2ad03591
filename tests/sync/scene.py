"""Short drills written in a test: `"02:30 Phone assign unit=E3 to='Division 2'"`."""

import json
import shlex

from fireground_sync.drills.look import look
from fireground_sync.drills.player import Player
from fireground_sync.drills.script import read_drill

DEVICES = ["Tablet", "Phone", "Other"]
FIRST_ALARM = [
    "00 Tablet arrive unit=BC1 crew=1",
    "00 Tablet assume_command unit=BC1",
    "00 Tablet arrive unit=E1 crew=4",
    "00 Tablet arrive unit=E3 crew=4",
    "00 Tablet arrive unit=L2 crew=4",
]


def _value(text):
    try:
        return json.loads(text)
    except ValueError:
        return text


def _line(text):
    minutes, first, *rest = shlex.split(text)
    at = {"at": f"{14 + int(minutes[:2]) // 60}:{int(minutes[:2]) % 60:02}{minutes[2:]}"}
    if first in ("offline", "online", "meet"):
        return at | {first: rest}
    if first == "join_boards":
        return at | {first: True}
    if first == "clock":
        return at | {"clock": rest[0], "off_by": int(rest[1])}
    fields = {name: _value(value) for name, value in (pair.split("=", 1) for pair in rest[1:])}
    return at | {"by": first, "do": rest[0]} | fields


def split(unit, **parts):
    return f"split unit={unit} 'into={json.dumps(parts)}'"


class Scene:
    """Plays the lines after a first alarm, brings every device online, and looks."""

    def __init__(self, *lines, at=None, profile="nims", opening=FIRST_ALARM, **header):
        last = f"{at or lines[-1].split()[0]} online {' '.join(DEVICES)}"
        script = [{"drill": "Test", "profile": profile, "devices": DEVICES, **header}]
        script += map(_line, [*opening, *lines, last])
        player = Player(read_drill("\n".join(map(json.dumps, script)).encode()))
        list(player.play())
        replicas = [device.replica for device in player.devices.values()]
        assert all(replica.board == replicas[0].board for replica in replicas)
        self.replica, self.board = replicas[0], replicas[0].board
        self.raised = self.replica.incident.alerts(player.now)
        self.look = look(self.board, self.raised)
        self.units = self.look["units"]
        self.alerts = {a.code for a in self.raised} | {
            f"{a.code}:{a.about_name}" for a in self.raised
        }

    @property
    def inside(self):
        return self.look["people"]["inside"]

    @property
    def waiting(self):
        return self.look["par"]["waiting"]

    def unit(self, name):
        return next(unit for unit in self.board.units if unit.name == name)

    def minute(self, time):
        return (time - self.board.started_at) / 60_000
