"""Alerts about the chart and the work: disagreements, overload, and what awaits Command."""

from collections import Counter
from collections.abc import Iterator

from ..board.readings import span_limit
from ..board.types import Alert, Board
from ..board.words import alarm_name
from ..events.references import COMMAND
from .alert import NOTHING, alert, of_position

POOLS = ("staging", "rehab")  # crews wait in these, and are not being directed


def organization_alerts(board: Board) -> Iterator[Alert]:
    yield from _conflicts(board)
    yield from _chart(board)
    yield from _awaiting_command(board)
    if board.unreadable:
        advice = "Some entries need a newer Fireground, so this board may be incomplete."
        yield alert("update_needed", NOTHING, "Update needed.", advice)


def _conflicts(board: Board) -> Iterator[Alert]:
    for conflict in board.conflicts:
        advice = " ".join(f"{side.stamp.by}: {side.sentence}." for side in conflict.choices)
        since = max(side.stamp.at for side in conflict.choices)
        yield alert(
            "conflict",
            (conflict.about, conflict.about_name, None),
            conflict.question,
            advice,
            since,
        )
    for unit in board.units:
        if unit.overdrawn:
            advice = "More people were moved off it than it has. Count again, or undo a move."
            yield alert(
                "conflict", (unit.key, unit.name, None), f"How many are on {unit.name}?", advice
            )


def _chart(board: Board) -> Iterator[Alert]:
    positions = {position.key: position for position in board.positions}
    leaders = {(position.key, position.supervisor) for position in board.positions}
    leaders |= {(COMMAND, holder.key) for holder in board.command.holders}
    working = [unit for unit in board.units if unit.position and not unit.empty]
    reports = Counter(unit.position for unit in working if (unit.position, unit.key) not in leaders)
    directed = [p for p in board.positions if not (p.closed or p.vacated or p.keep_out)]
    reports.update(position.parent for position in directed if position.type != "staff")
    limit, occupied = span_limit(board), {unit.position for unit in working}
    overload = f"More than {limit} is hard to direct. Form a branch."
    if reports[COMMAND] > limit:
        title = f"{reports[COMMAND]} report to Command."
        yield alert("span_of_control", (COMMAND, "Command", None), title, overload)
    for key, position in positions.items():
        name, about = position.name, of_position(position)
        if position.closed and key in occupied:
            advice = "Move the crews out, or open it again."
            yield alert(
                "closed_but_occupied", about, f"{name} is closed with a crew in it.", advice
            )
        if position.move_skipped:
            advice = "It would have reported to itself. Say who it reports to."
            yield alert("move_skipped", about, f"{name} was not moved.", advice)
        if reports[key] > limit and position.type not in POOLS:
            yield alert("span_of_control", about, f"{reports[key]} report to {name}.", overload)
    for post in board.profile.required_posts:
        rule = next((rule for rule in board.profile.positions if rule.id == post.id), None)
        several = rule is not None and rule.several
        held = sum(
            bool(one.supervisor) and (key == post.id or (several and key.startswith(f"{post.id}-")))
            for key, one in positions.items()
        )
        if board.alarm >= post.alarm and held < post.count:
            name = (
                positions[post.id].name if post.id in positions else rule.name if rule else post.id
            )
            title = f"{name}: {held} of {post.count} filled." if held else f"{name} is not filled."
            advice = f"It is required from the {alarm_name(post.alarm)}. Put an officer in charge."
            yield alert("post_required", (post.id, name, None), title, advice)


def _awaiting_command(board: Board) -> Iterator[Alert]:
    names = {position.key: position.name for position in board.positions}
    for task in board.requests:
        if task.outcome == "open":
            title = f"{names.get(task.position or '', 'Command')} needs {task.text}."
            yield alert(
                "request_open", (task.key, task.text, None), title, "Fill it or decline it."
            )
    for task in board.objectives:
        if task.outcome == "unable":
            title = f"{names.get(task.position or '', 'A crew')} is unable: {task.text}."
            advice = "Reassign it or drop it."
            yield alert(
                "objective_unable", (task.key, task.text, None), title, advice, task.changed.at
            )
    repeats = {rule.id for rule in board.profile.benchmarks if rule.repeat_to_dispatch}
    for met in board.benchmarks:
        if met.key in repeats and not met.repeated:
            title = f"{met.where_name}: {met.name}." if met.where_name else f"{met.name}."
            advice = f"Give it to {board.profile.words.dispatch}."
            yield alert("repeat_to_dispatch", (met.stamp.event, met.name, None), title, advice)
