"""The merge rules, each against the fault that it guards against."""

import json

import pytest

from fireground_sync import BadAction, Incident, actions, read_event

from .scene import Scene

DARK = "00 offline Phone"


def test_an_arrival_heard_elsewhere_does_not_dispute_an_assignment():
    scene = Scene(
        "00 Tablet dispatch unit=E9",
        DARK,
        "02 Phone arrive unit=E9 crew=3",
        "03 Tablet assign unit=E9 to=Attack",
    )
    assert scene.units["E9"] == {
        "status": "on_scene",
        "position": "Attack",
        "inside": True,
        "crew": 3,
    }
    assert "conflict" not in scene.alerts


def test_an_old_dispatch_does_not_bring_back_a_released_unit():
    scene = Scene(
        DARK,
        "01 Phone dispatch unit=E9 crew=4",
        "05 Tablet arrive unit=E9 crew=3",
        "15 Tablet release unit=E9",
    )
    assert (scene.units["E9"]["status"], scene.units["E9"]["crew"]) == ("released", 3)
    assert "conflict" not in scene.alerts


def test_settling_keeps_a_crews_time_inside_and_is_not_contact():
    scene = Scene(
        DARK,
        "02 Phone assign unit=E3 to=Attack",
        "05 Tablet release unit=E3",
        "13 online Phone",
        "13 Tablet settle about=E3 choose=Attack",
    )
    assert scene.units["E3"]["status"] == "on_scene"
    assert scene.minute(scene.unit("E3").inside_since) == 2
    assert "conflict" not in scene.alerts


def test_settling_between_two_places_does_not_quiet_a_silent_crew():
    scene = Scene(
        DARK,
        "01 Phone assign unit=E3 to=Attack",
        "02 Tablet assign unit=E3 to=Search",
        "14 online Phone",
        "14 Tablet settle about=E3 choose=Attack",
    )
    assert "no_contact:E3" in scene.alerts


def test_two_officers_who_settle_alike_raise_no_new_conflict():
    scene = Scene(
        DARK,
        "01 Phone strategy value=offensive",
        "01 Tablet strategy value=defensive",
        "02 online Phone",
        "02 offline Phone",
        "03 Phone settle about=strategy choose=Offensive",
        "09 Tablet settle about=strategy choose=Offensive",
    )
    assert (scene.board.strategy, scene.board.conflicts) == ("offensive", [])


def test_undo_restores_the_place_and_its_clock():
    scene = Scene(
        "01 Tablet assign unit=E3 to=Attack", "06 Tablet assign unit=E3 to=Rehab", "06 Tablet undo"
    )
    assert scene.minute(scene.unit("E3").inside_since) == 1
    assert list(scene.look["positions"]) == ["Attack"]
    assert [line.sentence for line in scene.replica.incident.lines() if line.undone] == [
        "Rehab opened",
        "E3 to Rehab",
    ]


def test_undoing_an_arrival_does_not_lose_a_crew_that_another_officer_sent_in():
    scene = Scene(
        "01 Tablet arrive unit=E9 crew=3",
        "01 offline Phone",
        "02 Phone assign unit=E9 to=Attack",
        "03 Tablet undo",
    )
    assert scene.units["E9"]["inside"]


def test_undoing_a_write_that_was_built_on_raises_no_conflict():
    scene = Scene(
        "01 Tablet assign unit=E3 to=Staging",
        "02 Tablet assign unit=E3 to=Attack",
        "02 offline Phone",
        "03 Phone assign unit=E3 to=Rehab",
        "04 Tablet undo",
    )
    assert scene.units["E3"]["position"] == "Rehab"
    assert "conflict" not in scene.alerts


def test_termination_is_undone_with_its_releases():
    scene = Scene("30 Tablet terminate release_all=true", "31 Tablet undo")
    assert not scene.board.terminated
    assert {unit["status"] for unit in scene.units.values()} == {"on_scene"}


def test_a_mayday_cannot_be_undone_even_by_a_forged_event():
    replica = Scene("01 Phone mayday label=m1").replica
    call = replica.board.maydays[0].stamp.event
    with pytest.raises(BadAction, match="cannot be undone"):
        replica.record(actions.Undo([call]))
    body = {"kind": "undone", "events": [call]}
    forged = {"v": 1, "writer": "forgery1", "by": "", "seq": 1, "at": 0, "body": body}
    replica.add([read_event(json.dumps(forged))])
    assert replica.board.maydays[0].state == "unacknowledged"


def test_a_corrected_time_moves_the_timers_and_keeps_the_original():
    scene = Scene("12 Tablet assign unit=E3 to=Attack", "12 Tablet correct_time happened=14:01")
    line = next(line for line in scene.replica.incident.lines() if line.sentence == "E3 to Attack")
    assert (scene.minute(line.stamp.at), scene.minute(line.recorded_at)) == (1, 12)
    assert "no_contact:E3" in scene.alerts


@pytest.mark.parametrize("off_by", [3600, -3600, 86_400 * 365 * 30])
def test_a_wrong_clock_neither_stalls_nor_trips_a_crews_timers(off_by):
    lines = [
        DARK,
        f"00 clock Phone {off_by}",
        "02 Phone assign unit=E3 to=Attack",
        "03 online Phone",
    ]
    assert "no_contact" not in Scene(*lines, at="12").alerts
    assert "no_contact:E3" in Scene(*lines, at="13").alerts


def test_a_slow_clock_cannot_undo_the_order_that_it_had_in_view():
    scene = Scene(
        "01 Tablet open position=North",
        "01 Tablet move position=South under=North",
        "02 Phone move position=South under=Command happened=13:00",
        "02 Phone move position=North under=South happened=12:00",
    )
    assert scene.look["positions"]["North"]["parent"] == "South"
    assert "move_skipped" not in scene.alerts


def test_operations_cannot_be_moved_under_a_division_that_reports_to_it():
    scene = Scene(
        "01 Tablet open position='Division 1'",
        "01 Tablet open position=Operations",
        "02 Tablet move position=Operations under='Division 1'",
    )
    assert scene.look["positions"]["Operations"]["parent"] == "Command"
    assert "move_skipped:Operations" in scene.alerts


def test_an_appointment_ends_when_the_unit_leaves_and_does_not_come_back():
    stay = ["01 Tablet appoint unit=E1 to=Attack", "02 Tablet assign unit=E1 to=Attack"]
    back = ["03 Tablet assign unit=E1 to=Rehab", "04 Tablet assign unit=E1 to=Attack"]
    assert Scene(*stay).look["positions"]["Attack"]["supervisor"] == "E1"
    assert Scene(*stay, *back).look["positions"]["Attack"]["supervisor"] is None


def test_two_supervisors_for_one_division_are_a_conflict():
    scene = Scene(DARK, "01 Phone appoint unit=E1 to=Attack", "05 Tablet appoint unit=E3 to=Attack")
    assert scene.look["positions"]["Attack"]["supervisor"] == "E3"
    assert "conflict:Attack" in scene.alerts


def test_echoes_that_each_replace_the_other_leave_a_conflict_and_a_crew():
    scene = Scene(
        DARK,
        "01 Tablet assign unit=E3 to=Attack",
        "01 Tablet assign unit=E3 to=Rehab",
        "01 Phone assign unit=E3 to=Rehab",
        "01 Phone assign unit=E3 to=Attack",
    )
    assert scene.units["E3"]["inside"]
    assert "conflict:E3" in scene.alerts


def test_an_event_takes_its_place_when_its_causes_arrive():
    places = ["Staging", "Attack", "Rehab"]
    events = Scene(
        *(f"0{n * 3} Tablet assign unit=E3 to={to}" for n, to in enumerate(places))
    ).replica.log.events
    late = [event for event in events if "Attack" in event.line]
    incident = Incident(event for event in events if event not in late)
    assert [unit.position for unit in incident.board.units if unit.name == "E3"] == ["rehab"]
    incident.add(late)
    assert incident.board.conflicts == []


def test_an_unknown_kind_is_kept_and_asks_for_an_update():
    replica = Scene("01 Tablet note text=Hello").replica
    future = {"v": 1, "writer": "newbuild", "by": "", "seq": 1, "at": 0, "body": {"kind": "drone"}}
    assert replica.add([read_event(json.dumps(future))])
    assert "update_needed" in {alert.code for alert in replica.incident.alerts(replica.now())}
    assert len(replica.board.units) == 4


def test_a_neighbours_engine_is_another_unit():
    scene = Scene(
        "01 Tablet arrive unit='Engine 3' agency=Belén crew=3",
        "02 Phone assign unit='E3 (belen)' to=Roof",
    )
    assert (scene.units["E3"]["position"], scene.units["Engine 3 (Belén)"]["position"]) == (
        None,
        "Roof",
    )


def test_the_board_as_of_a_time_leaves_out_what_came_after():
    scene = Scene("01 Tablet assign unit=E3 to=Attack", "09 Tablet release unit=E3")
    earlier = scene.replica.incident.as_of(scene.board.started_at + 5 * 60_000).board
    assert [unit.name for unit in earlier.units if unit.inside] == ["E3"]


def test_late_news_of_a_unit_and_a_division_does_not_dispute_their_release_and_closing():
    scene = Scene(
        DARK,
        "01 Tablet arrive unit=E9",
        "01 Tablet open position=Attack",
        "10 Phone assign unit=E9 to=Attack",
        "10 Tablet assign unit=E9 to=Attack",
        "30 Tablet release unit=E9",
        "30 Tablet close position=Attack",
    )
    assert (scene.units["E9"]["status"], scene.board.conflicts) == ("released", [])


def test_entries_given_one_time_stay_in_the_order_that_they_were_recorded():
    notes = [
        f"0{minute} Tablet note text={text} happened=14:00:30"
        for minute, text in ("1A", "1B", "2C")
    ]
    assert [line.sentence for line in Scene(*notes).replica.incident.lines()][-3:] == list("ABC")
