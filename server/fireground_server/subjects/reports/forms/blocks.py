"""Blocks that several forms share."""

from collections.abc import Iterable

from fireground_sync.board.readings import detail
from fireground_sync.board.types import LogLine, Mayday
from fireground_sync.board.words import alarm_name, size_up_name, strategy_name, type_name
from fireground_sync.events.profile import Profile
from fireground_sync.subjects.fire import OCCUPANTS, WATER
from fireground_sync.text.names import unit_label

from ..pdf.form import Cell, Form, LifeSafety
from ..record import Record, listed

LIFE_KINDS = ("mayday_reported", "mayday_marked", "evacuated", "injured")
PICTURE_KINDS = ("occupants_reported", "water_reported", "kept_out", "air_reported", "injured")


def name_and_period(form: Form) -> None:
    record = form.record
    start, end = map(record.date_time, record.period)
    until = f"to {end}" if record.board.terminated else f"to {end}, still open"
    form.fields(("1. Incident Name", record.title), ("2. Operational Period", f"{start} {until}"))


def name_and_number(record: Record) -> list[tuple[str, str]]:
    return [
        ("1. Incident Name", record.title),
        ("2. Incident Number", detail(record.board, "number")),
    ]


def sentence(line: LogLine) -> Cell:
    if line.undone:
        return f"Undone: {line.sentence}"
    return LifeSafety(line.sentence) if line.kind in LIFE_KINDS else line.sentence


def mayday_report(mayday: Mayday, profile: Profile) -> str:
    asked = {field.id: field.name for field in profile.mayday_fields}
    return listed(
        unit_label(mayday.unit) if mayday.unit else "Caller unknown",
        mayday.name,
        mayday.location,
        mayday.air and f"air {mayday.air}",
        mayday.needs and f"needs {mayday.needs}",
        *(f"{asked[answer.field]}: {answer.value}" for answer in mayday.answers),
        by="; ",
    )


def situation(record: Record) -> list[tuple[Cell, Cell]]:
    """What is known, leaving out what is not."""
    board = record.board
    profile, words = board.profile, board.profile.words
    strategy = board.strategy and strategy_name(profile, board.strategy)
    size_up = [f"{size_up_name(profile, item.field)}: {item.value}" for item in board.size_up]
    rows: list[tuple[Cell, Cell]] = [
        ("Incident", listed(type_name(profile, board.type), alarm_name(board.alarm))),
        ("Address", detail(board, "address")),
        ("Status", detail(board, "fire_status")),
        ("Size-up", "; ".join(size_up)),
        (
            words.strategy,
            f"{strategy} since {record.clock(board.strategy_since)}" if strategy else "",
        ),
        ("Command", _each(_commanders(record))),
        ("Command post", listed(detail(board, "post_location"), detail(board, "post_kind"))),
        ("Patients", ", ".join(f"{item.count} {item.category}" for item in board.patients)),
    ]
    rows += _picture(record)
    for hazard in board.hazards:
        rows.append(
            (
                "Hazard",
                f"{record.clock(hazard.stamp.at)} {listed(hazard.where, hazard.text, by=': ')}",
            )
        )
    if board.evacuated_at is not None:
        rows.append((LifeSafety("Evacuation"), f"Ordered at {record.clock(board.evacuated_at)}"))
    for mayday in board.maydays:
        cleared = mayday.state == "cleared"
        state = (
            f"Cleared at {record.clock(mayday.changed.at)}" if cleared else f"OPEN, {mayday.state}"
        )
        report = f"{record.clock(mayday.stamp.at)} {mayday_report(mayday, profile)}. {state}."
        rows.append((LifeSafety(words.mayday), report))
    rows += [
        ("In dispute", f"{conflict.question} {' or '.join(c.label for c in conflict.choices)}")
        for conflict in board.conflicts
    ]
    rows.append(("Terminated", record.clock(board.ended_at) if board.terminated else ""))
    return [row for row in rows if row[1]]


def _picture(record: Record) -> Iterable[tuple[Cell, Cell]]:
    board, clock = record.board, record.clock
    if occupants := board.occupants:
        said = listed(OCCUPANTS[occupants.value], occupants.where)
        yield "Occupants", f"{said}, reported at {clock(occupants.stamp.at)}"
    if water := board.water:
        yield "Water", f"{WATER[water.value]} since {clock(water.stamp.at)}"
    for position in board.positions:
        if mark := position.keep_out:
            where = listed(position.name, mark.reason, by=": ")
            yield "Keep out", f"{where}, since {clock(mark.stamp.at)}"
    names = {unit.key: unit.name for unit in board.units}
    for injury in board.injuries:
        who = f"{clock(injury.stamp.at)} {injury.name or 'A member'} of {names[injury.unit]}"
        yield LifeSafety("Injury"), listed(who, "transported" * injury.transported)


def _commanders(record: Record) -> Iterable[str]:
    for tenure in record.board.command.history:
        holders = " and ".join(map(unit_label, tenure.holders))
        yield f"{holders} from {record.clock(tenure.stamp.at)}"


def _each(texts: Iterable[str]) -> str:
    return "; ".join(texts) or "Not established"
