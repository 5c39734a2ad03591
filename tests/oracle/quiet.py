"""The converse: where officers do not disagree, the board shows the plain truth and no more."""

from itertools import pairwise

from .dangers.inside import ORDERS
from .fault import Fault
from .story import TWO_MINUTES
from .truth import Truth

NOT_RADIO = ("mayday", "undo", "settle", "snooze")  # each is about its writer's own entry


def false_alarms(view, shown):
    if not _feed_is_unopposed(view.entries):
        return
    if _in_sequence(view.entries):
        kind, entries = "sequence", view.entries
    elif entries := _radio_traffic(view.entries):
        kind = "radio"
    else:
        return
    for conflict in shown.board.conflicts:
        says = f'nobody disagrees, and the board asks "{conflict.question}"'
        yield Fault(f"{kind}_conflict", conflict.about_name, says, {"no_alerts": ["conflict"]})
    # What the undo of an older entry leaves behind is for the dangers to say.
    if all(entry.target in (None, before) for before, entry in pairwise(entries)):
        truth = Truth([e for e in entries if e.bit & view.counted and not e.target])
        for about, says, expect in truth.differences(shown, counts=kind == "sequence"):
            yield Fault(f"{kind}_untrue", about, says, expect)


def _in_sequence(entries):
    logs = {entry.log for entry in entries} - {None}
    return len(logs) < 2 and all(entry.saw(before) for before, entry in pairwise(entries))


def _feed_is_unopposed(entries):
    named = set()
    for entry in entries:
        if entry.officer:
            named.update(entry.units)
        elif named.intersection(entry.units):
            return False
    return True


def _radio_traffic(entries):
    """One copy of it, if two officers apart recorded the same messages and nothing else did."""
    apart = [entry for entry in entries if any(entry.beside(other) for other in entries)]
    writers = sorted({entry.by for entry in apart})
    if len(writers) != 2 or any(
        e.error or not e.officer or e.do in NOT_RADIO or e.log != apart[0].log for e in apart
    ):
        return None
    short, full = sorted(([e for e in apart if e.by == by] for by in writers), key=len)
    if not all(one.beside(other) for one in short for other in full) or any(
        one.action != other.action or abs(one.at - other.at) > TWO_MINUTES
        for one, other in zip(short, full, strict=False)
    ):
        return None
    # If one stopped listening, the exception for echoes must cover all that it had recorded.
    rest = full[len(short) :]
    if rest and not (
        all(entry.do in ORDERS for entry in short + rest)
        and rest[0].at - short[-1].at > TWO_MINUTES
    ):
        return None
    return [entry for entry in entries if entry not in short]
