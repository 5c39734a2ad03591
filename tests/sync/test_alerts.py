"""Alerts at their edges: what must be raised, and what would be crying wolf."""

import pytest

from .scene import Scene

DARK = "00 offline Phone"
INSIDE = "00 Tablet assign unit=E1 to=Attack"
MAYDAY = "01 Phone mayday label=m1 unit=E1"


@pytest.mark.parametrize(
    ("code", "lines", "quiet_at", "raised_at"),
    [
        ("no_contact:E1", [INSIDE], "10:00", "10:01"),
        ("par_due", [INSIDE], "19:59", "20:00"),
        ("working_command", ["00 Tablet mode value=fast_attack"], "05:00", "05:01"),
        ("not_checked_in:E9", ["00 Tablet dispatch unit=E9"], "20:00", "20:01"),
        ("rehab_due:E1", [INSIDE, "20 Tablet assign unit=E1 to=Search"], "39:59", "40:00"),
        ("timer", [INSIDE], "09:59", "10:00"),
    ],
)
def test_a_timed_alert_comes_on_time(code, lines, quiet_at, raised_at):
    assert code not in Scene(*lines, at=quiet_at).alerts
    assert code in Scene(*lines, at=raised_at).alerts


def test_elapsed_notices_stop_at_under_control():
    assert "timer" not in Scene("15 Tablet benchmark name='Under Control'", at="20").alerts


def test_only_a_full_rest_resets_the_work_cycles():
    cycles = [INSIDE, "10 Tablet assign unit=E1 to=Staging", "11 Tablet assign unit=E1 to=Attack"]
    cycles += ["20 Tablet assign unit=E1 to=Rehab"]
    assert "rehab_due" not in Scene(*cycles).alerts
    assert "rehab_due:E1" in Scene(*cycles, "23 Tablet assign unit=E1 to=Staging").alerts
    assert "rehab_due" not in Scene(*cycles, "35 Tablet assign unit=E1 to=Staging").alerts


def test_a_hazard_after_a_par_in_the_same_second_still_owes_one():
    assert "par_due" in Scene("05 Tablet call_par", "05 Phone hazard text=Collapse").alerts
    assert "par_due" not in Scene("05 Phone hazard text=Collapse", "05 Tablet call_par").alerts


def test_a_par_covers_an_unheard_hazard_only_if_it_came_later():
    assert (
        "par_due" not in Scene(DARK, "04 Phone hazard text=Flashover", "05 Tablet call_par").alerts
    )
    assert "par_due" in Scene(DARK, "05 Tablet call_par", "06 Phone hazard text=Flashover").alerts


def test_a_fire_that_is_defensive_from_the_start_owes_no_par():
    assert "par_due" not in Scene("01 Tablet strategy value=defensive").alerts
    assert "par_due" in Scene(INSIDE, "01 Tablet strategy value=defensive").alerts


def test_a_crew_that_command_did_not_know_of_is_still_on_the_roll():
    scene = Scene(
        DARK,
        "01 Phone assign unit=E8 to=Attack",
        "05 Tablet call_par inside_only=true",
        "06 Phone assign unit=E9 to=Attack",
    )
    assert scene.look["par"]["waiting"] == ["E8"]


def test_a_crew_split_during_a_par_is_waited_for_in_both_parts():
    scene = Scene(
        INSIDE, "05 Tablet call_par inside_only=true", "06 Tablet split unit=E1 'into={\"E1A\": 2}'"
    )
    assert scene.look["par"]["waiting"] == ["E1", "E1A"]


def test_the_short_count_wins_over_a_later_full_one_made_apart():
    scene = Scene(
        "05 Tablet call_par",
        "05 offline Phone",
        "06 Phone answer_par unit=E1 count=3",
        "07 Tablet answer_par unit=E1 count=4",
    )
    assert {"par_short:E1", "conflict:E1"} <= scene.alerts
    assert "E1" in scene.look["par"]["waiting"]


def test_splitting_a_short_crew_does_not_hide_the_missing_member():
    lines = ["05 Tablet call_par", "06 Tablet answer_par unit=E1 count=3"]
    assert "par_short:E1" in Scene(*lines, "07 Tablet split unit=E1 'into={\"E1A\": 2}'").alerts


def test_an_offensive_order_from_someone_who_had_not_heard_lifts_no_evacuation():
    lines = [INSIDE, "05 Tablet evacuate", "09 Phone strategy value=offensive"]
    assert "should_be_out:E1" in Scene(DARK, *lines).alerts
    assert "should_be_out" not in Scene(*lines).alerts


def test_two_maydays_for_one_crew_are_never_merged():
    scene = Scene(
        DARK, MAYDAY, "01 Tablet mayday label=m2 unit=E1", "02 Tablet clear_mayday label=m2"
    )
    assert scene.look["maydays"] == {"m1": "unacknowledged", "m2": "cleared"}


@pytest.mark.parametrize(
    ("on_phone", "on_tablet", "state"),
    [
        ("update_mayday air=Half", ["acknowledge_mayday"], "acknowledged"),
        ("update_mayday air=Half", ["acknowledge_mayday", "clear_mayday"], "unacknowledged"),
        ("acknowledge_mayday", ["acknowledge_mayday", "clear_mayday"], "cleared"),
        ("clear_mayday", ["clear_mayday", "reopen_mayday"], "unacknowledged"),
    ],
)
def test_a_mayday_is_open_unless_all_that_was_known_was_cleared(on_phone, on_tablet, state):
    answers = [f"0{2 + n} Tablet {action} label=m1" for n, action in enumerate(on_tablet)]
    scene = Scene(MAYDAY, "01 offline Phone", f"02 Phone {on_phone} label=m1", *answers)
    assert scene.look["maydays"] == {"m1": state}


def test_a_snooze_covers_neither_a_mayday_nor_a_new_cause():
    def snoozed(*lines):
        return {alert.code for alert in Scene(*lines).raised if alert.snoozed}

    hazard, snooze = "01 Phone hazard text=Flashover", "02 Tablet snooze code=par_due"
    assert snoozed(hazard, snooze) == {"par_due"}
    assert snoozed(hazard, snooze, "03 Phone hazard text=Collapse") == set()
    key = Scene(MAYDAY).board.maydays[0].key
    assert snoozed(MAYDAY, f"02 Tablet snooze code=mayday about={key}") == set()


def test_two_in_two_out_allows_a_rescue_and_counts_an_unknown_crew_as_someone():
    opening = ["00 Tablet arrive unit=E1 crew=3", INSIDE]
    assert "two_in_two_out" in Scene("01 Tablet arrive unit=L2", opening=opening).alerts
    assert "two_in_two_out" not in Scene("01 Tablet rescue_exception", opening=opening).alerts
    two_crews = ["01 Tablet arrive unit=L2", "01 Tablet arrive unit=L3"]
    assert "two_in_two_out" not in Scene(*two_crews, opening=opening).alerts


def test_taking_over_from_a_silent_command_asks_after_that_crew_until_it_is_heard():
    lines = ["05 Phone assume_command unit=E3 because=unreachable"]
    assert "check_on_crew:BC1" in Scene(*lines, profile="valencia").alerts
    assert (
        "check_on_crew" not in Scene(*lines, "06 Phone contact unit=BC1", profile="valencia").alerts
    )


def test_valencia_allows_seven_at_a_slow_incident():
    seven = [f"01 Tablet open position='Division {n}'" for n in range(1, 8)]
    slow = "02 Tablet detail field=pace value=slow"
    assert "span_of_control" not in Scene(*seven, slow, profile="valencia").alerts
    assert "span_of_control" in Scene(*seven, slow).alerts


def test_a_finished_incident_is_quiet():
    assert Scene("30 Tablet terminate release_all=true", at="90").raised == []


def test_releasing_a_short_crew_does_not_find_the_missing_member():
    short = ["05 Tablet call_par", "05 offline Phone", "06 Phone answer_par unit=E1 count=3"]
    assert "par_short:E1" in Scene(*short, "09 Tablet terminate release_all=true").alerts


def test_an_echo_of_the_order_that_a_par_answered_owes_no_second_one():
    lines = ["05:00 Tablet evacuate", "05:20 Tablet call_par", "05:40 Phone evacuate"]
    assert "par_due" not in Scene(DARK, *lines).alerts
    assert "par_due" in Scene(*lines).alerts  # with the PAR in view, it is a new order


def test_a_time_in_the_future_is_pointed_out():
    incident = Scene("30 Phone contact unit=E1").replica.incident
    raised = incident.alerts(incident.board.started_at)
    assert [(alert.code, alert.about_name) for alert in raised] == [("clock_wrong", "E1")]


def test_the_first_arrival_holds_the_command_that_it_passes_in_its_first_report():
    scene = Scene("00 Tablet pass_command", profile="toledo", opening=["00 Tablet arrive unit=E1"])
    assert (scene.look["command"], "pass_needs_report:E1" in scene.alerts) == (["E1"], True)
