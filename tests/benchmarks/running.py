"""Starts the scripts and servers that a measure needs, and ends them."""

import json
import subprocess
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.browser.server import Server

HERE = Path(__file__).parent
BUILD = HERE.parents[1] / "build"


def node(script, *arguments):
    command = ["node", "--expose-gc", HERE / script, *map(str, arguments)]
    output = subprocess.run(command, stdout=subprocess.PIPE, check=True, timeout=600).stdout
    return json.loads(output or "null")


@contextmanager
def scratch():
    """On the project's disk: the system's temporary folder may be in memory."""
    BUILD.mkdir(exist_ok=True)
    with TemporaryDirectory(dir=BUILD) as folder:
        yield Path(folder)


@contextmanager
def fresh_server(static=HERE):
    """A real `fireground serve`, and its administrator."""
    with scratch() as folder:
        server = Server(folder, static)
        try:
            server.start()
            with server.new_department() as office:
                yield server, office
        finally:
            server.kill()
