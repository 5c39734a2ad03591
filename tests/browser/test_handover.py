"""Two devices with the server dead: by QR code and by file."""

from pathlib import Path

from playwright.sync_api import expect

from fireground_sync import actions as do
from fireground_sync.sharing.incident_file import read_file

from .camera import film, reverse, with_camera
from .devices import open_incident, wait_until_installed
from .scenes import house_fire, play, two_alarm_fire
from .taps import Hand, button, card, expect_synced, sheet, tile
from .waiting import eventually

RELEASED = Path(__file__).parents[1] / "fixtures/0.1.0.fireground.txt"


def saved(page, folder):
    Hand(page).more("Incident file")
    with page.expect_download() as download:
        button(page, "Save").tap()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    button(page, "Close").tap()
    return path


def events_on(page, folder):
    return {
        id: set(lines) for id, lines in read_file(saved(page, folder).read_bytes()).logs.items()
    }


def test_two_devices_converge_by_qr_code_with_a_fifth_of_the_frames_lost(
    devices, server, incident, tmp_path
):
    house_fire(incident)
    tablet, other = devices.tablet(), devices.tablet("Runner")
    for page in (tablet, other):
        open_incident(page, incident)
        expect_synced(page)
        wait_until_installed(page)
    devices.link(other).cut()
    play(incident, (1, *(do.Note(f"Report {n}: {n**7:x} on side C") for n in range(45))))
    expect(tablet.locator(".recent")).to_contain_text("on side C")
    server.kill()
    Hand(tablet).assign("E3", "Division 1")
    Hand(other).assign("E7", "RIT")
    expect(tile(card(other, "RIT"), "E7")).to_be_visible()  # shown, so stored
    other.reload()  # the scanner must load from the device

    Hand(with_camera(other)).more("Swap by QR code", "Show")
    Hand(with_camera(tablet)).tap("Transfer command", "E1…", "Swap by QR code…", "Scan")
    film(other, tablet)
    expect(sheet(tablet)).to_contain_text("Received 1 entry")
    reverse(tablet, other)
    expect(sheet(other)).to_contain_text("Received 46 entries")
    expect(sheet(other)).to_contain_text("Both devices now hold the same entries")

    for page in (tablet, other):
        button(page, "Close").tap()
        expect(tile(card(page, "Division 1"), "E3")).to_be_visible()
        expect(tile(card(page, "RIT"), "E7")).to_be_visible()
    assert events_on(tablet, tmp_path) == events_on(other, tmp_path)
    tablet.locator(".recent").tap()
    expect(sheet(tablet)).to_contain_text("Runner · by way of Runner's QR code")

    server.start()  # the runner is still cut off, so the tablet delivers its entry
    eventually(lambda: any(e.relayed for e in incident.client.log(incident.id)))
    third = devices.tablet("Third")
    open_incident(third, incident)
    third.locator(".recent").tap()
    expect(sheet(third)).to_contain_text("Runner · by way of Command tablet")


def test_a_phone_that_has_never_seen_the_incident_gets_all_of_it_with_progress_shown(
    devices, server, tablet, phone, office
):
    for page in (tablet, phone):
        wait_until_installed(page)
    devices.link(phone).cut()
    incident = two_alarm_fire(office.incident())
    open_incident(tablet, incident)
    expect_synced(tablet)
    server.kill()

    Hand(with_camera(tablet)).more("Swap by QR code", "Show everything…")
    Hand(with_camera(phone)).tap("Receive by QR code")
    seen = set()
    progress = "document.querySelector('progress')?.value ?? 0"
    film(tablet, phone, lambda: seen.add(phone.evaluate(progress)))
    assert any(0 < percent < 100 for percent in seen)
    expect(sheet(phone)).to_contain_text(f"Received {len(incident.log)} entries")
    button(phone, "Open the incident").tap()
    expect(phone.get_by_role("banner")).to_contain_text("Main Street Command")


def test_a_file_opens_once_and_a_damaged_or_foreign_one_is_named(
    devices, server, tablet, phone, office, tmp_path
):
    wait_until_installed(phone)
    devices.link(phone).cut()
    incident = house_fire(office.incident())
    open_incident(tablet, incident)
    expect_synced(tablet)
    path = saved(tablet, tmp_path)
    (tmp_path / "cut.txt").write_bytes(path.read_bytes()[:-200])

    def choose(file, said):
        phone.get_by_label("Open a file").set_input_files(file)
        expect(sheet(phone)).to_contain_text(said)

    Hand(phone).tap("Open an incident file")
    choose(tmp_path / "cut.txt", "damaged: its end is missing")
    choose(path, f"Received {len(incident.log)} entries")
    choose(path, "Nothing new for this device")
    button(phone, "Open the incident").tap()
    Hand(phone).more("Incident file")
    choose(saved_elsewhere(tablet, tmp_path), "This is from another incident, on Command tablet")
    Hand(phone).tap("Leave it")
    choose(RELEASED, "another incident, on Side A. Side A has joined these boards.")
    Hand(phone).tap("Leave it", "Close")
    assert events_on(phone, tmp_path) == {incident.id: {e.line for e in incident.log.events}}


def saved_elsewhere(tablet, folder):
    Hand(tablet).more("All incidents", "Start an incident", "Structure fire")
    return saved(tablet, folder / "elsewhere")
