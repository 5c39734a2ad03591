"""A server on Windows, or with a paused console, keeps serving."""

import asyncio
import json
import logging
import os
import socket
import subprocess
import sys
import threading
from contextlib import suppress
from types import SimpleNamespace

from fireground_server.app.logs import BackgroundLog
from fireground_server.app.running import running_server
from tests.ports import free_port
from tests.server.support import eventually, http, line, notes, push


def test_windows_is_served_by_a_selector_loop(tmp_path, monkeypatch):
    async def loop(_services):
        return asyncio.get_running_loop()

    monkeypatch.setattr("fireground_server.app.listener.sys", SimpleNamespace(platform="win32"))
    with running_server(tmp_path) as server:
        assert isinstance(server.call(loop), asyncio.SelectorEventLoop)
        push(client := server.client(), line(1))
        assert notes(client) == ["note 1"]


def full_pipe():
    reading, writing = os.pipe()
    os.set_blocking(writing, False)
    with suppress(BlockingIOError):
        while True:
            os.write(writing, b"\n" * 512)
    os.set_blocking(writing, True)
    return reading, writing


def test_a_paused_console_stops_nothing_and_loses_nothing(tmp_path):
    port, (reading, writing) = free_port(), full_pipe()
    command = [sys.executable, "-m", "fireground_server", "serve", "--port", str(port)]

    def status():
        with suppress(ConnectionError), socket.create_connection(("127.0.0.1", port)):
            return http("GET", f"http://127.0.0.1:{port}/api/v1/me").status_code

    with (
        open(reading, encoding="utf-8") as console,  # noqa: PTH123
        subprocess.Popen([*command, "--data", tmp_path], stdout=writing, stderr=writing) as process,
    ):
        os.close(writing)
        try:
            assert [eventually(status) for _ in range(3)] == [401] * 3
            process.terminate()
            shown = console.read()
            assert process.wait(30) == 0
        finally:
            process.kill()
    assert shown.count('"status": 401') == 3
    assert "Fireground is serving" in shown


def test_lines_past_the_limit_are_dropped_and_counted():
    paused, resumed, written = threading.Event(), threading.Event(), []

    class Console(logging.Handler):
        def emit(self, record):
            paused.set()
            resumed.wait(30)
            written.append(json.loads(self.format(record)))

    log = BackgroundLog(Console(), limit=3)
    for number in range(10):
        log.handle(logging.makeLogRecord({"levelname": "INFO", "msg": f"100% of {number}"}))
        assert paused.wait(30)
    resumed.set()
    log.close()
    *kept, notice = written
    assert [entry["message"] for entry in kept] == [f"100% of {number}" for number in range(4)]
    assert (notice["message"], notice["lines"]) == ("log lines were dropped", 6)
