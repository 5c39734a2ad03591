from playwright.sync_api import expect

from .chromium import launch
from .devices import open_incident
from .waiting import eventually


def tap(page, name):
    page.get_by_role("button", name=name).first.tap()


def shown_code(page):
    return page.get_by_label("Code to join by", exact=True).inner_text()


def join(page, code, **fields):
    page.get_by_label("Code", exact=True).fill(code)
    for label, text in fields.items():
        page.get_by_label(label).fill(text)
    page.get_by_role("button", name="Join", exact=True).tap()


def test_a_wrong_code_or_no_signal_is_explained_and_the_form_is_kept(devices, office):
    code = office.code("member").code
    page = devices.stranger()
    page.goto("/")
    join(page, "AAAA-AAAA-AAAA", name="E3")
    expect(page.get_by_text("That code is wrong, used or expired")).to_be_visible()
    devices.link(page).captive_portal()
    join(page, code)
    expect(page.get_by_text("This Wi-Fi may want you to sign in")).to_be_visible()
    devices.link(page).restore()
    join(page, code.lower().replace("-", " "))
    expect(page.get_by_text("This device is E3.")).to_be_visible()


def test_opening_a_link_does_not_spend_its_code_and_joining_drops_it_from_the_address(
    devices, office
):
    page = devices.stranger()
    code = office.code("member", "L2").code
    page.goto(f"/#/join/{code}")
    expect(page.get_by_label("Code", exact=True)).to_have_value(code)
    assert [device.name for device in office.devices()] == ["Office"]
    page.get_by_role("button", name="Join", exact=True).tap()
    expect(page.get_by_text("This device is L2.")).to_be_visible()
    assert code not in page.url


def test_a_camera_reads_the_code_on_the_administrators_screen(
    devices, tablet, playwright, tmp_path
):
    tap(tablet, "Devices")
    tap(tablet, "Add a device")
    tablet.get_by_label("Its name").fill("E7")
    tap(tablet, "Officer")
    expect(tablet.get_by_label("QR code to join by")).to_be_visible()
    film = tmp_path / "camera.mjpeg"
    film.write_bytes(tablet.screenshot(type="jpeg"))

    camera = ["--use-fake-device-for-media-stream", f"--use-file-for-fake-video-capture={film}"]
    browser = launch(playwright, "--use-fake-ui-for-media-stream", *camera)
    phone = devices.stranger(browser=browser)
    try:
        phone.goto("/")
        tap(phone, "Scan QR code")
        expect(phone.get_by_label("Code", exact=True)).to_have_value(shown_code(tablet))
        expect(phone.get_by_label("Camera")).to_be_hidden()
        phone.get_by_role("button", name="Join", exact=True).tap()
        expect(phone.get_by_text("This device is E7.")).to_be_visible()
    finally:
        devices.close()
        browser.close()


def test_an_administrator_renames_and_revokes_and_the_phone_can_join_again(
    devices, office, tablet, phone
):
    tap(tablet, "Devices")
    tap(tablet, "Phone")
    tablet.get_by_label("Name").fill("<b>E3</b>")
    tap(tablet, "Rename")
    tap(tablet, "<b>E3</b> Officer")
    tap(tablet, "Revoke access")
    tap(tablet, "Revoke <b>E3</b>")
    expect(tablet.get_by_role("region", name="Revoked")).to_contain_text("<b>E3</b>")

    expect(phone.get_by_text("This device no longer has access")).to_be_visible()
    tap(phone, "Join again")
    join(phone, office.code("member", "E3").code)
    expect(phone.get_by_text("✓ Synced")).to_be_visible()
    expect(phone.get_by_text("This device no longer has access")).to_be_hidden()


def test_a_mutual_aid_officer_lands_in_the_incident_and_shows_as_synced(
    devices, office, tablet, incident
):
    open_incident(tablet, incident)
    tap(tablet, "More")
    tap(tablet, "Invite")
    tap(tablet, "Mutual aid")
    guest = devices.stranger()
    guest.goto("/")
    join(guest, shown_code(tablet), name="E9")
    expect(guest.get_by_text("Name your department")).to_be_visible()
    join(guest, shown_code(tablet), department="Lakeside")
    guest.wait_for_url(f"**/#/incident/{incident.id}")
    assert ("guest", "Lakeside") in [(one.role, one.agency) for one in office.devices()]
    eventually(lambda: "E9" in [one.name for one in office.presence(incident.id)])

    tap(tablet, "Close")
    tap(tablet, "More")
    tap(tablet, "Who is synced")
    expect(tablet.get_by_role("dialog")).to_contain_text("E9Synced")


def test_an_administrator_reads_who_changed_what(office, tablet):
    office.code("observer", "<b>Mayor</b>")
    tap(tablet, "Devices")
    tap(tablet, "Audit log")
    newest = tablet.get_by_text('Made a code for an observer, "<b>Mayor</b>"')
    expect(newest).to_contain_text(f"Office ({office.device.id})")
