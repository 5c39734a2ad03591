"""Actions that record the work."""

from .. import actions as do
from .. import vocabulary as said
from ..errors import BadAction
from ..names import slug, tidy
from .command import required
from .draft import Draft


def benchmark(draft: Draft, action: do.MarkBenchmark) -> None:
    board, key = draft.board, slug(action.name)
    for rule in board.profile.benchmarks:
        applies = not rule.types or board.type in rule.types
        if applies and key in map(slug, (rule.id, rule.name, *rule.aliases)):
            key = rule.id
            break
    name = next((met.name for met in board.benchmarks if met.key == key), tidy(action.name))
    where = draft.position(action.where) if action.where else None
    draft.say(said.BenchmarkMet(said.Named(key, name), where, action.repeated))


def add_task(draft: Draft, action: do.SetObjective | do.Request) -> None:
    position = draft.known_position(action.position) if action.position else None
    request = isinstance(action, do.Request)
    draft.say(said.Tasked(draft.new_key(), required(action.text), request, position))


def update_task(draft: Draft, action: do.UpdateTask) -> None:
    tasks = [*draft.board.objectives, *draft.board.requests]
    matches = [task for task in tasks if action.task in (task.key, task.text)]
    if not matches:
        raise BadAction(f'There is no objective or request "{action.task}".')
    task = next((task for task in matches if task.outcome == "open"), matches[-1])
    position = draft.position_at(task.position) if task.position else None
    if action.position:
        position = draft.known_position(action.position)
    request = task in draft.board.requests
    draft.say(said.Tasked(task.key, task.text, request, position, action.outcome or task.outcome))


def progress(draft: Draft, action: do.ReportProgress) -> None:
    required(action.conditions + action.actions + action.needs)
    position = draft.known_position(action.position)
    draft.say(said.Reported(position, action.conditions, action.actions, action.needs))


def hazard(draft: Draft, action: do.ReportHazard) -> None:
    where = draft.position(action.where) if action.where else None
    draft.say(said.HazardSeen(action.text, where, action.sudden))


def check(draft: Draft, action: do.CheckItem) -> None:
    item = said.Named(slug(action.item), action.item)
    draft.say(said.Checked(action.checklist, item, action.done))
