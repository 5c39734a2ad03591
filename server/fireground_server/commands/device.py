"""`fireground device`"""

from datetime import UTC, datetime
from pathlib import Path

import click

from ..services import Services
from ._shared import department_option, storage_options, with_services


@click.group("device")
def command() -> None:
    """List or revoke a department's devices."""


@command.command("list")
@storage_options
@department_option
def list_(data: Path, database: str | None, department: str | None) -> None:
    """List the devices, and when each was last seen."""

    async def show(services: Services) -> None:
        for device in await services.devices.of((await services.departments.named(department)).id):
            seen = datetime.fromtimestamp((device.last_seen_at or device.enrolled_at) / 1000, UTC)
            state = "revoked" if device.revoked else device.role
            click.echo(f"{device.id}  {state:8}  {seen:%Y-%m-%d %H:%M} UTC  {device.name}")

    with_services(data, database, show)


@command.command("revoke")
@click.argument("device")
@storage_options
@department_option
def revoke(device: str, data: Path, database: str | None, department: str | None) -> None:
    """Revoke a device, by the id that `list` shows."""

    async def shut_out(services: Services) -> None:
        chosen = await services.departments.named(department)
        await services.devices.revoke(chosen.id, device, even_the_last=True)

    with_services(data, database, shut_out)
    click.echo("Revoked.")
