"""Runs the examples in docs/deployment.md, with only their addresses and paths changed."""

import os
import re
import shutil
import socket
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path

from tests.ports import free_port
from tests.server.certificates import certificate
from tests.server.postgres import OWNER, execute
from tests.server.support import eventually

ROOT = Path(__file__).parents[3]
UNPACKED = ROOT / ".venv/deployment"

CADDY = """{
    admin off
    auto_https off
    ocsp_stapling off
    servers {
        protocols h1 h2
    }
}
"""
NGINX = """daemon off;
master_process off;
pid nginx.pid;
events {}
http {
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    uwsgi_temp_path uwsgi;
    scgi_temp_path scgi;
    include site.conf;
}
"""


def example(marker, changes):
    """The one block of code that holds the marker."""
    blocks = re.findall(
        r"^```\w*\n(.*?)^```", (ROOT / "docs/deployment.md").read_text(), re.M | re.S
    )
    (text,) = (block for block in blocks if marker in block)
    for old, new in changes.items():
        assert old in text, f"the example no longer has {old}"
        text = text.replace(old, str(new))
    assert "example.org" not in text, "it must stay on loopback"
    return text


def _instances(ports):
    return {f"127.0.0.1:{8000 + n}": f"127.0.0.1:{port}" for n, port in enumerate(ports)}


@contextmanager
def caddy(folder, ports):
    certificate(folder)
    port = free_port()
    site = f"https://127.0.0.1:{port} {{\n    bind 127.0.0.1\n    tls cert key"
    text = example("reverse_proxy", _instances(ports) | {"fire.example.org {": site})
    (folder / "Caddyfile").write_text(CADDY + text)
    with _running(folder, port, "caddy", "run", "--config", "Caddyfile"):
        yield f"https://127.0.0.1:{port}"


@contextmanager
def nginx(folder, ports):
    certificate(folder)
    port = free_port()
    changes = {
        "listen 443": f"listen 127.0.0.1:{port}",
        "/etc/ssl/fire.example.org.pem": "cert",
        "/etc/ssl/private/fire.example.org.key": "key",
        "fire.example.org": "127.0.0.1",
    }
    (folder / "site.conf").write_text(example("proxy_pass", _instances(ports) | changes))
    (folder / "nginx.conf").write_text(NGINX)
    with _running(folder, port, "nginx", "-p", folder, "-c", "nginx.conf", "-e", "stderr"):
        yield f"https://127.0.0.1:{port}"


@contextmanager
def pgbouncer(cluster):
    port, folder = free_port(), cluster.folder  # which the user that it runs as can read
    server = f"postgresql://test@127.0.0.1:{cluster.port}/postgres"
    execute(server, "CREATE ROLE fireground LOGIN", "CREATE DATABASE fireground OWNER fireground")
    changes = {
        "6432": port,
        "host=db.example.org port=5432": f"host=127.0.0.1 port={cluster.port}",
        "/etc/pgbouncer/": "",
    }
    (folder / "pgbouncer.ini").write_text(example("[pgbouncer]", changes) + "unix_socket_dir =\n")
    (folder / "userlist.txt").write_text('"fireground" "PASSWORD"\n')
    with _running(folder, port, "pgbouncer", *(["-u", OWNER] if OWNER else []), "pgbouncer.ini"):
        yield f"postgresql://fireground:PASSWORD@127.0.0.1:{port}/fireground"


@contextmanager
def _running(folder, port, name, *arguments):
    subprocess.run(["sh", Path(__file__).with_name("install.sh")], check=True)
    path = f"{UNPACKED}/usr/bin:{UNPACKED}/usr/sbin:{os.environ['PATH']}"
    libraries = ":".join(sorted({str(file.parent) for file in UNPACKED.rglob("lib*.so.*")}))
    log = folder / f"{name}.log"

    def listening():
        assert process.poll() is None, log.read_text()
        with suppress(ConnectionError), socket.create_connection(("127.0.0.1", port)):
            return True

    with (
        log.open("w") as output,
        subprocess.Popen(
            [shutil.which(name, path=path), *arguments],
            cwd=folder,
            env={"HOME": str(folder), "LD_LIBRARY_PATH": libraries},
            stdout=output,
            stderr=output,
        ) as process,
    ):
        try:
            eventually(listening)
            yield
        finally:
            process.kill()
            print(log.read_text())  # pytest shows it if the test failed
