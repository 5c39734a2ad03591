"""A department's procedure, from arrival to termination, by taps."""

from playwright.sync_api import expect

from fireground_sync import actions as do
from fireground_sync.profiles import shipped_profile
from tests.sync.everything import EVERYTHING

from .devices import open_incident
from .scenes import play
from .taps import Hand, alerts, button, card, expect_synced, sheet, tile
from .waiting import eventually


def started_under(office, profile, type_="structure_fire"):
    return play(office.incident(), (0, do.Start(shipped_profile(profile), type_)))


def pick(hand, unit):
    hand.touch(button(sheet(hand.page), unit, exact=False).first)


def test_a_two_alarm_fire_from_size_up_to_termination(devices, office):
    incident = started_under(office, "toledo")
    phone, tablet = devices.phone("E1"), devices.tablet("BC1")
    first, chief = Hand(phone), Hand(tablet)
    for page in (phone, tablet):
        open_incident(page, incident)

    first.tap("Take command as E1", "Name and address")
    phone.get_by_label("Address").fill("412 Main Street")
    phone.keyboard.press("Enter")
    expect(phone.get_by_role("banner")).to_contain_text("Main Street Command")
    first.tap("Close", "Size-up")
    field = next(f for f in incident.board.profile.size_up if f.choices and f.id != "strategy")
    first.touch(card(phone, field.name).get_by_role("button").first)
    expect(card(phone, "Read this out")).to_contain_text(field.choices[0], ignore_case=True)
    expect(card(phone, "Read this out")).to_contain_text("E1 has Main Street Command.")
    first.tap("Close", "More", "Strategy and alarm", "Offensive")

    chief.add_units({"BC1": 1, "BC2": 1, "E3": 4, "E5": 4, "L2": 4, "R1": 4})
    expect(card(tablet, "Command")).to_contain_text("E1 · since")  # arriving transfers nothing
    first.tap("Transfer command")
    pick(first, "BC1")
    expect(card(phone, "Plan")).to_contain_text("Offensive")
    first.tap("Offer…")
    chief.tap("See the briefing")
    expect(card(tablet, "Deployment")).to_contain_text("On scene: BC1, BC2, E3, E5, L2, R1")
    chief.tap("Accept command")
    expect(card(tablet, "Read this out")).to_contain_text("BC1")
    chief.touch(button(card(tablet, "New assignment for E1"), "Attack"))
    expect(tile(card(phone, "My crews"), "E1")).to_be_visible()  # the phone follows its officer

    chief.assign("R1", "RIT")
    chief.tap("Building")
    for unit, place in (("E3", "Division 2"), ("L2", "Roof"), ("E5", "Side C")):
        pick(chief, unit)
        chief.tap(f"{unit} to {place}")
        expect(card(tablet, f"{place} in the building")).to_contain_text(unit)
    chief.tap("Close", "Offensive", "2nd alarm")
    expect(card(tablet, "Reminders")).to_contain_text("Operations is not filled")
    chief.tap("Fill it")
    pick(chief, "BC2")
    expect(button(card(tablet, "Operations"), "Fold Operations")).to_be_visible()
    expect(card(tablet, "Command")).not_to_contain_text("Operations")

    picks = {picks.id: picks.items for picks in incident.board.profile.quick_picks}
    objective, need = picks["objectives"][0], picks["needs"][1]
    chief.tap("Plan", "+ Objective", objective, "Attack")
    first.tap("Progress", picks["conditions"][0], need, "Send the report")
    expect(card(tablet, "Requests")).to_contain_text(need)
    chief.tap(f"Filled: {need}")
    first.tap(f"Done: {objective}")
    first.touch(card(phone, "Report").get_by_role("button").first)  # Attack's own benchmark

    chief.touch(tile(tablet, "L2"))
    chief.tap("Crew and more", "Split off 2…")
    expect(tile(card(tablet, "Roof"), "L2A")).to_contain_text("2 crew")
    chief.touch(tile(tablet, "L2A"))
    chief.tap("Crew and more", "Rejoin L2")
    expect(tile(tablet, "L2")).to_contain_text("4 crew")

    chief.tap("All benchmarks")
    pick(chief, "Under Control")
    chief.tap("Close")
    expect(card(tablet, "Reminders")).to_contain_text("Give it to Dispatch")
    chief.tap("Given")
    first.tap("Coming out", "Out to Rehab")
    chief.more("Terminate")
    expect(card(tablet, "Still open")).to_contain_text("Still inside: E3, L2.")
    chief.tap("Release 7 units and terminate")
    expect(alerts(phone)).to_contain_text("Terminated at")
    chief.tap("Undo")
    expect(tile(card(tablet, "Roof"), "L2")).to_be_visible()
    chief.more("Terminate", "Release 7 units and terminate")

    eventually(lambda: incident.sync() or incident.board.terminated)
    board = incident.board
    assert [tenure.holders[0].name for tenure in board.command.history] == ["E1", "BC1"]
    assert [task.outcome for task in (*board.objectives, *board.requests)] == ["done", "filled"]
    assert [met.name for met in board.benchmarks][-1] == "Under Control"
    assert (board.alarm, len(board.benchmarks), board.conflicts) == (2, 2, [])


def test_a_pass_is_taken_up_and_its_reason_written(devices, office):
    incident = play(
        started_under(office, "toledo"), (0, do.Arrive("E1", 4), do.AssumeCommand("E1"))
    )
    passer, taker = Hand(devices.phone("E1")), Hand(devices.phone("E2"))
    for hand in (passer, taker):
        open_incident(hand.page, incident)
    passer.more("Transfer command", "Pass command…", "Write it")
    passer.page.get_by_label("Reason").fill("Child at a window")
    passer.tap("Save")
    taker.tap("Take command as E2")
    eventually(lambda: incident.sync() or incident.board.command.holders[0].name == "E2")
    assert [passed.reason for passed in incident.board.command.passes] == ["Child at a window"]


def test_taking_over_from_a_silent_command_prompts_a_check_in_the_departments_words(
    devices, office
):
    incident = started_under(office, "valencia")
    play(
        incident,
        (1, do.Arrive("E1", 3), do.AssumeCommand("E1"), do.SetDetail("radio_name", "Hwy 47")),
    )
    hand = Hand(devices.tablet("BC1"))
    open_incident(hand.page, incident)
    expect(hand.page.get_by_role("banner")).to_contain_text("Hwy 47 I/C")
    hand.tap("Transfer command", "Command cannot be reached…")
    expect(alerts(hand.page)).to_contain_text("E1 could not be reached")
    hand.tap("Heard")
    expect(alerts(hand.page)).to_contain_text("No alerts")


def test_a_branch_is_formed_in_one_tap_and_given_a_channel(tablet, incident):
    open_incident(tablet, play(incident, (0, *(do.Open(f"Division {n}") for n in range(1, 7)))))
    hand = Hand(tablet)
    hand.tap("Form a branch")
    expect(card(tablet, "Reminders")).to_have_count(0)
    hand.tap("Fire Branch…", "Tac 3", "Close")
    expect(card(tablet, "Fire Branch")).to_contain_text("Tac 3")


def test_unified_command_and_patient_counts_at_a_mass_casualty_incident(tablet, office):
    incident = started_under(office, "nims", "mass_casualty")
    play(
        incident,
        (0, do.Arrive("BC1", 1), do.AssumeCommand("BC1"), do.Arrive("Sgt 12", 1, "Police")),
    )
    open_incident(tablet, incident)
    hand = Hand(tablet)
    hand.more("Command and post", "Unified", "Sgt 12 (Police)", "Establish unified command")
    expect(card(tablet, "Command")).to_contain_text("BC1 and Sgt 12 (Police)")
    hand.tap("Patients…")
    for count in ("1", "2"):
        hand.tap("Immediate (red): one more")
        expect(tablet.get_by_role("status", name="Immediate (red)")).to_have_text(count)
    hand.tap("Close")
    expect(button(tablet, "Patients 2", exact=False)).to_contain_text("2 immediate")


def test_a_departments_own_settings_by_taps(tablet, office):
    incident = play(
        office.incident(),
        (0, do.Start(EVERYTHING)),
        (0, do.Arrive("E1", 4)),
        (0, do.AssumeCommand("E1")),
    )
    open_incident(tablet, incident)
    chief = Hand(tablet)
    chief.tap("Start Entry clock", "Stop Entry clock", "Strategy", "Fire Held", "Close")
    expect(tablet.get_by_role("banner")).to_contain_text("Fire Held")
    chief.tap("Evacuate", "Order everyone out", "○ Sound the evacuation signal")
    expect(card(tablet, "Evacuation")).to_contain_text("✓ Sound the evacuation signal")
    chief.slide_mayday()
    chief.tap("Assignment…", "Vent")
    expect(button(tablet, "Assignment Vent")).to_be_visible()
    expect_synced(tablet)
    incident.sync()
    assert [met.name for met in incident.board.benchmarks] == ["Under Control"]


def test_union_county_announces_a_transfer_by_rank_and_name(tablet, office):
    incident = started_under(office, "union-county")
    play(incident, (0, do.AssumeCommand("E1")), (0, do.Arrive("BC1", 1)))
    open_incident(tablet, incident)
    chief = Hand(tablet)
    chief.touch(card(tablet, "Command").get_by_role("button").first)
    chief.tap("Transfer or pass")
    pick(chief, "BC1")
    chief.tap("Transfer now…")
    tablet.get_by_label("Rank and name").fill("Chief Jones")
    tablet.keyboard.press("Enter")
    expect(card(tablet, "Read this out")).to_contain_text("Chief Jones has taken charge.")
