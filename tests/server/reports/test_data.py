import csv
import io
import json

import pytest
from neris_api_client.models import IncidentPayload, TypeIncidentValue
from pydantic import ValidationError

from fireground_server.subjects.reports.neris import incident_types, neris_draft, neris_json
from fireground_server.subjects.reports.record import Record
from fireground_server.subjects.reports.spreadsheet import log_csv
from fireground_sync import Incident
from fireground_sync import actions as do
from tests.server.reports.incidents import SAN_FRANCISCO, Fire, played, record_of, sixty_units

FORMULAS = ["=1+1", "+1", "-2+3", "@SUM(A1)", " \t=1", "\r=1", "\uff1d1", 'a;"=1', "a\n=1", "a;=1"]
ANSWERS = {
    "number": "11-0602",
    "address": "133 Berkeley Way",
    "neris_type": "FIRE||STRUCTURE_FIRE||CONFINED_COOKING_APPLIANCE_FIRE",
    "call_arrival": "2026-03-14T22:28:01-05:00",
    "call_answered": "2026-03-15T03:28:04Z",
    "call_create": "2026-03-14T22:29",
    "smoke_alarm": "PRESENT",
    "fire_alarm": "NOT_PRESENT",
    "other_alarm": "NOT_APPLICABLE",
    "fire_suppression": "PRESENT",
    "cooking_fire_suppression": "NOT_PRESENT",
}


def rows(record, **dialect):
    content = log_csv(record)
    assert content.startswith(b"\xef\xbb\xbfTime,")
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""), **dialect))


def test_the_spreadsheet_has_every_entry_in_the_incidents_zone():
    header, *entries = rows(record_of(sixty_units()))
    table = [dict(zip(header, entry, strict=True)) for entry in entries]
    assert [row["Entry"] for row in table] == [x.sentence for x in sixty_units().incident.lines()]
    assert (table[0]["Time"], table[0]["UTC"]) == ("2026-03-14 22:30:00", "2026-03-15T03:30:00Z")
    assert {row["Drill"] for row in table} == {""}
    assert {row[header.index("Drill")] for row in rows(record_of(Fire(drill=True)))[1:]} == {
        "DRILL"
    }


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_no_cell_is_a_formula_whichever_way_excel_splits_the_file(delimiter):
    fire = Fire()
    fire.writer.by = "=cmd|' /C calc'!A0"
    fire.after(1, do.Arrive("-E1"), do.Arrive("1E3"), *map(do.Note, FORMULAS))
    cells = [cell for row in rows(record_of(fire), delimiter=delimiter) for cell in row]
    assert not [cell for cell in cells if cell.lstrip(' \t\r\n"').startswith((*"=+-@\uff1d",))]
    assert delimiter != "," or {"'=1+1", "'-E1", "'1E3"} <= set(cells)


def test_the_draft_lists_what_is_missing_and_invents_none_of_it():
    player = played(SAN_FRANCISCO)
    draft = json.loads(neris_json(Record(Incident(player.everything()), player.now)))
    payload = draft["payload"]
    with pytest.raises(ValidationError) as refusal:
        IncidentPayload.model_validate(payload)
    modules = {"smoke_alarm", "fire_alarm", "other_alarm", "fire_suppression"}
    wanted = {".".join(error["loc"]) for error in refusal.value.errors()}
    assert {gap["field"] for gap in draft["missing"]} == wanted | modules
    units = {unit.pop("reported_unit_id"): unit for unit in payload["unit_responses"]}
    assert len(units) == 12, "the parts of a split crew are not units"
    assert units["E26"] == {
        "staffing": 3,
        "dispatch": "2011-06-02T10:45:00+00:00",
        "on_scene": "2011-06-02T10:48:00+00:00",
    }
    assert (units["DC3"].keys(), units["E20"].keys()) == (
        {"staffing", "on_scene"},
        {"staffing", "dispatch"},
    )
    assert payload["tactic_timestamps"] == {"command_established": "2011-06-02T10:52:00+00:00"}


@pytest.mark.parametrize("drill", [False, True])
def test_with_its_gaps_filled_the_draft_validates_but_a_drill_is_never_ready(drill):
    fire = Fire(drill=drill)
    fire.after(0, do.Dispatch("E1", 4), do.Dispatch("E2"))
    fire.after(60, do.Arrive("E1"), do.Assign("E1", "Staging"), do.Release("E2"))
    for _ in range(2):  # the type of fire brings a question of its own
        gaps = {gap.detail for gap in neris_draft(record_of(fire)).missing} - {None}
        fire.after(0, *(do.SetDetail(field, ANSWERS[field]) for field in gaps))
    draft = json.loads(neris_json(record_of(fire, department_neris_id="FD12345678")))
    valid = IncidentPayload.model_validate(draft["payload"])
    assert (draft["missing"], draft["ready"], draft["drill"]) == ([], not drill, drill)
    assert ("DRILL" in json.dumps(draft["payload"])) == drill
    assert valid.dispatch.call_create.isoformat() == "2026-03-14T22:29:00-05:00"
    assert valid.cooking_fire_suppression is not None
    came, turned_back = draft["payload"]["unit_responses"]
    assert came["staging"] == turned_back["canceled_enroute"] == "2026-03-14T22:31:00-05:00"
    assert "staffing" not in turned_back


def test_a_search_is_complete_when_its_last_area_is():
    payload = neris_draft(record_of(sixty_units())).payload
    assert payload["tactic_timestamps"] == {
        "command_established": "2026-03-14T22:33:30-05:00",
        "water_on_fire": "2026-03-14T22:48:49-05:00",
        "primary_search_complete": "2026-03-14T22:53:49-05:00",
        "fire_under_control": "2026-03-15T00:25:31-05:00",
    }
    assert [unit["unit_clear"] for unit in payload["unit_responses"]] == [
        payload["dispatch"]["incident_clear"]
    ] * 60


def test_a_spill_under_control_is_no_fire_under_control():
    fire = Fire()
    fire.after(1, do.SetDetail("type", "hazmat"), do.MarkBenchmark("Under control"))
    assert neris_draft(record_of(fire)).payload["tactic_timestamps"] == {}


@pytest.mark.parametrize(
    ("zone", "field", "value"),
    [
        ("UTC", "call_create", "about ten"),
        ("UTC", "call_create", "2026-03-14"),
        ("", "call_create", "2026-03-14T22:29"),
        ("UTC", "neris_type", "FIRE"),
        ("UTC", "smoke_alarm", "maybe"),
        ("UTC", "number", "#"),
    ],
)
def test_an_answer_that_neris_would_refuse_is_still_missing(zone, field, value):
    fire = Fire(zone)
    fire.after(1, do.SetDetail(field, value))
    assert field in {gap.detail for gap in neris_draft(record_of(fire)).missing}


def test_the_types_on_offer_are_those_that_neris_takes():
    assert sorted(incident_types()) == sorted(type_.value for type_ in TypeIncidentValue)
