"""What the design promises besides the dangers: nobody vanishes, and who wins a dispute."""

from itertools import combinations

from .crews import is_size
from .dangers.inside import ORDERS
from .fault import Fault
from .story import latest


def broken_promises(crews, shown):
    if len(shown.units) < len(shown.board.units):
        yield Fault("unit_twice", "", "a unit is on the board twice", {})
    units = {entry.units[0] for entry in crews.view.of("arrive", "dispatch", *ORDERS)}
    for unit in sorted(units - shown.units.keys()):
        if unit not in crews.parent:
            yield Fault("unit_vanished", unit, f"{unit} is not on the board", {"units": {unit: {}}})
    for kin in {crews.kin.of(unit) for unit in units}:
        yield from _total(kin, crews, shown)
    yield from _command(crews.view, shown)


def _total(kin, crews, shown):
    """People who pass between crews are neither lost nor doubled."""
    sizes = [shown.units[u].crew for u in kin if u in shown.units and not shown.units[u].rejoined]
    if None in sizes or not all(map(crews.size_known, kin)):
        return
    name, total = min(kin), sum(sizes)
    changes = [(entry, change) for entry, change in crews.changes if entry.units[0] in kin]
    least = sum(crews.exists(person) for person in {p for u in kin for p in crews.maybe_in(u)})
    exact = all(
        entry.bit & crews.view.counted and entry.officer and not change.vague
        for entry, change in changes
    ) and not any(one.beside(other) for (one, _), (other, _) in combinations(changes, 2))
    # A size that was written apart from an order or a count is in dispute, and shows the larger.
    relying = [entry for entry in crews.view.entries if not kin.isdisjoint(entry.units)]
    exact = exact and not any(is_size(e) and e.beside(r) for e, _ in changes for r in relying)
    says = f"{', '.join(sorted(kin))} must have {least} people, and the board has {total}"
    expect = {"units": {name: {"crew": least}}} if len(kin) == 1 else {}
    if total < least:
        yield Fault("people_vanished", name, says, expect)
    elif total > least and exact:
        yield Fault("people_doubled", name, says, expect)
    if len(kin) == 1 and name not in {e.units[0] for e in crews.view.of("settle")}:
        given = [e for e, _ in changes if is_size(e) and e.officer and e.bit & crews.view.counted]
        for entry in _rivals(given, lambda e: e.action["crew"], [e for e, _ in changes]):
            if total < (size := entry.action["crew"]):
                says = f"{name} must show the larger size, {size}"
                yield Fault("smaller_size_shown", name, says, {"units": {name: {"crew": size}}})


def _command(view, shown):
    claims = view.of("assume_command", "transfer_command")
    if view.of("settle") or not shown.command:
        return
    if shown.units[shown.command[0]].status == "released":
        for claim in _rivals(claims, lambda e: e.units, view.entries):
            unit = shown.units.get(claim.units[0])
            if unit and unit.status == "on_scene":
                says = f"{unit.name} is on scene, and must stand over {shown.command[0]}"
                yield Fault("command_released", "", says, {"command": [unit.name]})


def _rivals(writes, value, among):
    """The last words on a fact, without those that may have gone as echoes."""
    kinds = {write.do for write in writes}
    twins = [entry for entry in among if entry.do in kinds]
    return [
        write
        for write in latest(writes)
        if not any(t.beside(write) and t.near(write) and value(t) == value(write) for t in twins)
    ]
