"""`fireground serve --lan`: a server with its own certificates, and perhaps an upstream."""

import asyncio
import logging
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from ssl import SSLContext
from urllib.parse import urlsplit

import click

from fireground_server.core.errors import SetupError
from fireground_server.core.options import Options
from fireground_server.subjects.onscene import addresses
from fireground_server.subjects.onscene.authority import Authority
from fireground_server.subjects.onscene.pairing import UpstreamLink
from fireground_server.subjects.onscene.replication import Replication
from fireground_server.subjects.onscene.wire import MOST_ADDRESSES, CheckIn

from .console import show_in_background, show_qr
from .cross_origin import allow_origin
from .listener import origin
from .services import Services, run_with_services
from .serving import Site, serve
from .trust_page import trust_page

logger = logging.getLogger("fireground")

ADDRESS_CHECK_SECONDS = 3


@dataclass(frozen=True, kw_only=True)
class Lan:
    upstream: str | None = None
    code: str | None = None
    trust_port: int | None = None


class LocalAddresses:
    """The laptop's addresses, and a certificate that keeps up with them."""

    def __init__(
        self, authority: Authority, hosts: Callable[[], list[str]], clock: Callable[[], int]
    ) -> None:
        self.authority = authority
        self.hosts = hosts()[:MOST_ADDRESSES]
        self._find = hosts
        self._clock = clock
        authority.renew(self.hosts, clock())

    def refresh(self, tls: SSLContext) -> bool:
        """True if it has moved. Connections that are open keep the certificate that they had."""
        before, self.hosts = self.hosts, self._find()[:MOST_ADDRESSES]
        if self.authority.renew(self.hosts, self._clock()):
            tls.load_cert_chain(self.authority.server_file)
        return self.hosts != before


def serve_on_scene(options: Options, site: Site, lan: Lan, department: str | None) -> None:
    fixed = _checked(site.url) if site.url else None
    addresses.hosts(site.host)  # a mistake here must not use up the code
    upstream = run_with_services(options, lambda s: _link(s).pair(lan.upstream, lan.code))
    authority = Authority(options.data / "certificates", options.clock())
    here = LocalAddresses(
        authority, lambda: [fixed] if fixed else addresses.hosts(site.host), options.clock
    )
    port = site.port
    replication: Replication | None = None

    def urls() -> list[str]:
        given = site.url and site.url.rstrip("/").lower()
        return [given] if given else [origin(host, port, secure=True) for host in here.hosts]

    def url_for(host: str) -> str:
        return urls()[here.hosts.index(host) if host in here.hosts else 0]

    def make_check_in(copy: str) -> CheckIn:
        return CheckIn(v=1, addresses=urls(), fingerprint=authority.fingerprint, copy=copy)

    def show() -> None:
        click.echo(f"On scene at {', '.join(urls())}")
        click.echo(f"  To trust it, open http://{here.hosts[0]}:{trust_port} on each phone.")
        click.echo(f"  Fingerprint: {authority.fingerprint}")
        if upstream:
            click.echo(f"  Paired with {upstream.url}. If the app does not find it, scan this:\n")
            show_qr(urls()[0])

    async def run_on_scene(services: Services, tls: SSLContext, listening_on: int) -> None:
        nonlocal port, replication
        port = listening_on
        show_in_background(show)
        if upstream:
            replication = Replication(
                upstream, _link(services), services.database, services.incidents, make_check_in
            )
            services.jobs.start(replication.run)
        while True:
            await asyncio.sleep(ADDRESS_CHECK_SECONDS)
            try:
                if here.refresh(tls):
                    show_in_background(show)
            except OSError as error:
                logger.warning("cannot renew the certificate", extra={"cause": str(error)})

    def app_origin() -> str:
        current = replication.upstream if replication else upstream
        return current.app if current else ""

    wanted = (site.port and site.port % 65535 + 1) if lan.trust_port is None else lan.trust_port
    with trust_page(authority, site.host, wanted, url_for) as trust_port:
        secure = replace(
            site,
            cert=authority.server_file,
            key=authority.server_file,
            wrap=partial(allow_origin, app_origin),
            tls_companion=run_on_scene,
        )
        serve(options, secure, department=department)


def _link(services: Services) -> UpstreamLink:
    return UpstreamLink(
        services.database, services.documents, services.devices, services.options.clock
    )


def _checked(url: str) -> str:
    parts = urlsplit(url)
    if parts.scheme != "https" or parts.path.strip("/") or not parts.hostname:
        raise SetupError("With --lan, --url must be like https://192.168.8.10:8443.")
    return addresses.require_local(parts.hostname)
