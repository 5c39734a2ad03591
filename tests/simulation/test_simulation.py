import re
from pathlib import Path

import pytest

from .planted import PLANTED
from .runner import simulate

QUICK_SEEDS = range(1, 61)
NEVER_AGREED, ANOTHER_BOARD = "never agreed with the server", "shows another board"
SYMPTOMS = {
    "app-shows-before-storing": "never stored",
    "app-says-synced-once-sent": "says synced",
    "app-never-repairs": NEVER_AGREED,
    "app-gives-up-on-a-failed-link": NEVER_AGREED,
    "app-lets-the-last-clock-win": ANOTHER_BOARD,
    "app-drops-a-disputed-unit": "has lost",
    "app-skips-an-unsent-row": "had stored is lost",
    "python-never-repairs": NEVER_AGREED,
    "python-folds-in-order-of-arrival": ANOTHER_BOARD,
    "python-relays-nothing": NEVER_AGREED,
}


def test_no_run_of_faults_loses_an_event_or_splits_the_boards():
    outcomes = list(simulate(QUICK_SEEDS))
    assert not [str(outcome) for outcome in outcomes if outcome.fault]
    assert len({outcome.digest for outcome in outcomes}) == len(QUICK_SEEDS)


def test_a_seed_goes_the_same_way_whatever_ran_before_it():
    assert list(simulate([7, 8, 9])) == list(simulate([9, 8, 7]))[::-1]


@pytest.mark.parametrize("bug", SYMPTOMS)
def test_a_planted_bug_is_found(bug):
    outcomes = simulate(range(1, 500), bug)
    found = next((outcome for outcome in outcomes if SYMPTOMS[bug] in outcome.fault), None)
    outcomes.close()
    assert found
    assert f"--seed {found.seed}" in str(found)


def test_every_planted_bug_is_looked_for():
    in_typescript = re.findall(
        r'"(app-[a-z-]+)"', Path(__file__).with_name("planted.ts").read_text()
    )
    assert {*PLANTED, *in_typescript} == set(SYMPTOMS)
