"""A danger ends only in sight of it, by each clause of the rule."""

import json

import pytest

from fireground_sync import Incident, actions, read_event

from .scene import Scene, split

DARK = "00 offline Phone"
INSIDE = "00 Tablet assign unit=E1 to=Attack"
ECHOED = [DARK, "02:00 Tablet assign unit=E1 to=Attack", "02:20 Phone assign unit=E1 to=Attack"]
OUT = "Tablet assign unit=E1 to=Rehab"


# The exception for echoes


@pytest.mark.parametrize(
    ("lines", "inside"),
    [
        ([f"04:21 {OUT}"], 0),
        ([f"04:20 {OUT}"], 4),
        (["03:00 clock Phone 121", f"15:00 {OUT}"], 4),
        (["03:00 clock Phone 100", f"15:00 {OUT}"], 0),
        (["15:00 Tablet release unit=E1"], 0),
        (["15:00 Tablet terminate release_all=true"], 4),
        (["09:00 Phone contact unit=E1", f"15:00 {OUT}"], 4),
        (["09:00 Phone contact unit=E3", f"15:00 {OUT}"], 0),
        ([f"15:00 {OUT}", "16:00 online Phone", "17:00 Phone contact unit=E1"], 0),
    ],
)
def test_an_echo_ends_with_its_original_only_if_nothing_argues_against_it(lines, inside):
    scene = Scene(*ECHOED, *lines)
    assert (scene.inside, "conflict:E1" in scene.alerts) == (inside, inside > 0)


def test_a_spare_board_that_is_ended_takes_nobody_off_the_real_one():
    lines = ["01 Phone arrive unit=E1 crew=4", *ECHOED[1:], "09 Phone release unit=E1"]
    scene = Scene(*lines, "09 Phone terminate", "10 join_boards", spare=["Phone"])
    assert (scene.inside, scene.board.terminated) == (4, False)


def test_a_spare_board_that_is_ended_does_not_end_a_quiet_real_one():
    scene = Scene("09 Phone terminate release_all=true", "10 join_boards", spare=["Phone"])
    assert "still_working" in scene.alerts


@pytest.mark.parametrize(
    ("later", "missed"),
    [("08:01 Tablet contact unit=E1", False), ("08:00 Tablet contact unit=E1", True)],
)
def test_word_from_a_crew_ends_an_unseen_missed_call_only_if_clearly_later(later, missed):
    scene = Scene(INSIDE, DARK, "06:00 Phone no_answer unit=E1", later)
    assert ("no_contact:E1" in scene.alerts) == missed


# Dispatch


def test_dispatch_cannot_make_a_short_count_good_or_take_anyone_out():
    lines = ["01 Other dispatch unit=E9 crew=4", "02 Tablet assign unit=E9 to=Attack"]
    lines += ["03 Tablet call_par", "04 Tablet answer_par unit=E9 count=3"]
    scene = Scene(*lines, "05 Other dispatch unit=E9 crew=3", feed="Other")
    assert ("par_short:E9" in scene.alerts, scene.inside) == (True, 4)
    assert Scene(*lines, "05 Other release unit=E9", feed="Other").inside == 4


def test_dispatch_may_correct_the_size_of_a_crew_that_is_on_its_way():
    scene = Scene(*(f"0{n} Other dispatch unit=E9 crew={5 - n}" for n in (1, 2)), feed="Other")
    assert scene.units["E9"]["crew"] == 3


def test_dispatch_is_no_word_from_a_crew():
    lines = [INSIDE, "03 Tablet no_answer unit=E1", "07 Other arrive unit=E1"]
    assert "no_contact:E1" in Scene(*lines, feed="Other").alerts


# Snoozes


def test_a_snooze_does_not_cover_an_evacuation_that_it_had_not_seen():
    def snoozed(*lines):
        scene = Scene(INSIDE, "01 Tablet strategy value=defensive", *lines)
        return [alert.snoozed for alert in scene.raised if alert.code == "should_be_out"]

    lines = ["02 Phone evacuate", "03 Tablet snooze code=should_be_out about=e-1"]
    assert snoozed(*lines) == [True]
    assert snoozed("01 offline Phone", *lines) == [False]


# Maydays


def test_two_places_for_one_mayday_are_both_shown_until_one_is_chosen():
    lines = ["01 Phone mayday label=m1 location=Inside", "01 offline Phone"]
    lines += ["02 Phone update_mayday label=m1 location=Stairs air=Half"]
    lines += ["03 Tablet update_mayday label=m1 location=Attic air=Low", "04 online Phone"]
    assert Scene(*lines).board.maydays[0].location == "Stairs or Attic"
    [mayday] = Scene(*lines, "05 Tablet settle about=m1 choose=Stairs").board.maydays
    assert (mayday.location, mayday.air) == ("Stairs", "Half or Low")


# People


def test_a_member_who_joined_a_crew_inside_stays_inside_when_the_rest_come_out_unaware():
    lines = [INSIDE, DARK, "02 Phone move_member unit=E3 to=E1", f"09 {OUT}", "10 online Phone"]
    assert (Scene(*lines).inside, "conflict:E1" in Scene(*lines).alerts) == (5, True)
    settled = Scene(*lines, "11 Tablet settle about=E1 choose=Rehab")
    assert (settled.inside, settled.board.conflicts) == (0, [])


def test_an_order_that_was_ended_for_them_does_not_follow_members():
    lines = [DARK, "02 Phone move_member unit=E1 to=E3", "03 Tablet assign unit=E1 to=Attack"]
    assert Scene(*lines, f"09 {OUT}").inside == 0


def test_an_order_follows_a_member_through_two_moves():
    lines = [DARK, "02 Phone move_member unit=E1 to=E3", "03 Phone move_member unit=E3 to=L2"]
    assert Scene(*lines, "04 Tablet assign unit=E1 to=Attack").units["L2"]["inside"]


@pytest.mark.parametrize("order", [OUT, "Tablet release unit=E1"])
def test_a_part_that_split_inside_is_asked_about_when_its_crew_comes_out_unaware(order):
    scene = Scene(INSIDE, DARK, f"03 Phone {split('E1', E1A=2)}", f"05 {order}")
    assert (scene.inside, "conflict:E1A" in scene.alerts) == (2, True)


def test_a_part_that_rejoined_inside_stays_inside_when_it_is_ordered_out_unaware():
    lines = [INSIDE, f"01 Tablet {split('E1', E1A=3)}", "01 offline Phone"]
    scene = Scene(*lines, "02 Phone rejoin unit=E1A", "05 Tablet assign unit=E1A to=Rehab")
    assert (scene.inside, "conflict:E1A" in scene.alerts) == (4, True)


def test_a_part_whose_people_have_all_left_is_not_inside():
    lines = [INSIDE, f"01 Tablet {split('E1', E1A=1)}", "02 Tablet move_member unit=E1A to=E1"]
    assert "should_be_out:E1A" not in Scene(*lines, "03 Tablet evacuate").alerts


def test_moves_that_overdraw_a_crew_give_way_outside_first():
    lines = [DARK, f"01 Tablet {split('E1', E1A=3)}", f"02 Phone {split('E1', E1B=3)}"]
    assert Scene(*lines, "03 Phone assign unit=E1B to=Attack").inside == 3


def test_a_smaller_size_takes_nobody_out_unseen():
    lines = ["02 Tablet assign unit=E1 to=Attack", "03 Phone crew unit=E1 crew=2"]
    assert Scene(*lines).inside == 2
    assert (Scene(DARK, *lines).inside, "conflict:E1" in Scene(DARK, *lines).alerts) == (4, True)
    settled = Scene(DARK, *lines, "04 online Phone", "05 Tablet settle about=E1 'choose=2 crew'")
    assert (settled.inside, settled.board.conflicts) == (2, [])


@pytest.mark.parametrize(
    "entry", [f"Tablet {split('E1', E9=2)}", "Tablet move_member unit=E1 to=E9 count=2"]
)
def test_undoing_a_transfer_does_not_empty_a_crew_that_was_sent_in_meanwhile(entry):
    lines = [f"01 {entry}", "01 offline Phone", "02 Phone assign unit=E9 to=Attack"]
    scene = Scene(*lines, "03 Tablet undo")
    assert (scene.units["E9"]["inside"], scene.units["E1"]["crew"]) == (True, 2)


def test_marking_a_position_outside_does_not_bring_out_a_crew_sent_there_unseen():
    lines = [DARK, "02 Phone assign unit=E1 to=Attic", "03 Tablet open position=Attic inside=false"]
    assert (Scene(*lines).inside, "conflict:Attic" in Scene(*lines).alerts) == (4, True)
    for choice, inside in (("Outside", 0), ("Inside", 4)):
        settled = Scene(*lines, "04 online Phone", f"05 Tablet settle about=Attic choose={choice}")
        assert (settled.inside, settled.board.conflicts) == (inside, [])


@pytest.mark.parametrize("order", [OUT, "Tablet release unit=E1"])
def test_an_order_out_that_had_not_heard_of_a_missed_call_does_not_end_it(order):
    lines = ["03 Phone no_answer unit=E1", f"09 {order}", "10 online Phone"]
    assert "no_contact" not in Scene(INSIDE, *lines).alerts
    assert "no_contact:E1" in Scene(INSIDE, DARK, *lines).alerts
    assert "no_contact" not in Scene(INSIDE, DARK, *lines, "11 Tablet contact unit=E1").alerts


def test_a_missed_call_goes_home_with_a_part():
    lines = [INSIDE, f"01 Tablet {split('E1', E1A=2)}", "02 Tablet no_answer unit=E1A"]
    assert "no_contact:E1" in Scene(*lines, "03 Tablet rejoin unit=E1A").alerts


# Counts

CALL = "05 Tablet call_par"


def test_a_smaller_size_does_not_make_a_short_count_good_but_a_new_count_does():
    lines = [CALL, "06 Tablet answer_par unit=E1 count=3", "07 Tablet crew unit=E1 crew=3"]
    assert "par_short:E1" in Scene(*lines).alerts
    assert "par_short" not in Scene(*lines, "08 Tablet answer_par unit=E1 count=3").alerts


def test_counting_short_twice_does_not_make_it_the_size():
    counts = [f"0{6 + n} Tablet answer_par unit=E9 count={count}" for n, count in enumerate("433")]
    assert "par_short:E9" in Scene(CALL, *counts).alerts


def test_a_short_count_stands_until_both_parts_of_the_crew_have_counted():
    lines = [CALL, "06 Tablet answer_par unit=E1 count=3", f"07 Tablet {split('E1', E1A=2)}"]
    lines += ["08 Tablet answer_par unit=E1 count=2"]
    [alert] = [alert for alert in Scene(*lines).raised if alert.code == "par_short"]
    assert alert.title == "E1A has people from E1, which counted 3 of 4."
    assert "par_short" not in Scene(*lines, "09 Tablet answer_par unit=E1A count=2").alerts


def test_a_member_who_changed_crews_during_a_par_is_counted_once_at_least():
    move, first = "06 Phone move_member unit=E1 to=E3", "07 Tablet answer_par unit=E3 count=4"
    apart = [CALL, "05 offline Phone", move, first]
    assert "E3" in Scene(*apart, "08 Phone answer_par unit=E1 count=3").waiting
    assert "E3" not in Scene(*apart, "08 Tablet answer_par unit=E1 count=4").waiting


def test_a_crew_that_grew_unseen_is_owed_and_not_short():
    lines = [CALL, "05 offline Phone", "06 Phone crew unit=E1 crew=5"]
    scene = Scene(*lines, "07 Tablet answer_par unit=E1 count=4")
    assert ("E1" in scene.waiting, "par_short" in scene.alerts) == (True, False)


def test_a_part_that_was_counted_at_home_owes_nothing_when_it_leaves_again():
    parted = f"Tablet {split('E1', E1A=2)}"
    lines = [f"01 {parted}", CALL, "06 Tablet rejoin unit=E1A"]
    assert "E1A" in Scene(*lines, f"08 {parted}").waiting
    counted = Scene(*lines, "07 Tablet answer_par unit=E1 count=4", f"08 {parted}")
    assert counted.waiting == ["BC1", "E3", "L2"]


def test_a_par_of_those_inside_lets_nobody_off_an_earlier_one():
    lines = [INSIDE, CALL, "06 Tablet answer_par unit=E3 count=4"]
    later = "09 Phone call_par inside_only=true"
    assert Scene(*lines, later).waiting == ["BC1", "E1", "L2"]
    assert Scene(DARK, *lines, later).waiting == ["BC1", "E1", "L2"]


def test_a_call_by_a_slow_clock_is_not_answered_by_earlier_counts():
    lines = [
        DARK,
        "00 clock Phone -600",
        "12 Tablet call_par",
        "12 Tablet answer_par unit=E1 count=4",
    ]
    assert "E1" in Scene(*lines, "15 Phone call_par").waiting


def test_a_release_does_not_answer_a_par_that_it_had_not_heard_of():
    lines = [CALL, "06 Phone release unit=E1"]
    assert ("E1" in Scene(*lines).waiting, "E1" in Scene(DARK, *lines).waiting) == (False, True)


# Termination and command


def test_one_tap_ends_an_incident_that_unseen_work_kept_open():
    lines = [DARK, "03 Phone terminate", "08 Tablet alarm level=2", "09 online Phone"]
    assert not Scene(*lines).board.terminated
    assert Scene(*lines, "10 Tablet terminate").board.terminated


@pytest.mark.parametrize("danger", ["no_answer unit=E1", "call_par", "occupants value=trapped"])
def test_a_termination_does_not_end_an_earlier_danger_that_it_had_not_seen(danger):
    lines = [f"03 Phone {danger}", "09 Tablet terminate release_all=true", "10 online Phone"]
    assert Scene(INSIDE, *lines).board.terminated
    assert "still_working" in Scene(INSIDE, DARK, *lines).alerts
    assert Scene(INSIDE, DARK, *lines, "11 Tablet terminate").board.terminated


def test_a_termination_that_had_not_heard_of_a_second_alarm_leaves_the_incident_open():
    assert "still_working" in Scene(DARK, "05 Tablet alarm level=2", "09 Phone terminate").alerts


def test_old_news_does_not_reopen_an_incident():
    lines = [DARK, "03 Phone contact unit=E1", "30 Tablet terminate release_all=true"]
    assert Scene(*lines, "31 Phone note text=Overhauled").board.terminated


def test_a_holder_on_scene_stands_over_one_that_was_released():
    opening = [DARK, "00 Tablet assume_command unit=E1", "02 Phone assume_command unit=BC1"]
    assert Scene("09 Tablet release unit=E1", opening=opening).look["command"] == ["BC1"]


def test_an_evacuation_lifted_unseen_is_a_question_that_one_tap_settles():
    lines = [INSIDE, "01 Tablet evacuate", "01 offline Phone", "06 Phone evacuate"]
    lines += ["07 Tablet strategy value=offensive", "08 online Phone"]
    for choice, is_on in (("Still on", True), ("Lifted", False)):
        scene = Scene(*lines, f"09 Tablet settle about=evacuation 'choose={choice}'")
        assert ("should_be_out" in scene.alerts, scene.board.conflicts) == (is_on, [])


# Sight


def test_sight_of_an_event_cannot_be_claimed_before_it_is_written():
    replica = Scene("01 Tablet note text=Hello").replica
    claim = f"{replica.writer.id}.1-{len(replica.log) + 1}.00000000"
    made = {"v": 1, "writer": "forgery1", "by": "", "seq": 1, "at": replica.now(), "seen": [claim]}
    forged = read_event(json.dumps(made | {"body": {"kind": "terminated"}}))
    replica.record(actions.StrikeAlarm(2))
    assert not Incident([*replica.log.events, forged]).board.terminated


def test_a_mayday_that_came_first_is_no_sign_of_what_came_before_it():
    phone = Scene(DARK, "02 Phone assign unit=E1 to=Attack", "03 Phone mayday").replica.log.events
    tablet = Scene("00 Tablet note text=Hello").replica
    tablet.add(event for event in phone if event.body.urgent)
    tablet.record(actions.Open("Attack", inside=False))
    tablet.add(event for event in phone if event.envelope.by == "Phone")
    assert [unit.name for unit in tablet.board.units if unit.inside] == ["E1"]
