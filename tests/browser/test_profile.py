import pytest
from playwright.sync_api import expect

from fireground_sync.profiles import read_profile

from .waiting import eventually

FILE = 'format = 1\r\nname = "ours"\r\ntitle = "Peña <b>Fire"\r\n[par]\r\nevery_minutes = 15\r\n'


@pytest.fixture
def page(tablet):
    tap(tablet, "SOP profile")
    return tablet


def tap(page, name):
    page.get_by_role("button", name=name).tap()


def enter(page, label, text):
    field = page.get_by_label(label, exact=True)
    field.fill(text)
    field.press("Enter")


def upload(page, text):
    with page.expect_file_chooser() as chooser:
        tap(page, "Upload")
    file = {"name": "ours.toml", "mimeType": "text/plain", "buffer": text.encode("utf-16")}
    chooser.value.set_files(file)


def stored(office):
    return office.settings().documents.get("profile")


def test_a_chosen_and_edited_profile_starts_the_next_incident(page, office):
    tap(page, "Toledo")
    expect(page.get_by_role("dialog")).to_contain_text("unofficial reading")
    tap(page, "Use for new incidents")
    expect(page.get_by_text("In use: Toledo")).to_be_visible()

    tap(page, "Words")
    enter(page, "Head of a branch", "Boss")
    tap(page, "Intervals")
    enter(page, "PAR every", "15")
    tap(page, "A sudden hazard")
    tap(page, "Benchmarks")
    enter(page, "New benchmark", "Utilities Secured")
    page.get_by_role("button", name="Utilities Secured").tap()
    tap(page, "Repeat to Dispatch")
    tap(page, "Move up")
    expect(page.get_by_role("status")).to_contain_text("Moved")

    page.reload()
    expect(page.get_by_text("with your changes")).to_be_visible()
    tap(page, "Intervals")
    expect(page.get_by_label("PAR every")).to_have_value("15")
    tap(page, "Incidents")
    tap(page, "Start an incident")
    tap(page, "Structure fire")
    eventually(office.incidents)
    profile = office.board(office.incidents()[0].id).board.profile
    assert profile.passing.needs_reason
    assert (profile.words.branch_leader, profile.par.every_minutes) == ("Boss", 15)
    assert "hazard" not in profile.par.triggers
    added = profile.benchmarks[-2]
    assert (added.name, added.repeat_to_dispatch) == ("Utilities Secured", True)


def test_a_files_mistakes_are_shown_and_the_mended_file_is_taken(page, office):
    upload(page, FILE.replace("minutes", "minuts"))
    expect(page.get_by_role("dialog")).to_contain_text("Line 5")
    expect(page.get_by_role("dialog")).to_contain_text('Did you mean "every_minutes"?')
    assert stored(office) is None
    tap(page, "Close")
    upload(page, FILE)
    expect(page.get_by_text("In use: Peña <b>Fire")).to_be_visible()
    with page.expect_download() as download:
        tap(page, "Download")
    assert read_profile(download.value.path().read_bytes()) == read_profile(FILE.encode())


def test_a_slip_or_a_lost_signal_does_not_turn_a_reminder_off(page, office, devices):
    tap(page, "Intervals")
    enter(page, "PAR every", "")
    expect(page.get_by_role("status")).to_contain_text("Not saved")
    enter(page, "PAR every", "0")
    expect(page.get_by_role("status")).to_contain_text("PAR every: off")
    tap(page, "Undo")
    expect(page.get_by_role("status")).to_contain_text("Put back")
    devices.link(page).cut()
    enter(page, "PAR every", "30")
    expect(page.get_by_role("status")).to_contain_text("Not saved")
    expect(page.get_by_label("PAR every")).to_have_value("20")
    assert stored(office)["par"]["every_minutes"] == 20
