"""Every screen at every size and in both themes: nothing clipped, small, or out of reach."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from fireground_sync import actions as do

from .devices import open_incident
from .scenes import high_rise, house_fire, play, two_alarm_fire
from .taps import Hand, alerts, button, card, is_tablet, sheet, tile

AXE = Path(__file__).parents[2] / "pwa/node_modules/axe-core/axe.min.js"
FAULTS = Path(__file__).with_name("layout_faults.js").read_text()
SIZES = {
    "small phone": (360, 640),
    "phone": (390, 844),
    "upright": (820, 1180),
    "tablet": (1280, 800),
}


def faults(page, *, axe):
    found = page.evaluate(FAULTS)
    if axe:
        if not page.evaluate("'axe' in window"):
            page.evaluate(AXE.read_text())
        violations = page.evaluate("axe.run({resultTypes: ['violations']}).then(r => r.violations)")
        serious = [v for v in violations if v["impact"] in ("serious", "critical")]
        found += [f"{v['id']}: {node['html'][:120]}" for v in serious for node in v["nodes"][:2]]
    return found


def screens(hand, incident):
    """Walks through the incident's screens, giving the name of each once it is up."""
    page = hand.page
    expect(tile(page, "E1")).to_be_visible()
    yield "board"
    hand.touch(tile(page, "E1"))
    yield "unit chosen"
    if is_tablet(page):
        hand.tap("Crew and more")
        yield "unit"
    hand.tap("Close")
    hand.touch(card(page, "Division 17").locator(".head"))
    yield "position"
    hand.tap("More")
    yield "more"
    for name in [
        "Command and post", "Size-up", "Name and address", "Transfer command", "Terminate",
        "Crews and clocks", "Action plan", "Benchmarks", "Hazard", "Patients", "Add units",
        "Positions", "Reminders", "Building", "Log and notes", "Where I am working",
    ]:  # fmt: skip
        hand.tap("More")
        hand.touch(button(sheet(page), name))
        expect(sheet(page)).not_to_have_accessible_name("More")
        yield name
    hand.tap("Close")
    picture = (
        do.ReportOccupants("trapped", "Division 19, Apartment 1904"),
        do.KeepOut("Side D", reason="Falling glass"),
        do.ReportAir("E1", "half"),
        do.ReportProgress("Division 17", "Heavy smoke", "Advancing a line", trend="same"),
        do.ReportInjury("L2"),
    )
    play(incident, (0, *picture))
    expect(tile(page, "E1")).to_contain_text("air")
    yield "the fire"
    for name in ["Occupants", "Air", "Injury", "Keep out"]:
        hand.touch(button(card(page, "The fire"), name, exact=False))
        expect(sheet(page)).to_have_accessible_name(name)
        yield name
        hand.tap("Close")
    play(incident, (0, do.CallPar(True), do.NoAnswer("E1"), do.Evacuate()))
    expect(alerts(page)).to_contain_text("still inside")
    yield "evacuation and PAR"
    play(incident, (0, do.DeclareMayday(unit="Tower Ladder 1234 (Peña Blanca Volunteers)")))
    expect(page.locator(".call > h2")).to_be_in_viewport()
    yield "Mayday"
    if not is_tablet(page):
        hand.more("Where I am working", "Division 18")
        yield "my division"
    hand.more("All incidents")
    expect(page.get_by_role("alertdialog")).to_be_visible()
    yield "takeover"
    hand.tap("Silence and stay here")
    yield "incidents"


@pytest.mark.parametrize(
    ("size", "theme", "text", "axe"),
    [
        ("small phone", "light", 100, False),
        ("phone", "dark", 100, True),
        ("phone", "light", 200, False),
        ("upright", "dark", 100, False),
        ("tablet", "light", 100, True),
        ("tablet", "dark", 200, False),
    ],
)
def test_no_screen_has_a_fault(devices, incident, size, theme, text, axe):
    page = devices.phone("DC1", size=SIZES[size], color_scheme=theme)
    open_incident(page, high_rise(incident))
    page.evaluate(f"document.documentElement.style.fontSize = '{text}%'")
    found = {name: faults(page, axe=axe) for name in screens(Hand(page), incident)}
    assert {name: some[:4] for name, some in found.items() if some} == {}


def test_a_two_alarm_fire_fits_the_tablet_without_scrolling(devices, incident):
    page = devices.tablet("BC1")
    open_incident(page, two_alarm_fire(incident))
    expect(page.locator("[data-unit]")).to_have_count(len(incident.board.units))
    for unit in page.locator("[data-unit]").all():
        expect(unit).to_be_in_viewport(ratio=1)


def test_the_board_works_by_keyboard_and_announces_alerts(devices, incident):
    page = devices.tablet("BC1")
    open_incident(page, house_fire(incident))

    def press(target):
        expect(target).to_be_visible()
        for _ in range(80):
            if target.evaluate("element => element === document.activeElement"):
                return page.keyboard.press("Enter")
            page.keyboard.press("Tab")
        return pytest.fail("Tab never reached it")

    press(tile(page, "R1"))
    press(button(page, "R1 to Division 1"))
    expect(page.get_by_role("alert").filter(has_text="No RIT")).to_be_attached()
    press(button(page, "Plan"))
    expect(sheet(page)).to_be_focused()
    page.keyboard.press("Escape")
    expect(button(page, "Plan")).to_be_focused()
    press(button(page, "MAYDAY"))
    press(button(page, "Declare a Mayday"))
    expect(page.get_by_role("alert").filter(has_text="Mayday: caller unknown")).to_be_attached()
