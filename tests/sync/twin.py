"""Asks the same question of both folds."""

import json
import subprocess
from pathlib import Path

import msgspec

from fireground_sync import Incident
from fireground_sync.actions import CorrectTime, Start
from fireground_sync.events.log import Log, hexadecimal
from fireground_sync.exchange import readable


def plain(value):
    """As JSON, with the defaults that Python leaves out and TypeScript holds."""
    if isinstance(value, msgspec.Struct):
        tag = value.__struct_config__.tag
        fields = {name: plain(getattr(value, name)) for name in value.__struct_fields__}
        return {value.__struct_config__.tag_field: tag, **fields} if tag else fields
    if isinstance(value, dict):
        return {key: plain(inner) for key, inner in value.items()}
    return [plain(inner) for inner in value] if isinstance(value, list | tuple) else value


def in_typescript(jobs):
    script = Path(__file__).with_name("twin.ts")
    run = subprocess.run(
        ["node", script], input=json.dumps(plain(jobs)).encode(), capture_output=True
    )
    assert run.returncode == 0, run.stderr.decode()
    return json.loads(run.stdout)


def fold_in_python(lines, times):
    log, incident = Log(), Incident()
    for event in readable(lines):
        incident.add(log.add([event]))
    return plain(
        {
            "digest": hexadecimal(log.digest),
            "holdings": log.holdings(),
            "board": incident.board,
            "alerts": [incident.alerts(time) for time in times],
            "lines": incident.lines(),
            "orders": incident.orders(),
            "stays": [incident.stays(unit.key) for unit in incident.board.units],
            "earlier": incident.as_of(times[0]).board,
        }
    )


def play_in_python(player, after_each=lambda: None):
    """Returns its looks, and the job that plays the same steps in TypeScript."""
    looks, steps = [], []
    for step, action, _ in player.play():
        happened = None if isinstance(action, CorrectTime) else step.happened
        given = msgspec.to_builtins(action)  # without defaults, as a screen would give it
        steps.append(msgspec.structs.replace(step, action=given, happened=happened, expect=None))
        if step.look:
            replica = player.devices[step.look].replica
            looks.append(
                plain({"board": replica.board, "alerts": replica.incident.alerts(replica.now())})
            )
        after_each()
    header = player.drill.header
    start = Start(player.drill.profile, header.type, header.zone, drill=True)
    return looks, {"run": "play", "devices": header.devices, "start": start, "steps": steps}
