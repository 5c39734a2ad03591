"""Which certificates the Python client, and so a paired laptop, trusts."""

import ssl
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from fireground_server.subjects.onscene.replication import _explained
from fireground_sync.client import Client
from fireground_sync.errors import LinkError
from tests.server.certificates import certificate


@pytest.fixture
def city_server(tmp_path, monkeypatch):
    """The URL of a server with no devices, whose certificate no public authority signed."""

    class NoDevices(BaseHTTPRequestHandler):
        def do_GET(self):
            self.wfile.write(b"HTTP/1.0 200 OK\r\nContent-Length: 2\r\n\r\n[]")

    monkeypatch.delenv("SSL_CERT_FILE", raising=False)
    monkeypatch.delenv("SSL_CERT_DIR", raising=False)
    certificate(tmp_path)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(tmp_path / "cert", tmp_path / "key")
    with HTTPServer(("127.0.0.1", 0), NoDevices) as server:
        server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield f"https://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_an_unknown_authority_is_refused_and_the_laptop_says_why(city_server):
    with Client(city_server) as client, pytest.raises(LinkError) as caught:
        client.devices()
    assert _explained(caught.value).startswith("cut off from the main server: ")
    assert "certificate verify failed" in _explained(caught.value)


def test_an_authority_in_the_systems_store_is_trusted(city_server, tmp_path, monkeypatch):
    # A test must not alter the real store, so this moves the place where Linux keeps it.
    nowhere = ssl.get_default_verify_paths()._replace(cafile=None, capath=None)
    monkeypatch.setattr("ssl.get_default_verify_paths", lambda: nowhere)
    monkeypatch.setattr("truststore._openssl._CA_FILE_CANDIDATES", [tmp_path / "cert"])
    with Client(city_server) as client:
        assert client.devices() == []
    by_another_name = city_server.replace("127.0.0.1", "localhost")
    with Client(by_another_name) as client, pytest.raises(LinkError, match="mismatch"):
        client.devices()


def test_an_authority_named_in_the_environment_is_trusted(city_server, tmp_path, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "cert"))
    with Client(city_server) as client:
        assert client.devices() == []
