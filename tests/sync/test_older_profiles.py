"""A profile that the first release stored raises today's alarms, in both folds."""

from pathlib import Path

import pytest
from msgspec.structs import replace

from fireground_sync import Clock, Incident, Replica
from fireground_sync import actions as do
from fireground_sync.exchange import readable
from fireground_sync.profiles import shipped_profile
from fireground_sync.sharing.incident_file import read_file

from .twin import fold_in_python, in_typescript

FILE = read_file((Path(__file__).parents[1] / "fixtures/0.1.0.fireground.txt").read_bytes())
NOW = 1_800_000_000_000


def released_profile():
    incident = Incident()
    incident.add(readable(next(iter(FILE.logs.values()))))
    return incident.board.profile


def played(profile, place, *actions):
    replica = Replica(by="Tablet", clock=Clock(lambda: NOW))
    opening = [do.Start(profile), do.Arrive("E1", crew=4), do.Assign("E1", place)]
    for action in [*opening, *actions]:
        replica.record(action)
    lines = [event.line for event in replica.log.events]
    job = {"run": "fold", "lines": lines, "times": [NOW]}
    assert in_typescript([job]) == [fold_in_python(lines, [NOW])]
    return replica


@pytest.mark.parametrize(
    ("action", "code"),
    [
        (do.SizeUp("location", "In the basement"), "above_fire"),
        (do.ReportProgress("Attack", conditions="High heat"), "worsening"),
    ],
)
def test_its_choices_keep_their_meanings(action, code):
    replica = played(released_profile(), "Attack", action)
    assert code in {alert.code for alert in replica.incident.alerts(NOW)}


def test_its_rescue_is_inside_as_a_guess():
    board = played(released_profile(), "Rescue").board
    assert [(p.inside, p.guessed) for p in board.positions if p.name == "Rescue"] == [(True, True)]


def test_a_current_profile_may_put_rescue_outside():
    nims = shipped_profile("nims")
    positions = [replace(p, inside=False) if p.id == "rescue" else p for p in nims.positions]
    assert not played(replace(nims, positions=positions), "Rescue").board.units[0].inside
