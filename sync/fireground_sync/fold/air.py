"""Each crew's air. A report lasts until the crew next comes out, and low air is a danger."""

from typing import Any

from ..board.reader import Reader, Topic, preferring
from ..board.types import Unit
from ..events.limits import MOST_RIVALS
from ..merge.dangers import ends, originals_of, standing
from ..merge.entry import Entry, order
from ..merge.facts import Facts
from ..merge.register import Register, Test
from ..subjects.welfare import AIR, AirReported
from .following import CrewDanger, Following
from .orders import Orders
from .places import Place, inside_orders_seen, sends_inside
from .transfers import Transfer

AirReports = dict[str, list[Entry[AirReported]]]


def _level(body: AirReported) -> str:
    return AIR[body.level]


def _is_low(report: Entry[AirReported]) -> bool:
    return report.body.level == "low"


def standing_air(facts: Facts, transfers: list[Transfer]) -> AirReports:
    """The reports that stand for the people on each unit, oldest first."""

    def exits(key: str, view: Test[Any]) -> list[Entry[Any]]:
        places: Register[Place] = facts.get("place", key)
        recent = places.writes[-2 * MOST_RIVALS :]
        return [place for place in recent if view(place) and not sends_inside(facts, place)]

    def is_ended(ender: Entry[Any], report: Entry[AirReported]) -> bool:
        originals = originals_of(facts.get("air", report.body.unit.key), report, _level)
        # Only low air has to be seen. Any other report is simply out of date.
        stale = not _is_low(report) and order(ender) > order(report)
        return stale or ends(facts, ender, report, originals)

    def recorded(key: str, view: Test[Any]) -> list[Entry[AirReported]]:
        reports: Register[AirReported] = facts.get("air", key)
        heads = standing(facts, reports, _level, _is_low, reports.heads_within(view))
        out = exits(key, view) if heads else []
        return [head for head in heads if not any(is_ended(place, head) for place in out)]

    if not facts.all("air"):
        return {}
    air = CrewDanger(
        recorded=recorded,
        enders=lambda key, view: [*facts.get("air", key).last_within(view), *exits(key, view)],
        ends=is_ended,
        ended_by=lambda transfer: transfer.kind == "move",
    )
    following = Following(facts, transfers, air)
    return {
        key: sorted({one.entry for one in following.standing(key)}, key=order)
        for key in {*facts.all("air"), *(transfer.to for transfer in transfers)}
    }


def keep_low_crews_inside(facts: Facts, orders: Orders, air: AirReports) -> None:
    """An order to come out that had not heard of low air would end it unseen, so it is disputed."""
    for key, reports in air.items():
        places = orders.get(key, [])
        if any(sends_inside(facts, place) for place in places):
            continue
        low = filter(_is_low, reports[-MOST_RIVALS:])
        inside = [place for report in low for place in inside_orders_seen(facts, report)]
        if inside:
            orders[key] = sorted({*places, *inside}, key=order)


def read_air(reader: Reader, units: dict[str, Unit], air: AirReports) -> None:
    for key, unit in units.items():
        reports = air.get(key, [])
        low = list(filter(_is_low, reports))
        reader.note_causes("low_air", key, low)
        about = Topic("air", key, unit.name, f"How much air does {unit.name} have?")
        rivals = (
            [report for report in reports if _disputes(reader.facts, report, low[0])] if low else []
        )
        if shown := reader.decide(
            rivals or reports[-1:], about, _level, _level, preferring(_is_low)
        ):
            unit.air, unit.air_at = shown.body.level, shown.time


def _disputes(facts: Facts, report: Entry[AirReported], low: Entry[AirReported]) -> bool:
    """Air only goes down, so an earlier report is no rival. Nor is one about other people."""
    same_people = report.body.unit.key == low.body.unit.key and not facts.sight.saw(report, low)
    return same_people and order(report) >= order(low)
