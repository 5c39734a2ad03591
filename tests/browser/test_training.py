"""Drills in the app, the first screen's sample fire, and `fireground demo`."""

import os
import re
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from .taps import Hand, button, card, expect_synced, sheet, tile
from .waiting import PATIENCE_SECONDS

DRILL = re.compile("drill", re.IGNORECASE)


def test_a_drill_plays_while_an_officer_works_it_and_can_be_stopped(tablet, office):
    hand = Hand(tablet)
    hand.tap("Training", "30…", "You have command…")
    expect(tablet.get_by_role("banner")).to_contain_text(DRILL)
    expect(tile(card(tablet, "On scene"), "E1")).to_be_visible()
    hand.assign("E1", "Attack")
    expect(tile(card(tablet, "On scene"), "L1")).to_be_visible()
    hand.more("Stop the drill")
    expect(tablet.get_by_text("The drill has stopped")).to_be_visible()
    expect(tile(card(tablet, "Attack"), "E1")).to_be_visible()
    assert [incident.drill for incident in office.incidents()] == [True]
    assert office.settings().documents == {}


def test_a_new_department_is_offered_the_sample_and_can_practise_with_no_signal(phone, devices):
    hand = Hand(phone)
    hand.tap("Play a sample fire…")
    expect(phone.get_by_role("banner")).to_contain_text(DRILL)
    phone.goto("/#/training")
    expect(card(phone, "Playing now")).to_contain_text("Sample two-alarm fire")
    devices.link(phone).cut()
    hand.tap("Start an empty practice incident…", "Hazmat")
    expect(phone.get_by_role("banner")).to_contain_text("Hazmat")
    expect(phone.get_by_role("banner")).to_contain_text(DRILL)


def test_a_stranger_can_watch_the_sample_but_no_link_enrols_them_untapped(devices, office):
    page = devices.stranger()
    page.goto(f"/#/demo/{office.me().department.id}/{office.code('member').code}")
    Hand(page).tap("Watch a sample fire…")
    expect(tile(card(sheet(page), "RIT"), "R1")).to_be_visible()
    assert [device.name for device in office.devices()] == ["Office"]
    assert office.incidents() == []


@pytest.fixture
def demo_link(static, tmp_path):
    command = [sys.executable, "-m", "fireground_server", "demo", "--speed", "1"]
    environment = os.environ | {"FIREGROUND_STATIC": str(static), "TMPDIR": str(tmp_path)}
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, env=environment
    ) as demo:
        try:
            yield next(line.strip() for line in demo.stdout if "http://" in line)
        finally:
            demo.terminate()
        assert (demo.communicate()[1], demo.returncode) == ("", 0)
    assert list(tmp_path.iterdir()) == [], "its folder is removed"


def test_the_demo_shows_two_devices_and_its_switch_really_cuts_the_phone_off(browser, demo_link):
    with browser.new_context(viewport={"width": 1440, "height": 900}) as context:
        context.set_default_timeout(PATIENCE_SECONDS * 1000)
        page = context.new_page()
        page.goto(demo_link)
        tablet, phone = page.frame_locator("#tablet"), page.frame_locator("#phone")
        expect(tile(card(tablet, "Division 2"), "E5")).to_be_visible()
        expect(tile(phone, "E5")).to_be_visible()
        assert len({frame.evaluate("origin") for frame in page.frames}) == 3

        button(page, "Cut the phone's signal").click()
        expect(phone.get_by_text("No signal").first).to_be_visible()
        tile(phone, "E5").click()
        button(sheet(phone), "Rehab").click()
        tile(tablet, "E3").click()
        tablet.locator('[data-place="Division 1"]').click()
        expect(tile(card(tablet, "Division 1"), "E3")).to_be_visible()
        expect_synced(tablet)
        expect(tile(card(tablet, "Division 2"), "E5")).to_be_visible()
        expect(tile(phone, "E3")).to_be_visible()

        button(page, "Restore the phone's signal").click()
        expect(tile(card(tablet, "Rehab"), "E5")).to_be_visible()
        expect(tile(phone, "E3")).to_be_hidden()
