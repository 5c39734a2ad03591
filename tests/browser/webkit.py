"""Safari's engine, through WebKitGTK's WebDriver on a virtual screen."""

import os
import shutil
import signal
import subprocess
from contextlib import ExitStack, contextmanager, suppress

import httpx

from tests.ports import free_port

from .waiting import eventually

AVAILABLE = bool(shutil.which("WebKitWebDriver") and shutil.which("Xvfb"))
ELEMENT = "element-6066-11e4-a52e-4f735466cecf"  # the WebDriver standard's name for one


class WebKit:
    def __init__(self, http):
        self._http = http
        self._session = "/session"
        self._session += "/" + self._call("POST", "", capabilities={})["sessionId"]

    def goto(self, url):
        self._call("POST", "/url", url=url)

    def reload(self):
        self._call("POST", "/refresh")

    def evaluate(self, expression):
        return self._call("POST", "/execute/sync", script=f"return {expression}", args=[])

    def find(self, xpath):
        """Waits for it."""
        found = eventually(lambda: self._call("POST", "/elements", using="xpath", value=xpath))
        return found[0][ELEMENT]

    def click(self, xpath):
        self._call("POST", f"/element/{self.find(xpath)}/click")

    def _call(self, method, path, **body):
        reply = self._http.request(method, self._session + path, json=body)
        assert reply.is_success, reply.text
        return reply.json()["value"]


@contextmanager
def webkit(home):
    with ExitStack() as stack:
        screen = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"]
        display = stack.enter_context(_running(screen, stdout=subprocess.PIPE)).stdout.readline()
        port = free_port()
        env = {"PATH": os.environ["PATH"], "HOME": str(home), "DISPLAY": f":{int(display)}"}
        env["WEBKIT_DISABLE_COMPOSITING_MODE"] = "1"  # there is no graphics card
        stack.enter_context(_running(["WebKitWebDriver", f"--port={port}"], env=env))
        address = f"http://127.0.0.1:{port}"
        http = stack.enter_context(httpx.Client(base_url=address, timeout=60, trust_env=False))

        def listening():
            with suppress(httpx.TransportError):
                return http.get("/status").is_success

        eventually(listening)
        yield WebKit(http)


@contextmanager
def _running(command, **options):
    """In a process group of its own, so that the browser's many processes end with it."""
    with subprocess.Popen(command, start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGTERM)
