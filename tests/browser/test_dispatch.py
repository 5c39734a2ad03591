"""A CAD call, from the key to an open tablet."""

from playwright.sync_api import expect

from tests.server.dispatch.cad import message, unit
from tests.server.support import http

from .taps import Hand, card, tile


def test_a_webhook_call_puts_a_new_incident_and_its_units_on_an_open_tablet(tablet):
    hand, shown = Hand(tablet), tablet.get_by_role("status", name="Key")
    hand.tap("Dispatch feed", "Make a key")
    old = shown.inner_text()
    hand.tap("Replace the key…", "Replace the key")
    expect(shown).not_to_have_text(old)
    key, address = shown.inner_text(), tablet.get_by_role("status", name="Address").inner_text()
    hand.tap("Incidents…")

    call = message(1, unit("E1", crew=4), unit("L2"), address="218 Alder Street")
    assert http("POST", address, old, json=call).status_code == 401
    assert http("POST", address, key, json=call).status_code == 200
    hand.tap("218 Alder Street…")
    expect(tile(card(tablet, "En route"), "E1")).to_contain_text("4")
    expect(tile(card(tablet, "En route"), "L2")).to_be_visible()

    http("POST", address, key, json=message(5, unit("Engine 1", arrived=5)))
    expect(tile(card(tablet, "On scene"), "E1")).to_be_visible()
