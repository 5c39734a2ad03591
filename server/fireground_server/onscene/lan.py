"""`fireground serve --lan`: a server with its own certificates, and perhaps an upstream."""

import asyncio
import logging
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from ssl import SSLContext
from urllib.parse import urlsplit

import click

from ..commands._shared import show_qr, with_services
from ..errors import SetupError
from ..listener import origin
from ..options import Options
from ..services import Services
from ..serving import Site, serve
from . import addresses
from .authority import Authority
from .cross_origin import answering
from .pairing import pair
from .replication import Replication
from .trust import trust_page
from .wire import MOST_ADDRESSES, CheckIn

logger = logging.getLogger("fireground")

LOOK_SECONDS = 3


@dataclass(frozen=True, kw_only=True)
class Lan:
    upstream: str | None = None
    code: str | None = None
    trust_port: int | None = None


class Whereabouts:
    """The laptop's addresses, and a certificate that keeps up with them."""

    def __init__(
        self, authority: Authority, hosts: Callable[[], list[str]], clock: Callable[[], int]
    ) -> None:
        self.authority = authority
        self.hosts = hosts()[:MOST_ADDRESSES]
        self._find = hosts
        self._clock = clock
        authority.renew(self.hosts, clock())

    def look(self, tls: SSLContext) -> bool:
        """True if it has moved. Connections that are open keep the certificate that they had."""
        before, self.hosts = self.hosts, self._find()[:MOST_ADDRESSES]
        if self.authority.renew(self.hosts, self._clock()):
            tls.load_cert_chain(self.authority.server_file)
        return self.hosts != before


def serve_on_scene(options: Options, site: Site, lan: Lan, department: str | None) -> None:
    fixed = _checked(site.url) if site.url else None
    addresses.hosts(site.host)  # a mistake here must not use up the code
    pairing = partial(pair, url=lan.upstream, code=lan.code)
    upstream = with_services(options.data, options.database, pairing, create=True)
    authority = Authority(options.data / "certificates", options.clock())
    here = Whereabouts(
        authority, lambda: [fixed] if fixed else addresses.hosts(site.host), options.clock
    )
    port = site.port

    def urls() -> list[str]:
        given = site.url and site.url.rstrip("/").lower()
        return [given] if given else [origin(host, port, secure=True) for host in here.hosts]

    def url_for(host: str) -> str:
        return urls()[here.hosts.index(host) if host in here.hosts else 0]

    def news(copy: str) -> CheckIn:
        return CheckIn(v=1, addresses=urls(), fingerprint=authority.fingerprint, copy=copy)

    def show() -> None:
        click.echo(f"On scene at {', '.join(urls())}")
        click.echo(f"  To trust it, open http://{here.hosts[0]}:{trust_port} on each phone.")
        click.echo(f"  Fingerprint: {authority.fingerprint}")
        if upstream:
            click.echo(f"  Paired with {upstream.url}. If the app does not find it, scan this:\n")
            show_qr(urls()[0])

    async def tend(services: Services, tls: SSLContext, listening_on: int) -> None:
        nonlocal port
        port = listening_on
        show()
        if replication:
            services.spawn(partial(replication.run, services))
        while True:
            await asyncio.sleep(LOOK_SECONDS)
            try:
                if here.look(tls):
                    show()
            except OSError as error:
                logger.warning("cannot renew the certificate", extra={"cause": str(error)})

    replication = Replication(upstream, news) if upstream else None
    wanted = (site.port and site.port % 65535 + 1) if lan.trust_port is None else lan.trust_port
    with trust_page(authority, site.host, wanted, url_for) as trust_port:
        secure = replace(
            site,
            cert=authority.server_file,
            key=authority.server_file,
            wrap=partial(answering, lambda: replication.upstream.app if replication else ""),
            tend=tend,
        )
        serve(options, secure, department=department)


def _checked(url: str) -> str:
    parts = urlsplit(url)
    if parts.scheme != "https" or parts.path.strip("/") or not parts.hostname:
        raise SetupError("With --lan, --url must be like https://192.168.8.10:8443.")
    return addresses.require_local(parts.hostname)
