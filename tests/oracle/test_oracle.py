"""Both folds keep the rule for dangers, and the oracle can tell when a fold does not."""

import json

import pytest
from msgspec.structs import replace

from .adapter import stop_typescript
from .histories import history
from .runner import run, shrunk_drill
from .shrink import replay
from .trial import python_fold


@pytest.fixture(autouse=True, scope="module")
def _node():
    yield
    stop_typescript()


def read(text):
    header, *lines = map(json.loads, text.splitlines())
    return header, dict(enumerate(lines, 2))


def test_no_history_hides_a_danger_or_cries_wolf():
    _, first = run(range(400))
    assert not first, "\n".join(shrunk_drill(seed, kind) for kind, seed in first.items())


def on_board(**fields):
    return lambda board, alerts: (replace(board, **fields), alerts)


def on_units(change):
    def plant(board, alerts):
        return replace(board, units=[replace(u, **change(u)) for u in board.units]), alerts

    return plant


def without(code):
    return lambda board, alerts: (board, [alert for alert in alerts if alert.code != code])


def nobody_owes(board, alerts):
    return replace(board, par=board.par and replace(board.par, waiting=[])), alerts


def all_snoozed(board, alerts):
    return board, [replace(alert, snoozed=True) for alert in alerts]


def no_places(board, alerts):
    return replace(board, maydays=[replace(m, location="") for m in board.maydays]), alerts


PLANTED = {
    "inside_hidden": on_units(lambda unit: {"inside": unit.inside and not unit.part_of}),
    "people_vanished": on_units(lambda unit: {"crew": unit.crew and min(unit.crew, 5)}),
    "people_doubled": on_units(lambda unit: {"crew": unit.crew and unit.crew + max(unit.lent, 0)}),
    "sequence_untrue": on_units(lambda unit: {"inside": unit.position is not None}),
    "owed_count_hidden": nobody_owes,
    "short_count_hidden": without("par_short"),
    "missed_call_hidden": without("no_contact"),
    "evacuation_hidden": on_board(evacuated_at=None),
    "evacuation_snoozed": all_snoozed,
    "mayday_hidden": without("mayday"),
    "mayday_place_hidden": no_places,
    "open_incident_hidden": on_board(terminated=True),
    "low_air_hidden": without("low_air"),
    "water_hidden": on_board(water=None),
    "occupants_hidden": on_board(occupants=None),
    "keep_out_hidden": without("should_be_out"),
    "conflict_missing": on_board(conflicts=[]),
}


def planted(kind):
    return {"planted": lambda stage, device: PLANTED[kind](*python_fold(stage, device))}


def first_seed(kind):
    """The first history that has the fault with the plant, and does not without it."""

    def fails(seed, folds):
        return any(failure.fault.kind == kind for failure in history(seed, folds).finish())

    sound = {"Python": python_fold}
    return next((s for s in range(500) if fails(s, planted(kind)) and not fails(s, sound)), None)


@pytest.mark.parametrize("kind", PLANTED)
def test_a_planted_fault_is_found(kind):
    assert first_seed(kind) is not None


def test_a_failure_shrinks_to_a_short_drill_that_fails_alike():
    kind = "short_count_hidden"
    header, lines = read(shrunk_drill(first_seed(kind), kind, planted(kind)))
    assert len(lines) <= 6
    assert lines[max(lines)]["expect"]["alerts"][0].startswith("par_short:")
    assert kind in {failure.fault.kind for failure in replay(header, lines, planted(kind))}
