"""The laptop's certificates, judged by real TLS handshakes in memory."""

import socket
import ssl
from contextlib import suppress
from types import SimpleNamespace

import psutil
import pytest

from fireground_server.app.lan import LocalAddresses
from fireground_server.core.clock import wall_clock
from fireground_server.core.errors import SetupError
from fireground_server.subjects.onscene import addresses
from fireground_server.subjects.onscene.authority import Authority

DAY = 86_400_000


def serving(authority):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(authority.server_file)
    return context


def shake_hands(certificate, server, host):
    phone = ssl.create_default_context(cadata=certificate)
    phone.verify_flags |= ssl.VERIFY_X509_STRICT
    up, down = ssl.MemoryBIO(), ssl.MemoryBIO()
    client = phone.wrap_bio(down, up, server_hostname=host)
    for side in (client, server.wrap_bio(up, down, server_side=True)):
        with suppress(ssl.SSLWantReadError):
            side.do_handshake()
    client.do_handshake()


@pytest.fixture
def authority(tmp_path):
    return Authority(tmp_path, wall_clock())


@pytest.mark.parametrize("host", ["bank.example", "notlocal", "203.0.113.9", "172.32.0.1"])
def test_a_stolen_key_cannot_vouch_for_the_internet(authority, host):
    authority.renew([host], wall_clock())
    with pytest.raises(ssl.SSLCertVerificationError, match="subtree"):
        shake_hands(authority.download, serving(authority), host)
    with pytest.raises(SetupError, match="private"):
        addresses.hosts(host)


def test_a_new_address_is_served_at_once_to_phones_that_trusted_the_old(authority):
    hosts = ["192.168.8.10"]
    here = LocalAddresses(authority, lambda: hosts, wall_clock)
    server = serving(authority)
    assert not here.refresh(server)
    hosts[:] = ["10.0.0.7", "car-1.local"]
    with pytest.raises(ssl.SSLCertVerificationError, match="mismatch"):
        shake_hands(authority.download, server, "10.0.0.7")
    assert here.refresh(server)
    for host in hosts:
        shake_hands(authority.download, server, host)


def test_a_certificate_is_renewed_before_it_runs_out_and_after_a_wrong_clock(authority):
    now = wall_clock()
    renewed = [authority.renew(["10.0.0.7"], now + days * DAY) for days in (0, 200, 320, 0)]
    assert renewed == [True, False, True, True]


def test_the_authority_outlasts_a_restart_and_is_never_silently_replaced(authority, tmp_path):
    assert Authority(tmp_path, wall_clock()).download == authority.download
    assert (tmp_path / "authority.pem").stat().st_mode & 0o077 == 0
    (tmp_path / "authority.pem").write_text("half a key")
    with pytest.raises(SetupError, match="damaged"):
        Authority(tmp_path, wall_clock())


def test_every_private_address_is_offered_and_no_public_or_dead_one(monkeypatch):
    found = {"lo": "127.0.0.1", "vpn": "10.8.0.2", "wifi": "192.168.8.10", "lte": "203.0.113.9"}
    found["unplugged"] = "192.168.0.2"
    interfaces = {n: [SimpleNamespace(family=socket.AF_INET, address=a)] for n, a in found.items()}
    states = {name: SimpleNamespace(isup=name != "unplugged") for name in found}
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: interfaces)
    monkeypatch.setattr(psutil, "net_if_stats", lambda: states)
    monkeypatch.setattr(socket, "gethostname", lambda: "Car-1.fire.example")
    assert addresses.hosts(addresses.EVERY_INTERFACE) == ["192.168.8.10", "10.8.0.2", "car-1.local"]
