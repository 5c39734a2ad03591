"""The picture of the fire: what it raises, when it is quiet, and that no merge hides it."""

import pytest

from .scene import Scene, split

DARK = "00 offline Phone"
INSIDE = "00 Tablet assign unit=E1 to=Attack"
OUT = "Tablet assign unit=E1 to=Rehab"
LOW = "air unit=E1 level=low"


def levels(*lines, **options):
    return {alert.code: alert.level for alert in Scene(*lines, **options).raised}


@pytest.mark.parametrize(
    ("danger", "end", "code", "about", "choice"),
    [
        ("water value=lost", "water value=secured", "no_water", "water", "Secured"),
        ("occupants value=trapped", "occupants value=all_out", "no_search", "occupants", "All out"),
        (LOW, "air unit=E1 level=full", "low_air", "E1", "Full"),
        (LOW, "assign unit=E1 to=Rehab", "low_air", "E1", "Rehab"),
        (
            "keep_out position=Attack",
            "keep_out position=Attack active=false",
            "should_be_out",
            "Attack",
            "Lifted",
        ),
    ],
)
def test_a_danger_ends_only_in_sight_of_it(danger, end, code, about, choice):
    lines = [f"02 Phone {danger}", f"08 Tablet {end}", "09 online Phone"]
    assert code not in Scene(INSIDE, *lines).alerts
    assert {code, f"conflict:{about}"} <= Scene(INSIDE, DARK, *lines).alerts
    settled = Scene(INSIDE, DARK, *lines, f"09 Tablet settle about={about} 'choose={choice}'")
    assert not {code, "conflict"} & settled.alerts
    echoed = Scene(INSIDE, DARK, f"02 Tablet {danger}", *lines)
    assert not {code, "conflict"} & echoed.alerts


def test_low_air_does_not_go_back_in_with_a_crew():
    lines = [INSIDE, f"02 Tablet {LOW}", "03 Tablet assign unit=E1 to=Search"]
    assert "low_air:E1" in Scene(*lines).alerts
    assert Scene(*lines, f"04 {OUT}", "15 Tablet assign unit=E1 to=Attack").unit("E1").air is None


def test_low_air_goes_with_a_part():
    assert (
        "low_air:E1A" in Scene(INSIDE, f"02 Tablet {LOW}", f"03 Tablet {split('E1', E1A=2)}").alerts
    )


def test_two_crews_that_become_one_do_not_dispute_their_air():
    lines = [INSIDE, f"01 Tablet {split('E1', E1A=2)}", f"02 Tablet {LOW}"]
    scene = Scene(*lines, "03 Tablet air unit=E1A level=half", "04 Tablet rejoin unit=E1A")
    assert (scene.unit("E1").air, scene.board.conflicts) == ("low", [])


def test_a_supply_does_not_dispute_tank_water():
    scene = Scene(INSIDE, DARK, "01 Phone water value=tank", "07 Tablet water value=secured")
    assert (scene.look["water"], scene.board.conflicts) == ("secured", [])


def test_saying_tank_again_does_not_refill_it():
    assert "no_water" in Scene(INSIDE, *(f"0{n} Tablet water value=tank" for n in (1, 6))).alerts


def test_every_place_where_someone_is_trapped_is_shown():
    lines = [f"0{n} Tablet occupants value=trapped where={at}" for n, at in ("1A", "2B")]
    assert Scene(*lines).board.occupants.where == "A, B"


def test_a_rit_that_stands_by_is_not_searching():
    lines = ["01 Tablet occupants value=trapped", "01 Tablet open 'position=Rescue 1' type=rit"]
    assert "no_search" in Scene(*lines, "02 Tablet assign unit=L2 'to=Rescue 1'").alerts


def test_a_keep_out_area_holds_for_what_is_under_it_and_for_a_crew_sent_later():
    lines = ["01 Tablet open position=Alley 'under=Side D'", "02 Tablet keep_out 'position=Side D'"]
    assert "should_be_out:L2" in Scene(*lines, "03 Tablet assign unit=L2 to=Alley").alerts


def test_two_records_of_an_injury_take_one_off_until_an_officer_says_two():
    hurt = "injury unit=E1 transported=true"
    lines = [DARK, f"02 Tablet {hurt}", f"09 Phone {hurt}", "10 online Phone"]
    assert (Scene(*lines).units["E1"]["crew"], "conflict:E1" in Scene(*lines).alerts) == (3, True)
    for people in (1, 2):
        scene = Scene(*lines, f"11 Tablet settle about=E1 'choose=\"{people}\"'")
        assert (scene.units["E1"]["crew"], scene.board.conflicts) == (4 - people, [])
    assert Scene(*lines[1:]).units["E1"]["crew"] == 2


def test_an_injured_member_who_is_later_transported_is_one_injury():
    scene = Scene(
        '00 Tablet crew unit=E1 \'names=["Ana", "Bo"]\'',
        "02 Tablet injury unit=E1 name=Ana",
        "05 Tablet injury unit=E1 name=Ana transported=true",
        "06 Tablet crew unit=E1 crew=3",
    )
    assert (len(scene.board.injuries), scene.unit("E1").crew, scene.unit("E1").names) == (
        1,
        3,
        ["Bo"],
    )


def test_an_injury_does_not_make_a_short_count_good():
    lines = ["05 Tablet call_par", "06 Tablet answer_par unit=E1 count=3"]
    assert "par_short:E1" in Scene(*lines, "07 Tablet injury unit=E1 transported=true").alerts


def test_dealing_with_one_report_does_not_deal_with_the_next():
    worse = "Phone progress position=Attack trend=worse"
    lines = [INSIDE, f"02 {worse}", "02 offline Phone"]
    assert "worsening" not in Scene(*lines, "05 Tablet dealt_with position=Attack").alerts
    assert (
        "worsening" in Scene(*lines, f"04 {worse}", "05 Tablet dealt_with position=Attack").alerts
    )


def test_a_report_is_word_from_the_supervisor_and_not_from_the_other_crews():
    lines = ["00 Tablet appoint unit=E1 to=Attack", "00 Tablet assign unit=E3 to=Attack"]
    silent = Scene(*lines, "08 Phone request position=Attack text=Line", at="11").alerts
    assert ("no_contact:E1" in silent, "no_contact:E3" in silent) == (False, True)


def test_giving_a_benchmark_to_dispatch_is_no_word_from_its_crew():
    met = "Tablet benchmark 'name=All Clear' where=Attack"
    assert "no_contact:E1" in Scene(INSIDE, f"01 {met}", f"09 {met} repeated=true", at="12").alerts


def test_routine_precautions_soften_and_end_but_dangers_do_not():
    routine = {"no_rit", "no_contact", "par_due"}
    controlled = "05 Tablet benchmark 'name=Under Control' repeated=true"
    assert {levels(INSIDE, at="21")[code] for code in routine} == {"warning"}
    assert {levels(INSIDE, controlled, at="21")[code] for code in routine} == {"notice"}
    out = "06 Tablet benchmark 'name=Fire Out'"
    assert not routine & levels(INSIDE, out, at="21").keys()
    late = levels(INSIDE, out, "07 Tablet no_answer unit=E1", "08 Tablet hazard text=Collapse")
    assert (late["no_contact"], late["par_due"]) == ("warning", "warning")


def test_a_strategy_ends_the_quiet_of_investigating():
    lines = ["00 Tablet mode value=investigating", INSIDE]
    assert "no_rit" not in Scene(*lines).alerts
    assert "no_rit" in Scene(*lines, "01 Tablet strategy value=offensive").alerts


def test_only_a_crew_that_has_been_inside_is_overdue_and_a_new_call_gives_no_more_time():
    lines = [INSIDE, f"03 {OUT}", "05 Tablet call_par", "07 Tablet call_par"]
    overdue = [a.about_name for a in Scene(*lines, at="08").raised if a.code == "par_overdue"]
    assert overdue == ["E1"]
    assert "par_overdue" not in Scene(*lines, at="07:59").alerts


@pytest.mark.parametrize(
    ("size_up", "quiet_at", "raised_at"),
    [([], "19:59", "20:00"), (["field=construction value=Lightweight"], "09:59", "10:00")],
)
def test_burn_time_comes_on_time_and_ends_with_a_knockdown(size_up, quiet_at, raised_at):
    lines = [INSIDE, *(f"00 Tablet size_up {answer}" for answer in size_up)]
    assert "burn_time" not in Scene(*lines, at=quiet_at).alerts
    assert "burn_time" in Scene(*lines, at=raised_at).alerts
    assert "burn_time" not in Scene(*lines, "05 Tablet benchmark name=Knockdown", at="30").alerts


def test_a_hazmat_has_no_burn_time_and_no_360():
    assert (
        not {"burn_time", "no_360"}
        & Scene("00 Tablet assign unit=E1 to=Entry", at="30", type="hazmat").alerts
    )


def test_a_knockdown_upstairs_does_not_put_out_the_basement():
    lines = ["00 Tablet size_up field=location 'value=In the basement'", INSIDE]
    knockdown = "05 Tablet benchmark name=Knockdown 'where={}'"
    assert "above_fire" in Scene(*lines, knockdown.format("Division 1")).alerts
    assert "above_fire" not in Scene(*lines, knockdown.format("Basement")).alerts


@pytest.mark.parametrize("seat", ["E1A", "Engine 1 Bravo", "E1-2", "E1 Officer"])
def test_a_mayday_from_a_seat_is_its_crews(seat):
    scene = Scene(f"01 Phone mayday 'unit={seat}'")
    [mayday] = scene.board.maydays
    assert (mayday.unit.name, mayday.name, len(scene.units)) == ("E1", seat, 4)


def test_a_mayday_from_a_part_or_a_stranger_is_its_own():
    parted = Scene(f"01 Tablet {split('E1', E1A=2)}", "02 Phone mayday unit=E1A")
    assert parted.board.maydays[0].unit.name == "E1A"
    assert "E12" in Scene("02 Phone mayday unit=E12").units
