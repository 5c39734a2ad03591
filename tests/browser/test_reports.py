import json

from neris_api_client.models import IncidentPayload
from playwright.sync_api import expect

from fireground_sync import actions as do
from tests.server.reports.incidents import pages, text_of

from .devices import open_incident, wait_until_installed
from .taps import Hand, button, card, expect_synced, sheet


def saved(page, name):
    with page.expect_download() as started:
        Hand(page).tap(name)
    return started.value.suggested_filename, started.value.path().read_bytes()


def work(incident):
    incident.record(do.SetDetail("address", "412 Peña St"))
    incident.record(do.Arrive("E1", 3))
    incident.record(do.Assign("E1", "Division 2"))
    incident.sync()


def test_every_record_downloads_and_neris_is_completed_on_the_tablet(tablet, incident):
    work(incident)
    open_incident(tablet, incident)
    hand = Hand(tablet)
    hand.more("Forms and reports")
    files = {f"ICS {number}…": f"ics-{number}.pdf" for number in (201, 203, 207, 211, 214)}
    files |= {"After-action report…": "after-action.pdf", "E1": "E1-ics-214.pdf"}
    for label, file in files.items():
        name, content = saved(tablet, label)
        assert name.endswith(f"412-Peña-St-{file}")
        assert "Division 2" in text_of(content)
    assert "E1 to Division 2" in saved(tablet, "Log For Excel")[1].decode()

    hand.tap("NERIS draft")
    form = sheet(tablet)
    expect(form).to_contain_text("Still missing: Department's NERIS ID, Incident number")
    for label, text in (("Department's NERIS ID", "fd12345678"), ("Incident number", "26-17")):
        form.get_by_label(label).fill(text)
        form.get_by_label(label).press("Enter")
    form.get_by_label("NERIS incident type").select_option(
        label="Fire, structure fire, chimney fire"
    )
    for label in ("Call arrived", "Call answered", "Call entered"):
        form.get_by_label(label, exact=True).fill("2026-03-14T22:28:05")
        hand.tap(f"Save {label}")
    for module in ("Smoke alarm", "Fire alarm system", "Other alarm", "Suppression system"):
        button(card(form, module), "Not present").tap()
        expect(card(form, module)).to_be_hidden()
    expect(form).to_contain_text("No required field is missing.")
    draft = json.loads(saved(tablet, "Download the draft")[1])
    valid = IncidentPayload.model_validate(draft["payload"])
    assert valid.dispatch.call_arrival.isoformat() == "2026-03-14T22:28:05-04:00"


def test_with_no_signal_a_drills_briefing_prints_whole_and_shares(phone, office, incident, devices):
    drill = office.incident()
    drill.record(do.Start(incident.board.profile, drill=True))
    for number in range(2, 50):
        drill.record(do.Assign(f"E{number}", "Staging" if number % 2 else f"Division {number}"))
    work(drill)
    open_incident(phone, drill)
    expect_synced(phone)
    wait_until_installed(phone)
    devices.link(phone).cut()
    phone.reload()
    hand = Hand(phone)
    hand.more("Forms and reports")
    expect(sheet(phone)).to_contain_text("These need signal.")
    hand.tap("Briefing sheet")
    expect(sheet(phone)).to_contain_text("No signal. Last synced")

    printed = pages(phone.pdf())
    assert len(printed) > 1
    assert all("DRILL, NOT A REAL INCIDENT" in page for page in printed)
    assert all(f"E{number}:" in " ".join(printed) for number in range(1, 50))
    assert "Close" not in " ".join(printed)

    name, content = saved(phone, "Share")  # this browser has no share sheet
    assert name == "DRILL-briefing.txt"
    assert "E1: 3 crew, INSIDE since" in content.decode()
    phone.evaluate("() => { navigator.share = async ({ text }) => { window.shared = text; }; }")
    hand.tap("Share")
    assert "Briefing: 412 Peña St" in phone.evaluate("window.shared")
