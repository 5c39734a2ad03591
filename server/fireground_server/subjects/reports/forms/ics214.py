"""ICS 214, the activity log: the incident's, and each unit's own."""

from collections.abc import Iterable

from fireground_sync.board.types import LogLine

from ..pdf.form import Form
from ..record import Record, listed
from ..responses import responses
from ..review.lanes import Lane
from .blocks import name_and_period, sentence

NAME = "Activity Log (ICS 214)"
RESOURCES = [("Name", 1), ("ICS Position", 1), ("Home Agency (and Unit)", 1)]
# These concern every crew that is there, though they name none.
FOR_EVERYONE = ("evacuated", "strategy_set", "par_called")


def ics_214(record: Record) -> bytes:
    """The incident's log, and then each unit's from a new page."""
    form = Form(record, NAME, "ICS 214")
    resources = [
        (response.unit.name, ", ".join(response.places), record.agency(response.unit))
        for response in responses(record)
    ]
    who = record.commander, "Incident Commander", record.department
    _log(form, who, resources, record.lines)
    for lane in record.lanes:
        form.new_page()
        _unit_log(form, lane)
    return form.pdf()


def unit_214(record: Record, lane: Lane) -> bytes:
    form = Form(record, NAME, "ICS 214")
    _unit_log(form, lane)
    return form.pdf()


def _unit_log(form: Form, lane: Lane) -> None:
    record, unit = form.record, lane.unit
    parts = [part for part in record.board.units if part.part_of == unit.key]
    keys = {unit.key, *(part.key for part in parts)}
    # Only a Mayday's first entry must name its unit, so the later ones are found by the Mayday.
    maydays = [m.key for m in record.board.maydays if m.unit and m.unit.key in keys]
    theirs = {w.id for key in maydays for w in record.incident.facts.get("mayday", key).writes}

    def concerns(line: LogLine) -> bool:
        if line.kind in FOR_EVERYONE:
            return any(s.start <= line.stamp.at <= s.end for s in lane.stretches)
        return not keys.isdisjoint(line.units) or line.stamp.event in theirs

    home = listed(record.agency(unit), unit.ref.name)
    people = [(name, "", home) for name in unit.names]
    people += [(part.name, f"Part of {unit.name}", home) for part in parts]
    who = unit.name, listed(*dict.fromkeys(s.place for s in lane.stretches)), home
    _log(form, who, people, filter(concerns, record.lines))


def _log(
    form: Form,
    who: tuple[str, str, str],
    resources: list[tuple[str, str, str]],
    lines: Iterable[LogLine],
) -> None:
    record = form.record
    name_and_period(form)
    labels = "3. Name", "4. ICS Position", "5. Home Agency (and Unit)"
    form.fields(*zip(labels, who, strict=True))
    form.table("6. Resources Assigned", RESOURCES, resources, empty="No names were recorded.")
    form.table(
        listed("7. Activity Log", who[0], by=": "),
        [("Date/Time", 4.3), ("Notable Activities", 12.2), ("Recorded by", 3.5)],
        [
            (f"{record.local(line.stamp.at):%Y-%m-%d %H:%M:%S %Z}", sentence(line), line.stamp.by)
            for line in lines
        ],
    )
    form.prepared_by(8)
