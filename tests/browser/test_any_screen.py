"""A Mayday or an evacuation reaches an officer wherever the app is."""

from playwright.sync_api import expect

from fireground_sync import actions as do
from fireground_sync.profiles import DEFAULT, shipped_profile

from .alarms import count_alarms, expect_silence, expect_siren
from .devices import open_incident
from .scenes import house_fire, play
from .taps import Hand, button, card, expect_synced, sheet


def takeover(page):
    return page.get_by_role("alertdialog")


def another(office, address, **start):
    incident = office.incident()
    incident.record(do.Start(profile=shipped_profile(DEFAULT), **start))
    return play(incident, (1, do.SetDetail("address", address)))


def test_an_evacuation_takes_over_the_list_of_a_phone_whose_unit_is_on_it(devices, incident):
    house_fire(incident)
    phone, stranger = count_alarms(devices.phone("Ladder 2")), devices.phone("E99")
    Hand(phone).tap("Is this device ready?")
    play(incident, (0, do.Evacuate()))
    expect(takeover(phone)).to_contain_text("EVACUATE")
    expect(card(takeover(phone), "Still inside").locator(".row")).to_have_count(3)
    expect_siren(phone)
    expect_synced(stranger)
    expect(takeover(stranger)).to_have_count(0)

    Hand(phone).tap("Go to this incident")
    expect(phone.get_by_role("button", name="Go to this incident")).to_be_hidden()
    expect(phone.get_by_role("banner")).to_contain_text("EVACUATE · 0:")
    inside = card(phone, "Evacuation: still inside")
    expect(inside.locator(".row")).to_contain_text(["E7", "L2", "E1"])  # its own crews first
    expect(inside.get_by_role("button")).to_have_count(2)
    Hand(phone).tap("Acknowledge", "E7 is out")
    expect(card(phone, "Out, awaiting PAR")).to_contain_text("E7")
    expect_silence(phone)


def test_a_mayday_elsewhere_takes_over_a_report_and_leaves_the_choice(devices, office, incident):
    other = house_fire(another(office, "9 Elm St"))
    page = count_alarms(devices.tablet("DC5"))
    for each in (other, incident):
        open_incident(page, each)
        expect_synced(page)
        page.reload()  # what it has opened is remembered
    hand = Hand(page)
    hand.more("Briefing sheet")
    play(other, (0, do.DeclareMayday(label="a", unit="E7")))
    expect(takeover(page)).to_contain_text("MAYDAY · E7")
    expect(takeover(page)).to_contain_text("9 Elm St")
    expect_siren(page)

    hand.tap("Silence and stay here")
    expect(sheet(page)).to_be_visible()
    expect_silence(page)
    strip = page.get_by_role("complementary", name="Another incident")
    expect(strip).to_contain_text("MAYDAY · E7 at 9 Elm St")
    play(other, (0, do.ClearMayday("a")))
    expect(strip).to_have_count(0)
    play(other, (0, do.ReopenMayday("a")))
    hand.tap("Go to this incident")
    expect(card(page, "Mayday a: E7")).to_be_visible()


def test_a_drill_says_so_and_never_interrupts_a_real_fire(devices, office, incident):
    drill = house_fire(another(office, "Training tower", drill=True))
    idle, busy = devices.phone("E1"), devices.phone("E7")
    open_incident(busy, incident)
    expect_synced(busy)
    play(drill, (0, do.Evacuate()))
    expect(takeover(idle)).to_contain_text("DRILL: EVACUATE")
    expect(busy.get_by_role("complementary")).to_contain_text("DRILL: EVACUATE at Training tower")
    expect(takeover(busy)).to_have_count(0)


def test_an_evacuation_closes_a_sheet_and_an_observer_sees_who_is_inside(devices, incident):
    page = devices.phone("Dispatcher", role="observer")
    open_incident(page, house_fire(incident))
    Hand(page).more("Log and notes")
    play(incident, (0, do.Evacuate()))
    expect(sheet(page)).to_have_count(0)
    inside = card(page, "Evacuation: still inside")
    expect(inside).to_contain_text("Still inside · 11")
    expect(inside.get_by_role("button")).to_have_count(0)
    expect(button(page, "Silence here")).to_be_visible()
