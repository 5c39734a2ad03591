"""Command sees who has each order."""

from playwright.sync_api import expect

from fireground_sync import actions as do
from fireground_sync.subjects.receipts import Delivered

from .alarms import count_alarms, expect_silence, expect_siren
from .devices import open_incident
from .scenes import house_fire, play
from .taps import Hand, alerts, button, card, expect_synced, sheet
from .waiting import eventually


def working(page, incident):
    open_incident(page, incident)
    expect_synced(page)
    return Hand(page)


def deliveries(incident):
    incident.sync()
    return [event for event in incident.log.events if isinstance(event.body, Delivered)]


def test_command_sees_whom_to_call_after_ordering_everyone_out(devices, incident):
    play(house_fire(incident), (1, do.Arrive("L5", 4), do.Appoint("L5", "Roof")))
    command = working(devices.phone("BC1"), incident)
    one = working(devices.phone("E1"), incident)
    two = devices.phone("L2")  # it has never opened the incident
    crew = working(devices.phone("E7"), incident)  # in Division 2, and not in charge
    expect_synced(two)
    devices.link(two).cut()

    command.tap("Evacuate", "Order everyone out")
    rows, strip = (
        card(command.page, "Who has the order").locator(".row"),
        card(command.page, "Order"),
    )
    crew.tap("Silence here")
    one.tap("Acknowledge")
    expect(strip).to_have_text("Division 2, Roof have not got the order. Give it again by radio.")
    devices.link(two).restore()
    expect(rows).to_contain_text(
        ["RoofNot delivered · no phone there", "Division 2On their phone", "Division 1Acknowledged"]
    )
    expect(strip).to_contain_text("Roof has not got the order")
    command.tap("Heard by radio: Roof")
    expect(strip).to_contain_text("Division 2 has not answered")
    Hand(two).tap("Go to this incident", "Acknowledge")
    expect(strip).to_contain_text("Every supervisor has the order")
    assert sorted(event.envelope.by for event in deliveries(incident)) == ["E1", "L2"]

    command.more("After-action review", "Times")
    times = card(command.page, "How long each order took")
    expect(times).to_contain_text("Evacuation: everyone had it in")
    expect(times).to_contain_text("Division 1: on the phone in")
    expect(times).to_contain_text("Roof: heard by radio in")


def test_a_strategy_an_objective_and_a_par_each_have_receipts(devices, incident):
    command = working(devices.tablet("BC1"), house_fire(incident))
    two = working(devices.phone("L2"), incident)
    observer = working(devices.phone("E1", role="observer"), incident)
    waiting = card(command.page, "Orders not yet answered").locator(".row")

    play(incident, (0, do.SetObjective("Search", "Division 2"), do.SetStrategy("defensive")))
    expect(waiting.first).to_have_text("SearchDivision 2: on their phone")
    expect(waiting.last).to_contain_text("Division 1: not delivered · Division 2: on their phone")
    expect(two.page.locator(".toast")).to_have_count(0)  # nothing was tapped, so nothing to undo
    for order in ("Strategy: Defensive", "New objective: Search"):
        expect(card(two.page, "Order")).to_contain_text(order)
        two.tap("Acknowledge")
    expect(waiting).to_have_text(["DefensiveDivision 1: not delivered"])
    command.touch(waiting)
    command.tap("Heard by radio: Division 1")
    expect(sheet(command.page)).to_contain_text("Division 1Heard by radio")

    command.tap("Close", "Call PAR")
    expect(waiting).to_contain_text(["Division 2: on their phone"])
    two.tap("All 4: L2")
    expect(waiting).to_have_text(["PARDivision 1: not delivered"])
    expect(card(observer.page, "Order")).to_have_count(0)
    assert [event.envelope.by for event in deliveries(incident)] == ["L2"] * 3


def test_a_supervisor_who_records_an_evacuation_heard_by_radio_has_it(devices, incident):
    command = working(devices.tablet("BC1"), house_fire(incident))
    two = working(devices.phone("L2"), incident)
    devices.link(two.page).cut()
    command.tap("Evacuate", "Order everyone out")
    two.more("Evacuate", "Order everyone out")
    expect(card(two.page, "Order")).to_have_count(0)
    expect(two.page.get_by_role("banner")).to_contain_text("· 1 unsent")  # the receipt is no tap
    devices.link(two.page).restore()
    expect(card(command.page, "Who has the order")).to_contain_text("Division 2Acknowledged")
    expect(button(command.page, "Silence here")).to_have_count(0)


def test_commands_own_mayday_needs_no_acknowledging_and_still_reaches_everyone(devices, incident):
    command = working(count_alarms(devices.tablet("BC1")), house_fire(incident))
    pocket = count_alarms(devices.phone("E1"))
    Hand(pocket).tap("Is this device ready?")
    command.tap("MAYDAY", "Declare a Mayday")
    expect(pocket.get_by_role("alertdialog")).to_contain_text("Command has it")
    expect_siren(pocket)
    expect(command.page.get_by_role("banner")).to_contain_text("MAYDAY")
    expect(button(command.page, "Acknowledge")).to_have_count(0)
    expect_silence(command.page)

    play(incident, (0, do.Assign("BC1", "Division 1")))  # now it may be Command who is in trouble
    expect(command.page.get_by_role("banner")).to_contain_text("12 inside")
    command.tap("Another Mayday", "Declare a Mayday")
    expect(button(alerts(command.page), "Acknowledge")).to_be_visible()
    eventually(lambda: deliveries(incident))
