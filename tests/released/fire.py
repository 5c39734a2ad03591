"""A fire in steps, each with what every board must show after it."""

from typing import NamedTuple


class Step(NamedTuple):
    actions: list[dict]
    inside: dict[str, int]
    maydays: list[str] = []

    @property
    def shown(self):
        return {"inside": self.inside, "maydays": self.maydays}


def assign(unit, to):
    return {"do": "assign", "unit": unit, "to": to}


def split(unit, **parts):
    return {"do": "split", "unit": unit, "into": parts}


def mayday(label, location, unit=None):
    return {"do": "mayday", "label": label, "location": location, "unit": unit}


ARRIVAL = Step(
    [
        {"do": "arrive", "unit": "BC1", "crew": 1},
        {"do": "assume_command", "unit": "BC1"},
        {"do": "arrive", "unit": "E1", "crew": 4},
        {"do": "arrive", "unit": "E3", "crew": 3},
        {"do": "arrive", "unit": "L2", "crew": 4},
        assign("E1", "Division 1"),
        assign("E3", "Division 1"),
        assign("L2", "Staging"),
    ],
    {"E1": 4, "E3": 3},
)
AT_WORK = {"E1": 3, "E3": 4, "L2A": 2}
STEPS = [
    ARRIVAL,
    Step([split("E1", E1A=2)], {"E1": 2, "E1A": 2, "E3": 3}),
    Step([assign("E1A", "Rehab")], {"E1": 2, "E3": 3}),
    Step([{"do": "rejoin", "unit": "E1A"}], {"E1": 4, "E3": 3}),
    Step([{"do": "move_member", "unit": "L2", "to": "E3"}], {"E1": 4, "E3": 4}),
    Step([{"do": "move_member", "unit": "E1", "to": "L2"}], {"E1": 3, "E3": 4}),
    Step([split("L2", L2A=2), assign("L2A", "Division 2")], AT_WORK),
    Step([mayday("first", "Kitchen", "E3")], AT_WORK, ["Kitchen"]),
    Step([mayday("second", "Attic")], AT_WORK, ["Attic", "Kitchen"]),
    Step([{"do": "acknowledge_mayday", "label": "first"}], AT_WORK, ["Attic", "Kitchen"]),
    Step(
        [{"do": "update_mayday", "label": "first", "location": "Cellar"}],
        AT_WORK,
        ["Attic", "Cellar"],
    ),
    Step([{"do": "clear_mayday", "label": "first"}], AT_WORK, ["Attic"]),
    Step([{"do": "reopen_mayday", "label": "first"}], AT_WORK, ["Attic", "Cellar"]),
    Step([assign("E1", "Rehab")], {"E3": 4, "L2A": 2}, ["Attic", "Cellar"]),
]
