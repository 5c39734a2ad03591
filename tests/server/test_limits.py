"""Past a limit comes a clear refusal, and everyone else carries on."""

import gzip
import tracemalloc
from contextlib import closing
from http.client import HTTPConnection

import pytest

from fireground_server.app.running import running_server
from fireground_server.core.options import Limits, Rate
from fireground_server.web import requests
from fireground_sync import exchange
from fireground_sync.events.limits import INCIDENT_UNITS, REQUEST_BYTES
from tests.server.support import FIRE, arrival, held, http, line, push

GZIP = {"content-encoding": "gzip"}
EMPTY = b'{"v":1,"have":{},"digest":""}'
MAYDAY = {"kind": "mayday_reported", "mayday": {"key": "m1"}, "unit": {"key": "new", "name": "New"}}


def post(client, content, headers=None):
    url = f"{client.url}/api/v1/incidents/{FIRE}/sync"
    return http("POST", url, client.token, headers, content=content)


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with running_server(tmp_path_factory.mktemp("limits")) as server:
        yield server.client()


@pytest.mark.parametrize(
    ("content", "headers", "status", "words"),
    [
        (b" " * (REQUEST_BYTES + 1), None, 413, "larger than"),
        ([b" " * 65_536] * 65, None, 413, "larger than"),
        (gzip.compress(EMPTY, mtime=0)[:-4], GZIP, 400, "whole gzip"),
        (EMPTY, GZIP, 400, "not valid gzip"),
        (EMPTY, {"content-encoding": "br"}, 415, "gzip"),
        (EMPTY, {"content-encoding": ""}, 415, "gzip"),
        (b'{"x":' + b"[" * 100_000, None, 400, "nested"),
        (EMPTY.replace(b"1", b'"1"'), None, 400, "$.v"),
        (EMPTY.replace(b"1", b"2"), None, 400, "$.v"),
        (EMPTY.replace(b'""', b'"\xff"'), None, 400, "cannot be read"),
        (b"", None, 400, "cannot be read"),
    ],
    ids=[
        "large",
        "chunked",
        "cut",
        "plain",
        "br",
        "blank",
        "deep",
        "lax",
        "newer",
        "bytes",
        "empty",
    ],
)
def test_a_bad_request_is_told_why(client, content, headers, status, words):
    response = post(client, content, headers)
    assert response.status_code == response.json()["status_code"] == status
    assert words in response.json()["detail"]


def test_a_request_at_the_limit_is_taken(client):
    assert post(client, gzip.compress(EMPTY.ljust(REQUEST_BYTES)), GZIP).status_code == 200


def test_a_request_that_stops_arriving_is_refused(client, monkeypatch):
    monkeypatch.setattr(requests, "BODY_SECONDS", 0.05)
    with closing(HTTPConnection(client.url.removeprefix("http://"), timeout=30)) as connection:
        headers = {"authorization": f"Bearer {client.token}", "content-length": len(EMPTY)}
        connection.request("POST", f"/api/v1/incidents/{FIRE}/sync", EMPTY[:5], headers)
        response = connection.getresponse()
        assert response.status == 408
        assert b"too long to arrive" in response.read()


def test_a_small_request_that_inflates_hugely_is_never_inflated(client):
    packed = gzip.compress(b" " * (12 * REQUEST_BYTES), 1)
    tracemalloc.start()
    try:
        assert post(client, packed, GZIP).status_code == 413
        assert tracemalloc.get_traced_memory()[1] < 4 * REQUEST_BYTES
    finally:
        tracemalloc.stop()


def test_a_device_that_floods_is_slowed_and_no_other(tmp_path):
    limits = Limits(requests=Rate(burst=5, per_second=0.01))
    with running_server(tmp_path, limits=limits) as server:
        noisy, quiet = server.client(), server.client()
        responses = [post(noisy, EMPTY) for _ in range(6)]
        assert [response.status_code for response in responses] == [200] * 4 + [429] * 2
        assert 0 < int(responses[-1].headers["retry-after"]) <= 100
        assert post(quiet, EMPTY).status_code == 200


def test_an_incident_full_of_units_still_takes_known_ones_and_a_mayday(server):
    client, last = server.client(), INCIDENT_UNITS + 1
    (refusal,) = push(client, *(arrival(seq, f"e-{seq}") for seq in range(1, last + 1))).refused
    assert (refusal.index, refusal.reason) == (last - 1, "The incident is full, at 1000 units.")
    assert not push(client, arrival(last + 1, "e-1"), line(last + 2, MAYDAY)).refused
    assert len(client.board(FIRE).board.maydays) == 1


def test_an_incident_full_of_events_still_opens_and_takes_a_mayday(server, monkeypatch):
    monkeypatch.setattr(exchange, "INCIDENT_EVENTS", 3)
    client = server.client()
    (refusal,) = push(client, *map(line, range(1, 5)), line(5, MAYDAY)).refused
    assert (refusal.index, refusal.reason) == (3, "The incident is full, at 3 entries.")
    assert len(held(client)) == 4


def test_an_incident_full_of_bytes_still_takes_a_mayday(tmp_path):
    with running_server(tmp_path, limits=Limits(incident_bytes=3000)) as server:
        client = server.client()
        refusals = push(client, *map(line, range(1, 41))).refused
        assert {refusal.reason for refusal in refusals} == {"The incident is full, at 3000 bytes."}
        assert not push(client, line(41, MAYDAY)).refused


def test_positions_are_bounded_like_units(server):
    def opening(seq, key):
        return line(seq, {"kind": "opened", "position": {"key": key, "name": key}})

    lines = [opening(n, f"p{n}") for n in range(1, INCIDENT_UNITS + 2)]
    (refusal,) = push(server.client(), *lines, opening(5000, "p1"), arrival(5001, "e-1")).refused
    assert refusal.index == INCIDENT_UNITS
    assert "positions" in refusal.reason
