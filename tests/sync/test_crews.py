"""The head count survives any merge of splits, rejoins and moves."""

import random

import pytest

from .scene import Scene, split

DARK = "00 offline Phone"


def crews(scene):
    return {name: unit["crew"] for name, unit in scene.units.items() if name.startswith("E1")}


def test_one_split_recorded_twice_is_one_split():
    scene = Scene(DARK, f"01 Tablet {split('E1', E1A=2)}", f"09 Phone {split('E1', E1A=2)}")
    assert crews(scene) == {"E1": 2, "E1A": 2}
    assert "conflict" not in scene.alerts


def test_two_splits_that_overdraw_a_crew_keep_the_total_and_say_so():
    lines = [DARK, f"01 Tablet {split('E1', E1A=3)}", f"02 Phone {split('E1', E1B=3)}"]
    assert crews(Scene(*lines)) == {"E1": 0, "E1A": 3, "E1B": 1}
    assert "conflict:E1" in Scene(*lines).alerts
    recounted = Scene(*lines, "03 online Phone", "03 Tablet crew unit=E1 crew=0")
    assert crews(recounted) == {"E1": 0, "E1A": 3, "E1B": 3}
    assert "conflict" not in recounted.alerts


def test_a_part_that_went_back_in_outlives_its_rejoining():
    scene = Scene(
        f"01 Tablet {split('E1', E1A=2)}",
        "01 offline Phone",
        "02 Phone assign unit=E1A to=Attack",
        "05 Tablet rejoin unit=E1A",
    )
    assert (crews(scene), scene.units["E1A"]["inside"]) == ({"E1": 2, "E1A": 2}, True)
    assert "conflict:E1A" in scene.alerts


def test_a_crew_can_split_again_after_rejoining():
    lines = [f"01 Tablet {split('E1', E1A=2)}", "02 Tablet rejoin unit=E1A"]
    assert crews(Scene(*lines)) == {"E1": 4, "E1A": 0}
    assert crews(Scene(*lines, f"03 Tablet {split('E1', E1A=3)}")) == {"E1": 1, "E1A": 3}


def test_people_who_rejoined_can_leave_with_another_part():
    lines = [f"01 Tablet {split('E1', E1A=3)}", "02 Tablet rejoin unit=E1A"]
    scene = Scene(*lines, f"03 Tablet {split('E1', E1B=2)}")
    assert (crews(scene), scene.raised) == ({"E1": 2, "E1A": 0, "E1B": 2}, [])


def test_a_part_keeps_its_crews_time_inside():
    scene = Scene("01 Tablet assign unit=E1 to=Attack", f"08 Tablet {split('E1', E1A=2)}")
    assert scene.minute(scene.unit("E1A").inside_since) == 1


def test_an_echoed_move_carries_one_person_and_two_moves_carry_two():
    move = "move_member unit=E1 to=L2"
    assert Scene(DARK, f"01 Tablet {move}", f"02 Phone {move}").units["L2"]["crew"] == 5
    assert Scene(f"01 Tablet {move}", f"02 Phone {move}").units["L2"]["crew"] == 6


def test_one_member_sent_to_two_crews_is_on_one_and_in_dispute():
    scene = Scene(
        '00 Tablet crew unit=E1 \'names=["Ana", "Bo"]\'',
        DARK,
        "01 Tablet move_member unit=E1 to=L2 name=Ana",
        "02 Phone move_member unit=E1 to=E3 name=Ana",
    )
    assert {u.name: (u.crew, u.names) for u in scene.board.units[1:]} == {
        "E1": (3, ["Bo"]),
        "E3": (5, ["Ana"]),
        "L2": (4, []),
    }
    assert "conflict:E1" in scene.alerts


def test_an_unknown_crew_stays_unknown():
    scene = Scene("01 Tablet assign unit=E19 to=Attack", f"02 Tablet {split('E19', E19A=2)}")
    assert (scene.units["E19"]["crew"], scene.units["E19A"]["crew"]) == (None, 2)


@pytest.mark.parametrize("seed", range(30))
def test_no_merge_changes_the_head_count(seed):
    rng = random.Random(seed)
    lines = [f"00 Tablet {split('E1', E1A=1)}", "00 offline Tablet Phone Other"]
    for minute, device in enumerate(rng.sample(["Tablet", "Phone", "Other"] * 2, 6), start=1):
        source, to = rng.sample(["E1", "E3", "L2"], 2)
        action = rng.choice(
            [
                split(source, **{f"{source}{rng.choice('BC')}": 1}),
                f"move_member unit={source} to={to} name={rng.choice(['Ana', '', 'Bo'])}",
                f"move_member unit={source} to=E1A",
                "rejoin unit=E1A",
            ]
        )
        lines.append(f"0{minute} {device} {action}")
    assert Scene(*lines).look["people"]["on_scene"] == 13


def test_a_crew_sent_in_by_someone_who_had_not_heard_it_split_is_all_inside():
    lines = [DARK, "02 Phone assign unit=E1 to=Attack", f"03 Tablet {split('E1', E1A=2, E1B=2)}"]
    assert Scene(*lines).look["people"]["inside"] == 4
    moved_on = Scene(*lines, "04 online Phone", "05 Tablet assign unit=E1 to=Staging")
    assert moved_on.look["people"]["inside"] == 4
    one_out = Scene(*lines, "04 online Phone", "05 Tablet assign unit=E1A to=Rehab")
    assert (one_out.look["people"]["inside"], one_out.board.conflicts) == (2, [])


@pytest.mark.parametrize(("choice", "inside"), [("Attack", 4), ("Rehab", 2)])
def test_a_part_sent_one_way_and_its_whole_crew_another_is_a_conflict(choice, inside):
    lines = [DARK, "02 Phone assign unit=E1 to=Attack", f"03 Tablet {split('E1', E1A=2)}"]
    lines += ["04 Tablet assign unit=E1A to=Rehab", "05 online Phone"]
    assert (Scene(*lines).look["people"]["inside"], "conflict:E1A" in Scene(*lines).alerts) == (
        4,
        True,
    )
    settled = Scene(*lines, f"06 Tablet settle about=E1A choose={choice}")
    assert (settled.look["people"]["inside"], settled.board.conflicts) == (inside, [])


def test_an_order_given_with_the_split_in_view_moves_only_those_who_stayed():
    scene = Scene(f"01 Tablet {split('E1', E1A=2)}", "02 Phone assign unit=E1 to=Attack")
    assert not scene.units["E1A"]["inside"]


def test_splitting_a_silent_crew_does_not_quiet_it():
    lines = ["00 Tablet assign unit=E1 to=Attack", f"08 Tablet {split('E1', E1A=2, E1B=2)}"]
    assert "no_contact:E1A" in Scene(*lines, at="11").alerts
    assert "no_contact:E1A" in Scene(lines[0], "07 Tablet no_answer unit=E1", lines[1]).alerts


def test_those_who_stayed_cannot_answer_a_par_for_a_part():
    call, parted = "01 Tablet call_par", f"01 Tablet {split('E1', E1A=2)}"
    assert (
        "E1A" in Scene(call, parted, "01 Tablet answer_par unit=E1 count=2").look["par"]["waiting"]
    )
    assert (
        "E1A"
        not in Scene(call, "01 Tablet answer_par unit=E1 count=4", parted).look["par"]["waiting"]
    )


def test_a_split_crew_that_is_released_comes_back_whole():
    gone = [f"01 Tablet {split('E1', E1A=2)}", "02 Tablet terminate release_all=true"]
    assert Scene(*gone, "30 Tablet arrive unit=E1 crew=4").units["E1"]["crew"] == 4
