"""`fireground serve`"""

from pathlib import Path

import click

from fireground_server.app.lan import Lan, serve_on_scene
from fireground_server.app.logs import start_logging
from fireground_server.app.serving import Site, serve
from fireground_server.core.options import NO_RATE_LIMITS, Limits, Options
from fireground_server.subjects.onscene.addresses import EVERY_INTERFACE

from ._shared import storage_options, url_option

FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
PORT = click.IntRange(0, 65535)


@click.command("serve")
@click.option("--host", help="The address to listen on.  [default: 127.0.0.1, or all with --lan]")
@click.option("--port", type=PORT, default=8000, show_default=True, help="0 picks one.")
@storage_options
@click.option("--cert", type=FILE, help="A PEM certificate chain, to serve HTTPS.")
@click.option("--key", type=FILE, help="Its private key.")
@url_option
@click.option("--department", metavar="NAME", help="The department's name, at the first start.")
@click.option("--metrics-port", type=PORT, help="Serve Prometheus metrics here, on loopback.")
@click.option(
    "--log-level",
    type=click.Choice(["debug", "info", "warning"]),
    default="info",
    show_default=True,
    help="debug logs every request.",
)
@click.option("--lan", is_flag=True, help="Serve on scene, with HTTPS and no internet.")
@click.option("--upstream", metavar="URL", help="With --lan: the department's server.")
@click.option("--pair", metavar="CODE", help="With --upstream, once: an administrator's code.")
@click.option(
    "--trust-port", type=PORT, help="With --lan: for the page on trusting it.  [default: the next]"
)
@click.option(
    "--push-host",
    "push_hosts",
    multiple=True,
    envvar="FIREGROUND_PUSH_HOSTS",
    metavar="HOST",
    help="A push service to allow, beside the browsers' own. It may be repeated.",
)
@click.option("--no-rate-limits", is_flag=True, help="For load tests only.")
def command(
    host: str | None,
    port: int,
    data: Path,
    database: str | None,
    cert: Path | None,
    key: Path | None,
    url: str | None,
    department: str | None,
    metrics_port: int | None,
    log_level: str,
    lan: bool,
    upstream: str | None,
    pair: str | None,
    trust_port: int | None,
    push_hosts: tuple[str, ...],
    no_rate_limits: bool,
) -> None:
    """Serve the app and its API."""
    if bool(cert) != bool(key):
        raise click.UsageError("--cert and --key go together.")
    if lan and (cert or database):
        raise click.UsageError("--lan keeps its own certificates and database, in --data.")
    if not lan and (upstream or pair or trust_port is not None):
        raise click.UsageError("--upstream, --pair and --trust-port need --lan.")

    start_logging(log_level)
    limits = NO_RATE_LIMITS if no_rate_limits else Limits()
    host = host or (EVERY_INTERFACE if lan else "127.0.0.1")
    site = Site(host=host, port=port, cert=cert, key=key, url=url, metrics_port=metrics_port)
    options = Options(data=data, database=database, limits=limits, push_hosts=push_hosts)
    if lan:
        chosen = Lan(upstream=upstream, code=pair, trust_port=trust_port)
        serve_on_scene(options, site, chosen, department)
    else:
        serve(options, site, department=department)
