"""What several commands have in common."""

from collections.abc import Awaitable, Callable
from functools import partial, wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from fireground_server.app.services import run_with_services
from fireground_server.core.errors import SetupError
from fireground_server.core.options import Options
from fireground_server.storage.opening import location

Command = TypeVar("Command", bound=Callable[..., Any])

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
    where = location(data, database)
    if isinstance(where, Path) and not where.is_file():
        raise SetupError(f"There is no database in {data}. Check --data, or start the server.")
    return where


def pass_services(*, create: bool = False) -> Callable[[Callable[..., Awaitable[None]]], Any]:
    """Adds --data and --database, and runs an async command with that database's services."""

    def decorate(work: Callable[..., Awaitable[None]]) -> Any:
        @storage_options
        @wraps(work)
        def command(data: Path, database: str | None, **arguments: Any) -> None:
            if not create:
                existing(data, database)
            run_with_services(Options(data=data, database=database), partial(work, **arguments))

        return command

    return decorate
