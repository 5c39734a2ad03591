"""When an incident was being worked. Paperwork done afterwards does not lengthen it."""

from typing import NamedTuple

from fireground_sync import vocabulary as said
from fireground_sync.incident import Incident

PAPERWORK = (
    said.Detail,
    said.Joined,
    said.Noted,
    said.Checked,
    said.PassExplained,
    said.Snoozed,
    said.Undone,
    said.Retimed,
)


class Period(NamedTuple):
    start: int
    end: int


def period(incident: Incident) -> Period:
    entries = incident.facts.entries
    work = [
        entry for entry in entries if not entry.undone and not isinstance(entry.body, PAPERWORK)
    ]
    times = [entry.time for entry in work or entries] or [incident.facts.last_recorded[0]]
    return Period(min(times), max(times))
