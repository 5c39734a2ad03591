"""`fireground profile`: check a department's profile, or print one to start from."""

from typing import BinaryIO

import click

from fireground_sync.errors import BadProfile
from fireground_sync.profiles import (
    FILE_BYTES,
    ProfileMistakes,
    read_profile,
    shipped_names,
    shipped_profile,
    shipped_text,
    write_profile,
)


@click.group("profile")
def command() -> None:
    """Check and print SOP profiles."""


@command.command()
@click.argument("file", type=click.File("rb"))
@click.option("--resolved", is_flag=True, help="Print the profile with all that it inherits.")
def check(file: BinaryIO, resolved: bool) -> None:
    """Name each mistake in FILE, with its line and the likely fix."""
    try:
        profile = read_profile(file.read(FILE_BYTES + 1))
    except ProfileMistakes as error:
        name = click.format_filename(file.name)
        for mistake in error.mistakes:
            place = f"{name}:{mistake.line}" if mistake.line else name
            click.echo(f"{place}: {mistake.problem} {mistake.fix}", err=True)
        raise SystemExit(1) from None
    if resolved:
        _print_file(write_profile(profile))
    else:
        click.echo(f"No mistakes in {profile.name}: {profile.title}")


@command.command("list")
def list_shipped() -> None:
    """List the profiles that ship with Fireground."""
    for profile in map(shipped_profile, shipped_names()):
        note = " (unofficial reading)" if profile.unofficial else ""
        click.echo(f"{profile.name:<15}{profile.title}{note}")


@command.command()
@click.argument("name")
@click.option("--resolved", is_flag=True, help="Include all that it inherits.")
def show(name: str, resolved: bool) -> None:
    """Print the shipped profile NAME, as a file to start from."""
    try:
        _print_file(write_profile(shipped_profile(name)) if resolved else shipped_text(name))
    except BadProfile as error:
        raise click.ClickException(str(error)) from None


def _print_file(text: str) -> None:
    click.echo(text.encode(), nl=False)  # TOML is UTF-8, whatever the console's code page
