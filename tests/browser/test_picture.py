"""The picture of the fire, by counted taps; and the two tiers of alerts, with their remedies."""

import pytest
from playwright.sync_api import expect

from fireground_sync import Clock, Replica
from fireground_sync import actions as do

from .alarms import count_alarms
from .devices import open_incident, wait_until_installed
from .scenes import house_fire, play
from .taps import Hand, alerts, button, card, expect_synced, sheet, tile
from .waiting import eventually


def working(page, incident):
    open_incident(page, incident)
    expect_synced(page)
    return Hand(page)


def supervising(devices, incident):
    hand = working(devices.phone("L2"), incident)
    expect(hand.page.get_by_role("heading", level=1)).to_contain_text("Division 2")
    return hand


def fact(page, name):
    return button(card(page, "The fire"), name, exact=False)


def records(hand, sentence, *taps):
    """At most two taps record it, and offer Undo."""
    before = hand.taps
    for tap in taps:
        hand.tap(tap) if isinstance(tap, str) else hand.touch(tap)
    toast = hand.page.locator(".toast")
    expect(toast).to_contain_text(sentence)
    expect(button(toast, "Undo")).to_be_visible()
    expect(sheet(hand.page)).to_have_count(0)
    assert hand.taps - before <= 2


def paint_the_picture(hand):
    """What is the same on a tablet and on a supervisor's phone."""
    page = hand.page
    records(hand, "Occupants: trapped, Division 2", fact(page, "Occupants"), "Division 2")
    records(hand, "Occupants: trapped, Attic", fact(page, "Occupants"), "Attic")
    expect(fact(page, "Occupants")).to_contain_text("Trapped, Division 2, Attic")
    records(hand, "Occupants: all out", fact(page, "Occupants"), "All out")
    records(hand, "Water supply lost", fact(page, "Water"), "Lost")
    expect(alerts(page)).to_contain_text("Water is lost")
    hand.tap("Undo")
    expect(fact(page, "Water")).not_to_contain_text("Lost")
    records(hand, "On tank water", fact(page, "Water"), "Tank")
    for side in ("Side B", "Side D"):
        records(hand, f"Keep out of {side}", fact(page, "Keep out"), side)
    records(hand, "Side B may be entered again", fact(page, "Keep out"), "Lift: Side B")
    records(hand, "A member of L2 is injured", "Injury…", "Injured: L2")
    records(hand, "A member of E7 is injured, and transported", "Injury…", "Transported: E7")
    expect(tile(page, "E7")).to_contain_text("2 crew")


def expect_the_picture(page):
    expect(fact(page, "Occupants")).to_contain_text("All out")
    expect(fact(page, "Water")).to_contain_text("Tank")
    expect(fact(page, "Keep out")).to_have_text("Keep out ⚠ Side D")
    expect(fact(page, "Injury")).to_contain_text("E7, L2")
    expect(card(page, "Side D")).to_contain_text("Keep out")
    expect(card(page, "Division 2")).to_contain_text("Worse ·")
    expect(tile(page, "E7")).to_contain_text("½ air")


def test_command_records_each_fact_in_two_taps_and_it_is_briefed_and_reviewed(devices, incident):
    hand = working(devices.tablet("BC1"), house_fire(incident))
    page = hand.page
    paint_the_picture(hand)
    records(hand, "E7 has half air", tile(page, "E7"), "Half air: E7")
    records(hand, "E1 has full air", fact(page, "Air"), "Full air: E1")
    records(hand, "getting worse", card(page, "Division 2").locator(".head"), "Worse")
    expect_the_picture(page)

    hand.assign("E3", "Side D")
    expect(alerts(page)).to_contain_text("E3 is in Side D, a keep-out area")
    hand.tap("They have moved")
    expect(alerts(page)).to_contain_text("Division 2: getting worse")
    hand.tap("Dealt with")
    expect(alerts(page)).to_contain_text("No alerts")

    # Going to hospital later does not make a second casualty.
    records(hand, "L2 is injured, and transported", "Injury…", "Now transported…")
    expect(tile(page, "L2")).to_contain_text("3 crew")
    hand.tap("Undo")
    expect(tile(page, "L2")).to_contain_text("4 crew")

    hand.tap("Call PAR")
    expect(card(page, "PAR").locator(".row", has_text="E7")).to_contain_text("1 transported")
    expect(button(page, "All 2: E7")).to_be_visible()
    hand.more("Briefing sheet")
    for words in (
        "Occupants: All out.",
        "Water: Tank, since",
        "Keep out of Side D.",
        "E7 had half air at",
        "Division 2: Worse, at",
        "A member of L2 is injured. A member of E7 is injured, and transported.",
    ):
        expect(sheet(page)).to_contain_text(words)
    hand.more("After-action review")
    expect(fact(sheet(page), "Water")).to_contain_text("Tank")
    hand.tap("Times")
    expect(card(page, "As reported")).to_contain_text("Keep out of Side B")
    expect(card(page, "As reported")).not_to_contain_text("Water supply lost")


def test_a_supervisor_records_each_fact_in_two_taps_with_no_signal(devices, incident):
    command = working(devices.tablet("BC1"), house_fire(incident))
    hand = supervising(devices, incident)
    page = hand.page
    wait_until_installed(page)
    devices.link(page).cut()
    page.reload()
    paint_the_picture(hand)
    records(hand, "E7 has half air", "Air: E7", "Half air: E7")
    records(hand, "getting worse", "Worse")
    hand.assign("L2", "Side D")  # no longer this supervisor's crew
    expect(alerts(page)).to_contain_text("L2 is in Side D, a keep-out area")
    hand.tap("Undo", "Chart")
    expect_the_picture(page)

    expect(fact(command.page, "Water")).not_to_contain_text("Tank")
    devices.link(page).restore()
    expect_the_picture(command.page)
    expect(alerts(command.page)).to_contain_text("Division 2: getting worse")
    expect(alerts(page)).to_contain_text("No alerts")  # it is for Command to deal with


def test_a_notice_waits_with_no_sound_or_colour(devices, incident):
    page = count_alarms(devices.tablet("BC1"))
    hand = working(page, house_fire(incident))
    hand.touch(button(card(page, "Reminders"), "360 Complete"))
    expect(card(page, "Reminders")).to_have_count(0)
    quiet = page.evaluate("alarms.tones + alarms.buzzes")
    play(incident, (10.2, do.Arrive("M4", 2)))
    expect(card(page, "Reminders")).to_contain_text("Elapsed time: 10 minutes")
    expect(alerts(page)).to_contain_text("No alerts")
    assert page.evaluate("alarms.tones + alarms.buzzes") == quiet
    hand.touch(button(card(page, "Reminders"), "OK"))
    expect(page.locator(".reminder", has_text="Elapsed time")).to_have_count(0)
    play(incident, (0, do.ReportWater("lost")))  # a warning does sound
    eventually(lambda: page.evaluate("alarms.tones + alarms.buzzes") > quiet)


def test_each_new_alert_is_ended_by_its_own_button(devices, incident):
    hand = working(devices.tablet("BC1"), house_fire(incident))
    strip = alerts(hand.page)
    others = [do.AnswerPar(unit, crew) for unit, crew in (("E1", 4), ("L2", 4))]
    for actions, title, taps in (
        ([do.ReportWater("lost")], "Water is lost", ["Water secured"]),
        ([do.ReportOccupants("trapped")], "Occupant trapped", ["Assign search", "E3 Staging"]),
        ([do.ReportAir("E3", "low")], "E3 is low on air", ["They are out"]),
        ([do.ReportWater("secured")], "Occupant trapped", ["Occupants all out"]),
        ([do.SizeUp("location", "In the basement")], "above a basement", ["Basement:…"]),
    ):
        play(incident, (0, *actions))
        expect(strip).to_contain_text(title)
        hand.tap(*taps)
        expect(strip).not_to_contain_text(title)
        expect_synced(hand.page)
        incident.sync()
    play(incident, (3.1, do.CallPar(True)), (0, *others))
    expect(strip).to_contain_text("E7 has not answered the PAR")
    hand.touch(button(strip, "All 3"))
    expect(strip).not_to_contain_text("E7")
    play(incident, (0, do.SizeUp("conditions", "Fully involved")))
    expect(strip).to_contain_text("fully involved")
    hand.tap("Go defensive")
    expect(strip).to_contain_text("3 crews are still inside")


@pytest.mark.parametrize(
    ("since", "counts"),
    [
        (do.ReportInjury("L2", transported=True), [3]),
        (do.SetCrew("L2", 3), [3]),
        (do.SetCrew("L2", 5), [5]),
        (do.Split("L2", {"L2A": 1}), [3, 1]),
    ],
    ids=["transported", "smaller", "larger", "split"],
)
def test_a_short_count_is_made_good_with_those_who_are_on_the_crew_now(
    devices, incident, since, counts
):
    play(house_fire(incident), (1, do.CallPar(True), do.AnswerPar("L2", 3)), (0, since))
    hand = working(devices.tablet("BC1"), incident)
    expect(alerts(hand.page)).to_contain_text("L2 is short: 3 of 4")
    hand.tap(*(f"Found: all {count}" for count in counts))
    expect(alerts(hand.page)).to_contain_text("No alerts")


QUESTIONS = [
    (do.ReportWater("lost"), do.ReportWater("secured"), "Is there water?", "Secured"),
    (do.ReportOccupants("trapped"), do.ReportOccupants("all_out"), "Is anyone trapped?", "All out"),
    (do.ReportAir("E7", "low"), do.ReportAir("E7", "half"), "How much air does E7 have?", "Half"),
    (do.ReportInjury("E1"), do.ReportInjury("E1"), "How many on E1 are injured?", "2 people"),
    (do.KeepOut("Side D"), do.KeepOut("Side D", False), "Must crews keep out of", "Lifted"),
    (do.Evacuate(), do.SetStrategy("offensive"), "Is the evacuation still on?", "Lifted"),
    (
        do.UpdateMayday(label="1", location="Kitchen"),
        do.UpdateMayday(label="1", location="Stairs"),
        "Where is the Mayday?",
        "Stairs",
    ),
]


def test_each_question_about_the_picture_is_settled_in_one_tap(devices, incident):
    hand = working(devices.tablet("BC1"), house_fire(incident))
    for mine, theirs, question, answer in QUESTIONS:
        if isinstance(mine, do.Evacuate):
            play(incident, (0, do.Evacuate()))
        elif isinstance(mine, do.UpdateMayday):
            play(incident, (0, do.DeclareMayday(label="1"), do.AcknowledgeMayday("1")))
        apart = Replica(by="Safety", clock=Clock(incident.now))
        apart.add(incident.log.events)
        incident.record(mine)
        incident.add(apart.record(theirs))
        incident.sync()
        if isinstance(mine, (do.ReportAir, do.Evacuate)):  # the danger stands, and comes first
            expect(alerts(hand.page)).to_contain_text("Get them out")
            hand.touch(button(alerts(hand.page), "more alerts", exact=False))
        asked = hand.page.locator(".strip", has_text=question)
        expect(asked).to_contain_text("Safety recorded")
        if isinstance(mine, do.UpdateMayday):
            expect(hand.page.locator(".call")).to_contain_text("Kitchen or Stairs")
        hand.touch(button(asked, answer))
        expect(asked).to_have_count(0)
        hand.page.keyboard.press("Escape")
        eventually(lambda: incident.sync() or not incident.board.conflicts)
    board = incident.board
    assert (board.water.value, board.occupants.value) == ("secured", "all_out")
    assert (len(board.injuries), board.evacuated_at) == (2, None)
    assert board.maydays[0].location == "Stairs"
