"""`fireground restore`"""

import asyncio
from pathlib import Path

import click

from ..backups.copying import describe
from ..backups.restoring import restore
from ..options import Options
from ._shared import storage_options


@click.command("restore")
@click.argument("file", type=click.Path(path_type=Path))
@storage_options
@click.option(
    "--keep-devices",
    is_flag=True,
    help="Trust the backup's devices and keys even if they may have been revoked since.",
)
def command(file: Path, data: Path, database: str | None, keep_devices: bool) -> None:
    """Replace the database with a backup. Stop the server first."""
    options = Options(data=data, database=database)
    restored = asyncio.run(restore(file, options, keep_devices=keep_devices))
    click.echo(f"Restored {describe(restored.counts)}. Devices will send what came later.")
    if restored.kept_as:
        click.echo(f"What was there before is in {restored.kept_as}.")
    if not restored.unvouched:
        return
    click.echo("Nothing here says whether these devices were revoked after the backup:")
    for name in restored.unvouched:
        click.echo(f"  {name}")
    if keep_devices:
        click.echo("They are let back in. Revoke again any that was lost.")
    else:
        click.echo("They are revoked. Run `fireground admin-code`, and enrol them again.")
