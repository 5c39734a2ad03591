"""A real `fireground serve` in a process of its own, which a test can kill and restart."""

import os
import re
import secrets
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from fireground_server.app.services import run_with_services
from fireground_server.core.options import Options
from fireground_sync.api import CodeRequest
from fireground_sync.client import Client
from tests.ports import free_port

from .waiting import eventually


class Server:
    def __init__(self, folder, static, *options):
        self.data = folder / "data"
        self.output = folder / "server.log"
        self.port = free_port()
        self._static = static
        self._options = options
        self._process = None

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def start(self):
        """Does nothing if it is running."""
        if self._process:
            return
        options = ["--port", str(self.port), "--data", str(self.data), "--no-rate-limits"]
        with self.output.open("w") as output:
            self._process = subprocess.Popen(
                [sys.executable, "-m", "fireground_server", "serve", *options, *self._options],
                stdout=output,
                stderr=subprocess.STDOUT,
                env={
                    **{k: v for k, v in os.environ.items() if not k.startswith("FIREGROUND_")},
                    "FIREGROUND_STATIC": str(self._static),
                },
            )
        eventually(self._serving, seconds=60)

    def kill(self):
        """With no chance to tidy up."""
        if self._process:
            self._process.kill()
            self._process.wait()
            self._process = None

    def back_up(self, folder):
        self.kill()
        shutil.copytree(self.data, folder)
        self.start()

    def restore(self, folder):
        self.kill()
        shutil.rmtree(self.data)
        shutil.copytree(folder, self.data)
        self.start()

    def new_department(self, name=None):
        """Its first administrator, as a Python client. Close it when done."""

        async def found(services):
            department = await services.departments.add(name or f"Station {secrets.token_hex(3)}")
            return await services.codes.issue(department.id, CodeRequest(role="admin"))

        with ThreadPoolExecutor(1) as pool:  # Playwright has this thread's event loop
            code = pool.submit(run_with_services, Options(data=self.data), found).result()
        return Client.join(self.url, code.code, "Office")

    def _serving(self):
        said = self.output.read_text()
        if self._process.poll() is not None:
            self._process = None
            raise RuntimeError(f"The server stopped:\n{said}")
        return re.search(r"serving at http://127\.0\.0\.1:(\d+)\n", said)
