"""The board by taps, within the budget for each action. No test here touches the keyboard."""

import pytest
from playwright.sync_api import expect

from fireground_sync import actions as do

from .devices import open_incident
from .scenes import high_rise, house_fire, play
from .taps import Hand, alerts, button, card, expect_synced, sheet, tile
from .waiting import eventually

on_both = pytest.mark.parametrize("kind", ["tablet", "phone"])


def at_command(devices, kind, incident):
    page = getattr(devices, kind)("BC1")
    open_incident(page, incident)
    expect(card(page, "Command")).to_contain_text("BC1")
    return page


def synced(incident, question):
    eventually(lambda: incident.sync() or question(incident.board))


def spent(page, work):
    hand = Hand(page)
    work(hand)
    return hand.taps


@on_both
def test_starting_and_taking_command_is_three_taps_and_shows_almost_nothing(devices, kind):
    page = getattr(devices, kind)("E1")
    taps = ["Start an incident", "Structure fire", "Take command as E1"]
    assert spent(page, lambda hand: hand.tap(*taps)) == 3
    expect(tile(card(page, "Command"), "E1")).to_be_visible()
    expect(page.get_by_role("banner")).to_contain_text("0 inside · ? on scene")
    expect(page.locator(".card")).to_have_count(1)
    expect(card(page, "Benchmarks")).to_be_hidden()


@on_both
def test_routine_actions_stay_within_their_budgets(devices, incident, kind):
    page = at_command(devices, kind, house_fire(incident))

    assert spent(page, lambda hand: hand.assign("E3", "Division 1")) == 2
    expect(tile(card(page, "Division 1"), "E3")).to_be_visible()
    assert spent(page, lambda hand: hand.tap("Undo")) == 1
    expect(tile(card(page, "Staging"), "E3")).to_be_visible()
    assert spent(page, lambda hand: hand.assign("E3", "Search")) == 2  # not open until now
    expect(tile(card(page, "Search"), "E3")).to_be_visible()

    assert spent(page, lambda hand: hand.tap("All Clear", "Division 2")) == 2
    synced(incident, lambda board: [met.where_name for met in board.benchmarks] == ["Division 2"])

    Hand(page).tap("Call PAR")
    assert spent(page, lambda hand: hand.tap("All 3: E7")) == 1
    synced(incident, lambda board: board.par and [a.unit for a in board.par.answers] == ["e-7"])

    def transfer(hand):
        hand.tap("Transfer command")
        hand.touch(button(sheet(page), "R1", exact=False))
        hand.tap("Transfer now…")

    assert spent(page, transfer) == 3
    synced(incident, lambda board: [unit.name for unit in board.command.holders] == ["R1"])


def test_dragging_assigns_on_a_tablet(devices, incident):
    page = at_command(devices, "tablet", house_fire(incident))
    tile(page, "E3").hover()
    page.mouse.down()
    box = card(page, "Division 2").bounding_box()
    page.mouse.move(box["x"] + 40, box["y"] + 20, steps=8)
    expect(page.locator('[data-place="Division 2"]')).to_be_visible()
    page.mouse.up()
    expect(tile(card(page, "Division 2"), "E3")).to_be_visible()


def test_another_devices_change_waits_for_the_finger_to_lift(devices, incident):
    page = at_command(devices, "tablet", house_fire(incident))
    before = tile(page, "E7").bounding_box()
    tile(page, "E7").hover()
    page.mouse.down()
    play(incident, (0, do.Assign("L2", "Rehab")))
    page.wait_for_timeout(500)  # long enough for the stream to bring it
    assert tile(page, "E7").bounding_box() == before
    page.mouse.up()
    expect(tile(card(page, "Rehab"), "L2")).to_be_visible()
    expect(tile(page, "E7")).to_have_attribute("aria-pressed", "true")


def test_the_back_button_closes_a_sheet_then_a_tab_then_the_incident(devices, incident):
    page, hand = (page := at_command(devices, "phone", house_fire(incident))), Hand(page)
    hand.tap("Log", "More")
    page.go_back()
    expect(sheet(page)).to_be_hidden()
    expect(page.get_by_role("list", name="Log")).to_be_visible()
    hand.tap("More", "Close")  # a sheet closed by a tap does not cost a press of Back
    page.go_back()
    expect(card(page, "Command")).to_be_visible()
    page.go_back()
    expect(button(page, "Start an incident")).to_be_visible()


def test_back_and_escape_let_go_of_a_selected_unit_and_stay_on_the_board(devices, incident):
    page = at_command(devices, "tablet", house_fire(incident))
    for cancel in (page.go_back, lambda: page.keyboard.press("Escape")):
        tile(page, "E3").tap()
        expect(button(page, "E3 to Division 1")).to_be_visible()
        expect(page.locator('[data-place="Staging"]')).to_be_hidden()  # where it is already
        cancel()
        expect(tile(page, "E3")).to_have_attribute("aria-pressed", "false")
        expect(page.locator('[data-place="Division 1"]')).to_be_hidden()
    Hand(page).assign("E3", "Division 1")
    clock = tile(card(page, "Division 1"), "E3").locator(".when")
    expect(clock).not_to_have_text(clock.inner_text())  # its clock is running
    page.go_back()
    expect(button(page, "Start an incident")).to_be_visible()


def test_asking_for_a_second_alarm_in_the_size_up_strikes_it(devices):
    page = devices.tablet("E1")
    hand = Hand(page)
    hand.tap("Start an incident", "Structure fire", "Take command as E1")
    hand.tap("Size-up", "Send a second alarm")
    expect(page.get_by_role("banner")).to_contain_text("2nd alarm")
    hand.tap("Undo")
    expect(page.get_by_role("banner")).not_to_contain_text("2nd alarm")


def test_an_incident_with_no_name_is_listed_by_who_has_command(devices):
    page = devices.phone("E1")
    Hand(page).tap("Start an incident", "Structure fire", "Take command as E1")
    Hand(page).more("All incidents")
    expect(card(page, "Working")).to_contain_text("E1 · ")


def test_the_log_says_who_and_when_and_corrects_a_time(devices, incident):
    page = at_command(devices, "phone", play(house_fire(incident), (1, do.Note("<b>Gas</b> off"))))
    hand, log = Hand(page), page.get_by_role("list", name="Log")
    hand.tap("Log")
    expect(button(log, "<b>Gas</b> off", exact=False)).to_contain_text(incident.writer.by)
    before = next(unit.since for unit in incident.board.units if unit.name == "E7")
    hand.touch(button(log, "E7 to Division 2", exact=False))
    hand.tap("5 min earlier")
    synced(incident, lambda board: before - 300_000 in [unit.since for unit in board.units])


def test_sixty_units_are_each_drawn_once_and_fold_and_are_found(devices, incident):
    page = devices.tablet("DC1")
    open_incident(page, high_rise(incident))
    hand = Hand(page)
    expect(page.locator("[data-unit]")).to_have_count(60)
    names = page.locator("[data-unit]").evaluate_all("tiles => tiles.map(t => t.dataset.unit)")
    assert sorted(names) == sorted(unit.name for unit in incident.board.units)
    hand.tap("Fold Fire Branch", "Fold Rescue Branch", "Fold Medical Branch")
    expect(card(page, "Fire Branch")).to_contain_text("18 units, 72 inside")
    expect(card(page, "Medical Branch")).to_be_in_viewport(ratio=1)
    hand.tap("Find")
    page.get_by_label("Find a unit or a name").fill("engine 41")
    expect(sheet(page).locator(".row")).to_have_count(1)
    expect(sheet(page)).to_contain_text("E41 · 4 crew · Division 18")


def test_an_observer_sees_the_board_and_can_record_nothing(devices, incident):
    page = devices.tablet("City Hall", role="observer")
    open_incident(page, house_fire(incident))
    expect(tile(page, "E7")).to_be_disabled()
    expect_synced(page)
    for name in ("MAYDAY", "Call PAR", "+ Unit"):
        expect(button(page, name)).to_have_count(0)


def test_a_guests_engine_is_not_the_hosts(devices, incident, office):
    house_fire(incident)
    page = devices.stranger()
    page.goto(f"/#/join/{office.code('guest', incident=incident.id).code}")
    page.get_by_label("name", exact=False).first.fill("E3")
    page.get_by_label("department", exact=False).fill("Belén")
    Hand(page).tap("Join")
    expect(card(page, "Where are you working?")).to_be_visible()
    Hand(page).tap("Chart")
    Hand(page).add_units({"E3": 3})
    synced(incident, lambda board: {"E3", "E3 (Belén)"} <= {unit.name for unit in board.units})


def test_area_command_shows_each_incident_live(devices, incident, office):
    other = office.incident()
    play(
        other,
        (2, do.Start(incident.board.profile), do.SetDetail("name", "Barn"), do.Arrive("E8", 3)),
    )
    house_fire(incident)
    page = devices.tablet()
    Hand(page).tap("Area Command")
    expect(button(page, "BC1", exact=False)).to_contain_text("Offensive")
    expect(button(page, "BC1", exact=False)).to_contain_text("11 inside · 19 on scene")
    play(other, (0, do.Assign("E8", "Attack")))
    expect(button(page, "Barn", exact=False)).to_contain_text("No RIT")


def test_a_supervisor_sees_their_own_alerts_and_command_sees_all(devices, incident):
    play(house_fire(incident), (0, do.NoAnswer("E1")))
    tablet, phone = at_command(devices, "tablet", incident), devices.phone()
    open_incident(phone, incident)
    Hand(phone).work_at("Division 2")
    expect(alerts(tablet)).to_contain_text("E1 did not answer")
    expect(alerts(phone)).to_contain_text("No alerts")
    assert spent(phone, lambda hand: hand.tap("No answer from E7")) == 1
    expect(alerts(phone)).to_contain_text("E7 did not answer")
    Hand(tablet).tap("Snooze")
    expect(alerts(tablet)).to_contain_text("E7 did not answer")
    expect(card(tablet, "Log")).to_contain_text("Snoozed: E1 did not answer")


def test_a_moving_crew_is_in_every_frame_once_and_the_count_follows(devices, incident):
    page = at_command(devices, "tablet", house_fire(incident))
    expect(page.get_by_role("banner")).to_contain_text("11 inside")
    page.evaluate("""() => {
      window.places = [];
      const look = () => {
        const tiles = [...document.querySelectorAll('.chart [data-unit="E3"]')];
        const here = tiles.map((tile) => tile.closest("section").ariaLabel).join(" and ");
        if (here !== places.at(-1)) places.push(here);
        requestAnimationFrame(look);
      };
      look();
    }""")
    Hand(page).assign("E3", "Division 1")
    expect(page.get_by_role("banner")).to_contain_text("14 inside")
    expect(page.locator(".target:enabled")).to_have_count(0)
    eventually(lambda: page.evaluate("places") == ["Staging", "Division 1"])


def test_a_selected_crew_keeps_its_work_bar(devices, incident):
    page = at_command(devices, "tablet", house_fire(incident))
    crew = page.locator(".tile.inside").first
    crew.tap()
    expect(crew).to_have_attribute("aria-pressed", "true")
    ground = crew.evaluate("(tile) => getComputedStyle(tile).backgroundColor")
    bar = crew.locator(".work").evaluate("(bar) => getComputedStyle(bar).backgroundImage")
    assert "rgb(255, 255, 255)" in bar
    assert ground not in bar
