"""The roster, from a file to the board."""

from pathlib import Path

from playwright.sync_api import expect

from fireground_sync.actions import Arrive

from .devices import open_incident, wait_until_installed
from .taps import Hand, button, card, sheet, tile
from .waiting import eventually

FILE = Path(__file__).parents[1] / "server/roster/roster.csv"


def listed(unit, agency="", station="", crew=4):
    return {"unit": unit, "type": "", "station": station, "agency": agency, "crew": crew}


def test_an_import_is_previewed_and_run_cards_follow_an_edited_unit(tablet, office):
    hand, picker = Hand(tablet), tablet.locator("input[type=file]")
    hand.tap("Roster and run cards")
    picker.set_input_files({"name": "a.csv", "mimeType": "text/csv", "buffer": b"Unit,Crew\nE1,x"})
    expect(sheet(tablet)).to_contain_text('Row 2: the crew is "x"')
    hand.tap("Close")
    picker.set_input_files(FILE)
    expect(button(sheet(tablet), "Río Verde")).to_have_attribute("aria-pressed", "true")
    expect(sheet(tablet)).to_contain_text("E3 (San José)")
    assert "roster" not in office.settings().documents

    hand.tap("Import 6 units", "Add a run card")
    tablet.get_by_label("Name").fill("Box 12")
    hand.tap("2", "L2", "E3 (San José)", "Save", "L2 Ladder…")
    tablet.get_by_label("Call sign").fill("T7")
    hand.tap("Save")
    expect(card(tablet, "Run cards")).to_contain_text("T7, E3 (San José)")
    hand.tap("Undo")
    expect(card(tablet, "Run cards")).to_contain_text("L2, E3 (San José)")
    assert office.settings().documents["roster"]["cards"][0]["alarm"] == 2


def test_with_no_signal_one_tap_sends_an_alarm_and_leaves_working_crews_alone(
    devices, office, incident
):
    units = [listed(f"E{n}", "Mesa", f"Station {21 - n}") for n in range(1, 21)]
    units.append(listed("E3", "San José", crew=3))
    members = [{"unit": unit["unit"], "agency": unit["agency"]} for unit in (*units[:3], units[-1])]
    cards = [{"name": "Box 12", "alarm": 2, "units": members}]
    office.request("PUT", "/roster", dict, {"v": 1, "home": "Mesa", "units": units, "cards": cards})
    incident.record(Arrive(unit="Engine 1", crew=2))
    incident.sync()
    tablet = devices.tablet()
    hand = Hand(tablet)
    open_incident(tablet, incident)
    hand.tap("+ Unit")
    expect(card(tablet, "Run cards")).to_contain_text("E2, E3, E3 (San José)")
    wait_until_installed(tablet)
    devices.link(tablet).cut()
    tablet.reload()

    hand.tap("+ Unit", "Box 12…")
    expect(tile(card(tablet, "En route"), "E3 (San José)")).to_be_visible()
    hand.tap("+ Unit", "On scene")
    tablet.get_by_label("Find a unit").fill("e17")
    expect(card(tablet, "Roster").get_by_role("button")).to_have_count(1)
    hand.tap("E17…", "Close")

    devices.link(tablet).restore()
    tablet.reload()
    eventually(lambda: incident.sync() or len(incident.board.units) == 5)
    assert incident.board.alarm == 2
    assert {unit.key: (unit.status, unit.crew) for unit in incident.board.units} == {
        "e-1": ("on_scene", 2),
        "e-2": ("en_route", 4),
        "e-3": ("en_route", 4),
        "e-3@san-jose": ("en_route", 3),
        "e-17": ("on_scene", 4),
    }


def test_taking_command_brings_the_crew_size_from_the_roster(devices, office):
    roster = {"v": 1, "home": "Mesa", "units": [listed("Engine 1", "Mesa", crew=3)], "cards": []}
    office.request("PUT", "/roster", dict, roster)
    page = devices.phone("E1")
    expect(page.get_by_role("banner")).to_contain_text("✓ Synced")
    Hand(page).tap("Start an incident", "EMS", "Take command as E1")
    expect(tile(page, "E1")).to_contain_text("3 crew")
