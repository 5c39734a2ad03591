"""Sync and reading, through the client, on both databases."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from fireground_server.app.running import running_server
from fireground_server.core.options import Limits
from fireground_server.subjects.incidents import directory
from fireground_server.subjects.incidents.delivery import UPSTREAM
from fireground_sync import actions
from fireground_sync.client import Client
from fireground_sync.events.limits import LATEST_TIME, REQUEST_BYTES
from fireground_sync.profiles import DEFAULT, shipped_profile
from fireground_sync.replica.codec import read_event
from tests.server.support import (
    FIRE,
    Dial,
    arrival,
    held,
    line,
    notes,
    push,
    refused,
    synced,
    write,
)


def test_work_done_apart_ends_as_one_board_that_the_server_also_shows(station):
    tablet, phone = (station.client(name=name).incident(FIRE) for name in ("BC1", "E2"))
    tablet.record(actions.Assign(unit="E1", to="Division 2"))
    phone.record(actions.Assign(unit="Engine 1", to="Division 3"))
    for replica in (tablet, phone, tablet):
        replica.sync()
    assert tablet.board == phone.board == phone.client.board(FIRE).board
    assert len(tablet.board.conflicts) == 1
    assert tablet.peer.synced


def test_a_repeated_request_stores_nothing_twice(station):
    client = station.client()
    assert push(client, line(1), line(1)).digest == push(client, line(1)).digest
    assert len(client.log(FIRE)) == 1


def test_writers_at_once_lose_and_repeat_nothing(station):
    clients = [station.client() for _ in range(6)]

    def work(number):
        for seq in range(1, 9):
            push(
                clients[number], line(seq, writer=f"writer0{number}"), line(seq, writer="everyone")
            )

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(work, range(6)))
    assert len(held(clients[0])) == len(clients[0].log(FIRE)) == 7 * 8


def test_asking_about_an_incident_does_not_start_it(station):
    client = station.client()
    assert synced(client).peer.synced
    assert client.incidents() == []
    for read in (client.board, client.log, client.presence):
        for incident in (FIRE, "Not an id", f"{FIRE}%0A"):
            with refused(404):
                read(incident)


def test_departments_that_choose_one_id_do_not_share_it(station):
    neighbour = station.server.client(
        department=station.server.add_department(station.department.id)
    )
    ours = station.client()
    push(ours, line(1))
    assert neighbour.incidents() == []
    push(neighbour, line(2))
    assert (held(ours), held(neighbour)) == ({line(1)}, {line(2)})


def test_the_list_follows_a_rename_its_undo_and_a_termination(station):
    client = station.client()
    fire = client.incident(FIRE)

    def after(action):
        events = fire.record(action)
        fire.sync()
        (summary,) = client.incidents()
        return summary, [event.id for event in events]

    after(actions.Start(profile=shipped_profile(DEFAULT), drill=True))
    after(actions.SetDetail(field="name", value="Elm"))
    summary, rename = after(actions.SetDetail(field="name", value="Oak"))
    assert (summary.name, summary.drill, summary.started_at) == ("Oak", True, fire.board.started_at)
    assert after(actions.Undo(events=rename))[0].name == "Elm"
    after(actions.Assign(unit="E1", to="Division 2"))
    assert not after(actions.Terminate())[0].terminated, "a crew is still inside"
    summary, _ = after(actions.Release(unit="E1"))
    assert summary.terminated
    assert summary.digest == f"{fire.log.digest:016x}"


def test_incidents_that_start_together_are_each_listed_by_their_own_name(station, monkeypatch):
    monkeypatch.setattr(directory, "HEADINGS_AT_ONCE", 2)
    client, names = station.client(), {f"fire000{n}": f"Street {n}" for n in range(5)}

    async def start_all(services):
        for incident, name in names.items():
            named = line(1, {"kind": "detail", "field": "name", "value": name})
            await services.incidents.append(station.department.id, incident, [named], UPSTREAM)

    station.server.call(start_all)
    assert {summary.id: summary.name for summary in client.incidents()} == names


def test_the_board_as_of_a_time_leaves_out_what_came_later(station):
    client = station.client()
    push(client, arrival(1, "e-1"), arrival(5, "e-2"))
    assert [unit.key for unit in client.board(FIRE, at=1003).board.units] == ["e-1"]
    assert len(client.board(FIRE).board.units) == 2


def test_the_log_says_who_carried_another_devices_entry(station):
    dark, runner = (station.client(name=name).incident(FIRE) for name in ("E4", "Safety"))
    runner.add(dark.record(actions.Note(text="carried")))
    write(runner, "own")
    entries = {(e.entry.stamp.by, e.delivered_by, e.relayed) for e in runner.client.log(FIRE)}
    assert entries == {("E4", "Safety", True), ("Safety", "Safety", False)}


def test_events_and_last_syncs_outlast_a_restart(tmp_path, database):
    clock = Dial()
    with running_server(tmp_path, database=database, clock=clock) as server:
        client = server.client(name="E2")
        write(client.incident(FIRE), "before").sync(station="division-2")
    with running_server(tmp_path, database=database) as server:
        (seen,) = server.client("observer").presence(FIRE)
        assert (seen.name, seen.station, seen.synced_at) == ("E2", "division-2", clock.now)
        with Client(server.url, client.token) as again:
            assert notes(again) == ["before"]


def test_a_log_dropped_from_memory_comes_back_whole(tmp_path, database):
    limits = Limits(requests=None, cached_bytes=40_000)
    with running_server(tmp_path, database=database, limits=limits) as server:
        client, lines = server.client(), [line(seq) for seq in range(1, 11)]
        for number in range(8):
            push(client, *lines, incident=f"incident{number}")
        assert server.services.store.cached_bytes <= 40_000
        assert push(client, line(11), incident="incident0").have == {"writer01": [(1, 11)]}


# Failures that other sync systems shipped


def test_a_clock_an_hour_off_syncs_and_is_corrected(station):
    right = station.server.services.options.clock
    fire = write(station.client(clock=lambda: right() + 3_600_000).incident(FIRE), "fast")
    assert fire.peer.synced
    (note,) = (e.entry for e in fire.client.log(FIRE) if e.entry.kind == "noted")
    assert abs(note.stamp.at - right()) < 60_000


def test_a_time_from_the_far_future_breaks_no_reader(station):
    client = station.client()
    push(client, line(1, at=LATEST_TIME), arrival(2, "e-1"))
    assert len(client.incidents()) == len(client.board(FIRE).board.units) == 1
    assert len(client.log(FIRE)) == 2


def test_two_contents_under_one_id_both_survive(station):
    """Two tabs that share a writer id, or a restored device that reuses its numbers."""
    one, two = (station.client().incident(FIRE, writer="sharedid") for _ in range(2))
    write(one, "first tab")
    write(two, "second tab")
    one.sync()
    assert notes(one.client) == ["first tab", "second tab"]
    assert one.log.digest == two.log.digest


@pytest.mark.parametrize(
    "bad",
    [
        line(2).replace("note", "\x00"),
        line(2).replace("note", "\\ud83d"),
        line(2, {"kind": "arrived"}),
        line(2, {"kind": "later", "deep": json.loads("[" * 50 + "]" * 50)}),
        line(2, {"kind": "later", "long": "x" * 70_000}),
        "[" * 60_000,
    ],
    ids=["NUL", "lone surrogate", "no unit", "nested", "large", "brackets"],
)
def test_one_bad_event_is_refused_alone_with_a_reason(station, bad):
    client = station.client()
    (refusal,) = push(client, line(1), bad, line(3)).refused
    assert refusal.index == 1
    assert refusal.reason.startswith("The entry")
    assert held(client) == {line(1), line(3)}


def test_a_nul_in_any_text_does_not_stall_sync(station):
    client = station.client("admin", "E\x002")
    client.rename(client.device.id, "L\x001\x1b")
    push(client, line(1, {"kind": "detail", "field": "name", "value": "Elm\x00 🔥"}))
    client.incident(FIRE).sync(station="division\x00")
    station.server.call(lambda services: services.presence.flush())
    assert client.incidents()[0].name == "Elm\x00 🔥"
    assert [(seen.name, seen.station) for seen in client.presence(FIRE)] == [("L 1", "division")]


def test_an_event_from_a_newer_build_is_relayed_byte_for_byte(station):
    client, newer = station.client(), line(1, {"kind": "drone_launched"}, extra=[1.50])
    push(client, newer, line(2, v=2))
    assert held(station.client()) == {newer, line(2, v=2)}
    assert client.board(FIRE).board.unreadable == 2
    assert len(client.incidents()) == 1


def test_a_fold_that_throws_stops_neither_sync_nor_the_list(station, monkeypatch):
    monkeypatch.setattr("fireground_server.subjects.incidents.directory.Incident", None)
    client = station.client()
    push(client, line(1))
    assert [(summary.id, summary.started_at) for summary in client.incidents()] == [(FIRE, 1001)]
    assert held(client) == {line(1)}


def test_a_backlog_larger_than_a_request_drains(station):
    lines = [line(seq, {"kind": "noted", "text": "x" * 3900}) for seq in range(1, 1201)]
    assert sum(map(len, lines)) > REQUEST_BYTES
    station.client().incident(FIRE, events=map(read_event, lines)).sync()
    assert held(station.client()) == set(lines)


def test_a_device_that_lost_its_copy_fetches_its_own_events_again(station):
    client = station.client()
    write(client.incident(FIRE), "mine")
    assert notes(client) == ["mine"]
