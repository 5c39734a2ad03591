"""The command line, as whoever installs a server meets it."""

import json
import socket
import ssl
import subprocess
import sys
from contextlib import contextmanager

import pytest

from fireground_server.app.running import running_server
from fireground_server.app.services import run_with_services
from fireground_server.core.options import Options
from fireground_server.subjects.incidents.delivery import Courier
from fireground_sync.client import Client
from tests.ports import free_port
from tests.server.certificates import certificate
from tests.server.support import FIRE, cli, held, http, line, printed_code, push, refused, wait_for

FIREGROUND = [sys.executable, "-m", "fireground_server"]


@contextmanager
def serving(*arguments):
    command = [*FIREGROUND, "serve", "--port", "0", *map(str, arguments)]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdout=pipe, stderr=pipe, encoding="utf-8") as process:
        try:
            process.url = process.stdout.readline().split()[-1]
            yield process
        finally:
            process.kill()


def test_the_first_start_invites_an_administrator_and_the_second_does_not(tmp_path):
    metrics, secure = free_port(), certificate(tmp_path)
    trust = ssl.create_default_context(cafile=tmp_path / "cert")
    with serving("--data", tmp_path, "--metrics-port", metrics, *secure) as process:
        link = next(text for text in process.stdout if "Link:" in text).split()[-1]
        url, _, code = link.partition("/#/join/")
        assert url.startswith("https://127.0.0.1:")
        with Client.join(url, code, trust=trust) as admin, admin.stream() as notices:
            assert admin.device.role == "admin"
            push(admin, line(1))
            with refused(404):
                admin.board("nosuchfire")
            shown = http("GET", f"http://127.0.0.1:{metrics}/metrics").text
            process.terminate()
            list(notices)  # it ends cleanly, and does not hold up the stop
        assert process.wait(30) == 0
        (logged,) = map(json.loads, process.stderr)
    assert (logged["route"], logged["status"]) == ("GET /api/v1/incidents/{incident}/board", 404)
    assert "fireground_events_total 1.0" in shown
    assert "fireground_streams 1.0" in shown
    assert 'seconds_count{route="POST /api/v1/incidents/{incident}/sync",status="200"} 1' in shown
    with serving("--data", tmp_path) as process:
        process.terminate()
        assert process.stdout.read() == ""


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("port", "is already in use"),
        ("folder", "Cannot write to the folder"),
        ("second server", "A server is running"),
        ("database", "Cannot open the database"),
        ("certificate", "not a PEM certificate"),
    ],
)
def test_a_server_that_cannot_start_says_why_in_one_line(tmp_path, server, fault, words):
    (file := tmp_path / "file").write_text("not a folder")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        nowhere = f"postgresql://u:hunter2@127.0.0.1:{closed.getsockname()[1]}/x"
        arguments = {
            "port": ["--port", server.url.rpartition(":")[2]],
            "folder": ["--data", file / "data"],
            "second server": ["--data", server.services.options.data],
            "database": ["--database", nowhere],
            "certificate": ["--cert", file, "--key", file],
        }[fault]
        command = [*FIREGROUND, "serve", "--port", "0", "--data", tmp_path, *arguments]
        done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    (said,) = (done.stdout + done.stderr).splitlines()
    assert done.returncode == 1
    assert words in said
    assert "hunter2" not in said


def test_a_lost_administrator_is_replaced_while_the_server_runs(tmp_path):
    with running_server(tmp_path, poll_seconds=0.05) as server:
        lost = server.client("admin", "Old tablet")
        with lost.stream() as notices:
            assert f"{lost.device.id}  admin" in cli("device", "list", "--data", tmp_path)
            cli("device", "revoke", lost.device.id, "--data", tmp_path)
            wait_for(notices, "revoked")
        with refused(401):
            lost.me()
        with Client.join(server.url, printed_code(cli("admin-code", "--data", tmp_path))) as new:
            assert [device.revoked for device in new.devices()] == [True, False]


def test_a_second_department_gets_its_own_administrator(server):
    where = ["--data", server.services.options.data]
    code = printed_code(cli("department", "add", "Perry Township", *where))
    with Client.join(server.url, code) as admin:
        assert (admin.me().department.name, len(admin.devices())) == ("Perry Township", 1)
    assert "already" in cli("department", "add", "perry township", *where, fails=True)
    assert '"Perry Township"' in cli("admin-code", *where, fails=True)
    assert "Perry Township" in cli("admin-code", "--department", "perry township", *where)
    cli("department", "rename", "Perry Fire", "--department", "Perry Township", *where)
    assert [line.split("  ")[1] for line in cli("department", "list", *where).splitlines()][1:] == [
        "Perry Fire"
    ]


def test_a_command_that_needs_no_server_does_not_load_one():
    script = (
        "import sys; from fireground_server.cli import main;"
        "main(['profile', '--help'], standalone_mode=False);"
        "assert not {'litestar', 'sqlalchemy'} & sys.modules.keys()"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode == 0


def test_events_that_a_command_adds_beside_a_server_are_not_overwritten(tmp_path):
    with running_server(tmp_path, poll_seconds=600) as server:
        client, department = server.client(), server.department.id
        push(client, line(1))
        client.incidents()

        def add(services):
            return services.incidents.append(department, FIRE, [line(2)], Courier("", "Import"))

        assert run_with_services(Options(data=tmp_path), add) == []
        push(client, line(3))
        assert held(client) == {line(1), line(2), line(3)}
        assert client.log(FIRE)[1].delivered_by == "Import"
