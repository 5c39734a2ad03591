"""Whether recording slows down as the log grows."""

import json
import time

from fireground_sync.drills.player import Player
from fireground_sync.drills.script import read_drill

UNITS, POSITIONS = 20, 7
SIZES = {"small": 500, "large": 5_000}


def _drill(assignments):
    steps = [{"do": "arrive", "unit": f"E{unit}", "crew": 4} for unit in range(UNITS)]
    steps += [
        {"do": "assign", "unit": f"E{n % UNITS}", "to": f"Division {n % POSITIONS + 1}"}
        for n in range(assignments)
    ]
    lines = [{"drill": "Assignments", "devices": ["Tablet", "Phone"]}]
    for n, step in enumerate(steps):
        at = f"{n // 3600:02}:{n // 60 % 60:02}:{n % 60:02}"
        lines.append({"at": at, "by": lines[0]["devices"][n % 3 // 2], **step})
    return "\n".join(map(json.dumps, lines)).encode()


def _seconds(drill):
    began = time.process_time()
    for _ in Player(read_drill(drill)).play():
        pass
    return time.process_time() - began


def recording():
    drills = {name: _drill(size) for name, size in SIZES.items()}
    turns = [{name: _seconds(drill) for name, drill in drills.items()} for _ in range(3)]
    best = {name: min(turn[name] for turn in turns) for name in SIZES}
    figures = {f"replay_growth.{name}_s": seconds for name, seconds in best.items()}
    return figures | {"replay_growth": best["large"] / best["small"]}
