"""A real `fireground serve --lan` on loopback, in a process of its own."""

import os
import re
import ssl
import subprocess
import sys

import httpx

from fireground_server.subjects.access.secrets import hashed
from fireground_server.subjects.onscene.laptops import scene_token
from fireground_server.subjects.onscene.wire import PairingRequest
from fireground_sync.api import Code
from fireground_sync.client import Client
from tests.ports import free_port
from tests.server.support import TRUST, eventually


def pairing_code(admin, app="https://fire.example.org"):
    return admin.request(
        "POST", "/on-scene/codes", Code, PairingRequest(app=app, name="Car 1")
    ).code


class Laptop:
    def __init__(self, folder, static=None):
        self.data, self.port = folder / "laptop", free_port()
        self.url = f"https://127.0.0.1:{self.port}"
        self._output = folder / "laptop.log"
        self._static = static
        self._process = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()

    @property
    def said(self):
        return self._output.read_text()

    def start(self, *options):
        place = ["--host", "127.0.0.1", "--port", str(self.port), "--trust-port", "0"]
        command = [sys.executable, "-m", "fireground_server", "serve", "--lan", *place]
        settings = {k: v for k, v in os.environ.items() if not k.startswith("FIREGROUND_")}
        with self._output.open("w") as output:
            self._process = subprocess.Popen(
                [*command, "--data", self.data, "--no-rate-limits", *options],
                stdout=output,
                stderr=subprocess.STDOUT,
                env=settings | {"FIREGROUND_STATIC": str(self._static or self.data / "none")},
            )
        eventually(lambda: "Fingerprint" in self.said or self._process.poll() is not None)
        assert self._process.poll() is None, self.said
        self.trust_url = re.search(r"open (http://\S+)", self.said)[1]
        self.authority = httpx.get(f"{self.trust_url}/fireground.crt", verify=TRUST).content
        self.trust = ssl.create_default_context(cadata=self.authority)
        self.trust.verify_flags |= ssl.VERIFY_X509_STRICT
        return self

    def kill(self):
        if self._process:
            self._process.kill()
            self._process.wait()

    def client(self, enrolled):
        """The same device, as it shows itself here."""
        return Client(self.url, scene_token(hashed(enrolled.token)), trust=self.trust)
