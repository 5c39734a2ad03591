"""`fireground replay`: play a drill on real replicas."""

import json
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from functools import partial
from pathlib import Path
from typing import BinaryIO

import click

from fireground_sync.drills.account import account
from fireground_sync.drills.look import look
from fireground_sync.drills.player import Player
from fireground_sync.drills.script import read_drill
from fireground_sync.rounds import Send


@click.command("replay")
@click.argument("file", type=click.File("rb"))
@click.option("--json", "as_json", is_flag=True, help="Print one line of JSON for each look.")
@click.option("--http", is_flag=True, help="Sync each device through a temporary real server.")
def command(file: BinaryIO, as_json: bool, http: bool) -> None:
    """Play the drill in FILE, and print what happened."""
    player = Player(read_drill(file.read()))
    if not as_json:
        click.echo(player.drill.header.drill)
    with _temporary_server(player) if http else nullcontext() as connect:
        for played in player.play(connect):
            if not as_json:
                for line in account(player, played):
                    click.echo(line)
            elif played.step.look:
                replica = player.devices[played.step.look].replica
                click.echo(json.dumps(look(replica.board, replica.incident.alerts(replica.now()))))


@contextmanager
def _temporary_server(player: Player) -> Iterator[Callable[[str], Send]]:
    from ..running import running_server  # slow to import, and only this option needs it

    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        server = stack.enter_context(running_server(folder, clock=lambda: player.now))
        yield lambda name: partial(server.client("member", name).exchange, "drillincident")
