"""Alerts about people: who may be missing, unprotected, or spent."""

from collections.abc import Iterator

from ..board.par_clock import next_par
from ..board.phase import Phase, phase
from ..board.readings import crews_inside, line_of, timers
from ..board.types import Alert, Board, Position, Unit
from ..events.fields import MINUTE
from ..text.names import unit_label
from .alert import NOTHING, alert, of_unit, softened

TIMER_NOTICE_MS = 2 * MINUTE
CLOCK_DOUBT_MS = 2 * MINUTE
PAR_REASONS = {
    "defensive": "The strategy has changed.",
    "evacuation": "An evacuation was ordered.",
    "hazard": "A sudden hazard was reported.",
    "mayday": "A Mayday was declared.",
    "mayday_cleared": "A Mayday was cleared.",
}


def accountability_alerts(board: Board, now: int) -> Iterator[Alert]:
    words, stage = board.profile.words, phase(board)
    positions = {position.key: position for position in board.positions}
    for mayday in board.maydays:
        if mayday.state != "cleared":
            who = unit_label(mayday.unit) if mayday.unit else "caller unknown"
            heard = mayday.state == "acknowledged"
            advice = "Command has acknowledged." if heard else "Command has not acknowledged."
            yield alert(
                "mayday", (mayday.key, mayday.label, None), f"{words.mayday}: {who}.", advice
            )
    for unit in board.units:
        # Neither releasing nor splitting a short crew finds the one who is missing.
        if unit.short_count is not None:
            counted = f"{unit.short_count} of {unit.short_of}"
            title = (
                f"{unit.name} has people from {unit.short_in}, which counted {counted}."
                if unit.short_in
                else f"{unit.name} is short: {counted}."
            )
            advice = f"Count again, or declare a {words.mayday}."
            yield alert("par_short", of_unit(unit), title, advice)
        if not unit.empty:
            yield from _unheard(board, unit, stage, now)
        if unit.status != "released" and not unit.empty:
            yield from _should_be_out(board, unit, positions)
            yield from _crew(board, unit, stage, now)
    for unprotected in _protection(board) if stage != "no_hazard" else ():
        yield from softened(unprotected, stage)
    if board.par and board.par.stamp.at > now + CLOCK_DOUBT_MS:
        advice = "A clock is wrong, so the next may be late. Correct its time in the log."
        yield alert("clock_wrong", NOTHING, f"The last {words.par} is timed in the future.", advice)
    due = next_par(board)
    if board.par_owed:
        owed = board.par_owed[-1]
        yield alert(
            "par_due", NOTHING, f"{words.par} is due.", PAR_REASONS[owed.trigger], owed.stamp.at
        )
    elif due and now >= due.at:
        yield from softened(
            alert("par_due", NOTHING, f"{words.par} is due.", due.why, due.at), stage
        )
    for timer in timers(board):
        every, elapsed = timer.every_minutes * MINUTE, now - timer.started_at
        if timer.stopped_at is None and 0 < every <= elapsed and elapsed % every < TIMER_NOTICE_MS:
            mark = elapsed - elapsed % every
            title = f"{timer.name}: {mark // MINUTE} minutes."
            about = (timer.id, timer.name, None)
            advice = timer.advice or "Check progress against the plan."
            yield alert("timer", about, title, advice, timer.started_at + mark)


def _should_be_out(board: Board, unit: Unit, positions: dict[str, Position]) -> Iterator[Alert]:
    barred = next((one for one in line_of(positions, unit.position) if one.keep_out), None)
    if barred and barred.keep_out:
        title = f"{unit.name} is in {barred.name}, a keep-out area."
        advice = f"{barred.keep_out.reason}. Move them." if barred.keep_out.reason else "Move them."
        yield alert("should_be_out", of_unit(unit), title, advice)
    elif unit.inside and (board.evacuated_at is not None or board.strategy == "defensive"):
        evacuated = board.evacuated_at is not None
        why = "An evacuation was ordered." if evacuated else "The strategy is defensive."
        since = max(board.evacuated_at or 0, board.strategy_since or 0, unit.inside_since or 0)
        title = f"{unit.name} is still inside."
        yield alert("should_be_out", of_unit(unit), title, f"{why} Get them out.", since)


def _unheard(board: Board, unit: Unit, stage: Phase, now: int) -> Iterator[Alert]:
    name, about, profile = unit.name, of_unit(unit), board.profile
    minutes = profile.crews.contact_minutes
    silent_from = (
        unit.since if unit.last_contact is None else unit.last_contact
    ) + minutes * MINUTE
    at_risk = unit.inside or unit.missed_inside or unit.owes_since is not None
    if unit.missed_call_at is not None and at_risk:
        title = f"{name} did not answer."
        yield alert("no_contact", about, title, "Call them again.", unit.missed_call_at)
    elif unit.inside and minutes and now > silent_from:
        title = f"No word from {name} for over {minutes} minutes."
        yield from softened(alert("no_contact", about, title, "Call them.", silent_from), stage)
    if unit.owes_since is not None and unit.short_count is None and profile.par_answer.minutes:
        overdue_at = unit.owes_since + profile.par_answer.minutes * MINUTE
        if now >= overdue_at:
            title = f"{name} has not answered the {profile.words.par}."
            yield alert("par_overdue", about, title, "Call them for a count.", overdue_at)


def _crew(board: Board, unit: Unit, stage: Phase, now: int) -> Iterator[Alert]:
    rule, name, about = board.profile.crews, unit.name, of_unit(unit)
    if max(unit.last_contact or 0, unit.since) > now + CLOCK_DOUBT_MS:
        advice = "A clock is wrong, so its timers may be late. Call them, or correct the time."
        yield alert("clock_wrong", about, f"An entry for {name} is timed in the future.", advice)
    if unit.inside and unit.air == "low":
        yield alert("low_air", about, f"{name} is low on air.", "Get them out.")
    minutes = board.profile.air.minutes
    if unit.inside_since is not None and minutes and stage in ("working", "no_hazard"):
        due = unit.inside_since + minutes * MINUTE
        if now >= due:
            title = f"{name} has been inside for {minutes} minutes."
            yield alert("air_time", about, title, "Ask for their air, and plan relief.", due)
    if _spent(board, unit, now):
        yield alert("rehab_due", about, f"{name} is due for rehab.", "Relieve them.")
    overdue_at = (unit.dispatched_at or 0) + rule.check_in_minutes * MINUTE
    if unit.status == "en_route" and rule.check_in_minutes and now > overdue_at:
        advice = "They may be working unseen. Mark them on scene, or release them."
        yield alert("not_checked_in", about, f"{name} has not checked in.", advice, overdue_at)


def _spent(board: Board, unit: Unit, now: int) -> bool:
    rule = board.profile.crews
    worked = unit.work_ms + (0 if unit.inside_since is None else now - unit.inside_since)
    finished = unit.work_cycles - unit.inside
    due = 0 < rule.work_minutes * MINUTE <= worked or 0 < rule.work_cycles <= finished
    return due and not any(p.key == unit.position and p.type == "rehab" for p in board.positions)


def _protection(board: Board) -> Iterator[Alert]:
    rule, rit, inside = board.profile.crews, board.profile.words.rit, crews_inside(board)
    if not inside:
        return
    outside = [u for u in board.units if u.status == "on_scene" and not u.inside and not u.empty]
    teams = {position.key for position in board.positions if position.type == "rit"}
    if rule.rit_required and not any(unit.position in teams for unit in outside):
        yield alert(
            "no_rit", NOTHING, f"No {rit}.", f"Crews are inside. Assign a crew on scene to {rit}."
        )
    if rule.two_in_two_out and not board.rescue_exception and any(unit.crew for unit in inside):
        if _at_least(inside) == 1:
            yield alert(
                "two_in_two_out", NOTHING, "One person is inside alone.", "Crews go in as two."
            )
        elif _at_least(outside) < 2:
            advice = "Keep two outside, or record a rescue."
            yield alert("two_in_two_out", NOTHING, "Fewer than two are outside.", advice)


def _at_least(units: list[Unit]) -> int:
    """A crew of unknown size is at least one person."""
    return sum(1 if unit.crew is None else unit.crew for unit in units)
