"""Where the board has guessed who is inside, it says so, and one tap settles it."""

from playwright.sync_api import expect

from fireground_sync import actions as do

from .devices import open_incident
from .scenes import play
from .taps import button, card


def test_one_tap_confirms_or_corrects_a_guess(tablet, incident):
    play(
        incident,
        *((0, do.Arrive(unit, 4)) for unit in ("E1", "E2")),
        (0, do.Assign("E1", "Sanctuary")),
        (0, do.Assign("E2", "Loading Dock")),
    )
    open_incident(tablet, incident)
    expect(card(tablet, "Sanctuary")).to_contain_text("Inside?")
    expect(tablet.get_by_role("banner")).to_contain_text("8 inside")
    button(tablet, "Loading Dock is outside").tap()
    expect(tablet.get_by_role("banner")).to_contain_text("4 inside")
    button(tablet, "Sanctuary is inside").tap()
    expect(card(tablet, "Sanctuary")).not_to_contain_text("?")
    expect(tablet.get_by_role("banner")).to_contain_text("4 inside")
