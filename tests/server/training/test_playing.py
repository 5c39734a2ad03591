"""Drills played into live incidents."""

import json
from pathlib import Path

import pytest

from fireground_server.subjects.training.live import LivePlayer, rehearse, scheduled
from fireground_server.subjects.training.samples import samples
from fireground_server.subjects.training.wire import Playing, SampleDrill
from fireground_sync import actions as do
from fireground_sync.board.readings import detail
from fireground_sync.drills.script import read_drill
from fireground_sync.replica.clock import Clock
from fireground_sync.replica.codec import read_event
from fireground_sync.replica.incident import Incident
from fireground_sync.replica.replica import Replica
from tests.server.support import eventually, http, synced

DRILLS = sorted((Path(__file__).parents[2] / "drills").glob("*/*.jsonl"))
NOW = 1_800_000_000_000


def drill(*lines):
    header = {"drill": "Night drill", "devices": ["Tablet", "Phone"]}
    return "\n".join(map(json.dumps, [header, *lines])).encode()


def step(at, action, by="Tablet", **fields):
    return {"at": at, "by": by, "do": action, **fields}


def upload(client, content, **query):
    return http("POST", f"{client.url}/api/v1/drills", client.token, content=content, params=query)


def test_a_sample_plays_to_its_end_as_a_drill_in_the_present(server):
    officer = server.client()
    listed = officer.request("GET", "/drills", list[SampleDrill])
    assert [sample.name for sample in listed] == list(samples())
    began = server.services.options.clock()
    playing = officer.request(
        "POST", "/drills/two-alarm/play", Playing, speed=3600, zone="America/Denver"
    )
    assert [(it.id, it.drill) for it in officer.incidents()] == [(playing.incident, True)]
    eventually(lambda: not officer.settings().documents)
    board = synced(officer, playing.incident).board
    assert (board.alarm, board.benchmarks[-1].name, board.conflicts) == (2, "Loss Stopped", [])
    assert detail(board, "zone") == "America/Denver"
    assert began <= board.started_at == playing.ends_at - 33 * 60_000 // 3600


def test_a_stopped_drill_records_no_more(station):
    officer = station.client()
    lines = [step("10:00", "arrive", unit="E1"), step("10:00:02", "arrive", unit="E2")]
    stopped = upload(officer, drill(*lines)).json()["incident"]
    assert f"playing.{stopped}" in officer.settings().documents
    officer.request("DELETE", f"/incidents/{stopped}/playing", type(None))
    control = upload(officer, drill(*lines)).json()["incident"]
    eventually(lambda: len(synced(officer, control).board.units) == 2)
    assert "E2" not in [unit.name for unit in synced(officer, stopped).board.units]


def test_a_department_plays_only_so_many_at_once(server):
    officer, long = server.client(), drill(*(step(t, "note", text="x") for t in ("1:00", "9:00")))
    assert [upload(officer, long).status_code for _ in range(6)] == [200] * 5 + [409]


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([], "Nothing is recorded"),
        ([step("10:00", "arive", unit="E1")], 'Line 2: "arive" is not an action'),
        (
            [step("10:00", "note", text="x"), step("10:01", "rejoin", unit="E1")],
            "Line 3: E1 is not",
        ),
        ([step("10:00", "join", incident="realfire1")], "Line 2: a live drill cannot"),
    ],
)
def test_a_drill_with_a_mistake_leaves_no_incident(station, lines, words):
    officer = station.client()
    response = upload(officer, drill(*lines))
    assert (response.status_code, words in response.json()["detail"]) == (422, True)
    assert officer.incidents() == []


def test_a_drill_follows_on_from_an_officer_and_passes_over_what_they_forestalled():
    script = drill(
        step("10:00", "split", unit="E1", into={"E1A": 2}),
        step("10:01", "assign", unit="E1", to="Rehab"),
        step("10:02", "update_task", task="Gone"),
        {"at": "10:03", "offline": ["Phone"]},
        step("10:04", "arrive", by="Phone", unit="L2"),
        {"at": "10:05", "online": ["Phone"]},
    )
    player = LivePlayer(scheduled(read_drill(script), NOW, 2, ""))
    officer = Replica(by="BC1", clock=Clock(lambda: NOW + 1))

    def advance(steps):
        for _ in range(steps):
            officer.add(player.advance(officer.log.events))
        return {unit.name: unit for unit in officer.board.units}

    advance(2)
    officer.record(do.Assign("E1", "Roof"))
    assert (advance(1)["E1"].position, officer.board.conflicts) == ("rehab", [])
    assert "L2" not in advance(3)
    assert advance(1)["L2"].arrived_at == NOW + 2 * 60_000


def test_any_drill_can_be_played_live():
    assert DRILLS
    for script in [*(read_drill(path.read_bytes()) for path in DRILLS), *samples().values()]:
        rehearse(script)
        live = scheduled(script, NOW, 10, "")
        player, events = LivePlayer(live), []
        for _ in live.steps:
            events += player.advance(events)
        assert Incident(events).board.drill, script.header.drill


def test_the_sample_fire_needs_no_code_and_leaves_nothing_on_the_server(server):
    events = http("GET", f"{server.url}/api/v1/sample-fire").json()["events"]
    board = Incident(map(read_event, events)).board
    assert (board.drill, board.alarm) == (True, 2)
    assert server.client("admin").incidents() == []
