"""When an incident was being worked. Paperwork done afterwards does not lengthen it."""

from typing import NamedTuple

from fireground_sync.merge.corrections import Retimed, Undone
from fireground_sync.replica.incident import Incident
from fireground_sync.subjects.command import PassExplained
from fireground_sync.subjects.incident import Detail, Joined, Noted
from fireground_sync.subjects.receipts import Acknowledged, Delivered
from fireground_sync.subjects.snoozes import Snoozed
from fireground_sync.subjects.work import Checked

PAPERWORK = (
    Detail,
    Joined,
    Noted,
    Checked,
    Delivered,
    Acknowledged,
    PassExplained,
    Snoozed,
    Undone,
    Retimed,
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
