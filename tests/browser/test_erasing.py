"""What a device erases, read from its own disk."""

import json

from playwright.sync_api import expect

from fireground_sync.actions import Note, SetDetail
from tests.server.support import line, push

from .devices import open_incident, wait_until_installed
from .waiting import eventually

READ_DISK = """async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = resolve));
    const { result: database } = (await done(indexedDB.open("fireground"))).target;
    const stores = [...database.objectStoreNames];
    const transaction = database.transaction(stores);
    const all = (name) => done(transaction.objectStore(name).getAll());
    const read = await Promise.all(stores.map(all));
    database.close();
    const plain = (_, value) => (typeof value === "bigint" ? `${value}` : value);
    return JSON.stringify([read.map(({ target }) => target.result), localStorage], plain);
}"""
ROSTER = {"v": 1, "home": "Roster-Home", "units": [], "cards": []}


def tap(page, name):
    page.get_by_role("button", name=name).first.tap()


def disk(page):
    return page.evaluate(READ_DISK)


def test_a_lost_phone_erases_what_the_server_holds_and_sends_the_rest_when_found(
    devices, office, incident, phone, tablet
):
    office.request("PUT", "/roster", dict, ROSTER)
    incident.record(SetDetail(field="name", value="Elm-Street"))
    for number in range(40):  # enough for a snapshot
        incident.record(Note(text=f"Confirmed-Note {number}"))
    incident.sync()
    open_incident(phone, incident)
    eventually(
        lambda: all(word in disk(phone) for word in ("Roster-Home", "snapshot", "Elm-Street"))
    )
    wait_until_installed(phone)

    # A plain revocation, and then something else answering in the server's place.
    with phone.expect_response("**/erasure") as asked:
        office.revoke(next(one.id for one in office.devices() if one.name == "Phone"))
    assert asked.value.status == 401
    unsent = office.incident(incident.id).record(Note(text="Unsent-Note"))
    store_unsent(phone, office, incident, unsent)
    forged = {"v": 1, "device": "another", "held": []}
    phone.context.route("**/erasure", lambda route: route.fulfill(json=forged))
    with phone.expect_response("**/erasure"):
        phone.reload()
    expect(phone.get_by_text("Elm-Street").first).to_be_visible()
    assert all(word in disk(phone) for word in ("Roster-Home", "Confirmed-Note", "Unsent-Note"))
    phone.context.unroute("**/erasure")

    tap(tablet, "Devices")
    tap(tablet, "Phone")
    tap(tablet, "Report lost")
    tap(tablet, "Revoke and erase Phone")
    expect(tablet.get_by_text("Lost · Officer")).to_be_visible()
    with phone.expect_event("load"):
        phone.evaluate("dispatchEvent(new Event('online'))")
    expect(phone.get_by_text("This device no longer has access").first).to_be_visible()
    left = disk(phone)
    assert [word for word in ("Roster-Home", "Confirmed-Note", "Elm-Street") if word in left] == []
    assert "Unsent-Note" in left
    expect(phone.get_by_text("Elm-Street")).to_have_count(0)

    devices.join(phone, office.code("member", "Found").code)
    eventually(lambda: any("Unsent-Note" in one.event for one in office.log(incident.id)))


def store_unsent(page, office, incident, events):
    """Hands the app an entry that the server has never seen, as another of its tabs would."""
    rows = [
        {"fingerprint": f"{event.fingerprint:016x}", "line": event.line, "at": 1, "via": "here"}
        for event in events
    ]
    where = {"department": office.me().department.id, "incident": incident.id}
    message = json.dumps({"type": "events", "events": rows, **where})
    page.evaluate(f"new BroadcastChannel('fireground.v1').postMessage({message})")

    def saved():  # on waking, the app saves whatever the disk lacks
        page.evaluate("dispatchEvent(new Event('online'))")
        return rows[0]["fingerprint"] in disk(page)

    eventually(saved)


def test_an_ended_incident_is_dropped_after_the_set_time_and_opens_again(office, incident, tablet):
    start = json.loads(incident.log.events[0].line)["body"]
    for id, last in (("oldended", "terminated"), ("oldworking", "noted")):
        name = {"kind": "detail", "field": "name", "value": f"Fire {id}"}
        note = {"kind": "noted", "text": f"Entry-of-{id}"}
        ending = {"kind": last} if last == "terminated" else note
        lines = map(line, (1, 2, 3, 4), (start, name, note, ending))  # written in 1970
        push(office, *lines, incident=id)
        tablet.goto(f"/#/incident/{id}")
        eventually(lambda text=note["text"]: text in disk(tablet))
    tablet.goto("/#/devices")
    tablet.reload()
    expect(tablet.get_by_role("button", name="For ever")).to_have_attribute("aria-pressed", "true")
    assert "Entry-of-oldended" in disk(tablet)
    tap(tablet, "30 days")
    eventually(lambda: "Entry-of-oldended" not in disk(tablet))
    assert "Entry-of-oldworking" in disk(tablet)
    assert office.audit_log(1)[0].text == "Set devices to keep ended incidents for 30 days"
    tablet.goto("/#/incident/oldended")
    expect(tablet.get_by_role("heading", name="Fire oldended")).to_be_visible()
    eventually(lambda: "Entry-of-oldended" in disk(tablet))
