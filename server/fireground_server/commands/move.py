"""`fireground move`"""

import asyncio
from pathlib import Path

import click

from ..backups.copying import copy, describe
from ..storage.opening import claim, open_database
from ._shared import data_option, existing


@click.command("move")
@data_option
@click.option(
    "--to",
    envvar="FIREGROUND_DATABASE",
    required=True,
    metavar="URL",
    help="An empty PostgreSQL database.",
)
def command(data: Path, to: str) -> None:
    """Copy everything from SQLite to PostgreSQL. Stop the server first."""
    where = existing(data, None)

    async def move() -> dict[str, int]:
        async with open_database(where) as source, open_database(to) as target:
            return await copy(source, target)

    with claim(where):
        counts = asyncio.run(move())
    click.echo(f"Copied {describe(counts)}. Now serve with --database; devices stay enrolled.")
