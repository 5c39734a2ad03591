"""Two boards for one fire, with the facts of the Wisconsin theatre fire."""

import json
from pathlib import Path

from playwright.sync_api import expect

from .camera import reverse, show_and_scan, with_camera
from .devices import wait_until_installed
from .taps import Hand, alerts, card, expect_synced, sheet, tile
from .waiting import eventually

DRILL = Path(__file__).parents[1] / "drills/real/wisconsin-2012.jsonl"
HEADER, *STEPS = map(json.loads, DRILL.read_text().splitlines())


def work(hand, step):
    page, unit = hand.page, step.get("unit")
    match step["do"]:
        case "arrive":
            hand.tap("+ Unit")
            page.get_by_label("Unit", exact=True).fill(unit)
            hand.tap(f"Add with {step['crew']} crew", "Close")
        case "assume_command":
            hand.tap("Another unit has command", f"{unit}…")
        case "strategy":
            hand.tap("Strategy", step["value"].title())
        case "assign":
            hand.tap("+ Division or group")
            page.get_by_label("Another name").fill(step["to"])
            hand.tap("Open")
            hand.assign(unit, step["to"])


def test_two_boards_started_apart_become_one_and_can_be_separated_again(devices, server, office):
    hands = {name: Hand(devices.tablet(name)) for name in HEADER["devices"]}
    a, c = hands.values()
    for hand in hands.values():
        wait_until_installed(with_camera(hand.page))
    server.kill()
    for hand in hands.values():
        hand.tap("Start an incident", "Structure fire")
    for step in (step for step in STEPS if "do" in step):
        work(hands[step["by"]], step)
    expect(c.page.get_by_role("banner")).to_contain_text("3 inside")

    show_and_scan(a.page, c.page)
    expect(sheet(c.page)).to_contain_text("This is from another incident, on SideA")
    c.tap("Take it")
    reverse(c.page, a.page)
    a.tap("Take it")
    expect(sheet(a.page)).to_contain_text("Both devices now hold the same entries")
    for hand in (a, c):  # each joins without hearing that the other has
        hand.tap("Close")
        expect(card(hand.page, "Another board")).to_contain_text("Same incident as")
        hand.tap("Compare")
        expect(card(hand.page, "To settle after joining")).to_contain_text("C1 or C2")
        hand.tap("Join the boards")

    for hand in (a, c):
        page = hand.page
        expect(card(page, "Another board")).to_be_hidden()
        expect(card(page, "Command")).to_contain_text("C1 · since")
        expect(page.get_by_role("banner")).to_contain_text("Defensive")
        expect(tile(card(page, "Interior"), "E2")).to_be_visible()
        expect(tile(card(page, "Side Alpha"), "L1")).to_be_visible()
        expect(alerts(page)).to_contain_text("E2")

    server.start()
    (listed,) = eventually(lambda: [one for one in office.incidents() if one.joined])
    for hand in (a, c):
        expect_synced(hand.page)
    view, expected = office.board(listed.id), STEPS[-1]["expect"]
    assert [one.id for one in office.incidents()] == [listed.id]
    assert [holder.name for holder in view.board.command.holders] == expected["command"]
    assert view.board.strategy == expected["strategy"]
    names = {unit.key: unit.name for unit in view.board.units}
    raised = {f"{alert.code}:{names.get(alert.about, alert.about)}" for alert in view.alerts}
    assert raised >= set(expected["alerts"])

    a.assign("E2", "Side Alpha")
    expect(tile(card(c.page, "Side Alpha"), "E2")).to_be_visible()
    a.more("Join or separate boards", "Separate")
    expect(tile(a.page, "E2")).to_be_hidden()
    expect(tile(c.page, "L1")).to_be_hidden()
    expect(tile(card(c.page, "Side Alpha"), "E2")).to_be_visible()
    expect(card(c.page, "Command")).to_contain_text("C2 · since")
    expect(card(c.page, "Another board")).to_be_hidden()
    eventually(lambda: len(office.incidents()) == 2)
