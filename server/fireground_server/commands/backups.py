"""`fireground backup`, `restore` and `move`."""

import asyncio
from pathlib import Path

import click

from fireground_server.app.services import Services
from fireground_server.core.options import Options
from fireground_server.storage.moved import mark_moved
from fireground_server.storage.opening import open_database, server_lock
from fireground_server.storage.sqlite import FILE_NAME
from fireground_server.subjects.backups.copying import back_up, copy, describe
from fireground_server.subjects.backups.restoring import restore_backup

from ._shared import data_option, existing, pass_services, storage_options


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@pass_services()
async def backup(services: Services, file: Path) -> None:
    """Write everything to one new file. The server may be running."""
    click.echo(f"Backed up to {file}: {describe(await back_up(services.database, file))}.")


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@storage_options
@click.option(
    "--keep-devices",
    is_flag=True,
    help="Trust the backup's devices and keys even if they may have been revoked since.",
)
def restore(file: Path, data: Path, database: str | None, keep_devices: bool) -> None:
    """Replace the database with a backup. Stop the server first."""
    options = Options(data=data, database=database)
    restored = asyncio.run(restore_backup(file, options, keep_devices=keep_devices))
    click.echo(f"Restored {describe(restored.counts)}. Devices will send what came later.")
    if restored.kept_as:
        click.echo(f"What was there before is in {restored.kept_as}.")
    if not restored.unknown_devices:
        return
    click.echo("Nothing here says whether these devices were revoked after the backup:")
    for name in restored.unknown_devices:
        click.echo(f"  {name}")
    if keep_devices:
        click.echo("They are let back in. Revoke again any that was lost.")
    else:
        click.echo("They are revoked. Run `fireground admin-code`, and enrol them again.")


@click.command()
@data_option
@click.option(
    "--to",
    envvar="FIREGROUND_DATABASE",
    required=True,
    metavar="URL",
    help="An empty PostgreSQL database.",
)
def move(data: Path, to: str) -> None:
    """Copy everything from SQLite to PostgreSQL. Stop the server first."""
    where = existing(data, None)

    async def copy_all() -> dict[str, int]:
        async with open_database(where) as source, open_database(to) as target:
            return await copy(source, target)

    with server_lock(where):
        counts = asyncio.run(copy_all())
        mark_moved(data / FILE_NAME, to)
    click.echo(f"Copied {describe(counts)}. Now serve with --database; devices stay enrolled.")
