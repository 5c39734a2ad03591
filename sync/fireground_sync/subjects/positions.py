"""Divisions, groups and the rest of the chart. `fold/tree` reads them."""

from typing import Literal

from msgspec.structs import replace

from ..board.draft import BaseAction, Draft
from ..errors import BadAction
from ..events.body import Body, Writes
from ..events.fields import Key, Label, Name
from ..events.profile import PositionType, Profile
from ..events.references import COMMAND, PositionRef
from ..text.names import position_zone, tidy

__all__ = ["Close", "DescribePosition", "Move", "Open"]

PARENT = Writes("parent", ("position",), when="under")
TREE = Writes("tree", when="under")  # orders every move among the others


class Opened(Body, frozen=True, tag="opened"):
    writes = (
        Writes("open", ("position",)),
        Writes("inside", ("position",), when="inside"),
        PARENT,
        TREE,
    )
    routine_unless = ("inside",)
    position: PositionRef
    under: PositionRef | None = None
    inside: bool | None = None

    def sentence(self, profile: Profile) -> str:
        under = f" under {self.under.name}" if self.under else ""
        zone = "" if self.inside is None else ", inside" if self.inside else ", outside"
        return f"{self.position.name} opened{under}{zone}"


class Moved(Body, frozen=True, tag="moved"):
    writes = (PARENT, TREE)
    routine_unless = ()
    position: PositionRef
    under: PositionRef

    def sentence(self, profile: Profile) -> str:
        return f"{self.position.name} reports to {self.under.name}"


class Closed(Body, frozen=True, tag="closed"):
    writes = (Writes("open", ("position",)),)
    routine_unless = ()
    position: PositionRef

    def sentence(self, profile: Profile) -> str:
        return f"{self.position.name} closed"


class PositionDetail(Body, frozen=True, tag="position_detail"):
    """A position's `channel`, `location` or staging `level`."""

    writes = (Writes("position_detail", ("position", "field")),)
    position: PositionRef
    field: Key
    value: Label

    def sentence(self, profile: Profile) -> str:
        return f"{self.position.name} {self.field}: {self.value or 'none'}"


class Open(BaseAction, frozen=True, tag="open"):
    """Opens a position, or says more about one that is open.

    Args:
        position: The position, by name.
        under: The position that it reports to.
        inside: Whether it is in the hazard zone. By default that is read from its name.
        type: Such as `division` or `rit`. By default that is read from its name.
    """

    position: Name
    under: Name | None = None
    inside: bool | None = None
    type: PositionType | None = None

    def perform(self, draft: Draft) -> None:
        ref = below_command(draft.position(self.position))
        under = known_position(draft, self.under) if self.under else None
        if self.type:
            ref = replace(ref, type=self.type)
            ref = replace(ref, inside=ref.inside and position_zone(draft.board.profile, ref).inside)
        draft.say(Opened(ref, under, self.inside))


class Move(BaseAction, frozen=True, tag="move"):
    """Changes whom a position reports to.

    Args:
        position: The position, by name.
        under: Its new parent, or "Command".
    """

    position: Name
    under: Name

    def perform(self, draft: Draft) -> None:
        ref = below_command(known_position(draft, self.position))
        draft.say(Moved(ref, known_position(draft, self.under)))


class Close(BaseAction, frozen=True, tag="close"):
    """Closes a position. It stays in view while anyone is in it.

    Args:
        position: The position, by name.
    """

    position: Name

    def perform(self, draft: Draft) -> None:
        draft.say(Closed(below_command(draft.position(self.position))))


class DescribePosition(BaseAction, frozen=True, tag="position_detail"):
    """Records one detail of a position.

    Args:
        position: The position, by name.
        field: `channel`, `location`, or the `level` of staging.
        value: The detail. Empty clears it.
    """

    position: Name
    field: Literal["channel", "location", "level"]
    value: Label

    def perform(self, draft: Draft) -> None:
        ref = below_command(known_position(draft, self.position))
        draft.say(PositionDetail(ref, self.field, tidy(self.value)))


def below_command(ref: PositionRef) -> PositionRef:
    if ref.key == COMMAND:
        raise BadAction("Command is always open, at the top of the chart.")
    return ref


def open_position(draft: Draft, name: str) -> PositionRef:
    ref = draft.position(name)
    is_open = any(known.key == ref.key and not known.closed for known in draft.board.positions)
    if ref.key != COMMAND and not is_open:
        draft.say(Opened(ref))
    return ref


def known_position(draft: Draft, name: str) -> PositionRef:
    ref = draft.position(name)
    known = any(position.key == ref.key for position in draft.board.positions)
    return ref if known else open_position(draft, name)
