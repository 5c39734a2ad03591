"""The released build, taken from git history, around the current server.

Phones run old builds for weeks. Here the current server serves the released app, so `devices`
opens that one, while `office` and `incident` are current Python clients.
"""

import subprocess
from pathlib import Path

import pytest

from tests.browser.conftest import (  # noqa: F401 (they are fixtures)
    browser,
    devices,
    incident,
    office,
    playwright,
    server,
    shared_server,
)

from .clients import ReleasedClient

RELEASE = "47f12745fe510b1b5d800dfaa0f6a6f1876fe839"
ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="package")
def release(tmp_path_factory):
    """A folder with the released commit's `sync` and `pwa`."""
    command = ["git", "archive", RELEASE, "sync", "pwa"]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.fail(
            f"These tests need the released commit {RELEASE}, which git cannot find here. "
            "Run them in a full clone, or deepen this one with `git fetch --unshallow`.\n"
            + archive.stderr.decode(),
            pytrace=False,
        )
    folder = tmp_path_factory.mktemp("release")
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
    return folder


@pytest.fixture(scope="package")
def static(release):
    """The released app. It is built with today's npm packages, so that nothing is downloaded."""
    (release / "pwa/node_modules").symlink_to(ROOT / "pwa/node_modules")
    command = ["npm", "run", "--silent", "build", "--", "--outDir", str(release / "app")]
    built = subprocess.run(command, cwd=release / "pwa", capture_output=True, text=True)
    assert built.returncode == 0, built.stdout + built.stderr
    return release / "app"


@pytest.fixture
def released(release, office, incident):  # noqa: F811
    """The released Python client, with the incident open."""
    code = office.code("member", "Old laptop").code
    client = ReleasedClient(release / "sync", office.url, code, incident.id)
    yield client
    client.close()
