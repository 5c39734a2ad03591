"""What the settings do on a board."""

import pytest

from fireground_sync import BadAction, Replica
from fireground_sync import actions as do
from fireground_sync.board.par_clock import next_par, only_inside_due
from fireground_sync.board.readings import radio_name, timers
from fireground_sync.profiles import read_profile, write_profile
from fireground_sync.replica.clock import Clock
from tests.sync.everything import EVERYTHING
from tests.sync.scene import Scene

START, MINUTE = 1_800_000_000_000, 60_000


class Incident:
    def __init__(self, type_="structure_fire"):
        self.now = START
        self.replica = Replica(by="BC1", device="tablet", clock=Clock(lambda: self.now))
        self.at(0, do.Start(EVERYTHING, type_), do.Arrive("BC1", 1), do.AssumeCommand("BC1"))

    def at(self, minute, *actions):
        self.now = START + minute * MINUTE
        for action in actions:
            self.replica.record(action)
        return self.replica.board

    def alert(self, minute, code):
        raised = self.replica.incident.alerts(START + minute * MINUTE)
        return next((alert for alert in raised if alert.code == code), None)


def due(board):
    par = next_par(board)
    return (par.at - START) // MINUTE, "inside" if par.inside_only else "everyone"


def test_every_setting_is_written_and_read_back():
    assert read_profile(write_profile(EVERYTHING).encode()) == EVERYTHING


def test_the_first_par_is_early_and_the_hazard_zone_is_counted_between():
    fire = Incident()
    assert due(fire.at(1, do.Assign("E1", "Division A"))) == (12, "everyone")
    assert (fire.alert(11, "par_due"), fire.alert(12, "par_due").level) == (None, "warning")
    board = fire.at(12, do.CallPar())
    assert due(board) == (27, "inside")
    assert [only_inside_due(board, START + n * MINUTE) for n in (26, 27, 42)] == [
        False,
        True,
        False,
    ]
    assert due(fire.at(28, do.CallPar(inside_only=True))) == (42, "everyone")
    assert due(fire.at(42, do.CallPar(), do.Assign("E1", "Rehab"))) == (72, "everyone")


def test_a_type_has_its_own_interval_and_hazard_zone():
    assert due(Incident("hazmat").at(8, do.CallPar())) == (16, "everyone")
    assert Incident("water_rescue").at(1, do.Assign("E1", "Boat")).units[-1].inside


def test_a_timer_runs_from_when_it_is_asked_for():
    fire = Incident()
    assert [timer.id for timer in timers(fire.at(1))] == ["elapsed"]
    fire.at(2, do.SetTimer("entry"))
    assert fire.alert(6, "timer") is None
    assert fire.alert(7, "timer").advice == "Ask the entry team for its air."
    run = timers(fire.at(8, do.SetTimer("entry", running=False)))[-1]
    assert (run.stopped_at - run.started_at, fire.alert(17, "timer")) == (6 * MINUTE, None)
    with pytest.raises(BadAction, match="on request"):
        fire.at(9, do.SetTimer("elapsed"))


def test_the_radio_name_follows_its_pattern_through_a_transfer():
    board = Incident().at(1, do.SetDetail("radio_name", "{unit} St"), do.TransferCommand("DC1"))
    assert radio_name(board) == "Command {unit} St (BC1)"


def test_a_post_is_held_at_each_door():
    fire = Incident()
    fire.at(1, do.StrikeAlarm(2), do.Appoint("E1", "Door Control Garden Gate"))
    assert fire.alert(1, "post_required").title == "Door Control: 1 of 2 filled."
    board = fire.at(2, do.Appoint("E2", "Door Control 2"))
    assert [(one.type, one.inside, one.guessed) for one in board.positions] == 2 * [
        ("support", False, False)
    ]
    assert fire.alert(2, "post_required") is None


def test_a_mayday_keeps_the_answers_to_the_departments_own_questions():
    board = Incident().at(
        1,
        do.DeclareMayday("m", field="task", answer="Vent"),
        do.UpdateMayday("m", field="task", answer="Search"),
        do.UpdateMayday("m", air="Half"),
    )
    assert [(one.field, one.value) for one in board.maydays[0].answers] == [("task", "Search")]


@pytest.mark.parametrize(("mode", "objects"), [("Fixed", True), ("Mobile", False)])
def test_union_county_passes_command_only_in_mobile_mode(mode, objects):
    scene = Scene(f"01 Tablet mode value={mode}", "01 Tablet pass_command", profile="union-county")
    assert ("pass_not_allowed" in scene.alerts) == objects


def test_manasquan_is_reminded_to_give_updates():
    assert "timer:Command's update" in Scene("15 Tablet note text=Hm", profile="manasquan").alerts
