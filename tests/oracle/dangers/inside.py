"""Whoever one officer has inside is inside."""

import re

from ..crews import RESHAPES, settles_size
from ..fault import Fault
from .danger import PersonalDanger, everyone, everyone_related, same_value

ORDERS = ("assign", "appoint")
STILL_THERE = ("contact", "no_answer", "answer_par", "air")


def is_inside(position):
    return bool(re.fullmatch(r"Division \d|Attack|Attic|Basement|Interior|Roof", position or ""))


def on_scene(unit, crews):
    """Whether it surely is, so that an order puts it inside and a roll call includes it."""
    related = [e for e in crews.view.live if not crews.kin.of(unit).isdisjoint(e.units)]
    away = [e for e in related if e.do in ("dispatch", "release")]
    away += [e for e in crews.view.of("terminate") if e.action.get("release_all")]
    arrivals = [e for e in related if e.do == "arrive" and e.units[0] == unit]
    return all(any(arrival.saw(entry) for arrival in arrivals) for entry in away)


class Inside(PersonalDanger):
    def __init__(self, reading):
        super().__init__(reading)
        self._followed = {}  # for those who joined a crew inside, the orders that had it there

    def note(self, entry, crews):
        if entry.do in ORDERS and is_inside(entry.action["to"]):
            if on_scene(entry.units[0], crews):
                self.raises(entry, crews.surely_in(entry.units[0]))
            else:
                self.ends(entry, crews.maybe_in(entry.units[0]))
        elif entry.do in (*ORDERS, "release"):
            self.ends(entry, crews.maybe_in(entry.units[0]))
        elif entry.do in ("rejoin", "move_member"):
            self._join(entry, crews)
        elif entry.do == "terminate" and entry.action.get("release_all"):
            self.ends(entry, everyone(crews))
        elif entry.do == "settle":
            if not is_inside(entry.action["choose"]) and not settles_size(entry):
                self.ends(entry, everyone_related(entry, crews))
        elif entry.target and entry.target.do in RESHAPES:
            self.ends(entry, everyone_related(entry, crews))

    def _join(self, entry, crews):
        """They are now wherever their new crew is."""
        change = self.reading.changes[entry]
        source, crew = change.between
        people = crews.maybe_in(source) if change.vague else [p for p, _ in change.placed]
        orders = {order for person in crews.surely_in(crew) for order in self.of(person, crews)}
        if orders and not change.vague:
            self._followed[entry] = orders.union(*(self._followed.get(o, ()) for o in orders))
            self.raises(entry, [person for person in people if crews.exists(person)])
        else:
            self.ends(entry, people)

    def reaches(self, ender, report, view):
        split = ender.target
        if split and split.do == "split" and report.units[0] in split.units[1:]:
            return False  # an order given to the part by name outlives the undo of its split
        return ender.saw(report)

    def renewed(self, echo, ender, view):
        return any(
            e.by == echo.by and e.units == echo.units and e.saw(echo) and not e.saw(ender)
            for e in view.of(*STILL_THERE)
        )

    def standing(self, subject, view, also=()):
        return [
            report
            for report in super().standing(subject, view, also)
            if all(order.bit & view.counted for order in self._followed.get(report, ()))
        ]

    def check(self, crews, shown):
        people = self.people(crews)
        for group in {crews.crews_of(person) for person in people}:
            needed = sum(crews.crews_of(person) == group for person in people)
            sizes = [shown.units[u].crew for u in group if u in shown.inside]
            if None not in sizes and sum(sizes) < needed:
                names = " or ".join(sorted(group))
                expect = {"inside_at_least": len(people)}
                if len(group) == 1 and not sizes:
                    expect = {"units": {names: {"inside": True}}}
                says = f"{needed} of {names} must be inside, and the board has {sum(sizes)}"
                yield Fault("inside_hidden", crews.company(min(group)), says, expect)
        if people and shown.board.terminated:
            yield Fault("ended_over_danger", "", "someone is inside", {"terminated": False})
        if not shown.board.conflicts and not crews.view.of("settle"):
            for person, reports in people.items():
                if unit := self._disputed(person, reports, crews):
                    says = f"{unit} was ordered both in and out, and nobody is asked"
                    yield Fault("conflict_missing", unit, says, {"alerts": ["conflict"]})

    def _disputed(self, person, reports, crews):
        """The crew that an officer's last word takes out, unaware that it is inside."""
        live = crews.view.live
        writes = [e for e in self.enders[person] if e.bit & crews.view.counted]
        for out in writes:
            if (
                out.do in (*ORDERS, "release")
                and not is_inside(out.action.get("to"))
                and crews.crews_of(person) == set(out.units)
                and any(r.do in ORDERS and r.units == out.units and r.beside(out) for r in reports)
                and not any(e.saw(out) and (e in writes or e.do == "arrive") for e in live)
                and not any(e.beside(out) and same_value(e, out) for e in crews.view.entries)
            ):
                return out.units[0]
        return None
