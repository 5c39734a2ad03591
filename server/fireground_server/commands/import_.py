"""`fireground import`"""

from functools import partial
from pathlib import Path
from typing import BinaryIO

import click

from ._shared import department_option, storage_options, with_services


@click.command("import")
@click.argument("file", type=click.File("rb"))
@click.option("--incident", metavar="ID", help="Refuse the file unless it is of this incident.")
@storage_options
@department_option
def command(
    file: BinaryIO, incident: str | None, data: Path, database: str | None, department: str | None
) -> None:
    """Add the entries of an incident file that this server lacks."""
    from fireground_sync.incident_file import FILE_BYTES, read_file

    from ..files.transfer import import_incident

    brought = read_file(file.read(FILE_BYTES + 1))
    importing = partial(import_incident, department=department, file=brought, expected=incident)
    report = with_services(data, database, importing)
    click.echo(report.summary)
    for reason in report.refused:
        click.echo(reason, err=True)
    if report.refused:
        raise click.exceptions.Exit(1)
