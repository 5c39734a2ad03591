"""The oracle finds the dangers that the released fold hid."""

import json
import os
import subprocess
import sys

import msgspec

from fireground_sync import Alert, Board
from tests.oracle.runner import run

PROGRAM = """
import json, sys, msgspec
from fireground_sync import Incident, read_event
for line in sys.stdin:
    job = json.loads(line)
    incident = Incident(map(read_event, job["lines"]))
    print(msgspec.json.encode([incident.board, incident.alerts(job["now"])]).decode(), flush=True)
"""


def test_the_oracle_fails_the_released_fold(release):
    with subprocess.Popen(
        [sys.executable, "-c", PROGRAM],
        env=os.environ | {"PYTHONPATH": str(release / "sync")},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:

        def released_fold(stage, device):
            job = {"lines": stage.lines(device), "now": stage.now(device)}
            print(json.dumps(job), file=process.stdin, flush=True)
            return msgspec.json.decode(process.stdout.readline(), type=tuple[Board, list[Alert]])

        kinds, _ = run(range(300), 1, {"released": released_fold})
    dangers = ("inside", "owed_count", "short_count", "missed_call", "open_incident")
    assert {f"{danger}_hidden" for danger in dangers} <= set(kinds)
