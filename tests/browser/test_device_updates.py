import shutil

import pytest
from playwright.sync_api import expect

from .devices import open_incident, wait_until_installed
from .server import Server
from .taps import Hand, expect_synced
from .waiting import eventually

LOOK_FOR_AN_UPDATE = """async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    return registration.waiting !== null;
}"""


@pytest.fixture
def app(static, tmp_path):
    """A copy, which a test may change as a release would."""
    return shutil.copytree(static, tmp_path / "app")


@pytest.fixture
def server(app, tmp_path):
    server = Server(tmp_path, app)
    server.start()
    yield server
    server.kill()


def test_an_update_waits_while_an_incident_is_open(tablet, incident, app):
    wait_until_installed(tablet)
    tablet.clock.install()
    tablet.reload()
    open_incident(tablet, incident)
    expect_synced(tablet)
    tablet.evaluate("window.samePage = true")
    with (app / "sw.js").open("a") as worker:
        worker.write("\n// the next release\n")
    eventually(lambda: tablet.evaluate(LOOK_FOR_AN_UPDATE))

    tablet.clock.fast_forward("10:00")
    hand = Hand(tablet)
    hand.more("All incidents")
    hand.tap("Is this device ready?")
    expect(tablet.get_by_text("An update is ready")).to_be_visible()
    assert tablet.evaluate("window.samePage")

    with tablet.expect_event("load"):
        hand.tap("Update now")
    assert not tablet.evaluate(LOOK_FOR_AN_UPDATE)
