"""Same events, same board: in any order, with repeats, in Python and in TypeScript."""

import os
import random
from pathlib import Path
from typing import get_args

import pytest

from fireground_sync import BadAction, Incident, actions, read_event
from fireground_sync.actions import Action
from fireground_sync.profiles import shipped_profile
from fireground_sync.subjects import KINDS
from fireground_sync.subjects.crews import SplitOff
from fireground_sync.subjects.units import Arrived, Assigned, Dispatched
from fireground_sync.text.names import position_ref, unit_ref

from .histories import START, forged, random_history, tangle
from .twin import fold_in_python, in_typescript, plain

SEEDS = range(int(os.environ.get("HISTORIES", "40")))
TIMES = [START + minutes * 60_000 for minutes in (20, 61, 200)]


@pytest.fixture(scope="module")
def histories():
    return [random_history(seed) for seed in SEEDS]


def lines_of(player):
    return [event.line for event in player.everything()]


def scrambled(rng, lines):
    lines = lines + rng.choices(lines, k=len(lines) // 3)
    return rng.sample(lines, len(lines))


def assert_keeps_its_promises(board):
    keys = [unit["key"] for unit in board["units"]]
    assert len(set(keys)) == len({unit["name"] for unit in board["units"]}) == len(keys)
    parents = {position["key"]: position["parent"] for position in board["positions"]}
    assert {unit["position"] for unit in board["units"]} <= {None, "command", *parents}
    for key in parents:
        for _ in parents:
            key = parents.get(key, key)
        assert key == "command"


def agree(deliveries, arrange=scrambled):
    """Each delivery goes through both folds, in different orders."""
    rng = random.Random(1)
    jobs = [{"run": "fold", "lines": arrange(rng, lines), "times": TIMES} for lines in deliveries]
    for seed, (lines, theirs) in enumerate(zip(deliveries, in_typescript(jobs), strict=True)):
        ours = fold_in_python(lines, TIMES)
        assert fold_in_python(scrambled(rng, lines), TIMES) == ours, f"seed {seed}"
        for part in ours:
            assert theirs[part] == ours[part], f"seed {seed}: {part}"
        assert_keeps_its_promises(ours["board"])


def test_any_order_with_repeats_gives_one_board(histories):
    agree([lines_of(player) for player, *_ in histories])


def test_missing_causes_give_one_board(histories):
    rng = random.Random(2)
    agree([[line for line in lines_of(p) if rng.random() < 0.6] for p, *_ in histories])


def test_forged_events_neither_throw_nor_split_the_folds(histories):
    rng = random.Random(3)
    agree([[*lines_of(p), *forged(rng, lines_of(p))] for p, *_ in histories])


@pytest.mark.parametrize("honest", [True, False])
def test_tangled_writes_to_one_fact_give_one_board(honest):
    """In the order made, which is when the app's fold takes its short cuts."""
    tangles = [tangle(random.Random(seed), honest) for seed in range(len(SEEDS) * 6)]
    agree(tangles, arrange=lambda _, lines: lines)


def test_the_same_taps_write_the_same_events(histories):
    def meaning(event):
        # A range ends with a fingerprint, and the two languages spell one event differently.
        ranges = [text.rpartition(".")[0] for text in event.envelope.seen]
        return plain(event.envelope) | {"body": plain(event.body), "seen": ranges}

    def read(lines):
        return {event.id: meaning(event) for event in map(read_event, lines)}

    played = in_typescript([job for *_, job in histories])
    for seed, ((player, looks, _), theirs) in enumerate(zip(histories, played, strict=True)):
        assert read(theirs["lines"]) == read(lines_of(player)), f"seed {seed}"
        assert theirs["looks"] == looks, f"seed {seed}"


def test_no_unit_that_was_recorded_is_missing(histories):
    for player, *_ in histories:
        incident = Incident(player.everything())
        recorded = {
            entry.body.unit.key
            for entry in incident.facts.entries
            if not entry.undone
            and isinstance(entry.body, Arrived | Assigned | Dispatched | SplitOff)
        }
        assert recorded <= {unit.key for unit in incident.board.units}


def test_the_histories_use_every_kind_of_event(histories):
    used = {type(event.body) for player, *_ in histories for event in player.everything()}
    assert used == set(KINDS.values())


def test_every_action_is_offered_by_name():
    assert all(getattr(actions, action.__name__) is action for action in get_args(Action))


def test_both_folds_spell_names_alike():
    rng, profile = random.Random(4), shipped_profile("toledo")
    pieces = [
        "Engine", "ENG", "e", "Div.", "Division", "alpha", "2nd", "03", "0", "Side", "Sub", "Floor",
        "task force", "Branch", "Group", "vent", "Primary Search", "RIT", "(Belén)", "İ", "ß",
        "消", "🚒", "①", "-", "\t", "\xa0", "I/C", "Command", "team", "(", "Exposure",
        "Outside", "Deployed", "two out", "Staging", "Hydrants", "Rear", "Interior", "Searching",
    ]  # fmt: skip
    typed = [
        rng.choice(["", " "]).join(rng.choices(pieces, k=rng.randint(1, 4))) for _ in range(1500)
    ]

    def refs(name):
        try:
            return plain([unit_ref(name), position_ref(profile, name)])
        except BadAction:
            return None

    [theirs] = in_typescript([{"run": "names", "profile": profile, "typed": typed}])
    assert dict(zip(typed, theirs, strict=True)) == {name: refs(name) for name in typed}


def test_the_folds_match_file_for_file():
    root = Path(__file__).parents[2]
    for folder in ("events", "merge", "board", "subjects", "fold", "alerts", "replica"):
        ours = {path.stem for path in (root / "sync/fireground_sync" / folder).glob("[a-z]*.py")}
        theirs = {path.stem for path in (root / "pwa/src/sync" / folder).glob("*.ts")}
        generated = {"types", "limits", "profile", "references", "corrections"} - theirs
        assert ours - generated == {name.replace("-", "_") for name in theirs} - {"all", "check"}
