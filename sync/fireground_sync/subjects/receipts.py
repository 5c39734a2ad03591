"""Who has an order, and whether Command's device has a Mayday. `fold/receipts` reads the orders.

A receipt names a position and no unit, so it is never word from a crew. An older build reads it as
a checklist tick, which it files away without asking for an update.
"""

from ..board.draft import BaseAction, Draft
from ..board.types import Order
from ..errors import BadAction
from ..events.body import Body, Writes
from ..events.fields import Key, Label, Name, Text
from ..events.profile import Profile
from ..events.references import COMMAND, Named, PositionRef
from ..merge.facts import Facts
from ..text.names import COMMAND_REF
from .work import Checked

__all__ = ["AcknowledgeOrder", "ReceiveMayday", "ReceiveOrder"]

RECEIPT = Writes("receipt", ("order", "position"))
LONGEST_ABOUT = 80

# The first release wrote a Mayday's receipt as this tick, and still looks for it.
MAYDAY_TICK = Named("mayday-shown-on-command-s-device", "Mayday shown on Command's device")


class Delivered(Body, frozen=True, tag="delivered"):
    """A position's device holds an order. No officer need have looked at it."""

    writes = (RECEIPT,)
    urgent_when = "life_safety"
    automatic = True
    undoable = False
    routine_unless = ()
    order: Key  # an entry that gave the order, or a Mayday's `call`
    position: PositionRef
    about: Label = ""  # the order in words
    life_safety: bool = False

    def sentence(self, profile: Profile) -> str:
        return _delivery(self)

    def stand_in(self) -> Body:
        is_mayday = self.position.key == COMMAND
        return Checked(self.order, MAYDAY_TICK if is_mayday else Named("receipt", _delivery(self)))


class Acknowledged(Body, frozen=True, tag="acknowledged"):
    """A supervisor has an order, by their own tap or by Command's on hearing them."""

    writes = (RECEIPT,)
    urgent_when = "life_safety"
    routine_unless = ()
    order: Key
    position: PositionRef
    about: Label = ""
    life_safety: bool = False
    by_radio: bool = False

    def sentence(self, profile: Profile) -> str:
        return _acknowledgement(self)

    def stand_in(self) -> Body:
        return Checked(self.order, Named("receipt", _acknowledgement(self)))


def _delivery(body: Delivered) -> str:
    return f"On the device of {body.position.name}: {body.about}"


def _acknowledgement(body: Acknowledged) -> str:
    return f"{body.position.name} acknowledged{' by radio' if body.by_radio else ''}: {body.about}"


class ReceiveOrder(BaseAction, frozen=True, tag="receive_order"):
    """What a supervisor's device records by itself when an order reaches it.

    Args:
        order: The id of an entry that gave it. Its kind or its words mean the latest such order.
        position: The position that the device answers for.

    Example:
        replica.record(ReceiveOrder(order="evacuation", position="Roof"))
    """

    order: Text
    position: Name

    def perform(self, draft: Draft) -> None:
        draft.say(Delivered(*_receipt(draft, self.order, self.position)))


class AcknowledgeOrder(BaseAction, frozen=True, tag="acknowledge_order"):
    """Records that a supervisor has an order.

    Args:
        order: As for `ReceiveOrder`.
        position: The supervisor's position.
        by_radio: Command heard the answer, and is recording it for them.

    Example:
        replica.record(AcknowledgeOrder(order="evacuation", position="Roof", by_radio=True))
    """

    order: Text
    position: Name
    by_radio: bool = False

    def perform(self, draft: Draft) -> None:
        draft.say(Acknowledged(*_receipt(draft, self.order, self.position), self.by_radio))


class ReceiveMayday(BaseAction, frozen=True, tag="receive_mayday"):
    """What Command's device records by itself when a Mayday reaches it.

    Args:
        label: The Mayday's key or label.

    Example:
        replica.record(ReceiveMayday(label="1"))
    """

    label: Label

    def perform(self, draft: Draft) -> None:
        for mayday in draft.board.maydays:
            if self.label in (mayday.key, mayday.label):
                about = draft.board.profile.words.mayday
                return draft.say(Delivered(mayday.call, COMMAND_REF, about, life_safety=True))
        raise BadAction(f'There is no Mayday "{self.label}" on this device.')


def _receipt(draft: Draft, name: str, position: str) -> tuple[str, PositionRef, str, bool]:
    to = draft.position(position)

    def is_meant(order: Order) -> bool:
        named = name in (*order.events, order.kind, order.text)
        return named and any(receipt.position == to.key for receipt in order.receipts)

    orders = list(filter(is_meant, draft.board.orders))
    if not orders:
        raise BadAction(f"{to.name} has no such order standing.")
    order = orders[-1]
    about = order.text[:LONGEST_ABOUT]
    return order.stamp.event, to, about, order.kind == "evacuation"


def has_reached_command(facts: Facts, call: str) -> bool:
    ticks = facts.get("check", f"{call}/{MAYDAY_TICK.key}")
    return bool(facts.get("receipt", f"{call}/{COMMAND}").writes or ticks.writes)
