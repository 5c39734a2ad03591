"""The page that walks a phone through trusting the laptop.

It is plain HTTP, since the phone cannot yet trust anything else, and so it has a port of its own
that serves nothing more. The fingerprint on the laptop's own screen is what makes it safe.
"""

import base64
import hashlib
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import segno

from fireground_server.subjects.onscene.authority import Authority

from .listener import bind

DOWNLOAD = "/fireground.crt"
STYLE = """
body { font: 18px/1.45 system-ui, sans-serif; max-width: 40rem; margin: auto; padding: 16px }
:root { color-scheme: light dark }
a { display: block; padding: 16px; border-radius: 12px; background: #0b4fc4; color: #fff;
    font-weight: 700; text-align: center; text-decoration: none }
code { display: block; padding: 12px; border: 2px solid; border-radius: 12px }
img { display: block; width: 240px; margin: auto; image-rendering: pixelated }
li { margin-block: 8px }
"""
STYLE_HASH = base64.b64encode(hashlib.sha256(STYLE.encode()).digest()).decode()
POLICY = (
    f"default-src 'none'; style-src 'sha256-{STYLE_HASH}'; img-src data:; frame-ancestors 'none'"
)
PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Trust the on-scene server</title>
<style>{style}</style>
<main>
<h1>Trust the on-scene server</h1>
<p>Do this once on each phone and tablet, at the station. On an iPhone or iPad, use Safari.</p>
<h2>1. Get its certificate</h2>
<a href="{download}">Download the certificate</a>
<p>It is named {name}. It is good only for addresses on a local network, never for the internet.
<h2>2. Install it</h2>
<h3>iPhone or iPad</h3>
<ol>
<li>Tap Allow. Open Settings, then Profile Downloaded, then Install.
<li>Open Settings, General, About, Certificate Trust Settings, and turn on {name}.
</ol>
<h3>Android</h3>
<ol>
<li>Open Settings and search for “CA certificate”.
<li>Tap Install anyway, and choose fireground.crt from Downloads.
</ol>
<h2>3. Compare its fingerprint</h2>
<p>Find the SHA-256 fingerprint in the certificate's details on the phone. It must match the one
on the laptop's own screen. If it does not, remove the certificate.</p>
<code>{fingerprint}</code>
<h2>4. Check</h2>
<a href="{url}/">Open Fireground on this server</a>
<p>If it opens with no warning, this device is ready. If it already has the department's app, go
on using that one: it finds this server by itself, or by this code under On-scene server.</p>
<img src="{picture}" alt="QR code of {url}">
</main>
</html>
"""


def page(authority: Authority, url: str) -> bytes:
    return PAGE.format(
        style=STYLE,
        download=DOWNLOAD,
        name=escape(authority.name),
        fingerprint=authority.fingerprint,
        url=escape(url),
        picture=segno.make_qr(url).png_data_uri(),
    ).encode()


@contextmanager
def trust_page(
    authority: Authority, host: str, port: int, url: Callable[[str], str]
) -> Iterator[int]:
    """Serves it until the block ends. `url` is given the host that the phone asked for."""

    class Handler(BaseHTTPRequestHandler):
        timeout = 10

        def do_GET(self) -> None:
            if self.path == DOWNLOAD:
                content, kind = authority.download, "application/x-x509-ca-cert"
            else:
                asked = self.headers.get("host", "").partition(":")[0]
                content, kind = page(authority, url(asked)), "text/html; charset=utf-8"
            self.send_response(200)
            self.send_header("content-type", kind)
            self.send_header("content-length", str(len(content)))
            self.send_header("content-security-policy", POLICY)
            self.send_header("cache-control", "no-store")
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, format: str, *args: object) -> None:
            """Nothing that a caller typed reaches the log."""

    with ThreadingHTTPServer((host, port), Handler, bind_and_activate=False) as server:
        server.socket.close()
        server.socket = bind(host, port)
        threading.Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
        try:
            yield server.socket.getsockname()[1]
        finally:
            server.shutdown()
