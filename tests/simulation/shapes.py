"""Sets of events that any member could send, each shaped to make a careless fold quadratic."""

import json

START = 1_800_000_000_000
UNIT = {"key": "e-1", "name": "E1"}


def named(number, **more):
    return {"key": f"n-{number}", "name": f"N{number}", **more}


class Script:
    def __init__(self):
        self.lines = []

    def say(self, kind, *replaces, at=None, **body):
        """Returns its id. Writers take turns, and everything falls within the time of an echo."""
        seq = len(self.lines) + 1
        writer = f"writer{seq % 40:04}"
        at = START + seq if at is None else at
        envelope = {"v": 1, "writer": writer, "by": "X", "seq": seq, "at": at}
        causes = [cause for cause in replaces if cause]
        self.lines.append(
            json.dumps(envelope | {"body": {"kind": kind, **body}, "replaces": causes})
        )
        return f"{writer}.{seq}"

    def chain(self, size, kind, body=lambda _: {}):
        ids = [None]
        for number in range(size):
            ids.append(self.say(kind, ids[-1], **body(number)))
        return ids[1:]

    def undo(self, ids):
        for event in ids:
            self.say("undone", events=[event])


def _assignment(number):
    return {"unit": UNIT, "to": named(number % 7)}


def concurrent_heads(script, size):
    for number in range(size):
        script.say("assigned", unit=UNIT, to=named(number), lead=True)


def undo_after_undo(script, size):
    script.undo(reversed(script.chain(size, "assigned", _assignment)))


def writes_on_an_undone_chain(script, size):
    kinds = {
        "assigned": _assignment,
        "moved": lambda number: {"position": named(1), "under": named(number % 3 + 2)},
        "called": lambda _: {"unit": UNIT, "answered": False},
        "par_called": lambda _: {},
    }
    for kind, body in kinds.items():
        chain = script.chain(size // 2, kind, body)
        script.undo(chain)
        for number in range(size // 2):
            script.say(kind, chain[-1], **body(number))


def transfers_through_one_undone_write(script, size):
    claims = [script.say("command_taken", units=[named(number)]) for number in range(size)]
    gathered = None
    for claim in claims:
        gathered = script.say("command_taken", gathered, claim, units=[UNIT])
        script.undo([gathered])
    last = None
    for number in range(size):
        last = script.say("command_taken", last, gathered, units=[named(number)], line=number + 1)


def causes_that_come_later(script, size):
    last = None
    for number in range(size):
        last = script.say("moved", last, at=START - number, position=named(1), under=named(2))


def calls_of_one_par(script, size):
    script.chain(size, "par_called")


def echoed_assignments(script, size):
    for side in range(16):
        script.chain(size // 16, "assigned", lambda n, side=side: _assignment(n + side))


def corrections_of_one_time(script, size):
    target = script.say("arrived", unit=UNIT)
    for number in range(size):
        script.say("retimed", event=target, happened=START + number)


def a_deep_tree(script, size):
    script.chain(size, "moved", lambda n: {"position": named(n + 1), "under": named(n)})


def many_units(script, size):
    for number in range(size):
        script.say("arrived", unit=named(number), crew=4)
        script.say("assigned", unit=named(number), to=named(number % 25, inside=True))
    script.say("par_called")


def one_name_for_everything(script, size):
    for number in range(size):
        script.say("mayday_reported", mayday=named(number) | {"name": "Same"}, declares=True)
        script.say("opened", position=named(number) | {"name": "Same"})


def strategies_apart(script, size):
    script.chain(size, "strategy_set", lambda n: {"value": "defensive" if n else "offensive"})


def people_passed_in_a_ring(script, size):
    for unit in (0, 1):
        script.say("counted", unit=named(unit), crew=0, lent=-unit)
    for number in range(size):
        source = int(number < size // 2)
        script.say(
            "member_moved", source=named(source), unit=named(1 - source), count=number % 900 + 1
        )
        script.say(
            "member_moved", source=named(1 - source), unit=named(source), count=number % 900 + 1
        )


def members_with_names(script, size):
    script.say("arrived", unit=UNIT)
    for number in range(size):
        script.say("member_moved", source=UNIT, unit=named(0), member=named(number))


def parts_of_a_busy_unit(script, size):
    script.chain(size, "assigned", _assignment)
    script.say("par_called")
    for number in range(size):
        script.say("split_off", unit=named(number), source=UNIT, count=1)


def members_moved_between_orders(script, size):
    order = None
    for number in range(size):
        order = script.say("assigned", order, unit=UNIT, to=named(number % 7, inside=True))
        script.say("member_moved", source=UNIT, unit=named(number % 3), count=number % 900 + 1)


def undone_splits_and_sizes(script, size):
    for number in range(size):
        script.undo([script.say("split_off", unit=named(number % 5), source=UNIT, count=1)])
        script.undo([script.say("counted", unit=UNIT, crew=number % 9)])
    script.say("assigned", unit=UNIT, to=named(0, inside=True))


def counts_apart(script, size):
    call = script.say("par_called", roll=[UNIT["key"]])
    for number in range(size):
        script.say("par_answered", unit=UNIT, count=number % 9, call=call)
        script.say("called", unit=UNIT, answered=False)


def passes_with_reasons(script, size):
    for number in range(size):
        script.say("command_passed", unit=UNIT, line=number)
        script.say("pass_explained", unit=UNIT, text="Rescue")


def snoozed_requests(script, size):
    for number in range(size):
        script.say("tasked", task=f"t-{number}", text="A line", request=True)
        script.say("snoozed", code="request_open", about=f"t-{number}", until=2 * START)


def receipts_of_echoed_orders(script, size):
    script.say("assigned", unit=UNIT, to=named(0, inside=True))
    for number in range(size):
        order = script.say("evacuated")
        script.say("delivered", order=order, position=named(0))
        script.say("tasked", task=f"t-{number}", text="Search", position=named(0))


SHAPES = [
    receipts_of_echoed_orders,
    concurrent_heads,
    undo_after_undo,
    writes_on_an_undone_chain,
    transfers_through_one_undone_write,
    causes_that_come_later,
    calls_of_one_par,
    echoed_assignments,
    corrections_of_one_time,
    a_deep_tree,
    many_units,
    one_name_for_everything,
    strategies_apart,
    people_passed_in_a_ring,
    members_with_names,
    parts_of_a_busy_unit,
    members_moved_between_orders,
    undone_splits_and_sizes,
    counts_apart,
    passes_with_reasons,
    snoozed_requests,
]


def lines_of(shape, size):
    shape(script := Script(), size)
    return script.lines
