"""The released and the current Python client, each behind `record` and `sync`.

Actions are in their JSON form, as in a drill. The released client runs this same file in a
process of its own, where `fireground_sync` is the released package.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import msgspec

import fireground_sync
from fireground_sync.actions import Action
from fireground_sync.client import Client


class LocalClient:
    """The client of whichever build this process has imported."""

    def __init__(self, incident):
        self._incident = incident

    def record(self, *actions):
        """Nothing is sent until `sync`."""
        for action in actions:
            self._incident.record(msgspec.convert(action, Action))

    def sync(self):
        """Returns the people inside by crew, and the place of each open Mayday."""
        self._incident.sync()
        board = self._incident.board
        return {
            "inside": {unit.name: unit.crew for unit in board.units if unit.inside},
            "maydays": sorted(one.location for one in board.maydays if one.state != "cleared"),
        }


class ReleasedClient:
    def __init__(self, folder, url, code, incident):
        self._process = subprocess.Popen(
            [sys.executable, __file__, folder, url, code, incident],
            env=os.environ | {"PYTHONPATH": str(folder)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def record(self, *actions):
        self._call("record", *actions)

    def sync(self):
        return self._call("sync")

    def close(self):
        self._process.communicate(timeout=20)

    def _call(self, *request):
        print(json.dumps(request), file=self._process.stdin, flush=True)
        answer = self._process.stdout.readline()
        assert answer, "The released client stopped. Its traceback is in the captured stderr."
        return json.loads(answer)


def answer_calls(folder, url, code, incident):
    assert Path(fireground_sync.__file__).is_relative_to(folder), "This is not the release."
    with Client.join(url, code) as connection:
        client = LocalClient(connection.incident(incident))
        for line in sys.stdin:
            method, *arguments = json.loads(line)
            print(json.dumps(getattr(client, method)(*arguments)), flush=True)


if __name__ == "__main__":
    answer_calls(*sys.argv[1:])
