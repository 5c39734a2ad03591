import pytest

from .scenes import house_fire
from .waiting import eventually
from .webkit import AVAILABLE, webkit

E3_IN_DIVISION_1 = "//section[@aria-label='Division 1']//*[@data-unit='E3']"


@pytest.mark.skipif(not AVAILABLE, reason="needs the packages webkit2gtk-driver and xvfb")
def test_safaris_engine_joins_assigns_reloads_with_the_server_down_and_syncs(
    server, office, incident, tmp_path
):
    house_fire(incident)
    with webkit(tmp_path) as page:
        page.goto(f"{server.url}/#/join/{office.code('member', 'BC1').code}")
        page.click("//button[.='Join']")
        page.click("//button[starts-with(., 'Structure fire')]")
        page.find("//*[@data-unit='E3']")
        eventually(lambda: page.evaluate("navigator.serviceWorker.controller !== null"))

        server.kill()
        page.click("//*[@data-unit='E3']")
        page.click("//*[@data-place='Division 1']")
        page.find(E3_IN_DIVISION_1)
        page.reload()
        page.find(E3_IN_DIVISION_1)
        page.find("//header[contains(., '1 unsent')]")

        server.start()
        page.find("//header[contains(., '✓ Synced')]")
    incident.sync()
    names = {position.key: position.name for position in incident.board.positions}
    assert [names[unit.position] for unit in incident.board.units if unit.name == "E3"] == [
        "Division 1"
    ]
