from playwright.sync_api import expect

from fireground_sync import actions as do
from fireground_sync.events.fields import MINUTE

from .devices import open_incident
from .taps import Hand, button, card, expect_synced, sheet, tile
from .waiting import eventually


def record_half_an_hour(incident):
    start = incident.now() // 1000 * 1000 - 30 * MINUTE
    for minute, action in [
        (0, do.Arrive("E1", 3)),
        (0, do.Arrive("BC1", 2)),
        (0, do.AssumeCommand("BC1")),
        (2, do.Assign("E1", "Division 2")),
        (7, do.Arrive("R1", 4)),
        (7, do.Assign("R1", "RIT")),
        (9, do.MarkBenchmark("Water on fire")),
        (10, do.CallPar(inside_only=True)),
        (11, do.AnswerPar("E1", 3)),
        (20, do.Assign("E1", "Rehab")),
    ]:
        incident.record(action, start + minute * MINUTE)
    incident.sync()


def test_the_slider_and_the_lists_lead_back_to_an_earlier_board(tablet, incident):
    record_half_an_hour(incident)
    open_incident(tablet, incident)
    hand, review = Hand(tablet), sheet(tablet)
    hand.more("After-action review")
    expect(tile(card(review, "Rehab"), "E1")).to_be_visible()
    review.get_by_role("slider").fill("300")
    expect(tile(card(review, "Division 2"), "E1")).to_contain_text("3:00")
    expect(tile(review, "E1")).to_be_disabled()
    expect(tile(review, "R1")).to_have_count(0)
    hand.tap("Next entry")
    expect(tile(card(review, "RIT"), "R1")).to_be_visible()

    hand.tap("Timeline")
    lane = review.get_by_role("listitem").filter(has_text="E1")
    expect(lane.locator("[title]")).to_have_text(["On scene", "Division 2", "Rehab"])
    expect(review.locator('[data-letter="P"]')).to_be_attached()
    hand.tap("Times")
    expect(card(review, "Benchmarks")).to_contain_text("9 min after the first arrival")
    expect(card(review, "PAR")).to_contain_text("Complete in 1 min")
    hand.tap("Alerts")
    no_rit = button(review, "No RIT.", exact=False)
    expect(no_rit).to_contain_text("5 min")
    no_rit.tap()
    expect(review.get_by_role("list", name="Alerts standing then")).to_contain_text("No RIT.")


def test_a_phone_shows_what_it_did_not_know_while_it_had_no_signal(phone, incident, devices):
    incident.record(do.Arrive("E1", 3))
    incident.record(do.Assign("E1", "Staging"))
    incident.sync()
    open_incident(phone, incident)
    expect_synced(phone)
    devices.link(phone).cut()
    incident.record(do.Assign("E1", "Basement"))
    incident.sync()
    sent = incident.now()
    eventually(lambda: incident.now() > sent + 2100)  # any sooner is only a link's usual delay
    devices.link(phone).restore()
    hand, review = Hand(phone), sheet(phone)
    hand.tap("Log")
    expect(phone.get_by_role("list", name="Log")).to_contain_text("E1 to Basement")

    phone.reload()  # when each entry came is kept on the device
    hand.more("After-action review", "This device")
    expect(review.get_by_role("row", name="E1").get_by_role("cell")).to_have_text(
        ["Staging, 3 crew", "Basement, 3 crew"]
    )
    expect(tile(card(card(review, "This device showed"), "Staging"), "E1")).to_be_visible()
    expect(tile(card(card(review, "The whole log says"), "Basement"), "E1")).to_be_visible()
    expect(card(review, "Not yet on this device")).to_contain_text("E1 to Basement")
