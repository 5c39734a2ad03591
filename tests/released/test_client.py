"""The released Python client works a fire with a current one, through the current server."""

from itertools import cycle

import pytest

from .clients import LocalClient
from .fire import ARRIVAL, STEPS, assign, mayday, split


@pytest.mark.parametrize("turns", ["current", "released", "current released", "released current"])
def test_both_builds_show_who_is_inside_and_every_mayday(released, incident, turns):
    clients = {"current": LocalClient(incident), "released": released}
    released.sync()
    for step, turn in zip(STEPS, cycle(turns.split())):
        clients[turn].record(*step.actions)
        clients[turn].sync()
        shown = {name: client.sync() for name, client in clients.items()}
        assert shown == {"current": step.shown, "released": step.shown}, step.actions


@pytest.mark.parametrize("splitter", ["current", "released"])
def test_a_crew_split_by_one_build_and_sent_in_by_the_other_is_all_inside(
    released, incident, splitter
):
    current = LocalClient(incident)
    one, other = (current, released) if splitter == "current" else (released, current)
    current.record(*ARRIVAL.actions)
    current.sync()
    released.sync()

    one.record(split("L2", L2A=2), mayday("first", "Kitchen", "E3"))
    other.record(assign("L2", "Division 2"), mayday("second", "Attic", "E1"))
    one.sync()
    expected = {"inside": {"E1": 4, "E3": 3, "L2": 2, "L2A": 2}, "maydays": ["Attic", "Kitchen"]}
    assert [other.sync(), one.sync()] == [expected, expected]
