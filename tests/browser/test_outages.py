"""The board through links and servers that really fail."""

from playwright.sync_api import expect

from fireground_sync import actions as do

from .devices import open_incident, wait_until_installed
from .scenes import house_fire
from .taps import Hand, alerts, button, card, expect_synced, sheet, tile
from .waiting import eventually


def chart(page):
    """Each card on the drawn chart, and the units in it."""
    return page.locator(".chart .card").evaluate_all(
        """(cards) => Object.fromEntries(cards.map((card) => [
            card.ariaLabel,
            [...card.querySelectorAll("[data-unit]")].map((tile) => tile.dataset.unit).sort(),
        ]))"""
    )


def supervise(page, incident, position):
    open_incident(page, incident)
    hand = Hand(page)
    hand.work_at(position)
    expect_synced(page)
    return hand


def place_of(office, incident, unit):
    board = office.board(incident.id).board
    names = {position.key: position.name for position in board.positions}
    return next(names.get(one.position) for one in board.units if one.name == unit)


def test_a_tablet_and_two_phones_agree_after_dark_links_a_reload_and_a_killed_server(
    devices, server
):
    tablet, first, second = devices.tablet("BC1"), devices.phone("E1"), devices.phone("L2")
    command, one, two = Hand(tablet), Hand(first), Hand(second)
    command.tap("Start an incident", "Structure fire", "Take command as BC1")
    command.add_units({"E1": 4, "L2": 4, "E7": 3, "E9": 3})
    for position in ("Division 1", "Division 2", "Rehab"):
        command.tap("+ Division…")
        command.touch(button(sheet(tablet), position).first)
    command.assign("E1", "Division 1")
    command.assign("L2", "Division 2")
    for hand, position, crew in ((one, "Division 1", "E1"), (two, "Division 2", "L2")):
        hand.tap("Structure fire…")
        hand.work_at(position)
        expect(tile(hand.page, crew)).to_be_visible()
        wait_until_installed(hand.page)

    devices.link(first).stall()
    devices.link(second).cut()
    one.tap("+ Crew", "E9…")
    two.tap("+ Crew", "E7…")
    command.assign("E7", "Rehab")
    expect(tile(second, "E7")).to_be_visible()
    second.reload()
    expect(tile(card(second, "My crews"), "E7")).to_be_visible()
    expect(second.get_by_role("banner")).to_contain_text("No signal")
    expect(second.get_by_role("banner")).to_contain_text("1 unsent")
    expect(first.get_by_role("banner")).not_to_contain_text("Synced")

    expect_synced(tablet)
    server.kill()
    expect(tablet.get_by_role("banner")).to_contain_text("No signal")
    server.start()
    for phone in (first, second):
        devices.link(phone).restore()

    one.tap("Chart")
    two.tap("Chart")
    pages = (tablet, first, second)
    merged = {"Command": ["BC1"], "Division 1": ["E1", "E9"], "Division 2": ["E7", "L2"]}
    for page in pages:
        eventually(lambda page=page: chart(page) == merged | {"Rehab": []})
    for page in (tablet, second):
        expect(alerts(page)).to_contain_text("Where is E7?")
    expect(alerts(first)).to_contain_text("No alerts")  # E7 is nothing to Division 1

    two.touch(button(alerts(second), "Rehab"))
    for page in pages:
        expect(alerts(page)).not_to_contain_text("Where is E7?")
        eventually(
            lambda page=page: chart(page) == merged | {"Division 2": ["L2"], "Rehab": ["E7"]}
        )
        expect_synced(page)


def test_a_captive_portal_is_not_taken_for_the_server(devices, phone, office, incident):
    hand = supervise(phone, house_fire(incident), "Division 2")
    wait_until_installed(phone)
    devices.link(phone).captive_portal()
    hand.assign("E7", "Staging")
    expect(phone.get_by_role("banner")).to_contain_text("1 unsent")
    phone.reload()
    expect(phone.get_by_role("banner")).to_contain_text("1 unsent")
    devices.link(phone).restore()
    expect_synced(phone)
    assert place_of(office, incident, "E7") == "Staging"
    incident.record(do.Assign("E3", "Division 2"))
    incident.sync()
    expect(tile(phone, "E3")).to_be_visible()


def test_a_change_whose_confirmation_is_lost_is_neither_called_synced_nor_doubled(
    devices, phone, office, incident
):
    hand = supervise(phone, house_fire(incident), "Division 2")
    before = len(office.log(incident.id))
    devices.link(phone).lose_replies()
    hand.tap("Heard E7")
    eventually(lambda: len(office.log(incident.id)) > before)
    expect(phone.get_by_role("banner")).to_contain_text("Sending 1 change")
    devices.link(phone).restore()
    expect_synced(phone)
    assert len(office.log(incident.id)) == before + 1


def test_a_half_open_link_does_not_look_alive_for_minutes(devices, phone, incident):
    phone.clock.install()
    phone.reload()
    supervise(phone, house_fire(incident), "Division 2")
    devices.link(phone).stall()
    phone.clock.run_for(31_000)
    assert "No signal" in phone.get_by_role("banner").inner_text()


def test_a_mayday_does_not_wait_on_connections_that_died_unnoticed(
    devices, phone, office, incident
):
    phone.clock.install()
    phone.reload()
    hand = supervise(phone, house_fire(incident), "Division 2")
    phone.clock.pause_at(phone.evaluate("Date.now()") / 1000 + 1)  # no deadline can come to help
    devices.link(phone).stall()
    hand.tap("Heard E7")
    expect(phone.get_by_role("banner")).to_contain_text("Sending 1 change")
    devices.link(phone).strand()
    devices.link(phone).restore()
    phone.clock.run_for(10)
    hand.slide_mayday()
    expect(phone.get_by_role("banner")).to_contain_text("Sending 2 changes")
    for _ in range(6):  # a second for each connection that a browser may hold
        phone.clock.run_for(1_000)
    eventually(lambda: office.board(incident.id).board.maydays)


def test_a_server_restored_from_a_backup_is_refilled_by_a_phone(
    phone, server, office, incident, tmp_path
):
    hand = supervise(phone, house_fire(incident), "Division 2")
    server.back_up(tmp_path / "backup")
    hand.assign("E7", "Staging")
    eventually(lambda: place_of(office, incident, "E7") == "Staging")
    hand.more("All incidents")
    expect_synced(phone)
    phone.goto("about:blank")
    server.restore(tmp_path / "backup")
    assert place_of(office, incident, "E7") == "Division 2"
    phone.goto("/")
    eventually(lambda: place_of(office, incident, "E7") == "Staging")


def test_a_long_incident_arrives_over_a_slow_link(devices, phone, incident):
    devices.link(phone).throttle(bytes_per_second=16_000, delay=0.02)
    for number in range(300):
        incident.record(do.Note(f"Report {number}"))
    supervise(phone, house_fire(incident), "Division 2")
    expect(tile(phone, "E7")).to_be_visible()
