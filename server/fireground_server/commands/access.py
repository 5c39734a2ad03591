"""`fireground department`, `device` and `admin-code`."""

from datetime import UTC, datetime

import click

from fireground_server.app.console import show_invitation
from fireground_server.app.services import Services
from fireground_sync.api import CodeRequest

from ._shared import department_option, pass_services, url_option


@click.command("admin-code")
@pass_services()
@department_option
@url_option
async def admin_code(services: Services, department: str | None, url: str | None) -> None:
    """Make a code for a new administrator, as when a device is lost."""
    chosen = await services.departments.named(department)
    code = await services.codes.issue(chosen.id, CodeRequest(role="admin"))
    purpose = f"Join with this to administer {chosen.name}, then revoke any lost device."
    show_invitation(purpose, code.code, url)


@click.group("department")
def departments() -> None:
    """Add, rename or list the departments on a server."""


@departments.command()
@click.argument("name")
@pass_services(create=True)
@url_option
async def add(services: Services, name: str, url: str | None) -> None:
    """Add a department, and make a code for its first administrator."""
    department = await services.departments.add(name)
    code = await services.codes.issue(department.id, CodeRequest(role="admin"))
    show_invitation(f"Join with this to administer {department.name}.", code.code, url)


@departments.command()
@click.argument("name")
@pass_services()
@department_option
async def rename(services: Services, name: str, department: str | None) -> None:
    """Give a department a new NAME."""
    await services.departments.rename((await services.departments.named(department)).id, name)


@departments.command("list")
@pass_services()
async def list_departments(services: Services) -> None:
    """List the departments."""
    for department in await services.departments.all():
        click.echo(f"{department.id}  {department.name}")


@click.group("device")
def devices() -> None:
    """List or revoke a department's devices."""


@devices.command("list")
@pass_services()
@department_option
async def list_devices(services: Services, department: str | None) -> None:
    """List the devices, and when each was last seen."""
    for device in await services.devices.of((await services.departments.named(department)).id):
        seen = datetime.fromtimestamp((device.last_seen_at or device.enrolled_at) / 1000, UTC)
        state = "lost" if device.lost else "revoked" if device.revoked else device.role
        click.echo(f"{device.id}  {state:8}  {seen:%Y-%m-%d %H:%M} UTC  {device.name}")


@devices.command()
@click.argument("device")
@click.option("--lost", is_flag=True, help="Also have it erase what the server holds.")
@pass_services()
@department_option
async def revoke(services: Services, device: str, lost: bool, department: str | None) -> None:
    """Revoke a device, by the id that `list` shows."""
    chosen = await services.departments.named(department)
    await services.devices.revoke(chosen.id, device, lost=lost, even_the_last=True)
    click.echo("Revoked. It erases its copy when it next connects." if lost else "Revoked.")
