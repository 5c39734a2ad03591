"""Alerts about command: that someone has it, is there, and came by it as the SOP says."""

from collections.abc import Iterator

from ..board.readings import crews_inside, moment
from ..board.types import Alert, Board, Pass, Unit
from ..board.words import mode_name
from ..events.fields import MINUTE
from ..text.names import unit_label
from .alert import NOTHING, alert, of_unit


def command_alerts(board: Board, now: int) -> Iterator[Alert]:
    command, profile = board.command, board.profile
    units = {unit.key: unit for unit in board.units}
    if board.ended_at is not None and not board.terminated:
        if crews_inside(board) or any(mayday.state != "cleared" for mayday in board.maydays):
            advice = "Someone is still inside, or a Mayday is open. The incident stays open."
            yield alert("still_working", NOTHING, "Terminated too soon.", advice)
        else:
            advice = "Whoever terminated it had not seen all of the work. It stays open."
            yield alert("still_working", NOTHING, "Is the incident over?", advice)
    companies = [unit for unit in board.units if unit.status != "released" and not unit.part_of]
    if (
        not command.holders
        and len(companies) > 1
        and any(u.status == "on_scene" for u in board.units)
    ):
        yield alert(
            "no_command", NOTHING, "Nobody has command.", "The first unit on scene takes it."
        )
    for holder in command.holders:
        unit = units.get(holder.key)
        if unit is None or unit.status != "on_scene":
            name = unit.name if unit else unit_label(holder)
            title, advice = (
                f"{name} has command but is not on scene.",
                "Mark them on scene, or transfer.",
            )
            yield alert("command_off_scene", (holder.key, name, None), title, advice, command.since)
    if offer := command.offer:
        name = unit_label(offer.to)
        about = (
            offer.to.key,
            name,
            units[offer.to.key].position if offer.to.key in units else None,
        )
        advice = "Nothing changes until it is accepted."
        yield alert(
            "command_offered", about, f"Command is offered to {name}.", advice, offer.stamp.at
        )
    limit = profile.fast_attack.minutes
    if command.mode == "fast_attack" and limit and now > (command.mode_since or 0) + limit * MINUTE:
        title = f"{mode_name(profile, 'fast_attack')} for over {limit} minutes."
        advice = "Set up a command post, or transfer command."
        yield alert("working_command", NOTHING, title, advice, command.mode_since)
    for tenure in command.history:
        lost = (
            units.get(tenure.relieved.key)
            if tenure.how == "unreachable" and tenure.relieved
            else None
        )
        if lost and lost.status != "released" and (lost.last_contact or 0) <= tenure.stamp.at:
            title, advice = f"{lost.name} could not be reached.", "Confirm that the crew is safe."
            yield alert("check_on_crew", of_unit(lost), title, advice, tenure.stamp.at)
    for index, passed in enumerate(command.passes):
        if passed.pending and (objection := _objection(board, passed, index, units)):
            yield alert(
                "pass_not_allowed", NOTHING, "Command cannot be passed.", objection, passed.stamp.at
            )
        if profile.passing.needs_reason and passed.unit and not passed.reason:
            name = (
                units[passed.unit.key].name if passed.unit.key in units else unit_label(passed.unit)
            )
            title, advice = f"{name} passed command.", "A written reason is owed."
            yield alert("pass_needs_report", (passed.unit.key, name, None), title, advice)


def _objection(board: Board, passed: Pass, earlier: int, units: dict[str, Unit]) -> str:
    rule = board.profile.passing
    passer = units.get(passed.unit.key) if passed.unit else None
    company = units.get(passer.part_of or "", passer) if passer else None
    if rule.once_only and earlier:
        return "It passes only once. Keep it, or transfer it."
    first = company is None or company.arrived_at == moment(board, "arrival")
    if rule.first_arrival_only and not (first and len(board.command.history) <= 1):
        return "Only the first to arrive may pass it. Keep it, or transfer it."
    if rule.working_only and board.command.mode not in (None, "fast_attack"):
        working = mode_name(board.profile, "fast_attack")
        return f"It is passed only from {working}. Keep it, or transfer it."
    takers = [
        unit
        for unit in board.units
        if (unit.key == passed.to.key if passed.to else unit is not company and not unit.part_of)
    ]
    if rule.on_scene_only and not any(unit.status == "on_scene" for unit in takers):
        return "It goes only to a unit that is on scene. Keep it until one arrives."
    return ""
