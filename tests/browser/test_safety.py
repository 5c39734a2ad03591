"""Safety drills, played by taps on a tablet and a phone whose link is really cut."""

import pytest
from playwright.sync_api import expect

from fireground_sync import actions as do

from .devices import open_incident
from .scenes import play
from .taps import Hand, alerts, card, expect_synced, tile


@pytest.fixture
def officers(devices, incident):
    """Command, and the supervisor of Division 2, where E3 is working."""
    play(
        incident,
        (6, do.Arrive("BC1", 2), do.AssumeCommand("BC1"), do.SetStrategy("offensive")),
        (5, do.Arrive("R1", 4), do.Assign("R1", "RIT"), do.Open("Rehab")),
        (4, do.Arrive("E3", 4), do.Appoint("E3", "Division 2")),
    )
    pages = devices.tablet("BC1"), devices.phone("E3")
    for page in pages:
        open_incident(page, incident)
        expect_synced(page)
    return [Hand(page) for page in pages]


def banner(hand):
    return hand.page.get_by_role("banner")


def reconnect(devices, command, supervisor):
    expect_synced(command.page)
    devices.link(supervisor.page).restore()
    expect_synced(supervisor.page)


def test_a_rejoin_does_not_take_the_half_that_is_inside_outside(devices, officers):
    command, supervisor = officers
    supervisor.tap("Chart")
    supervisor.touch(tile(supervisor.page, "E3"))
    supervisor.tap("Split off 2…")
    expect(tile(command.page, "E3A")).to_be_visible()

    devices.link(supervisor.page).cut()
    command.assign("E3", "Rehab")
    expect(banner(command)).to_contain_text("2 inside")
    supervisor.touch(tile(supervisor.page, "E3A"))
    supervisor.tap("Rejoin E3")
    reconnect(devices, command, supervisor)

    expect(alerts(command.page)).to_contain_text("Where is E3?")
    expect(banner(command)).to_contain_text("4 inside")
    command.touch(alerts(command.page).get_by_role("button", name="Rehab"))
    expect(tile(card(command.page, "Rehab"), "E3")).to_be_visible()
    expect(alerts(command.page)).not_to_contain_text("Where is E3?")


def test_a_short_count_is_not_lost_to_a_full_one_made_apart(devices, officers):
    command, supervisor = officers
    devices.link(supervisor.page).cut()
    command.tap("Call PAR", "All 2: BC1", "All 4: R1")
    supervisor.tap("PAR", "Everyone", "Short: E3", "3", "Still counting")
    command.tap("All 4: E3")
    expect(card(command.page, "PAR")).to_contain_text("3 of 3 accounted for")
    reconnect(devices, command, supervisor)

    expect(alerts(command.page)).to_contain_text("E3 is short: 3 of 4")
    command.tap("Found: all 4")
    expect(alerts(supervisor.page)).to_contain_text("No alerts")


def test_an_old_termination_does_not_end_an_incident_that_went_on(devices, officers):
    command, supervisor = officers
    command.assign("E3", "Rehab")
    supervisor.tap("Chart")
    expect(tile(card(supervisor.page, "Rehab"), "E3")).to_be_visible()

    devices.link(supervisor.page).cut()
    supervisor.more("Terminate…")
    supervisor.tap("Terminate only…")
    expect(banner(supervisor)).to_contain_text("Terminated")
    command.assign("R1", "Rehab")
    reconnect(devices, command, supervisor)

    expect(alerts(command.page)).to_contain_text("Is the incident over?")
    expect(banner(supervisor)).not_to_contain_text("Terminated")
    command.tap("It is over")
    expect(alerts(supervisor.page)).to_contain_text("Terminated at")
