"""`fireground export` and `import`."""

from typing import BinaryIO

import click

from fireground_server.app.services import Services
from fireground_server.subjects.incidents.files import describe, export_incident, import_incident
from fireground_sync.sharing.incident_file import FILE_BYTES, read_file

from ._shared import department_option, pass_services


@click.command()
@click.argument("incident", required=False)
@click.argument("file", type=click.File("wb", atomic=True, lazy=True), default="-")
@pass_services()
@department_option
async def export(
    services: Services, incident: str | None, file: BinaryIO, department: str | None
) -> None:
    """Write an incident to FILE, or to standard output.

    INCIDENT is its id, name or address. Without one, the incidents are listed.
    """
    chosen = await services.departments.named(department)
    if incident is None:
        listing = map(describe, await services.directory.of(chosen.id))
        click.echo("\n".join(listing) or "There are no incidents yet.")
    else:
        # Looking up `file.write` creates the file, so that waits until the export has worked.
        content = await export_incident(services.incidents, services.directory, chosen, incident)
        file.write(content)


@click.command("import")
@click.argument("file", type=click.File("rb"))
@click.option("--incident", metavar="ID", help="Refuse the file unless it is of this incident.")
@pass_services()
@department_option
async def import_(
    services: Services, file: BinaryIO, incident: str | None, department: str | None
) -> None:
    """Add the entries of an incident file that this server lacks."""
    contents = read_file(file.read(FILE_BYTES + 1))
    chosen = await services.departments.named(department)
    result = await import_incident(services.incidents, chosen, contents, incident)
    click.echo(result.summary)
    for reason in result.refused:
        click.echo(reason, err=True)
    if result.refused:
        raise click.exceptions.Exit(1)
