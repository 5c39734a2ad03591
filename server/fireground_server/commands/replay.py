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
from fireground_sync.errors import FiregroundError
from fireground_sync.replica.incident import Incident
from fireground_sync.sharing.rounds import Send


@click.command("replay")
@click.argument("file", type=click.File("rb"))
@click.option("--json", "as_json", is_flag=True, help="Print one line of JSON for each look.")
@click.option("--http", is_flag=True, help="Sync each device through a temporary real server.")
@click.option(
    "--export",
    "folder",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Write the ICS forms, the after-action report, the log and a NERIS draft there.",
)
def command(file: BinaryIO, as_json: bool, http: bool, folder: Path | None) -> None:
    """Play the drill in FILE, and print what happened."""
    player = Player(read_drill(file.read()))
    arrivals: dict[str, dict[str, int]] = {name: {} for name in player.drill.header.devices}
    if not as_json:
        click.echo(player.drill.header.drill)
    with _temporary_server(player) if http else nullcontext() as connect:
        for played in player.play(connect):
            for name, known in arrivals.items():
                for event in player.devices[name].replica.log.events[len(known) :]:
                    known[event.id] = player.now
            if not as_json:
                for line in account(player, played):
                    click.echo(line)
            elif played.step.look:
                replica = player.devices[played.step.look].replica
                click.echo(json.dumps(look(replica.board, replica.incident.alerts(replica.now()))))
    if folder:
        _export(player, arrivals, folder)
        click.echo(f"Exported to {folder}", err=as_json)


def _export(player: Player, arrivals: dict[str, dict[str, int]], folder: Path) -> None:
    """From what all the devices hold between them, even those that never regained signal."""
    from fireground_server.subjects.reports.files import FILES  # slow to import
    from fireground_server.subjects.reports.record import Record

    incident = Incident(player.everything())
    record = Record(incident, player.now, arrivals=arrivals, name=player.drill.header.drill)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, export in FILES.items():
            (folder / name).write_bytes(export(record))
    except OSError as error:
        raise FiregroundError(
            f"Cannot write {error.filename or folder}: {error.strerror}."
        ) from None


@contextmanager
def _temporary_server(player: Player) -> Iterator[Callable[[str], Send]]:
    from fireground_server.app.running import running_server  # slow to import

    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        server = stack.enter_context(running_server(folder, clock=lambda: player.now))
        yield lambda name: partial(server.client("member", name).exchange, "drillincident")
