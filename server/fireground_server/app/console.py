"""Prints codes and links for whoever runs the server."""

import io
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import click
import segno

_printer = ThreadPoolExecutor(1, "console")


def show_in_background(show: Callable[[], None]) -> None:
    """Prints in order, off the event loop, which a paused console would otherwise stop."""
    _printer.submit(show)


def show_invitation(purpose: str, code: str, url: str | None) -> None:
    click.echo(f"{purpose} The code works once, within a day.\n\n  Code: {code}")
    if url:
        link = f"{url.rstrip('/')}/#/join/{code}"
        click.echo(f"  Link: {link}\n")
        show_qr(link)


def show_qr(link: str) -> None:
    picture = io.StringIO()
    unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    segno.make_qr(link).terminal(picture, compact=unicode, border=2)
    click.echo(picture.getvalue(), color=True)
