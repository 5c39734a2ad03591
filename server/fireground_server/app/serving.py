"""Runs a server in the foreground until it is told to stop."""

import gc
import signal
import socket
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from ssl import SSLContext

import click
from litestar.types import ASGIApp
from prometheus_client import start_http_server

from fireground_server.core.errors import SetupError
from fireground_server.core.options import Options
from fireground_server.subjects.access.departments import FIRST_NAME
from fireground_server.subjects.onscene.addresses import EVERY_INTERFACE, interfaces
from fireground_sync.api import CodeRequest

from .console import show_in_background, show_invitation
from .listener import Listener, bind, event_loop_runner, origin
from .services import Services, open_services

Companion = Callable[[Services, str], Awaitable[None]]  # it is given the server's URL


@dataclass(frozen=True, kw_only=True)
class Site:
    """Where and how the server listens."""

    host: str
    port: int
    cert: Path | None = None
    key: Path | None = None
    url: str | None = None  # as devices know it, behind a proxy
    metrics_port: int | None = None
    wrap: Callable[[ASGIApp], ASGIApp] = lambda app: app
    # Runs beside an HTTPS server. It is given the server's TLS context and port.
    tls_companion: Callable[[Services, SSLContext, int], Awaitable[None]] | None = None


def serve(
    options: Options,
    site: Site,
    *,
    department: str | None = None,
    companion: Companion | None = None,
) -> None:
    """A companion runs beside the server, from when it is ready until it stops."""
    _allow_many_connections()
    with bind(site.host, site.port) as listening, event_loop_runner() as runner:
        runner.run(_serve(options, site, listening, department or FIRST_NAME, companion))


async def _serve(
    options: Options, site: Site, listening: socket.socket, name: str, companion: Companion | None
) -> None:
    port = listening.getsockname()[1]
    url = site.url or origin(_reachable(site.host), port, secure=bool(site.cert))
    async with open_services(options, serving=True) as services:

        def show() -> None:
            click.echo(f"Fireground is serving at {url}")
            if code:
                purpose = f"Open this on the first device to make it {first.name}'s administrator."
                show_invitation(purpose, code.code, url)

        def ready() -> None:
            show_in_background(show)
            if companion:
                services.jobs.start(lambda: companion(services, url))
            if site.tls_companion and listener.config.ssl:
                services.jobs.start(
                    partial(site.tls_companion, services, listener.config.ssl, port)
                )

        listener = Listener(services, cert=site.cert, key=site.key, wrap=site.wrap, on_ready=ready)
        if site.metrics_port is not None:
            try:
                start_http_server(site.metrics_port, "127.0.0.1", services.metrics.registry)
            except OSError:
                raise SetupError(f"Port {site.metrics_port} is not free for metrics.") from None
        first, code = await services.departments.first(name), None
        if not any(d.role == "admin" for d in await services.devices.of(first.id)):
            code = await services.codes.issue(first.id, CodeRequest(role="admin"))
        # Cached logs are many long-lived objects, and each full collection stalls every stream.
        gc.freeze()
        gc.set_threshold(20_000, 20, 100)
        # Uvicorn raises the signal again once it has stopped, which would skip the last flush.
        for stop in (signal.SIGINT, signal.SIGTERM):
            signal.signal(stop, listener.handle_exit)
        await listener.serve([listening])


def _allow_many_connections() -> None:
    """Each device holds two, and the usual limit is 1,024 open files."""
    with suppress(ModuleNotFoundError, ValueError, OSError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        most = 65_536 if hard == resource.RLIM_INFINITY else min(hard, 65_536)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, most), hard))


def _reachable(host: str) -> str:
    """An address that a phone could use, when the server listens on all of them."""
    if host not in (EVERY_INTERFACE, "::"):
        return host
    return next(map(str, interfaces()), "localhost")
