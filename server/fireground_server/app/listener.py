"""The HTTP server on its socket."""

import asyncio
import errno
import socket
import ssl
import sys
from collections.abc import Callable
from pathlib import Path
from typing import cast

import uvicorn
from litestar.types import ASGIApp
from uvicorn.loops.auto import auto_loop_factory

from fireground_server.core.errors import SetupError

from .factory import create_app
from .services import Services

GRACE_SECONDS = 3
KEEP_ALIVE_SECONDS = 120  # longer than an idle device's pause, to save it a TLS handshake


def event_loop_runner() -> asyncio.Runner:
    """Windows' usual loop closes the listening socket for good if a phone drops while its
    connection is being accepted (CPython issue 93821). The selector loop does not."""
    windows = sys.platform == "win32"
    return asyncio.Runner(
        loop_factory=asyncio.SelectorEventLoop if windows else auto_loop_factory()
    )


def bind(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listening = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise SetupError(f"Port {port} is already in use. Choose another.") from None
        reason = (error.strerror or str(error)).partition(" (")[0]
        raise SetupError(f"Cannot listen on {host}, port {port}: {reason}.") from None
    listening.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listening


def origin(host: str, port: int, *, secure: bool = False) -> str:
    return f"{'https' if secure else 'http'}://{f'[{host}]' if ':' in host else host}:{port}"


class Listener(uvicorn.Server):
    def __init__(
        self,
        services: Services,
        *,
        cert: Path | None = None,
        key: Path | None = None,
        wrap: Callable[[ASGIApp], ASGIApp] = lambda app: app,
        on_ready: Callable[[], object] = lambda: None,
    ) -> None:
        config = uvicorn.Config(
            wrap(cast(ASGIApp, create_app(services))),
            interface="asgi3",
            lifespan="on",
            ws="none",
            log_config=None,
            access_log=False,
            server_header=False,
            timeout_keep_alive=KEEP_ALIVE_SECONDS,
            timeout_graceful_shutdown=GRACE_SECONDS,
            ssl_certfile=cert,
            ssl_keyfile=key,
        )
        try:
            config.load()
        except (ssl.SSLError, OSError):
            raise SetupError(f"{cert} and {key} are not a PEM certificate and its key.") from None
        super().__init__(config)
        self._services = services
        self._on_ready = on_ready

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        self._on_ready()

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._services.hub.close()  # or shutdown would wait for the open streams
        await super().shutdown(sockets)
