"""What the server's tests have in common."""

import json
import time
from contextlib import contextmanager

import httpx
import pytest
from click.testing import CliRunner

from fireground_server.cli import main
from fireground_sync.actions import Note
from fireground_sync.errors import Refused
from fireground_sync.protocol import SyncRequest

FIRE = "fire0001"
TRUST = httpx.create_ssl_context()


class Station:
    def __init__(self, server, department):
        self.server = server
        self.department = department

    def client(self, role="member", name="", **options):
        return self.server.client(role, name, department=self.department, **options)


class Dial:
    """A clock that a test sets."""

    def __init__(self, now=1_800_000_000_000):
        self.now = now

    def __call__(self):
        return self.now


def line(seq, body=None, writer="writer01", **envelope):
    body = body or {"kind": "noted", "text": f"note {seq}"}
    fields = {"v": 1, "writer": writer, "by": "BC1", "seq": seq, "at": 1000 + seq, "body": body}
    return json.dumps(fields | envelope)


def arrival(seq, unit):
    return line(seq, {"kind": "arrived", "unit": {"key": unit, "name": unit}})


def push(client, *lines, incident=FIRE):
    return client.exchange(incident, SyncRequest(v=1, have={}, digest="", events=list(lines)))


def synced(client, incident=FIRE):
    replica = client.incident(incident)
    replica.sync()
    return replica


def held(client, incident=FIRE):
    return {event.line for event in synced(client, incident).log.events}


def write(replica, *texts):
    for text in texts:
        replica.record(Note(text=text))
    replica.sync()
    return replica


def notes(client, incident=FIRE):
    return sorted(json.loads(text)["body"]["text"] for text in held(client, incident))


def http(method, url, token=None, headers=None, **options):
    headers = ({"authorization": f"Bearer {token}"} if token else {}) | (headers or {})
    return httpx.request(method, url, headers=headers, verify=TRUST, timeout=30, **options)


@contextmanager
def refused(status, words=None):
    with pytest.raises(Refused, match=words) as caught:
        yield
    assert caught.value.status == status


def wait_for(notices, *types):
    deadline = time.monotonic() + 40
    for notice in notices:
        if notice.type in types:
            return notice
        assert time.monotonic() < deadline, f"no notice of {types}"
    raise AssertionError(f"the stream ended with no notice of {types}")


def eventually(check):
    deadline = time.monotonic() + 30
    while not (result := check()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return result


def cli(*arguments, fails=False):
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == int(fails), result.output
    if fails:
        assert result.output.count("\n") == 1, "an error is one plain line"
    return result.output


def storage(data, database):
    return ["--data", data, *(["--database", database] if database else [])]


def printed_code(output):
    return output.split("Code: ")[1].split()[0]
