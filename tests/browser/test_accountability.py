"""PAR, Mayday, evacuation and the timers, across devices and outages."""

import datetime as dt
import random

from playwright.sync_api import expect

from fireground_sync import Clock, Replica
from fireground_sync import actions as do
from fireground_sync.sharing.incident_file import IncidentFile, Source, write_file

from .alarms import count_alarms
from .devices import open_incident, wait_until_installed
from .scenes import house_fire, play
from .taps import Hand, alerts, button, card, expect_synced, sheet, tile
from .waiting import eventually


def working(page, incident, position=None):
    open_incident(page, incident)
    hand = Hand(page)
    if position:
        expect(page.get_by_role("heading", level=1)).to_contain_text(position)  # by itself
    expect_synced(page)
    return hand


def test_a_par_rolls_up_across_three_devices_with_one_offline(devices, incident):
    house_fire(incident)
    command = working(devices.tablet("BC1"), incident)
    one = working(devices.phone("E1"), incident, "Division 1")
    two = working(devices.phone("L2"), incident, "Division 2")
    roll = card(command.page, "PAR")
    devices.link(two.page).cut()

    one.tap("Log")
    command.tap("Call PAR", "All 1: BC1", "All 4: R1", "All 3: E3")  # heard by radio
    one.tap("Answer")
    expect(button(card(one.page, "PAR"), "All", exact=False)).to_have_count(1)  # only its own crew
    one.tap("All 4: E1")
    expect(roll).to_contain_text("Division 1: 1 of 1")
    expect(roll).to_contain_text("Division 2: 0 of 2")

    two.tap("PAR", "Everyone", "All 4: L2", "Short: E7", "2")  # it heard the call by radio
    expect(button(sheet(two.page), "Declare a Mayday for E7")).to_be_visible()
    two.tap("Still counting")
    devices.link(two.page).restore()
    expect(roll).to_contain_text("5 of 6 accounted for")  # the two calls are one PAR
    expect(alerts(command.page)).to_contain_text("E7 is short: 2 of 3")
    two.tap("All 3: E7")
    expect(roll).to_contain_text("6 of 6 accounted for")
    expect(alerts(command.page)).to_contain_text("No alerts")


def test_a_mayday_with_no_signal_reaches_command_ahead_of_a_backlog(devices, incident, office):
    house_fire(incident)
    command = working(devices.tablet("BC1"), incident)
    caller = working(devices.phone("L2"), incident, "Division 2")
    wait_until_installed(caller.page)
    devices.link(caller.page).cut()
    runner = Replica(by="Runner", clock=Clock(incident.now))
    noise = random.Random(1)  # so that compression cannot make it small
    backlog = [runner.record(do.Note(noise.randbytes(40).hex()))[0].line for _ in range(2000)]
    source = Source(
        title="", sender="Runner", department=office.me().department.id, department_name=""
    )
    file = write_file(IncidentFile(source, {incident.id: backlog}))
    caller.more("Incident file")
    caller.page.locator("input[type=file]").set_input_files(
        {"name": "backlog.txt", "mimeType": "text/plain", "buffer": file}
    )
    expect(sheet(caller.page)).to_contain_text("Received 2000 entries")
    caller.tap("Close")

    caller.slide_mayday()
    expect(alerts(caller.page)).to_contain_text("It has not reached Command")
    expect(alerts(caller.page)).to_contain_text("Say it on the radio")
    devices.link(caller.page).restore(bytes_per_second=6000)
    expect(command.page.get_by_role("banner")).to_contain_text("MAYDAY · caller unknown")
    incident.sync()
    kinds = [type(event.body).__name__ for event in incident.log.events]
    assert "MaydayReported" in kinds
    assert "Noted" not in kinds[: kinds.index("MaydayReported")]
    assert kinds.count("Noted") < 2000

    command.tap("Acknowledge")
    expect(caller.page.get_by_text("Command has acknowledged")).to_be_visible()
    devices.link(caller.page).restore()
    eventually(lambda: incident.sync() or len(incident.log) > 2000)


def test_a_mayday_takes_over_sounds_and_is_worked_cleared_and_reopened(devices, incident):
    house_fire(incident)
    tablet, bystander = devices.tablet("BC1"), devices.phone("E1")
    count_alarms(bystander)
    command, caller = (
        working(tablet, incident),
        working(devices.phone("L2"), incident, "Division 2"),
    )
    working(bystander, incident, "Division 1").more("All incidents")

    caller.slide_mayday(left=60)
    caller.slide_mayday(left=170, down=-300)  # neither is the gesture
    caller.tap("Heard E7")
    expect(caller.page.get_by_role("banner")).not_to_contain_text("MAYDAY")
    quiet = bystander.evaluate("alarms")
    caller.slide_mayday()
    button(bystander, "Go to this incident").tap()
    expect(button(bystander, "Go to this incident")).to_be_hidden()
    expect(bystander.get_by_role("banner")).to_contain_text("MAYDAY · caller unknown")
    eventually(
        lambda: all(bystander.evaluate("alarms")[way] > quiet[way] for way in ("tones", "buzzes"))
    )
    assert quiet["locks"] > 0

    caller.tap("Unit…")
    caller.touch(button(sheet(caller.page), "E7", exact=False))
    caller.tap("Air…", "Half")
    panel = card(tablet, "Mayday 1: E7")
    expect(panel).to_contain_text("Division 2 · 3 crew")
    expect(panel).to_contain_text("inside 3:")
    expect(panel).to_contain_text("Half")
    expect(alerts(caller.page)).to_contain_text("It is on Command's device")
    caller.tap("Clear this Mayday", "Close")  # one tap on a phone clears nothing
    command.tap("Acknowledge", "Deploy R1")
    command.assign("E7", "Rehab")
    expect(panel).to_contain_text("Division 2 · 3 crewLast known · crew now: Rehab")
    expect(tile(card(tablet, "Division 2"), "R1")).to_be_visible()
    command.touch(panel.locator(".check").first)
    expect(panel.locator(".check").first).to_have_attribute("aria-pressed", "true")

    command.tap("Another Mayday", "Declare a Mayday")
    expect(tablet.locator(".call")).to_have_count(2)
    command.tap("Call PAR")
    for left in (1, 0):
        command.tap("Clear this Mayday")
        expect(tablet.locator(".call")).to_have_count(left)
    expect(alerts(tablet)).to_contain_text("PAR is due. A Mayday was cleared.")
    command.more("Cleared Maydays", "Reopen")
    expect(bystander.get_by_role("banner")).to_contain_text("MAYDAY · E7")


def test_an_evacuation_lists_who_is_inside_until_each_is_out(devices, incident):
    unchecked = (1, do.Dispatch("E9", 3), do.Assign("E9", "Roof"))  # never marked on scene
    command = working(devices.tablet("BC1"), play(house_fire(incident), unchecked))
    supervisor = working(devices.phone("L2"), incident, "Division 2")
    command.tap("Evacuate", "Order everyone out")
    inside = card(command.page, "Evacuation: still inside").locator(".row")
    expect(inside).to_have_count(4)
    for hand, unit in ((supervisor, "L2"), (command, "E9"), (supervisor, "E7"), (command, "E1")):
        hand.tap(f"{unit} is out")
        expect(inside.filter(has_text=unit)).to_have_count(0)
        hand.page.wait_for_timeout(300)  # any sooner, the next would be a double tap
    command.tap("Call PAR now")
    expect(card(command.page, "PAR")).to_contain_text("0 of 7 accounted for")
    expect(card(supervisor.page, "PAR")).to_contain_text("0 of 2 accounted for")


def test_timers_are_right_after_sleep_a_reload_midnight_and_the_clocks_going_back(devices):
    page, hand = (page := devices.tablet("E1")), Hand(page)
    wait_until_installed(page)
    devices.link(page).cut()
    before_midnight = dt.datetime.fromisoformat("2027-11-06T23:55:00-04:00")
    page.clock.set_fixed_time(before_midnight)
    hand.tap("Start an incident", "Structure fire", "Take command as E1")
    hand.add_units({"E3": 3, "R1": 4})
    hand.assign("R1", "RIT")
    hand.assign("E3", "Division 1")
    expect(tile(page, "E3")).to_contain_text("0:00")

    page.clock.set_fixed_time(before_midnight + dt.timedelta(minutes=11))  # as after sleep
    expect(tile(page, "E3")).to_contain_text("11:00")
    expect(alerts(page)).to_contain_text("No word from E3 for over 10 minutes")
    page.clock.set_fixed_time(dt.datetime.fromisoformat("2027-11-07T01:05:00-05:00"))
    page.reload()
    expect(page.get_by_role("timer")).to_have_text("2:10:00")
    expect(tile(page, "E3")).to_contain_text("2:10:00")
    expect(button(page, "PAR due")).to_be_visible()


def test_a_double_tap_marks_one_crew_out_and_not_the_next(devices, incident):
    page = working(devices.tablet("BC1"), play(house_fire(incident), (0, do.Evacuate()))).page
    expect(button(page, "E1 is out")).to_be_visible()
    page.evaluate("""async () => {
        const first = document.querySelector("[aria-label='E1 is out']");
        const { x, y } = first.getBoundingClientRect();
        const tap = () => new MouseEvent("click", { bubbles: true, detail: 1, clientY: y + 9 });
        const second = tap();  // made now, so that its time is a double tap's however slow the disk
        first.dispatchEvent(tap());
        while (first.isConnected) await new Promise(requestAnimationFrame);
        document.elementFromPoint(x + 9, y + 9).dispatchEvent(second);
    }""")
    Hand(page).tap("Call PAR")
    expect(card(page, "PAR")).to_be_visible()
    expect(card(page, "Evacuation: still inside").locator(".row")).to_have_count(2)
