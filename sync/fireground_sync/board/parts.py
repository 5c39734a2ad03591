"""An order to a whole crew, from someone who had not heard that it had split, is for its parts."""

from ..facts import Facts
from ..register import MOST_ECHOES, Register
from ..vocabulary import Assigned, Released, SplitOff
from .places import Place, is_inside
from .reader import preferring
from .types import Position


def places_of(facts: Facts, key: str, positions: dict[str, Position]) -> Register[Place]:
    """A unit's own places, or for a part, those with such an order among them."""
    own: Register[Place] = facts.get("place", key)
    splits: Register[SplitOff] = facts.get("part", key)
    if not splits.writes:
        return own
    split, heads = splits.heads()[-1].body, own.heads()
    known = {*split.saw, *(name for head in heads for name in head.body.saw)}
    whole: Register[Place] = facts.get("place", split.source.key)
    orders = [
        order
        for order in whole.heads()[-MOST_ECHOES:]
        if isinstance(order.body, Assigned)
        and order.body.unit.key != key
        and key not in order.body.without
        and order.id not in known
    ]
    if not orders or any(isinstance(h.body, Released) and h.body.rejoined for h in heads):
        return own
    order = preferring(lambda body: is_inside(body, positions))(orders)
    stated = [h for h in heads if isinstance(h.body, Released) or h.body.ordered]
    if not is_inside(order.body, positions) and (
        stated or any(is_inside(head.body, positions) for head in heads)
    ):
        return own
    merged: Register[Place] = Register()
    for write in (*stated, order):
        merged.add(write)
    return merged
