"""The released app, in Chromium, works a fire with a current client and the current server.

It is driven here and not by `tests.browser.taps`, which follows the current app's screens.
"""

import re

import pytest
from playwright.sync_api import expect

from fireground_sync import actions as do
from tests.browser.devices import TABLET
from tests.browser.scenes import house_fire, play
from tests.browser.waiting import eventually

from .clients import LocalClient
from .fire import ARRIVAL, STEPS, split


def tap(page, name):
    page.get_by_role("button", name=name, exact=True).tap()


def tile(page, unit):
    return page.locator(f'.chart [data-unit="{unit}"]')


def expect_shown(page, inside, maydays):
    expect(page.locator(".standing b")).to_have_text(re.compile(rf"^{sum(inside.values())} inside"))
    expect(page.locator(".chart .tile.inside")).to_have_count(len(inside))
    for unit, crew in inside.items():
        expect(tile(page, unit)).to_contain_class("inside")
        expect(tile(page, unit).locator("small")).to_have_text(f"{crew} crew")
    panels = page.locator("section.call")
    expect(panels).to_have_count(len(maydays))
    for place in maydays:
        expect(panels.filter(has_text=place)).to_have_count(1)


@pytest.fixture
def tablet(devices, office, incident):
    page = devices.stranger(size=TABLET)
    page.goto(f"/#/join/{office.code('member', 'Old tablet').code}")
    tap(page, "Join")
    expect(page.get_by_label("Code", exact=True)).to_be_hidden()
    page.goto(f"/#/incident/{incident.id}")
    return page


def test_the_released_app_shows_what_a_current_client_records(tablet, incident):
    current = LocalClient(incident)
    for step in STEPS:
        current.record(*step.actions)
        current.sync()
        expect_shown(tablet, **step.shown)
    tablet.reload()
    expect_shown(tablet, **STEPS[-1].shown)
    expect(tablet.get_by_role("banner")).to_contain_text("✓ Synced")


def test_a_current_client_shows_what_the_released_app_records_in_an_outage(
    devices, tablet, incident
):
    current = LocalClient(incident)
    current.record(*ARRIVAL.actions)
    current.sync()
    expect_shown(tablet, **ARRIVAL.shown)

    devices.link(tablet).cut()
    current.record(split("L2", L2A=2))
    current.sync()
    for unit, place in (("L2", "Division 1"), ("E3", "Staging")):
        tile(tablet, unit).tap()
        tap(tablet, f"{unit} to {place}")
        expect(tablet.get_by_role("region", name=place, exact=True)).to_contain_text(unit)
    tap(tablet, "MAYDAY")
    tap(tablet, "Declare a Mayday")
    devices.link(tablet).restore()

    expected = {"inside": {"E1": 4, "L2": 2, "L2A": 2}, "maydays": [""]}
    eventually(lambda: current.sync() == expected)
    expect_shown(tablet, **expected)
    expect(tablet.get_by_role("banner")).to_contain_text("✓ Synced")


def test_receipts_ask_for_no_update_and_a_maydays_is_read_both_ways(devices, office, incident):
    phone = devices.stranger()
    devices.join(phone, office.code("member", "L2").code)
    phone.goto(f"/#/incident/{house_fire(incident).id}")
    tap(phone, "MAYDAY")
    tap(phone, "Declare a Mayday")
    eventually(lambda: incident.sync() or incident.board.maydays)
    receipts = [do.ReceiveOrder("par", "Division 1"), do.AcknowledgeOrder("par", "Division 1")]
    play(incident, (0, do.CallPar(), *receipts, do.ReceiveMayday("1")))
    expect(phone.get_by_role("region", name="Alerts")).to_contain_text("It is on Command's device")
    tap(phone, "Log")
    log = phone.get_by_role("list", name="Log")
    expect(log).to_contain_text("Division 1 acknowledged: PAR")
    expect(log).not_to_contain_text("newer Fireground")

    tap(phone, "More")
    tap(phone, "Where I am working")
    tap(phone, "Command")
    play(incident, (0, do.ClearMayday("1"), do.DeclareMayday()))
    eventually(lambda: incident.sync() or incident.board.maydays[1].delivered)
