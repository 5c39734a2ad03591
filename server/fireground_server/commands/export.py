"""`fireground export`"""

from functools import partial
from pathlib import Path
from typing import BinaryIO

import click

from ._shared import department_option, storage_options, with_services


@click.command("export")
@click.argument("incident", required=False)
@click.argument("file", type=click.File("wb", atomic=True, lazy=True), default="-")
@storage_options
@department_option
def command(
    incident: str | None, file: BinaryIO, data: Path, database: str | None, department: str | None
) -> None:
    """Write an incident to FILE, or to standard output.

    INCIDENT is its id, name or address. Without one, the incidents are listed.
    """
    from ..files.transfer import export_incident, list_incidents

    if incident is None:
        listing = with_services(data, database, partial(list_incidents, department=department))
        click.echo("\n".join(listing) or "There are no incidents yet.")
        return
    exporting = partial(export_incident, department=department, wanted=incident)
    content = with_services(data, database, exporting)
    file.write(content)
