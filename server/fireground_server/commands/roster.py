"""`fireground roster`: check a roster file."""

import json
from typing import BinaryIO

import click
import msgspec

from fireground_server.subjects.roster.reader import FILE_BYTES, read_units


@click.group("roster")
def command() -> None:
    """Check roster files."""


@command.command()
@click.argument("file", type=click.File("rb"))
def check(file: BinaryIO) -> None:
    """Print the units in a CSV or xlsx FILE as JSON, or name each mistake with its row."""
    units, notes = read_units(file.read(FILE_BYTES + 1))
    for note in notes:
        click.echo(note, err=True)
    text = json.dumps(msgspec.to_builtins(units), indent=2, ensure_ascii=False)
    click.echo(text.encode())  # JSON is UTF-8, whatever the console's code page
