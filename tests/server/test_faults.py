"""Killed processes, full disks and a database that restarts. Confirmed means stored."""

import itertools
import random
import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress

import psutil
import pytest
from sqlalchemy import text

from fireground_server.app.running import running_server
from fireground_sync.actions import Note
from fireground_sync.client import Client
from fireground_sync.errors import LinkError, Refused
from fireground_sync.protocol import SyncRequest
from tests.server.postgres import execute
from tests.server.processes import server_process
from tests.server.support import FIRE, eventually, held, line, notes, push, refused, wait_for, write


def enrol(data, database=None):
    with running_server(data, database=database) as server:
        return server.client("admin").token


class Writers:
    """Each sends an event once, so one that is lost is never mended by a later sync."""

    def __init__(self, token):
        self.token = token
        self.confirmed = set()
        self.flowing = threading.Event()
        self._numbers = itertools.count(1)

    def until_failure(self, url, incident=FIRE):
        with Client(url, self.token) as client, suppress(LinkError, Refused):
            while True:
                event = line(next(self._numbers))
                asked = SyncRequest(v=1, have={"writer01": [(1, 10**6)]}, digest="", events=[event])
                assert not client.exchange(incident, asked).refused
                self.confirmed.add(event)
                self.flowing.set()

    def interrupt(self, urls, fault, delay, incident=FIRE):
        self.flowing.clear()
        with ThreadPoolExecutor(len(urls)) as pool:
            running = [pool.submit(self.until_failure, url, incident) for url in urls]
            flowed = self.flowing.wait(30)
            time.sleep(delay)
            fault()
        assert flowed
        for writer in running:
            writer.result()


@pytest.mark.timeout(480)
def test_a_hundred_kills_during_writes_lose_no_confirmed_event(tmp_path):
    writers, chance = Writers(enrol(tmp_path)), random.Random(1)
    for kill in range(100):
        with server_process(tmp_path) as process:
            incident = f"incident{kill % 10}"
            writers.interrupt([process.url] * 4, process.kill, chance.uniform(0, 0.03), incident)
    with running_server(tmp_path) as server:
        client = server.client()
        stored = set().union(*(held(client, summary.id) for summary in client.incidents()))
    assert len(writers.confirmed) >= 100
    assert writers.confirmed <= stored
    with closing(sqlite3.connect(tmp_path / "fireground.sqlite3")) as database:
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)


def test_a_full_disk_confirms_nothing_and_sync_resumes_with_room(server):
    async def allow_pages(pages):
        async with server.services.database.writing() as session:
            await session.exec(text(f"PRAGMA max_page_count={pages}"))

    fire, other = write(server.client().incident(FIRE), "before"), server.client()
    server.call(lambda _: allow_pages(1))  # SQLite takes this as "no more than now"
    for _ in range(10):
        fire.record(Note(text="x" * 4000))
    with refused(507, "disk is full"):
        fire.sync()
    assert len(fire.peer.unsent()) == 10
    assert notes(other) == ["before"]
    server.call(lambda _: allow_pages(1_000_000))
    fire.sync()
    assert len(notes(other)) == 11


@pytest.mark.skipif(not psutil.LINUX, reason="only Linux can limit another process's files")
def test_writes_that_the_system_refuses_are_not_confirmed(tmp_path):
    writers = Writers(enrol(tmp_path))
    with server_process(tmp_path) as process, Client(process.url, writers.token) as client:
        psutil.Process(process.pid).rlimit(psutil.RLIMIT_FSIZE, (200_000, 200_000))
        writers.until_failure(process.url)
        with refused(503, "cannot use its database"):
            push(client, line(10**6, {"kind": "later", "long": "x" * 60_000}))
        assert held(client) == writers.confirmed
    with running_server(tmp_path) as server:
        assert held(server.client()) == writers.confirmed != set()


@pytest.fixture
def county(tmp_path, cluster):
    """Two server processes on one PostgreSQL database, with one device's client for each."""
    database = cluster.new_database()
    token = enrol(tmp_path, database)
    with ExitStack() as stack:
        processes = [stack.enter_context(server_process(tmp_path, database)) for _ in range(2)]
        clients = [stack.enter_context(Client(process.url, token)) for process in processes]
        yield processes, clients


def test_two_processes_serve_one_incident_with_no_sticky_routing(county):
    _, (east, west) = county
    with Client.join(west.url, east.code("member").code) as phone, phone.stream(FIRE) as notices:
        assert held(west) == set()
        push(east, line(1))
        assert held(west) == {line(1)}
        assert wait_for(notices, "events").events == [line(1)]
        eventually(lambda: east.device.id in {seen.device for seen in phone.presence(FIRE)})
        east.revoke(phone.device.id)
        with refused(401):
            phone.me()
        wait_for(notices, "revoked")


def test_commits_that_race_across_processes_are_never_skipped(county):
    _, clients = county
    batches = [[line(seq, writer=f"writer0{n}") for seq in range(1, 21)] for n in range(6)]

    def work(number):
        for turn, event in enumerate(batches[number]):
            push(clients[(number + turn) % 2], event)

    with clients[0].stream(FIRE) as notices, ThreadPoolExecutor(6) as pool:
        list(pool.map(work, range(6)))
        unheard = {event for batch in batches for event in batch}
        assert held(clients[0]) == held(clients[1]) == unheard
        while unheard:
            unheard -= set(wait_for(notices, "events").events)


def test_killing_one_process_loses_nothing_and_the_other_carries_on(county):
    (doomed, _), (_, west) = county
    writers = Writers(west.token)
    writers.interrupt([doomed.url] * 4, doomed.kill, 0.1)
    assert not push(west, line(1, writer="survivor")).refused
    assert writers.confirmed < held(west)


def test_a_database_crash_loses_nothing_and_open_streams_resume(county, cluster):
    _, (east, west) = county
    writers, after = Writers(east.token), line(1, writer="afterward")
    with west.stream(FIRE) as notices:
        try:
            writers.interrupt([east.url, west.url] * 2, cluster.crash, 0.1)
            with refused(503):
                push(east, after)
        finally:
            cluster.start()
        push(east, after)
        while after not in (notice := wait_for(notices, "events", "changed")).events:
            if notice.type == "changed" and after in held(west):
                break
    assert writers.confirmed < held(west) == held(east)


def test_a_database_rolled_back_under_a_running_server_is_refilled(tmp_path, cluster):
    database = cluster.new_database()
    with running_server(tmp_path, database=database, poll_seconds=0.1) as server:
        fire = write(server.client().incident(FIRE), "kept", "lost")
        with fire.client.stream(FIRE) as notices:
            digest = f"{fire.log.events[0].fingerprint:016x}"
            execute(
                database,
                "DELETE FROM events WHERE position = 1;"
                f"UPDATE incidents SET size = 1, digest = '{digest}'",
            )
            wait_for(notices, "changed")
        fire.sync()
    with running_server(tmp_path, database=database) as server:
        assert notes(server.client()) == ["kept", "lost"]
