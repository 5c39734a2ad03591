import io
import json
import re

import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from fireground_server.cli import main
from fireground_server.subjects.reports.files import FILES, export_file
from fireground_server.subjects.reports.record import Record
from fireground_sync import Incident
from fireground_sync import actions as do
from tests.server.reports.incidents import (
    BRANCHES,
    DRILLS,
    NAMES,
    SAN_FRANCISCO,
    Fire,
    pages,
    record_of,
    sixty_units,
    text_of,
)
from tests.sync.histories import random_history

PDFS = [name for name in FILES if name.endswith(".pdf")]
BLOCKS = {
    "ics-201.pdf": "Incident Name|Incident Number|Date/Time Initiated|Map/Sketch|Situation Summary"
    "|Prepared by|Current and Planned Objectives|Current and Planned Actions"
    "|Current Organization|Resource Summary",
    "ics-203.pdf": "Incident Name|Operational Period|Incident Commander(s)|Agency/Organization"
    "|Planning|Logistics|Operations|Finance/Administration|Prepared by",
    "ics-207.pdf": "Incident Name|Operational Period|Organization Chart|Prepared by",
    "ics-211.pdf": "Incident Name|Incident Number|Check-In Location|Start Date/Time|Resource"
    "|Order Request #|Date/Time Check-In|Leader's Name|Total Number of Personnel|Contact"
    "|Home Unit or Agency|Departure Point|Method of Travel|Incident Assignment"
    "|Other Qualifications|Data Provided to Resources Unit|Prepared by",
    "ics-214.pdf": "Incident Name|Operational Period|Name|ICS Position|Home Agency"
    "|Resources Assigned|Activity Log|Prepared by",
}


def replay(drill, folder, *options):
    return CliRunner().invoke(main, ["replay", str(drill), "--export", str(folder), *options])


def times_named(name, text):
    return len(re.findall(rf"(?<!\w){re.escape(name)}(?!\w)", text))


@pytest.fixture(scope="module")
def san_francisco(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export") / "new" / "folder"
    assert replay(SAN_FRANCISCO, folder).exit_code == 0
    assert sorted(path.name for path in folder.iterdir()) == sorted(
        [*BLOCKS, "after-action.pdf", "log.csv", "neris.json"]
    )
    return {name: pages((folder / name).read_bytes()) for name in PDFS}


@pytest.fixture(scope="module")
def sixty():
    record = record_of(sixty_units())
    return {name: pages(FILES[name](record)) for name in PDFS}


@pytest.mark.parametrize("form", BLOCKS)
def test_no_block_of_a_form_is_left_out(san_francisco, form):
    text = " ".join(san_francisco[form])
    for number, block in enumerate(BLOCKS[form].split("|"), 1):
        assert f"{number}. {block}" in text


def test_no_page_of_a_drill_can_pass_for_a_real_incident(san_francisco, sixty):
    for name in PDFS:
        assert all("DRILL: NOT A REAL INCIDENT" in page for page in san_francisco[name]), name
        assert not any("DRILL" in page for page in sixty[name]), name


def test_the_san_francisco_forms_say_what_the_drill_does(san_francisco):
    text = {name: " ".join(found) for name, found in san_francisco.items()}
    expected = {
        "ics-201.pdf": [
            "Hillside house fire, San Francisco",
            "Roof T15 (5) Floor 3 T11 (5), BC6 (1) Floor 2 Floor 1 Basement E11 (4), E32 (4)",
            "Mayday 11:08 E26A. OPEN, unacknowledged.",
            "10:56 Command transferred from BC6 to DC3",
            "Engine E26 10:45 10:48 Crew of 3; E26A in Attack",
        ],
        "ics-203.pdf": ["Incident Commander BC6 from 10:52; DC3 from 10:56"],
        "ics-207.pdf": ["Attack · inside Supervisor: BC9 (2) E24 (3), E26A (2), RS1A (2)"],
        "ics-211.pdf": [
            "Checked in: 11 of 12 resources, 35 personnel.",
            "RS1, Rescue 2011-06-02 10:54 4 Attack",
            "BC6, Chief 2011-06-02 10:52 1 Command, Division 3",
            "E20, Engine Not checked in 4 RIC",
        ],
        "ics-214.pdf": ["2011-06-02 11:08:00 UTC Mayday: E26A Phone"],
        "after-action.pdf": [
            "10:48:00 No RIT. Warning 8 min",
            "10:59:00 No RIT. Warning 9 min, not cleared",
            "E26A Attack 20 min",
            "BC6 En route Command On scene Division 3 6 min",
            "The Board at the Mayday of 11:08",
        ],
    }
    for name, phrases in expected.items():
        for phrase in phrases:
            assert phrase in text[name], name


def test_a_finished_incident_still_charts_each_of_sixty_units_once(sixty):
    (chart,) = sixty["ics-207.pdf"]
    for unit in sixty_units().board.units:
        assert unit.status == "released"
        assert times_named(unit.name, chart) == 1, unit.name
        assert all(times_named(unit.ref.name, " ".join(sixty[name])) for name in PDFS)
    assert all(name in chart for branch, under in BRANCHES.items() for name in (branch, *under))


def test_a_long_log_loses_no_entry_at_a_page_break(sixty):
    rest = " ".join(sixty["ics-214.pdf"])
    for line in sixty_units().incident.lines():
        _, found, rest = rest.partition(line.sentence)
        assert found, line.sentence
    listing = sixty["ics-211.pdf"]
    assert len(listing) > 1
    for number, page in enumerate(listing, 1):
        assert f"Page {number} of {len(listing)}" in page
        assert "Peña Cold Storage" in page
    assert "7. Date/Time Check-In" in listing[1]


def test_times_are_in_the_incidents_zone_and_past_midnight_have_their_day(sixty):
    text = " ".join(sixty["after-action.pdf"])
    assert "2026-03-14 22:30 to 2026-03-15 00:35" in text
    assert "Mar 15 00:25:31 Under control" in text
    assert "22:53:49 60 Complete in 3 min" in text
    assert "Times are in America/Chicago." in text


@pytest.mark.parametrize("zone", ["", "Mars/Olympus", "../../etc/passwd", "America"])
def test_an_unknown_zone_falls_back_to_utc_and_says_so(zone):
    text = text_of(FILES["ics-207.pdf"](record_of(Fire(zone))))
    assert "2026-03-15 03:30" in text
    assert "Times are in UTC: the incident has no known time zone." in text


def test_the_hour_that_comes_twice_is_told_apart():
    fire = Fire(start=1_793_514_600_000)  # 01:30 CDT on 1 November 2026
    fire.after(0, do.Assign("E1", "Roof"))
    fire.after(3600, do.Assign("E1", "Rehab"))
    text = text_of(FILES["ics-201.pdf"](record_of(fire)))
    assert "01:30 E1 to Roof 01:30 CST E1 to Rehab" in text


def test_names_print_in_an_embedded_font_and_text_stays_text():
    fire = Fire()
    note = "<b>bold</b> &amp; <img src='x'/> (\\) 消 🚒 Nguye\u0302\u0303n\0end"
    fire.after(1, do.Arrive("E1"), do.SetCrew("E1", 6, NAMES), do.Note(note))
    pdf = FILES["ics-214.pdf"](record_of(fire))
    text = text_of(pdf)
    assert all(name in text for name in NAMES)
    assert "<b>bold</b> &amp; <img src='x'/> (\\) [U+6D88] [U+1F692] Nguyễn end" in text
    for font in PdfReader(io.BytesIO(pdf)).pages[0]["/Resources"]["/Font"].values():
        assert "/FontFile2" in font["/FontDescriptor"]


def test_a_units_log_has_its_mayday_to_the_end_and_no_other_crews_business():
    name, pdf = export_file(record_of(sixty_units()), "ics-214.pdf", "e-2")
    text = text_of(pdf)
    assert name == "2026-03-14-26-004417-E2-ics-214.pdf"
    for phrase in ("E2 in charge of Division 2", "PAR called", "Mayday cleared", "E2 released"):
        assert phrase in text
    assert not times_named("E3", text)


def test_an_undone_entry_is_marked_in_the_log_and_left_out_of_the_briefing():
    fire = Fire()
    mistake = fire.after(1, do.Assign("E1", "Roof"))
    fire.after(1, do.Undo([event.id for event in mistake]))
    assert "Undone: E1 to Roof" in text_of(FILES["ics-214.pdf"](record_of(fire)))
    assert "E1" not in text_of(FILES["ics-201.pdf"](record_of(fire)))


def test_a_chart_too_big_for_a_page_goes_on_and_loses_no_crew():
    fire = Fire()
    for number in range(1, 10):
        fire.after(1, do.Open(f"Level {number}", f"Level {number - 1}" if number > 1 else None))
        fire.after(1, do.Assign(f"L{number}", f"Level {number}"))
    for number in range(1, 61):
        fire.after(1, do.Assign(f"E{number}", f"Division {number}"))
        fire.after(1, do.Dispatch(f"M{number}", 2, "Upper Valley Volunteers"))
    charts = pages(FILES["ics-207.pdf"](record_of(fire)))
    assert len(charts) > 2
    assert all(times_named(unit.ref.name, " ".join(charts)) == 1 for unit in fire.board.units)


def test_the_longest_texts_break_across_pages_whole():
    fire, wide = Fire(), "W" * 80
    fire.after(1, *(do.SetDetail(field, "消" * 200) for field in ("name", "number", "address")))
    fire.after(1, do.Arrive(wide, agency="M" * 80), do.Appoint("E1", "消" * 20))
    fire.after(1, do.Note("Ж" * 4000), do.ReportHazard("line\n" * 800), do.SetObjective("x" * 4000))
    fire.after(1, do.DeclareMayday(unit="E1", location="消" * 200, name="消" * 200, air="消" * 200))
    texts = {name: text_of(FILES[name](record_of(fire))) for name in PDFS}
    assert texts["ics-214.pdf"].count("Ж") == 4000
    assert times_named("line", texts["after-action.pdf"]) >= 800


@pytest.mark.parametrize("seed", range(3))
def test_whatever_was_merged_exports_and_loses_no_crew(seed):
    player, *_ = random_history(seed)
    record = Record(Incident(player.everything()), player.now)
    files = {name: export(record) for name, export in FILES.items()}
    board, _ = record.organization
    chart = text_of(files["ics-207.pdf"])
    for unit in board.units:
        if unit.status != "released" and not unit.empty and unit.name.isascii():
            assert times_named(unit.ref.name, chart), unit.name


def test_the_report_says_what_a_device_without_signal_learned_late(tmp_path):
    done = replay(DRILLS / "merge" / "dead-zone.jsonl", tmp_path, "--json")
    assert all("units" in json.loads(line) for line in done.stdout.splitlines())
    text = text_of((tmp_path / "after-action.pdf").read_bytes())
    _, tablet, its_writer, _ = text.split("What Was Known Late: ")
    assert "14:02:00 E3 to Division 1 PhoneA 14:04:00 2 min" in tablet
    assert "E3" not in its_writer


def test_a_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "file").touch()
    done = replay(SAN_FRANCISCO, tmp_path / "file" / "out")
    assert done.exit_code == 1
    assert done.stderr.startswith(f"Cannot write {tmp_path / 'file' / 'out'}")


def test_the_after_action_report_says_how_long_each_order_took():
    fire = Fire()
    fire.after(0, do.Appoint("E1", "Division 1"), do.Appoint("L5", "Roof"))
    fire.after(60, do.Evacuate())
    fire.after(2, do.ReceiveOrder("evacuation", "Division 1"))
    fire.after(29, do.AcknowledgeOrder("evacuation", "Division 1", by_radio=True))
    text = text_of(export_file(record_of(fire), "after-action.pdf")[1])
    assert "Evacuation Division 1 2 s 31 s, by radio" in text
    assert "Evacuation Roof No receipt Never" in text


def test_the_picture_of_the_fire_and_an_injury_are_in_the_records():
    fire = Fire()
    fire.after(0, do.Arrive("E1", 4), do.Arrive("L2", 3), do.Assign("E1", "Division 1"))
    fire.after(60, do.ReportOccupants("trapped", "Division 2"), do.ReportWater("lost"))
    fire.after(60, do.ReportWater("secured"), do.KeepOut("Side D", reason="Wires down"))
    fire.after(60, do.ReportAir("E1", "half"), do.ReportProgress("Division 1", trend="worse"))
    fire.after(60, do.ReportInjury("L2", "Peña", transported=True))
    (mistake,) = fire.after(60, do.ReportInjury("E1"))
    fire.after(1, do.Undo([mistake.id]))
    text = {name: text_of(FILES[name](record_of(fire))) for name in PDFS}

    for name in ("ics-201.pdf", "after-action.pdf"):
        for words in (
            "Occupants Trapped, Division 2, reported at 22:31",
            "Water Secured since 22:32",
            "Keep out Side D: Wires down, since 22:32",
            "Injury 22:34 Peña of L2, transported",
            "Water supply lost",
            "Division 1 reports: getting worse",
        ):
            assert words in text[name], name
        assert "member of E1" not in text[name]
    assert "Air E1 half at 22:33" in text["ics-201.pdf"]
    # In the incident's log, and in the unit's own.
    assert text["ics-214.pdf"].count("Peña of L2 is injured, and transported") == 2
