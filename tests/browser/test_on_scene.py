"""A laptop in the command vehicle, trusted by a real browser through its own certificate store."""

import os
import re
import subprocess
import sys
from contextlib import ExitStack, closing
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import Error, expect

from fireground_server.core.clock import wall_clock
from fireground_server.subjects.onscene.authority import Authority
from fireground_sync import actions as do
from tests.server.onscene.laptop import Laptop

from .chromium import launch
from .devices import wait_until_installed
from .proxy import Proxy
from .scenes import house_fire
from .taps import Hand, expect_synced, sheet, tile
from .waiting import eventually

ON_SCENE_ONLY = "On scene only"


@pytest.fixture
def laptop(tmp_path, static):
    with Laptop(tmp_path, static) as laptop:
        yield laptop


@pytest.fixture
def trusting(playwright, devices, tmp_path):
    """Starts a browser whose user has installed this certificate authority."""
    with ExitStack() as stack:

        def start(certificate):
            home, script = tmp_path / "home", Path(__file__).with_name("nss.py")
            subprocess.run([sys.executable, script, home], input=certificate, check=True)
            settings = {k: v for k, v in os.environ.items() if not k.startswith("XDG_")}
            browser = stack.enter_context(launch(playwright, env=settings | {"HOME": str(home)}))
            stack.callback(devices.close)
            return browser

        yield start


def test_a_phone_trusts_the_laptop_once_and_then_starts_with_no_link_at_all(
    devices, laptop, trusting
):
    laptop.start()
    devices.on_scene |= {urlsplit(url).netloc for url in (laptop.url, laptop.trust_url)}
    wary = devices.stranger()
    wary.goto(laptop.trust_url)
    expect(wary.get_by_text(re.search("Fingerprint: (.*)", laptop.said)[1])).to_be_visible()
    with wary.expect_download() as download:
        wary.get_by_role("link", name="Download the certificate").tap()
    certificate = download.value.path().read_bytes()
    with pytest.raises(Error, match="ERR_CERT_AUTHORITY_INVALID"):
        wary.goto(laptop.url)

    phone = devices.stranger(browser=trusting(certificate), base_url=laptop.url)
    phone.goto(laptop.trust_url)
    phone.get_by_role("link", name="Open Fireground on this server").tap()
    phone.wait_for_url(f"{laptop.url}/")
    devices.join(phone, re.search(r"Code: (\S+)", laptop.said)[1])
    wait_until_installed(phone)

    laptop.kill()
    again = phone.context.new_page()
    phone.close()
    again.goto("/")
    Hand(again).tap("Start an incident", "Structure fire", "Take command as…")
    expect(again.get_by_role("banner")).to_contain_text("No signal")
    laptop.start()
    expect_synced(again)


def test_phone_laptop_and_main_server_converge_after_each_link_is_cut_in_turn(
    devices, server, office, incident, laptop, trusting
):
    house_fire(incident)
    authority = Authority(laptop.data / "certificates", wall_clock()).download
    phone = devices.phone("Chief", role="admin", browser=trusting(authority))
    hand, lte = Hand(phone), devices.link(phone)
    wait_until_installed(phone)
    hand.tap("On-scene server", "Pair a laptop")
    code = phone.get_by_label("Command to pair by").inner_text().split()[-1]
    hand.tap("Close")

    with closing(Proxy(laptop.port)) as wifi, closing(Proxy(server.port)) as backhaul:
        devices.on_scene.add(f"127.0.0.1:{wifi.port}")
        upstream = ["--upstream", f"http://127.0.0.1:{backhaul.port}", "--pair", code]
        laptop.start(*upstream, "--url", f"https://127.0.0.1:{wifi.port}")
        with phone.expect_event("load"):
            hand.tap("Connect")
        hand.tap("On-scene server")
        expect(sheet(phone)).to_contain_text("✓ Connected")
        phone.goto(f"/#/incident/{incident.id}/chart")
        expect_synced(phone)

        with laptop.client(office) as client:
            on_scene = client.incident(incident.id, by="Car 1")
            arrivals = (f"E{number}" for number in range(20, 99))

            def everyone_records(*, shared):
                """`shared` is whether the links that are left join all three."""
                units = [next(arrivals) for _ in range(3)]
                for replica, unit in zip((incident, on_scene), units, strict=False):
                    replica.record(do.Arrive(unit, 3))
                    replica.sync()
                hand.add_units({units[2]: 3})
                if shared:
                    converge()

            def converge():
                def level():
                    incident.sync()
                    on_scene.sync()
                    shown = phone.locator("[data-unit]").count()
                    agreed = incident.log.digest == on_scene.log.digest
                    return agreed and shown == len(incident.board.units)

                eventually(level)

            for link in (lte, wifi, backhaul):
                link.cut()
                everyone_records(shared=True)
                expect(phone.get_by_text(ON_SCENE_ONLY).first).to_be_visible(visible=link is lte)
                link.restore()

            lte.cut()
            backhaul.cut()
            everyone_records(shared=False)
            phone.reload()
            expect(tile(phone, "E30")).to_be_visible()
            expect(phone.get_by_text(ON_SCENE_ONLY).first).to_be_visible()
            expect(tile(phone, "E29")).to_be_hidden()
            backhaul.restore()
            converge()
            assert len(incident.board.units) == 6 + 12
            hand.tap("Log")
            expect(
                phone.get_by_text("Office · by way of the on-scene server").first
            ).to_be_visible()
    assert [device.name for device in office.devices()] == ["Office", "Chief", "On-scene server"]


def test_with_no_signal_a_typed_address_is_the_only_other_origin_that_the_page_may_call(
    devices, phone
):
    wait_until_installed(phone)
    devices.link(phone).cut()
    hand = Hand(phone)
    hand.tap("On-scene server")
    phone.get_by_label("Or type its address").fill("fire.example")
    hand.tap("Find")
    expect(sheet(phone)).to_contain_text("not an on-scene address")
    with closing(Proxy(0)) as nobody:
        nobody.cut()
        address = f"127.0.0.1:{nobody.port}"
        devices.on_scene.add(address)
        phone.get_by_label("Or type its address").fill(address)
        with phone.expect_event("load"):
            hand.tap("Find")
        policy = phone.reload().headers["content-security-policy"]
        assert f"; connect-src 'self' https://{address};" in policy
        hand.tap("On-scene server")
        expect(sheet(phone)).to_contain_text("Not in reach")
        devices.close()
