"""The log, as an officer reads it. Every tap is in it: an undone entry is marked so."""

from ..board.reader import stamp
from ..board.types import LogLine
from ..events.body import Body
from ..events.profile import Profile
from ..events.references import UnitRef
from ..merge.corrections import Retimed, Undone
from ..merge.entry import Entry, earliest, order
from ..merge.facts import Facts

_UNIT_FIELDS = ("unit", "source", "to", "relieved")


def log_lines(facts: Facts, profile: Profile) -> list[LogLine]:
    unreadable = [Entry(event, event.id, None, event.envelope.at) for event in facts.unreadable]
    entries: list[Entry[Body | None]] = [e for e in facts.entries if not e.body.automatic]
    entries += unreadable
    return [_line(facts, profile, entry) for entry in sorted(entries, key=order)]


def _line(facts: Facts, profile: Profile, entry: Entry[Body | None]) -> LogLine:
    body, envelope = entry.body, entry.event.envelope
    sentence = body.sentence(profile) if body else "An entry that needs a newer Fireground to read"
    ids = (
        body.events
        if isinstance(body, Undone)
        else [body.event]
        if isinstance(body, Retimed)
        else []
    )
    if ids and (targets := facts.find(ids[-1])):
        sentence += f": {earliest(targets).body.sentence(profile)}"
    named = [getattr(body, field, None) for field in _UNIT_FIELDS] + getattr(body, "units", [])
    return LogLine(
        stamp=stamp(entry),
        recorded_at=envelope.at,
        kind=str(body.__struct_config__.tag) if body else "unreadable",
        sentence=f"Settled: {sentence}" if envelope.settles else sentence,
        units=[unit.key for unit in named if isinstance(unit, UnitRef)],
        undone=entry.undone,
        undoable=body is not None and body.undoable and not entry.undone,
    )
