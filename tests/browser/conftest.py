"""Real parts for browser tests. Each test has a department of its own on a shared server.

    def test_a_unit_shows_on_the_phone(phone, incident, devices):
        incident.record(Arrive(unit="E1"))
        incident.sync()
        open_incident(phone, incident)
        devices.link(phone).cut()

A page error, a breach of the content security policy or a request to a third party fails a test.
"""

import fcntl
import os
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from fireground_sync.actions import Start
from fireground_sync.profiles import DEFAULT, shipped_profile

from .chromium import launch
from .devices import Devices
from .server import Server
from .waiting import PATIENCE_SECONDS

PWA = Path(__file__).parents[2] / "pwa"

expect.set_options(timeout=PATIENCE_SECONDS * 1000)


@pytest.fixture(scope="session")
def static(tmp_path_factory):
    """The built app: the one in FIREGROUND_STATIC, or else built once for all workers."""
    if given := os.environ.get("FIREGROUND_STATIC"):
        return Path(given).resolve()
    run = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        run = run.parent
    folder = run / "app"
    with (run / "app.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (folder / "sw.js").exists():
            command = ["npm", "run", "--silent", "build", "--", "--outDir", str(folder)]
            built = subprocess.run(command, cwd=PWA, capture_output=True, text=True)
            assert built.returncode == 0, built.stdout + built.stderr
    return folder


# Not for the session: Playwright keeps an event loop running, which would break `asyncio.run`.
@pytest.fixture(scope="package")
def playwright():
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="package")
def browser(playwright):
    browser = launch(playwright)
    yield browser
    browser.close()


@pytest.fixture(scope="package")
def shared_server(static, tmp_path_factory):
    server = Server(tmp_path_factory.mktemp("server"), static)
    yield server
    server.kill()


@pytest.fixture
def server(shared_server):
    """Running. A test may kill it, and need not start it again."""
    shared_server.start()
    return shared_server


@pytest.fixture
def office(server):
    """A Python client that administers this test's department."""
    with server.new_department() as client:
        yield client


@pytest.fixture
def incident(office):
    """A structure fire that the office has started and synced, as a Python replica."""
    incident = office.incident()
    incident.record(Start(profile=shipped_profile(DEFAULT), zone="America/New_York"))
    incident.sync()
    return incident


@pytest.fixture
def devices(browser, server, office):
    devices = Devices(browser, server, office)
    yield devices
    devices.close()
    assert not devices.faults, "\n".join(devices.faults)


@pytest.fixture
def tablet(devices):
    return devices.tablet()


@pytest.fixture
def phone(devices):
    return devices.phone()
