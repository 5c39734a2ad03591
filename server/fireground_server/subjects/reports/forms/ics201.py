"""ICS 201, the incident briefing."""

from fireground_sync.board.readings import head_count
from fireground_sync.board.words import OUTCOMES

from ..pdf.chart import add_chart
from ..pdf.form import Cell, Form
from ..pdf.sketch import add_sketch
from ..record import Record, listed
from ..responses import Response, responses
from .blocks import PICTURE_KINDS, name_and_number, sentence, situation

# Orders and results. Arrivals are in block 10, and the 214 has every entry.
ACTIONS = {
    *("command_taken", "command_passed", "mode_set", "strategy_set", "alarm_struck", "terminated"),
    *("assigned", "benchmark_met", "tasked", "reported", "hazard_seen", "noted", "par_called"),
    *("evacuated", "rescue_excepted", "mayday_reported", "mayday_marked"),
    *PICTURE_KINDS,
}


def ics_201(record: Record) -> bytes:
    board, form = record.board, Form(record, "Incident Briefing (ICS 201)", "ICS 201")
    charted, caption = record.organization
    started = ("3. Date/Time Initiated", record.date_time(record.period.start))
    form.fields(*name_and_number(record), started, widths=(2, 1, 1))
    add_sketch(form, "4. Map/Sketch", charted, caption)
    form.table(
        "5. Situation Summary and Health and Safety Briefing",
        [("", 1), ("", 5)],
        [*situation(record), *_safety(record)],
    )
    form.prepared_by(6)
    names = {position.key: position.name for position in board.positions}
    form.table(
        "7. Current and Planned Objectives",
        [("Time", 1), ("Objective", 4.5), ("Given to", 1.5), ("State", 1)],
        [
            (record.clock(t.stamp.at), t.text, names.get(t.position or "", ""), OUTCOMES[t.outcome])
            for t in board.objectives
        ],
    )
    form.table(
        "8. Current and Planned Actions, Strategies, and Tactics",
        [("Time", 1), ("Action", 7)],
        [
            (record.clock(line.stamp.at), sentence(line))
            for line in record.lines
            if line.kind in ACTIONS and not line.undone
        ],
    )
    add_chart(form, "9. Current Organization", charted, caption, form.height - 60)
    form.table(
        "10. Resource Summary",
        [
            ("Resource", 4),
            ("Identifier", 5),
            ("Ordered", 4.5),
            ("ETA", 2.5),
            ("Arrived", 4.5),
            ("Notes", 15),
        ],
        [_resource(record, response, names) for response in responses(record)],
    )
    return form.pdf()


def _safety(record: Record) -> list[tuple[Cell, Cell]]:
    board = record.board
    if board.terminated:
        return []
    people, names = head_count(board), {unit.key: unit.name for unit in board.units}
    unknown = people.on_scene_unknown
    count = f"{people.inside} inside, {people.on_scene} on scene"
    rows: list[tuple[Cell, Cell]] = [
        ("People", listed(count, f"and {unknown} of the crews uncounted" * bool(unknown)))
    ]
    par = "None called"
    if board.par:
        waiting = ", ".join(names[key] for key in board.par.waiting)
        par = f"Called at {record.clock(board.par.stamp.at)}; "
        par += f"waiting for {waiting}" if waiting else "complete"
    rows.append((board.profile.words.par, par))
    air = [
        f"{unit.name} {unit.air} at {record.clock(unit.air_at)}"
        for unit in board.units
        if unit.inside and unit.air
    ]
    if air:
        rows.append(("Air", "; ".join(air)))
    standing = record.incident.alerts(record.period.end)
    titles = [alert.title for alert in standing if alert.code not in ("timer", "mayday")]
    return [*rows, ("Alerts", " ".join(titles))] if titles else rows


def _resource(record: Record, response: Response, names: dict[str, str]) -> list[Cell]:
    unit = response.unit
    if unit.status == "released":
        where = listed(
            ", ".join(response.places), f"released {record.clock(response.released)}", by="; "
        )
    else:
        place = names.get(unit.position or "", "Command" if unit.position else "")
        where = listed(place, "en route" * (unit.status == "en_route"), "inside" * unit.inside)
    parts = [
        f"{part.name} in {names[part.position]}" if part.position in names else f"part {part.name}"
        for part in response.parts
        if part.status != "released"
    ]
    size = "Crew not counted" if response.people is None else f"Crew of {response.people}"
    times = record.clock(response.dispatched), "", record.clock(response.arrived)
    return [unit.type, unit.name, *times, listed(size, where, *parts, by="; ")]
