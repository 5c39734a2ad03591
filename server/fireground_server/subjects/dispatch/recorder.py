"""Writes into an incident's log what CAD has said and the log lacks.

The feed writes as a device that has seen only its own events, so it never replaces an officer's
entry, whether or not that officer was online. The exception is a new dispatch of a unit that an
officer has released.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

from fireground_server.subjects.incidents.cached_log import units_named
from fireground_sync.events.body import Body
from fireground_sync.events.event import Event
from fireground_sync.events.references import UnitRef
from fireground_sync.merge.entry import Entry
from fireground_sync.replica.incident import Incident
from fireground_sync.replica.writer import Writer
from fireground_sync.subjects.incident import Detail, detail_name
from fireground_sync.subjects.units import Arrived, Dispatched, Released
from fireground_sync.text.names import unit_label

DEVICE, BY = "dispatch", "Dispatch"
DISPATCHED, ARRIVED, CLEARED = range(3)
_STAGES: dict[type, int] = {Dispatched: DISPATCHED, Arrived: ARRIVED, Released: CLEARED}


class StatusReport(NamedTuple):
    at: int
    stage: int


class Recorder:
    def __init__(self, events: list[Event], writer: Writer, now: int) -> None:
        self.whole = Incident(events)
        self.written: list[Event] = []
        self.notes: list[str] = []
        self._own = Incident(event for event in events if event.envelope.device == DEVICE)
        self._writer = writer
        self._now = now
        self._named_by_officers = {
            key
            for entry in _by_officers(self.whole.facts.entries)
            for key in units_named(entry.event)
        }

    def write(self, body: Body, happened: int, seeing: Incident | None = None) -> None:
        events = self._writer.write(seeing or self._own, [body], self._now, happened)
        self._own.add(events)
        self.whole.add(events)
        self.written += events

    def detail(self, field: str, value: str, happened: int) -> None:
        if {head.body.value for head in self._own.facts.get("detail", field).heads()} == {value}:
            return
        theirs = _by_officers(self.whole.facts.get("detail", field).writes)
        if not theirs:
            self.write(Detail(field, value), happened)
        elif theirs[-1].body.value != value:
            self.notes.append(f"{detail_name(field)} stays as an officer recorded it.")

    def unit(self, ref: UnitRef, run: list[StatusReport], crew: int | None, type_: str) -> None:
        """A run's reports are oldest first, and begin with its dispatch."""
        if _by_officers(self.whole.facts.get("crew", ref.key).writes):
            crew = None
        recorded = set(map(_report, self._own.facts.get("status", ref.key).writes))
        new = set(run) - recorded
        crews = {head.body.crew for head in self._own.facts.get("usual_crew", ref.key).heads()}
        if crew is not None and crews != {crew}:
            new.add(run[0])  # the dispatch is what carries the crew
        heads = self.whole.facts.get("status", ref.key).heads()
        releases = [head.time for head in _by_officers(heads) if isinstance(head.body, Released)]
        if releases and (run[0] in recorded or run[0].at <= max(releases)):
            return  # only a later dispatch sends back a unit that an officer has released
        if ref.key in self._named_by_officers:
            new = self._allowed(ref, new, heads)
        if new and (newest := max(recorded | new)) not in new:
            # After a late report the newest is written again, unless an officer changed it.
            stands = {_report(head) for head in heads if head not in _by_officers(heads)}
            contested = newest.stage == CLEARED and ref.key in self._named_by_officers
            new = new | {newest} if newest in stands and not contested else set()
        for report in sorted(new):
            body = (Dispatched(ref, crew, type_), Arrived(ref), Released(ref))[report.stage]
            sent_back = releases and report == run[0]
            self.write(body, report.at, self.whole if sent_back else None)

    def _allowed(
        self, ref: UnitRef, new: set[StatusReport], heads: list[Entry[Any]]
    ) -> set[StatusReport]:
        """Once an officer has named a unit, CAD may bring it to the scene but not take it away."""
        if any(report.stage == CLEARED for report in new):
            self.notes.append(f"{unit_label(ref)} is left for an officer to release.")
        arrivals = [head for head in heads if not isinstance(head.body, Dispatched | Released)]
        return {
            report
            for report in new
            if (report.stage == DISPATCHED and all(report.at <= head.time for head in arrivals))
            or (report.stage == ARRIVED and not _by_officers(arrivals))
        }


def _report(entry: Entry[Any]) -> StatusReport:
    """Uses the time that CAD gave, even if an officer has corrected it."""
    return StatusReport(entry.event.envelope.happened or 0, _STAGES[type(entry.body)])


def _by_officers(entries: Iterable[Entry[Any]]) -> list[Entry[Any]]:
    return [e for e in entries if e.event.envelope.device != DEVICE and not e.undone]
