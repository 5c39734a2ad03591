"""Options and output that several commands have in common."""

import asyncio
import io
import sys
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from ..errors import SetupError
from ..options import Options

if TYPE_CHECKING:
    from ..services import Services

Result = TypeVar("Result")
Command = TypeVar("Command", bound=Callable[..., Any])
DEFAULT_PORT = 8000

data_option = click.option(
    "--data",
    type=click.Path(path_type=Path),
    default="data",
    envvar="FIREGROUND_DATA",
    show_default=True,
    metavar="DIR",
    help="The folder that holds the SQLite database.",
)
database_option = click.option(
    "--database",
    envvar="FIREGROUND_DATABASE",
    metavar="URL",
    help="A postgresql:// URL to use instead of SQLite.",
)
department_option = click.option(
    "--department", metavar="NAME", help="Which one, if the server has several."
)
url_option = click.option(
    "--url", envvar="FIREGROUND_URL", help="The address that devices use, for the printed link."
)


def storage_options(command: Command) -> Command:
    return data_option(database_option(command))


def existing(data: Path, database: str | None) -> Path | str:
    """Where the database is. A mistyped folder must not become a new, empty one."""
    from ..storage.opening import location

    where = location(data, database)
    if isinstance(where, Path) and not where.is_file():
        raise SetupError(f"There is no database in {data}. Check --data, or start the server.")
    return where


def with_services(
    data: Path,
    database: str | None,
    work: Callable[["Services"], Awaitable[Result]],
    *,
    create: bool = False,
) -> Result:
    """Runs work on the database, whether or not a server is running on it."""
    from ..services import open_services

    async def run() -> Result:
        async with open_services(Options(data=data, database=database)) as services:
            return await work(services)

    if not create:
        existing(data, database)
    return asyncio.run(run())


def show_invitation(purpose: str, code: str, url: str | None) -> None:
    click.echo(f"{purpose} The code works once, within a day.\n\n  Code: {code}")
    if not url:
        return
    link = f"{url.rstrip('/')}/#/join/{code}"
    click.echo(f"  Link: {link}\n")
    show_qr(link)


def show_qr(link: str) -> None:
    import segno

    picture = io.StringIO()
    unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    segno.make_qr(link).terminal(picture, compact=unicode, border=2)
    click.echo(picture.getvalue(), color=True)
