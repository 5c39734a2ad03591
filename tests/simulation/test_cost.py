"""No events that a member can send make an incident too slow to open. Steps are counted."""

import json
import sys

import pytest

from fireground_sync import Incident
from fireground_sync.events.limits import INCIDENT_EVENTS, REQUEST_BYTES
from fireground_sync.events.log import Log
from fireground_sync.exchange import MOST_TWINS, MOST_WRITERS, Peer, readable, screen

from .probe import in_typescript
from .shapes import SHAPES, START, lines_of

SIZES = (160, 640)
MOST_GROWTH = 5.2  # four times the events, and a little for sorting them


def steps_in_python(lines):
    events, steps = readable(lines), 0
    assert [event.fault for event in events] == [None] * len(lines)

    def count(*_):
        nonlocal steps
        steps += 1
        return count

    tracer = sys.gettrace()
    sys.settrace(count)
    try:
        incident = Incident(Log(events).events)
        incident.alerts(START)
        incident.lines()
    finally:
        sys.settrace(tracer)
    return steps


@pytest.fixture(scope="module")
def steps_in_typescript():
    cases = [(shape, size) for shape in SHAPES for size in SIZES]
    counts = in_typescript("steps", [{"lines": lines_of(*case), "now": START} for case in cases])
    return dict(zip(cases, counts, strict=True))


@pytest.mark.parametrize("shape", SHAPES)
def test_the_python_fold_is_not_quadratic(shape):
    Incident().alerts(START)  # reads the default profile, once
    few, many = (steps_in_python(lines_of(shape, size)) for size in SIZES)
    assert many / few < MOST_GROWTH


@pytest.mark.parametrize("shape", SHAPES)
def test_the_typescript_fold_is_not_quadratic(shape, steps_in_typescript):
    few, many = (steps_in_typescript[shape, size] for size in SIZES)
    assert 2 < many / few < MOST_GROWTH


def line(writer, seq, **body):
    return json.dumps({"v": 1, "writer": writer, "by": "", "seq": seq, "at": 0, "body": body})


def test_one_id_cannot_gather_contents_without_end():
    lines = [line("aaaaaaaa", 1, kind="noted", text=f"{n}") for n in range(MOST_TWINS + 2)]
    fresh, refused = screen(Log(readable(lines[:5])), [*lines, lines[6]])
    assert len(fresh) == MOST_TWINS - 5
    assert [refusal.index for refusal in refused] == [MOST_TWINS, MOST_TWINS + 1]


def test_writers_cannot_swell_a_request_past_what_the_server_reads():
    largest = 2**31 - 1
    lines = [line(f"{number:024}", largest) for number in range(MOST_WRITERS + 1)]
    mayday = line("m" * 24, 1, kind="mayday_reported", mayday={"key": "m"})
    fresh, refused = screen(Log(), [*lines, mayday, line(f"{0:024}", 1)])
    assert [refusal.index for refusal in refused] == [MOST_WRITERS]

    log = Log(fresh)
    listed = len(json.dumps(Peer(log, log.holdings()).request().have, separators=(",", ":")))
    gaps = (INCIDENT_EVENTS - len(log)) * len(f"[{largest},{largest}],")
    assert listed + gaps < REQUEST_BYTES * 0.8
