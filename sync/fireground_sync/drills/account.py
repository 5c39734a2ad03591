"""A drill as a readable account: what was done, and what each look showed."""

import datetime as dt
from collections.abc import Iterator
from zoneinfo import ZoneInfo

from ..board.readings import head_count
from ..board.types import Alert, Board, Unit
from ..board.words import strategy_name
from ..events.references import COMMAND
from ..text.names import unit_label
from .player import Played, Player


def account(player: Player, played: Played) -> Iterator[str]:
    step = played.step
    time = dt.datetime.fromtimestamp(step.at / 1000, ZoneInfo(player.drill.header.zone))
    when = f"{time:%H:%M:%S}"
    for event in played.events:
        if event.body:
            yield f"{when}  {step.by}: {event.body.sentence(player.drill.profile)}"
    if step.offline:
        yield f"{when}  Signal lost: {', '.join(step.offline)}"
    if step.online:
        yield f"{when}  Signal back: {', '.join(step.online)}"
    if step.meet:
        yield f"{when}  {' and '.join(step.meet)} exchange what they hold, face to face"
    if step.join_boards:
        yield f"{when}  The two boards are joined"
    if step.clock:
        yield f"{when}  The clock on {step.clock} goes wrong by {step.off_by:g} seconds"
    if step.look:
        replica = player.devices[step.look].replica
        yield f"{when}  {step.look} shows:"
        yield from (
            f"          {line}"
            for line in chart(replica.board, replica.incident.alerts(replica.now()))
        )


def chart(board: Board, alerts: list[Alert]) -> Iterator[str]:
    people = head_count(board)
    holders = " and ".join(map(unit_label, board.command.holders)) or "nobody"
    strategy = f", {strategy_name(board.profile, board.strategy)}" if board.strategy else ""
    ended = ", terminated" if board.terminated else ""
    yield f"Command: {holders}{strategy}{ended}. {people.inside} inside, {people.on_scene} on scene"
    below = [(COMMAND, "With Command", "", 1)]
    while below:
        key, name, supervisor, depth = below.pop()
        crews = [_crew(unit, supervisor) for unit in board.units if unit.position == key]
        if crews or key != COMMAND:
            yield f"{'  ' * depth}{name}: {', '.join(crews) or 'empty'}"
        for p in reversed(board.positions):
            if p.parent == key and p.visible:
                marks = " (inside)" * p.inside + " (closed)" * p.closed
                below.append((p.key, p.name + marks, p.supervisor or "", depth + (key != COMMAND)))
    for status, name in (
        ("on_scene", "Unassigned"),
        ("en_route", "En route"),
        ("released", "Released"),
    ):
        if crews := [_crew(u, "") for u in board.units if u.status == status and not u.position]:
            yield f"  {name}: {', '.join(crews)}"
    for alert in alerts:
        yield f"! {alert.title} {alert.advice}"


def _crew(unit: Unit, supervisor: str) -> str:
    notes = [f"{'?' if unit.crew is None else unit.crew} crew"]
    notes += ["in charge"] * (unit.key == supervisor)
    notes += ["en route"] * (unit.status == "en_route" and unit.position is not None)
    return f"{unit.name} ({', '.join(notes)})"
