"""`fireground serve`"""

from pathlib import Path

import click

from ..options import NO_RATE_LIMITS, Limits, Options
from ._shared import DEFAULT_PORT, storage_options, url_option

FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
PORT = click.IntRange(0, 65535)


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", type=PORT, default=DEFAULT_PORT, show_default=True, help="0 picks one.")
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
@click.option("--no-rate-limits", is_flag=True, help="For load tests only.")
def command(
    host: str,
    port: int,
    data: Path,
    database: str | None,
    cert: Path | None,
    key: Path | None,
    url: str | None,
    department: str | None,
    metrics_port: int | None,
    log_level: str,
    no_rate_limits: bool,
) -> None:
    """Serve the app and its API."""
    if bool(cert) != bool(key):
        raise click.UsageError("--cert and --key go together.")

    from ..health.logs import start_logging
    from ..serving import Site, serve

    start_logging(log_level)
    limits = NO_RATE_LIMITS if no_rate_limits else Limits()
    site = Site(host=host, port=port, cert=cert, key=key, url=url, metrics_port=metrics_port)
    serve(Options(data=data, database=database, limits=limits), site, department=department)
