"""The drills that ship with Fireground."""

from functools import cache
from pathlib import Path

from fireground_sync.drills.player import Player
from fireground_sync.drills.script import Drill, read_drill

FIRE = "two-alarm"  # the one that a newcomer is shown


@cache
def samples() -> dict[str, Drill]:
    """By name, with the sample fire first."""
    paths = sorted(Path(__file__).with_name("drills").glob("*.jsonl"))
    drills = {path.stem: read_drill(path.read_bytes()) for path in paths}
    return {FIRE: drills[FIRE]} | drills


@cache
def fire_events() -> list[str]:
    player = Player(samples()[FIRE])
    for _ in player.play():
        pass
    return [event.line for event in player.everything()]
