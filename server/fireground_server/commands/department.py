"""`fireground department`"""

from pathlib import Path

import click

from fireground_sync.api import CodeRequest

from ..services import Services
from ._shared import department_option, show_invitation, storage_options, url_option, with_services


@click.group("department")
def command() -> None:
    """Add, rename or list the departments on a server."""


@command.command("add")
@click.argument("name")
@storage_options
@url_option
def add(name: str, data: Path, database: str | None, url: str | None) -> None:
    """Add a department, and make a code for its first administrator."""

    async def found(services: Services) -> None:
        department = await services.departments.add(name)
        code = await services.codes.issue(department.id, CodeRequest(role="admin"))
        show_invitation(f"Join with this to administer {department.name}.", code.code, url)

    with_services(data, database, found, create=True)


@command.command("rename")
@click.argument("name")
@storage_options
@department_option
def rename(name: str, data: Path, database: str | None, department: str | None) -> None:
    """Give a department a new NAME."""

    async def change(services: Services) -> None:
        await services.departments.rename((await services.departments.named(department)).id, name)

    with_services(data, database, change)


@command.command("list")
@storage_options
def list_(data: Path, database: str | None) -> None:
    """List the departments."""
    for department in with_services(data, database, lambda services: services.departments.all()):
        click.echo(f"{department.id}  {department.name}")
