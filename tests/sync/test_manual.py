"""The manual's example of a new kind of event works as it is written."""

import json
import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

from fireground_sync.alerts.alert import LEVELS

ROOT = Path(__file__).parents[2]
DRILL = [
    {"drill": "Wind", "devices": ["Tablet", "Phone"]},
    {"at": "14:00", "offline": ["Phone"]},
    {"at": "14:01", "by": "Tablet", "do": "wind", "direction": "Side A"},
    {"at": "14:09", "by": "Phone", "do": "wind", "direction": "Side C"},
    {"at": "14:10", "online": ["Phone"]},
    {"at": "14:10", "look": "Tablet"},
]
PLAY = """
import json, sys
from fireground_sync.actions import ReportWind
from fireground_sync.drills.player import Player
from fireground_sync.drills.script import read_drill
from tests.sync import histories, twin
looks, job = twin.play_in_python(Player(read_drill(sys.stdin.buffer.read())))
print(json.dumps([looks, twin.in_typescript([job])[0]["looks"]]))
"""


def changes():
    """Files and lines. A line with no + says where the next go, or else it is the end."""
    manual = (ROOT / "docs/architecture.md").read_text()
    diff = "".join(map(textwrap.dedent, re.findall(r"```diff\n(.*?) *```", manual, re.S)))
    return [(path, lines) for path, *lines in map(str.splitlines, diff.split("--- ")[1:])]


def apply(path, changed):
    lines = path.read_text().splitlines()
    index = len(lines)
    for line in changed:
        if line.startswith("+"):
            lines.insert(index, line[1:])
            index += 1
        else:
            index = lines.index(line[1:]) + 1
    path.write_text("\n".join(lines) + "\n")


def test_the_example_takes_six_files_type_checks_and_merges_alike_in_both_folds(tmp_path):
    for folder in ("sync", "openapi", "pwa/src/sync", "pwa/src/generated", "tests/sync"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for name in ("pwa/tsconfig.json", "pwa/package.json", "pwa/node_modules"):
        (tmp_path / name).symlink_to(ROOT / name)
    assert len(dict(changes())) <= 6
    for path, lines in changes():
        apply(tmp_path / path, lines)

    def run(*command, text=None):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "sync")}
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, input=text, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    run(sys.executable, "openapi/generate.py", "board.ts", "actions.ts")
    run(sys.executable, "-m", "mypy", "--strict", "sync/fireground_sync/actions.py")
    run(sys.executable, "-m", "mypy", "--strict", "sync/fireground_sync/fold/fold.py")
    run("pwa/node_modules/.bin/tsc", "-p", "pwa")
    ours, theirs = json.loads(
        run(sys.executable, "-c", PLAY, text="\n".join(map(json.dumps, DRILL)))
    )
    assert ours == theirs
    assert ours[0]["board"]["wind"] == "Side C"
    assert [alert["title"] for alert in ours[0]["alerts"]] == ["Where is the wind from?"]


def test_the_manual_lists_each_alert_once_under_its_level():
    sections = (ROOT / "docs/alerts.md").read_text().split("\n## ")[1:4]
    listed = [
        (code, level)
        for level, section in zip(("life", "warning", "notice"), sections, strict=True)
        for cell in re.findall(r"^\| (`.*?) \|", section, re.M)
        for code in re.findall(r"`(\w+)`", cell)
    ]
    assert sorted(listed) == sorted(LEVELS.items())
