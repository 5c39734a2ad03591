"""What the released build recorded gets today's reading: safe, and no noisier than it must be."""

import json
import os
import subprocess
import sys

import pytest

from fireground_sync import Incident, read_event
from fireground_sync.drills.look import look
from tests.sync.test_drills import FOLDER, assert_expected, text_of

FOLDERS = ("merge", "command", "accountability", "real", "safety")
DRILLS = [path for folder in FOLDERS for path in sorted((FOLDER / folder).glob("*.jsonl"))]
# The released build never wrote down that its clock had been wrong, so nothing can show it.
DRILLS.remove(FOLDER / "safety/slow-clock-hides-second-entry.jsonl")

PROGRAM = """
import json, sys
from fireground_sync.drills.player import Player
from fireground_sync.drills.script import read_drill

def held_at_each_look(text):
    player = Player(read_drill(text.encode()))
    for step, *_ in player.play():
        if step.look:
            replica = player.devices[step.look].replica
            yield [event.line for event in replica.log.events], replica.now()

print(json.dumps([list(held_at_each_look(text)) for text in json.load(sys.stdin)]))
"""


@pytest.fixture(scope="module")
def recorded(release):
    played = subprocess.run(
        [sys.executable, "-c", PROGRAM],
        env=os.environ | {"PYTHONPATH": str(release / "sync")},
        input=json.dumps([text_of(path).decode() for path in DRILLS]),
        capture_output=True,
        text=True,
    )
    assert played.returncode == 0, played.stderr
    return dict(zip(DRILLS, json.loads(played.stdout), strict=True))


@pytest.mark.parametrize("path", DRILLS, ids=lambda path: path.stem)
def test_a_drill_that_it_recorded_shows_what_the_drill_expects(path, recorded):
    incidents = [(Incident(map(read_event, lines)), now) for lines, now in recorded[path]]
    assert_expected(path, [look(one.board, one.alerts(now)) for one, now in incidents])
