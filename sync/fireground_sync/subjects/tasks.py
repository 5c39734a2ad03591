"""Command's objectives for a position, and a position's requests."""

from ..board.draft import BaseAction, Draft, required
from ..board.reader import Reader, Topic, by_first_write, stamp
from ..board.types import Task
from ..board.words import OUTCOMES, said_by
from ..errors import BadAction
from ..events.body import HEARD, Body, Writes
from ..events.fields import Key, Name, Outcome, Text
from ..events.profile import Profile
from ..events.references import PositionRef, UnitRef
from ..merge.register import Register
from .positions import known_position

__all__ = ["Request", "SetObjective", "UpdateTask"]


class Tasked(Body, frozen=True, tag="tasked"):
    """An objective for a position, or a position's request for resources."""

    writes = (Writes("task", ("task",)), HEARD)
    task: Key
    text: Text
    request: bool = False
    position: PositionRef | None = None
    outcome: Outcome = "open"
    unit: UnitRef | None = None  # the crew that a new request is word from

    def sentence(self, profile: Profile) -> str:
        outcome = "" if self.outcome == "open" else f" ({OUTCOMES[self.outcome]})"
        what = "Needs" if self.request else "Objective,"
        return f"{said_by(self.position)}{what} {self.text}{outcome}"


class SetObjective(BaseAction, frozen=True, tag="objective"):
    """Command sets an objective.

    Args:
        text: What is to be done.
        position: The position that has it.
    """

    text: Text
    position: Name | None = None

    def perform(self, draft: Draft) -> None:
        _add_task(draft, self)


class Request(BaseAction, frozen=True, tag="request"):
    """A position asks Command for something.

    Args:
        text: What it needs.
        position: The position that asks.
    """

    text: Text
    position: Name | None = None

    def perform(self, draft: Draft) -> None:
        _add_task(draft, self)


class UpdateTask(BaseAction, frozen=True, tag="update_task"):
    """Gives an objective or a request its outcome, or another position.

    Args:
        task: Its key or its text.
        outcome: `open`, `done`, `unable`, `filled` or `declined`.
        position: The position that now has it.
    """

    task: Text
    outcome: Outcome | None = None
    position: Name | None = None

    def perform(self, draft: Draft) -> None:
        tasks = [*draft.board.objectives, *draft.board.requests]
        matches = [task for task in tasks if self.task in (task.key, task.text)]
        if not matches:
            raise BadAction(f'There is no objective or request "{self.task}".')
        task = next((task for task in matches if task.outcome == "open"), matches[-1])
        position = draft.position_at(task.position) if task.position else None
        if self.position:
            position = known_position(draft, self.position)
        request = task in draft.board.requests
        draft.say(Tasked(task.key, task.text, request, position, self.outcome or task.outcome))


def _add_task(draft: Draft, action: SetObjective | Request) -> None:
    position = known_position(draft, action.position) if action.position else None
    request = isinstance(action, Request)
    unit = draft.speaker(position) if request else None
    draft.say(Tasked(draft.new_key(), required(action.text), request, position, unit=unit))


def read_tasks(reader: Reader, *, requests: bool) -> list[Task]:
    tasks = []
    registers: dict[str, Register[Tasked]] = reader.facts.all("task")
    for key, register in by_first_write(registers):
        first = register.writes[0]
        if first.body.request != requests:
            continue
        about = Topic("task", key, first.body.text, f"{first.body.text}: which is right?")
        shown = reader.read(register, about, _task_label) or first
        tasks.append(
            Task(
                key=key,
                text=shown.body.text,
                position=shown.body.position.key if shown.body.position else None,
                outcome=shown.body.outcome,
                stamp=stamp(first),
                changed=stamp(shown),
            )
        )
    return tasks


def _task_label(body: Tasked) -> str:
    outcome = OUTCOMES[body.outcome]
    return f"{body.position.name}: {outcome}" if body.position else outcome
