"""Actions on the chart."""

from msgspec.structs import replace

from .. import actions as do
from .. import vocabulary as said
from ..board.types import COMMAND
from ..errors import BadAction
from ..names import tidy
from ..vocabulary import PositionRef
from .draft import Draft


def _below_command(ref: PositionRef) -> PositionRef:
    if ref.key == COMMAND:
        raise BadAction("Command is always open, at the top of the chart.")
    return ref


def open_position(draft: Draft, action: do.Open) -> None:
    ref = _below_command(draft.position(action.position))
    under = draft.known_position(action.under) if action.under else None
    draft.say(said.Opened(replace(ref, type=action.type or ref.type), under, action.inside))


def move(draft: Draft, action: do.Move) -> None:
    ref = _below_command(draft.known_position(action.position))
    draft.say(said.Moved(ref, draft.known_position(action.under)))


def close(draft: Draft, action: do.Close) -> None:
    draft.say(said.Closed(_below_command(draft.position(action.position))))


def describe_position(draft: Draft, action: do.DescribePosition) -> None:
    ref = _below_command(draft.known_position(action.position))
    draft.say(said.PositionDetail(ref, action.field, tidy(action.value)))
