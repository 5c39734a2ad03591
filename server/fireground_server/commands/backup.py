"""`fireground backup`"""

from pathlib import Path

import click

from ..backups.copying import back_up, describe
from ._shared import storage_options, with_services


@click.command("backup")
@click.argument("file", type=click.Path(path_type=Path))
@storage_options
def command(file: Path, data: Path, database: str | None) -> None:
    """Write everything to one new file. The server may be running."""
    counts = with_services(data, database, lambda services: back_up(services.database, file))
    click.echo(f"Backed up to {file}: {describe(counts)}.")
