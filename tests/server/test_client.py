"""The client as the manual shows it, and on a link that lies."""

import re
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest

from fireground_sync.actions import Note
from fireground_sync.errors import LinkError
from tests.server.support import FIRE, notes


@contextmanager
def portal(status, page):
    class Page(BaseHTTPRequestHandler):
        def do_POST(self):
            self.rfile.read(int(self.headers.get("content-length", 0)))
            self.send_response(status)
            self.end_headers()
            self.wfile.write(page)

        do_GET = do_POST

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Page) as impostor:
        thread = threading.Thread(target=impostor.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield f"http://127.0.0.1:{impostor.server_port}"
        finally:
            impostor.shutdown()
            thread.join()


def test_a_captive_portal_neither_confirms_nor_revokes(server):
    client = server.client()
    fire = client.incident(FIRE)
    fire.record(Note(text="unsent"))
    for answer in [(200, b"<html>Sign in"), (200, b"{}"), (204, b""), (302, b""), (401, b"No")]:
        with portal(*answer) as client.url:
            with pytest.raises(LinkError, match="other than the server"):
                fire.sync()
            with pytest.raises(LinkError), client.stream(FIRE):
                pass
    with pytest.raises(LinkError, match="cannot be reached"):
        fire.sync()
    assert (fire.peer.synced, len(fire.peer.unsent())) == (False, 1)
    client.url = server.url
    fire.sync()
    assert notes(client) == ["unsent"]


def test_the_manuals_example_runs_as_written(server, capsys):
    manual = (Path(__file__).parents[2] / "docs/api.md").read_text()
    [example] = re.findall(r"```python\n(.*?)```", manual, flags=re.S)
    code = server.code("member")
    exec(example.replace("http://127.0.0.1:8000", server.url).replace("CODE", code), {})
    assert capsys.readouterr().out == "division-2\n"
