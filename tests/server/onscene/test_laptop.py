"""A laptop paired to a main server, over a link that is cut."""

from contextlib import suppress
from types import SimpleNamespace

import httpx
import pytest

from fireground_server.app.running import running_server
from fireground_sync import actions as do
from fireground_sync.client import Client
from fireground_sync.errors import Refused
from tests.browser.proxy import Proxy
from tests.server.onscene.laptop import Laptop, pairing_code
from tests.server.support import cli, eventually, line, notes, push, refused, write

APP = "https://fire.example.org"
LAN = ["serve", "--lan", "--host", "127.0.0.1", "--port", "0"]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scene")
    with running_server(folder / "main") as main, Laptop(folder) as laptop:
        admin, link = main.client("admin"), Proxy(int(main.url.rpartition(":")[2]))
        options = ["--upstream", f"http://127.0.0.1:{link.port}", "--pair", pairing_code(admin)]
        laptop.start(*options)
        yield SimpleNamespace(main=main, admin=admin, link=link, laptop=laptop, options=options)
        link.close()


def is_known(client):
    with suppress(Refused):
        return client.me()


def on_scene(site, role="member", **options):
    enrolled = site.main.client(role, **options)
    client = site.main.clients.enter_context(site.laptop.client(enrolled))
    eventually(lambda: is_known(client))
    return enrolled, client


def test_both_sides_gain_what_the_other_took_while_cut_off_even_across_a_restart(site):
    _, phone = on_scene(site)
    write(site.admin.incident("apart001"), "before")
    eventually(lambda: notes(phone, "apart001") == ["before"])
    site.link.cut()
    write(site.admin.incident("apart001"), "at the station")
    write(phone.incident("apart001"), "on scene")
    push(phone, *map(line, range(1, 3000)), incident="begunhere")
    site.laptop.kill()
    site.laptop.start(*site.options)
    assert notes(phone, "apart001") == ["before", "on scene"]
    site.link.restore()
    for client in (phone, site.admin):
        eventually(
            lambda c=client: notes(c, "apart001") == ["at the station", "before", "on scene"]
        )
    eventually(lambda: len(notes(site.admin, "begunhere")) == 2999)
    assert list(push(site.admin, incident="apart001").relayed) == ["Car 1"]
    assert push(phone, incident="apart001").relayed == {}


def test_a_revocation_reaches_the_laptop_only_with_its_link(site):
    enrolled, lost = on_scene(site)
    site.link.cut()
    site.admin.revoke(enrolled.device.id)
    write(lost.incident("revoked1"), "still taken")
    site.link.restore()
    eventually(lambda: not is_known(lost))
    eventually(lambda: notes(site.admin, "revoked1") == ["still taken"])


def test_a_device_revoked_on_the_laptop_stays_revoked_there(site):
    enrolled, lost = on_scene(site)
    cli("device", "revoke", enrolled.device.id, "--data", site.laptop.data)
    on_scene(site)  # a fresh copy of the devices has come
    eventually(lambda: not is_known(lost))


def test_the_token_that_a_laptop_sees_opens_nothing_on_the_main_server(site):
    enrolled, phone = on_scene(site, "admin")
    with Client(site.main.url, phone.token) as thief, refused(401):
        thief.me()
    stored = b"".join(path.read_bytes() for path in site.laptop.data.glob("*.sqlite3*"))
    assert enrolled.device.id.encode() in stored
    assert enrolled.token.encode() not in stored


def test_a_guest_is_as_confined_on_the_laptop(site):
    _, guest = on_scene(site, "guest", incident="invited1")
    fire = guest.incident("invited1")
    fire.record(do.Join("apart001"))
    fire.sync()
    with refused(403):
        push(guest, incident="apart001")


@pytest.mark.parametrize(
    ("origin", "path", "allowed"),
    [(APP, "/api/v1/me", APP), (f"{APP}.test", "/api/v1/me", None), (APP, "/healthz", None)],
)
def test_only_the_departments_app_may_call_from_another_origin(site, origin, path, allowed):
    for method in ("OPTIONS", "GET"):
        url, trust = site.laptop.url + path, site.laptop.trust
        answer = httpx.request(method, url, headers={"origin": origin}, verify=trust)
        assert answer.headers.get("access-control-allow-origin") == allowed


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--upstream", "http://fire.invalid"], "must be an https://"),
        (["--upstream", "MAIN"], "not paired yet"),
        (["--upstream", "MAIN", "--pair", "WRONG"], "wrong, used or expired"),
        (["--upstream", "MAIN", "--pair", "MEMBER"], "not made for an on-scene server"),
        (["--pair", "MEMBER"], "needs --upstream"),
        (["--url", "https://fire.invalid"], "private IPv4 address"),
    ],
)
def test_a_mistake_in_pairing_is_one_plain_line(site, tmp_path, options, words, monkeypatch):
    monkeypatch.setattr("fireground_server.commands.serve.start_logging", lambda _: None)
    given = {"MAIN": site.main.url, "MEMBER": site.main.code()}
    assert words in cli(*LAN, "--data", tmp_path, *(given.get(o, o) for o in options), fails=True)


def test_devices_are_told_of_a_laptop_until_it_is_revoked(server, tmp_path):
    admin = server.client("admin")
    with Laptop(tmp_path) as laptop:
        laptop.start("--upstream", server.url, "--pair", pairing_code(admin))
        eventually(lambda: admin.settings().documents.get("on-scene") == [laptop.url])
        admin.revoke(next(device.id for device in admin.devices() if device.name == "Car 1"))
        assert "on-scene" not in admin.settings().documents
        eventually(lambda: "pair it again" in laptop.said)
