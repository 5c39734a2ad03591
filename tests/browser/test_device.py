"""The board on a device whose disk, clock, tabs or address are against it."""

import time

from playwright.sync_api import expect

from fireground_sync import actions as do
from fireground_sync.replica.codec import read_event

from .chromium import INSECURE_HOST
from .devices import open_incident, wait_until_installed
from .scenes import house_fire
from .taps import Hand, card, expect_synced, tile
from .waiting import eventually

HOUR = 3_600_000
FILL_THE_DISK = """async () => {
    const opening = indexedDB.open("photos");
    opening.onupgradeneeded = () =>
        opening.result.createObjectStore("all", { autoIncrement: true });
    await new Promise((opened) => (opening.onsuccess = opened));
    for (let size = 65536; size >= 1; ) {
        const saving = opening.result.transaction("all", "readwrite");
        saving.objectStore("all").add(crypto.getRandomValues(new Uint8Array(size)));
        await new Promise((ended) => (saving.oncomplete = saving.onabort = ended));
        if (saving.error) size /= 4;
    }
    opening.result.close();
}"""
# Keeps the next save from committing, by reading in its transaction until something aborts it.
PROLONG_THE_NEXT_SAVE = """() => {
    const { commit } = IDBTransaction.prototype;
    IDBTransaction.prototype.commit = function () {
        IDBTransaction.prototype.commit = commit;
        const read = () => (this.objectStore("sizes").count().onsuccess = read);
        read();
        window.saving = true;
    };
}"""


def set_quota(page, size):
    origin = page.evaluate("location.origin")
    session = page.context.new_cdp_session(page)
    session.send("Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": size})


def evict(page):
    erased = {"origin": page.evaluate("location.origin"), "storageTypes": "indexeddb"}
    page.context.new_cdp_session(page).send("Storage.clearDataForOrigin", erased)


def command(page, incident):
    open_incident(page, incident)
    expect(tile(page, "E7")).to_be_visible()
    expect_synced(page)
    return Hand(page)


def expect_at(page, unit, position):
    expect(tile(card(page, position), unit)).to_be_visible()


def test_with_no_network_the_app_starts_opens_a_live_incident_and_starts_another(
    devices, office, incident
):
    house_fire(incident)
    tablet = devices.tablet("BC2")
    wait_until_installed(tablet)
    expect_synced(tablet)
    eventually(lambda: "BC2" in [one.name for one in office.presence(incident.id)])
    devices.link(tablet).cut()
    context = tablet.context
    tablet.close()

    page = context.new_page()
    page.goto("/")
    hand = Hand(page)
    hand.tap("Structure fire…")
    expect_at(page, "E7", "Division 2")
    hand.more("All incidents")
    hand.tap("Start an incident", "Structure fire", "Take command as BC2")
    expect(card(page, "Command")).to_contain_text("BC2")
    page.goto("about:blank")
    page.goto("/")
    expect(page.get_by_role("banner")).to_contain_text("2 unsent")
    devices.link(page).restore()
    eventually(lambda: len(office.incidents()) == 2)


def test_two_tabs_see_each_other_offline_and_eight_do_not_choke_the_link(
    devices, tablet, office, incident
):
    hand = command(tablet, house_fire(incident))
    wait_until_installed(tablet)
    other = tablet.context.new_page()
    devices.link(tablet).cut()
    open_incident(other, incident)
    hand.assign("E3", "Division 1")
    Hand(other).assign("E7", "Staging")
    for page in (tablet, other):
        expect_at(page, "E3", "Division 1")
        expect_at(page, "E7", "Staging")

    devices.link(tablet).restore()
    for _ in range(6):
        last = tablet.context.new_page()
        command(last, incident)
    Hand(last).assign("R1", "Staging")
    expect_at(tablet, "R1", "Staging")
    expect_synced(last)
    incident.sync()
    ids = [event.id for event in incident.log.events]
    assert len(ids) == len(set(ids))
    staged = [unit.name for unit in incident.board.units if unit.position == "staging"]
    assert sorted(staged) == ["E7", "R1"]


def test_a_full_disk_is_said_and_the_entry_is_not_shown_as_recorded(devices, office, incident):
    tablet = devices.stranger(size=(1280, 800), service_workers="block")
    tablet.goto("/healthz")
    set_quota(tablet, 500_000)
    devices.join(tablet, office.code("member", "BC1").code)
    hand = command(tablet, house_fire(incident))
    tablet.evaluate(FILL_THE_DISK)
    hand.assign("E3", "Division 1")
    expect(tablet.get_by_text("Not recorded. This device is full")).to_be_visible()
    expect_at(tablet, "E3", "Staging")

    incident.record(do.Assign("E7", "Division 1"))
    incident.sync()
    expect_at(tablet, "E7", "Division 1")

    set_quota(tablet, 50_000_000)
    hand.tap("OK")
    hand.assign("E3", "Division 1")
    expect_at(tablet, "E3", "Division 1")
    expect(tablet.get_by_text("This device is full")).to_be_hidden()


def test_a_dropped_database_connection_is_mended_and_a_broken_disk_is_said(tablet, incident):
    hand = command(tablet, house_fire(incident))
    tablet.evaluate("""() => {
        const { transaction } = IDBDatabase.prototype;
        IDBDatabase.prototype.transaction = function (...given) {
            IDBDatabase.prototype.transaction = transaction;
            this.close();
            return transaction.apply(this, given);
        };
    }""")
    hand.assign("E3", "Division 1")
    expect_at(tablet, "E3", "Division 1")

    tablet.evaluate("""() => {
        IDBObjectStore.prototype.add = () => {
            throw new DOMException("Connection to Indexed Database server lost", "UnknownError");
        };
    }""")
    hand.assign("E3", "Division 2")
    expect(tablet.get_by_text("Not recorded. This device could not save.")).to_be_visible()
    expect_at(tablet, "E3", "Division 1")


def test_an_eviction_is_said_and_loses_nothing_that_was_open_or_on_the_server(
    devices, tablet, incident
):
    hand = command(tablet, house_fire(incident))
    wait_until_installed(tablet)
    devices.link(tablet).cut()
    hand.assign("E3", "Division 1")
    expect_at(tablet, "E3", "Division 1")
    evict(tablet)
    expect(tablet.get_by_text("saved incidents were erased")).to_be_visible()
    hand.assign("E7", "Staging")
    expect_at(tablet, "E7", "Staging")
    tablet.reload()
    expect_at(tablet, "E3", "Division 1")
    devices.link(tablet).restore()
    expect_synced(tablet)

    tablet.goto("/icon.svg")
    evict(tablet)
    command(tablet, incident)
    expect(tablet.get_by_text("saved incidents were erased")).to_be_visible()
    expect_at(tablet, "E3", "Division 1")


def test_an_eviction_in_the_middle_of_a_save_is_said_and_loses_nothing(devices, tablet, incident):
    hand = command(tablet, house_fire(incident))
    wait_until_installed(tablet)
    devices.link(tablet).cut()
    hand.assign("E7", "Staging")
    expect_at(tablet, "E7", "Staging")
    tablet.evaluate(PROLONG_THE_NEXT_SAVE)
    hand.assign("E3", "Division 1")
    eventually(lambda: tablet.evaluate("window.saving"))
    evict(tablet)
    expect(tablet.get_by_text("saved incidents were erased")).to_be_visible()
    expect_at(tablet, "E3", "Division 1")
    hand.assign("R1", "Staging")
    expect_at(tablet, "R1", "Staging")
    tablet.reload()
    expect_at(tablet, "E7", "Staging")
    expect_at(tablet, "E3", "Division 1")


def test_an_insecure_address_works_and_says_what_it_cannot_do(devices, incident):
    tablet = devices.tablet(host=INSECURE_HOST)
    expect(tablet.get_by_text("cannot start without signal at this address")).to_be_visible()
    hand = command(tablet, house_fire(incident))
    hand.assign("E3", "Division 1")
    expect_at(tablet, "E3", "Division 1")
    expect_synced(tablet)
    hand.more("Is this device ready?")
    for check in ("Starts with no signal", "Keeps its data", "Stays awake"):
        expect(card(tablet, check)).to_contain_text("⚠ No")
        expect(card(tablet, check)).to_contain_text("https")


def test_readiness_says_yes_only_to_what_works(phone):
    wait_until_installed(phone)
    Hand(phone).tap("Is this device ready?", "Test the alarm")
    expect(card(phone, "Starts with no signal")).to_contain_text("✓ Yes")
    expect(card(phone, "Sounds an alarm")).to_contain_text("✓ Yes")
    expect(card(phone, "Keeps its data")).to_contain_text("the browser may erase it")
    expect(card(phone, "Install the app")).to_contain_text("Add to Home Screen")


def test_a_clock_an_hour_fast_is_explained_and_does_not_reach_the_log(tablet, incident):
    tablet.clock.set_system_time(time.time() + HOUR / 1000)
    tablet.reload()
    expect(tablet.get_by_text("This device's clock is 60 min fast")).to_be_visible()
    command(tablet, house_fire(incident)).assign("E3", "Division 1")
    expect_at(tablet, "E3", "Division 1")
    expect_synced(tablet)
    incident.sync()
    assert max(event.envelope.at for event in incident.log.events) < incident.now() + HOUR / 60


def test_strange_events_and_broken_text_neither_stop_the_app_nor_stall_sync(
    tablet, office, incident
):
    hand = command(tablet, house_fire(incident))
    envelope = '{"v":1,"writer":"newerbuild","by":"E9","seq":%d,"at":%d,"body":%s}'
    bodies = [
        (incident.now(), '{"kind":"drone_launched"}'),
        (32_000_000_000_000, '{"kind":"noted","text":"From the year 2984 \\u0000"}'),
    ]
    incident.add(read_event(envelope % (seq, *body)) for seq, body in enumerate(bodies, 1))
    incident.sync()
    tablet.reload()
    hand.more("Name and address")
    address = tablet.get_by_label("Address", exact=True)
    address.evaluate("""(input) => {
        input.value = "12 Elm \\u0000 \\ud83d";
        input.dispatchEvent(new Event("change", { bubbles: true }));
    }""")
    hand.tap("Close")
    hand.assign("E3", "Division 1")
    expect_at(tablet, "E3", "Division 1")
    expect_synced(tablet)
    eventually(lambda: office.incidents()[0].address.startswith("12 Elm"))
