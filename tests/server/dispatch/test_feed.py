"""The webhook: its key, its refusals, and repeats across restarts and processes."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from fireground_server.app.running import running_server
from fireground_server.subjects.roster.wire import Roster
from fireground_sync.actions import Arrive
from fireground_sync.board.readings import detail
from tests.server.dispatch.cad import Cad, at, message, ms, unit
from tests.server.support import http, synced

MANUAL = Path(__file__).parents[3] / "docs/dispatch.md"


def test_a_call_opens_an_incident_under_the_departments_profile(station):
    admin = station.client("admin")
    admin.request("PUT", "/profile/shipped", dict, {"name": "toledo"})
    call = message(2, unit("E1", crew=4), address="9 Elm", type="Structure Fire", call_create=at(0))
    receipt = Cad(admin).send(call)
    board = synced(admin, receipt["incident"]).board
    assert (board.profile.name, board.drill, board.started_at) == ("toledo", False, ms(0))
    assert {item.field: item.value for item in board.details} == {
        "number": "26-0042",
        "address": "9 Elm",
        "type": "structure_fire",
        "zone": "America/Denver",
        "call_create": at(0),
    }
    assert [(u.name, u.status, u.crew, u.dispatched_at) for u in board.units] == [
        ("E1", "en_route", 4, ms(1))
    ]


def test_the_manuals_example_is_accepted(server):
    example = json.loads(re.search(r"```json\n(.*?)```", MANUAL.read_text(), re.S)[1])
    assert Cad(server.client("admin")).send(example)["recorded"] > 0


def test_the_rosters_e3_an_officers_and_cads_are_one_unit_and_a_neighbours_another(server):
    admin = server.client("admin")
    ours = {"unit": "E3", "type": "Engine", "station": "", "agency": "Río Verde", "crew": 3}
    units = [ours, ours | {"agency": "San José", "crew": 4}]
    admin.request(
        "PUT", "/roster", Roster, {"v": 1, "home": "Río Verde", "units": units, "cards": []}
    )
    sent = [unit("ENG 03", agency="RIO VERDE"), unit("E3"), unit("E3", agency="san jose")]
    officer = synced(admin, Cad(admin).send(message(1, *sent))["incident"])
    officer.record(Arrive(unit="Engine 3"))
    assert [(u.name, u.status, u.crew) for u in officer.board.units] == [
        ("E3", "on_scene", 3),
        ("E3 (San José)", "en_route", 4),
    ]


def test_an_unknown_type_or_agency_does_not_lose_the_call(server):
    admin = server.client("admin")
    receipt = Cad(admin).send(message(1, unit("E3", agency="RVFD"), type="STRF2"))
    assert synced(admin, receipt["incident"]).board.type == "other"
    assert ["STRF2" in receipt["notes"][0], "E3 (RVFD)" in receipt["notes"][1]] == [True, True]


def test_a_key_is_kept_only_as_a_hash_and_works_only_until_it_is_replaced(server, tmp_path):
    admin = server.client("admin")
    old, new = Cad(admin), Cad(admin)
    assert old.post(message(1)).status_code == 401
    new.send(message(1))
    stored = b"".join(path.read_bytes() for path in (tmp_path / "data").iterdir())
    assert new.key.split(".")[-1].encode() not in stored
    assert admin.settings().documents == {}
    assert http("GET", f"{server.url}/api/v1/incidents", new.key).status_code == 401
    admin.request("DELETE", "/dispatch/key", type(None))
    assert new.post(message(1)).status_code == 401


def test_two_departments_may_use_one_call_number(server):
    ours = server.client("admin")
    theirs = server.client("admin", department=server.add_department("Mesa"))
    Cad(ours).send(message(1, address="9 Elm"))
    Cad(theirs).send(message(2, address="4 Oak"))
    assert [[it.address for it in c.incidents()] for c in (ours, theirs)] == [["9 Elm"], ["4 Oak"]]


def test_a_bad_message_names_its_cause_and_opens_nothing(server):
    admin = server.client("admin")
    cad = Cad(admin)
    for body, status, words in [
        (message(1, v=2), 400, "$.v"),
        (message(1, adress="9 Elm"), 400, "adress"),
        (message(1, call_create="2025-03-01T14:00:00"), 400, "timezone"),
        (message(1, unit("E1", arrived=600)), 422, "`units[0].arrived_at` is in the future"),
        (message(1, call_create="0001-01-01T00:00:00+05:00"), 422, "before 1971"),
        (message(1, zone="../Mountain"), 422, "not a time zone"),
        (message(1, unit("--")), 422, "needs a letter or a number"),
        (message(1, call=" "), 422, "blank"),
    ]:
        response = cad.post(body)
        assert (response.status_code, words in response.json()["detail"]) == (status, True), words
    assert admin.incidents() == []


def test_a_late_message_or_a_repeat_changes_nothing_after_a_restart(tmp_path, database):
    first, late, last = (message(n, unit("E1"), address=a) for n, a in enumerate("ABA", 1))
    with running_server(tmp_path, database=database) as server:
        cad = Cad(server.client("admin"))
        cad.send(first)
        assert cad.send(last)["recorded"] == 0
    with running_server(tmp_path, database=database) as server:
        receipts = [cad.send(body, server.url) for body in (late, first, last)]
        assert [receipt["recorded"] for receipt in receipts] == [0, 0, 0]
        assert detail(synced(server.client(), receipts[0]["incident"]).board, "address") == "A"


@pytest.mark.parametrize("database", ["postgresql"], indirect=True)
def test_servers_that_share_a_database_record_each_fact_once(tmp_path, database):
    with (
        running_server(tmp_path / "a", database=database) as one,
        running_server(tmp_path / "b", database=database) as other,
        ThreadPoolExecutor(8) as pool,
    ):
        cad = Cad(one.client("admin"))
        bodies = [message(n // 4, unit("E1", 0, 0), address=f"{n // 4} Elm") for n in range(16)]
        receipts = list(pool.map(cad.send, bodies, [one.url, other.url] * 8))
        replica = synced(other.client(), receipts[0]["incident"])
    sentences = [line.sentence for line in replica.incident.lines()]
    assert len(sentences) == len(set(sentences))
    assert (detail(replica.board, "address"), replica.board.conflicts) == ("3 Elm", [])
