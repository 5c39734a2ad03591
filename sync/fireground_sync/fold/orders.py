"""The orders that stand for each unit: its own, and those that its people brought with them."""

from typing import Any

from ..merge.dangers import ends, originals_of
from ..merge.entry import Entry, order
from ..merge.facts import Facts
from ..subjects.units import Released
from .following import CrewDanger, Following
from .places import Place, own_places, place_value, sends_inside
from .transfers import Transfer, is_rejoin

Orders = dict[str, list[Entry[Place]]]


def read_orders(facts: Facts, transfers: list[Transfer]) -> Orders:
    """By unit, oldest first. A unit with orders to two places is in dispute."""
    orders = {key: own_places(facts, key) for key in facts.all("place")}
    if not transfers:
        return orders

    def replaces(ender: Entry[Any], place: Entry[Place]) -> bool:
        originals = originals_of(facts.get("place", place.body.unit.key), place, place_value)
        return ends(facts, ender, place, originals)

    def follow(along: list[Transfer], *, inside: bool) -> Following:
        danger = CrewDanger(
            recorded=lambda key, view: [
                place
                for place in own_places(facts, key, view)
                if not is_rejoin(place) and sends_inside(facts, place) == inside
            ],
            enders=lambda key, view: facts.get("place", key).last_within(view),
            ends=replaces,
            # A split says where its part is in an entry of its own, and that is what ends an order.
            ended_by=lambda transfer: transfer.kind in ("move", "rejoin"),
            is_shared=inside,
        )
        return Following(facts, along, danger)

    # Whoever was sent inside is inside. Any other order only takes along a crew's parts.
    sent_in = follow(transfers, inside=True)
    taken_along = follow([t for t in transfers if t.kind in ("split", "return")], inside=False)
    rejoined = {t.source for t in transfers if t.kind == "rejoin" and not t.reversed_by}
    for key in {transfer.to for transfer in transfers} - rejoined:
        own = orders.get(key, [])
        inside = [one.entry for one in sent_in.standing(key) if one.via and one.entry not in own]
        outside = [one.entry for one in taken_along.standing(key) if one.via]
        orders[key] = _combine(facts, own, inside, outside)
    return orders


def _is_own_order(place: Entry[Place]) -> bool:
    """A part that is somewhere only because its crew was has had no order of its own."""
    return not place.body.rejoined if isinstance(place.body, Released) else place.body.ordered


def _combine(
    facts: Facts, own: list[Entry[Place]], inside: list[Entry[Place]], outside: list[Entry[Place]]
) -> list[Entry[Place]]:
    # A rejoin beside an order is a rival to it.
    stated = [place for place in own if _is_own_order(place) or isinstance(place.body, Released)]
    ordered = stated if any(map(_is_own_order, own)) else []
    if inside:
        # Where a part was when it split matters only if it keeps that part's time inside.
        places = {place_value(place.body) for place in inside}
        combined = [*ordered, *(p for p in own if place_value(p.body) in places), *inside]
    elif outside and not ordered:
        still_in = [place for place in own if sends_inside(facts, place)]
        # A release takes no part off the board, but it does dispute that one is inside.
        is_release = isinstance(outside[-1].body, Released)
        combined = own if is_release and not still_in else [*still_in, outside[-1]]
    else:
        return own
    return sorted(set(combined), key=order)
