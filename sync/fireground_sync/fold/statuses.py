"""Whether a unit is en route, on scene or released."""

from typing import NamedTuple

from ..board.reader import by_hand, preferring, without_late_news
from ..board.types import Status
from ..merge.dangers import standing
from ..merge.entry import Entry, latest
from ..merge.facts import Facts
from ..merge.register import Register
from ..subjects.crews import SplitOff
from ..subjects.units import Arrived, Dispatched, Released
from .places import own_places, sends_inside

Report = Dispatched | Arrived | SplitOff | Released
STATUS_LABELS = {"en_route": "En route", "on_scene": "On scene", "released": "Released"}


class Response(NamedTuple):
    """What all of a unit's reports come to."""

    first_dispatch: int | None
    first_arrival: int | None
    last_arrival: int
    type: str


def status_of(body: Report) -> Status:
    if isinstance(body, Released):
        return "released"
    travelling = isinstance(body, Dispatched) or (isinstance(body, SplitOff) and body.en_route)
    return "en_route" if travelling else "on_scene"


def response_of(reports: Register[Report]) -> Response:
    def add_up() -> Response:
        dispatches = [write.time for write in reports.writes if isinstance(write.body, Dispatched)]
        arrivals = [write.time for write in reports.writes if status_of(write.body) == "on_scene"]
        types = [type_ for write in reports.writes if (type_ := getattr(write.body, "type", ""))]
        return Response(
            first_dispatch=dispatches[0] if dispatches else None,
            first_arrival=arrivals[0] if arrivals else None,
            last_arrival=arrivals[-1] if arrivals else -1,
            type=types[-1] if types else "",
        )

    return reports.remember("response", "", add_up)


def standing_reports(facts: Facts, key: str) -> list[Entry[Report]]:
    reports: Register[Report] = facts.get("status", key)
    heads = standing(facts, reports, status_of)
    if len(heads) < 2:
        return heads
    # An arrival follows a dispatch; it does not dispute it.
    arrived = any(status_of(head.body) == "on_scene" for head in heads)
    last_arrival = response_of(reports).last_arrival
    current = [
        head
        for head in heads
        if status_of(head.body) != "en_route" or not (arrived or head.time <= last_arrival)
    ]
    return without_late_news(reports, current or heads, lambda b: status_of(b) == "on_scene")


def has_rejoined(facts: Facts, key: str) -> bool:
    """Whether a part is back with its crew: it rejoined, and no rival order has it elsewhere."""
    reports, places = by_hand(standing_reports(facts, key)), own_places(facts, key)
    if not reports or not places:
        return False
    report, place = latest(reports), preferring(lambda one: sends_inside(facts, one))(places)
    rejoined = isinstance(report.body, Released) and report.body.rejoined
    return rejoined and isinstance(place.body, Released)
