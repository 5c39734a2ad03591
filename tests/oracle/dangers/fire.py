"""Dangers in the picture of the fire: low air, lost water, someone trapped, a keep-out area."""

from ..crews import settles_size
from ..fault import Fault
from .danger import Danger, PersonalDanger, everyone, everyone_related
from .incident import INCIDENT
from .inside import ORDERS, Inside, is_inside


class Reported(Danger):
    """One value of a fact about the incident is a danger, and any other may end it."""

    fact = value = None

    def note(self, entry, crews):
        if entry.do == self.fact and entry.action["value"] == self.value:
            self.raises(entry, [INCIDENT])
        elif entry.do == self.fact or (
            entry.do == "settle"
            and entry.units[0] == self.fact
            and entry.action["choose"].lower() != self.value
        ):
            self.ends(entry, [INCIDENT])

    def check(self, crews, shown):
        reading = getattr(shown.board, self.fact)
        if self.standing(INCIDENT, crews.view) and (not reading or reading.value != self.value):
            says = f"{self.fact} must be {self.value}"
            yield Fault(f"{self.fact}_hidden", "", says, {self.fact: self.value})


class LostWater(Reported):
    fact, value = "water", "lost"


class Trapped(Reported):
    fact, value = "occupants", "trapped"


class KeepOut(Danger):
    def note(self, entry, crews):
        if entry.do == "keep_out":
            say = self.raises if entry.action.get("active", True) else self.ends
            say(entry, [entry.action["position"]])
        elif entry.do == "settle" and entry.action["choose"] == "Lifted":
            self.ends(entry, [entry.units[0]])

    def check(self, crews, shown):
        marked = {position.name for position in shown.board.positions if position.keep_out}
        for position in self.raised:
            if not self.standing(position, crews.view):
                continue
            if position not in marked:
                yield Fault("keep_out_hidden", position, f"{position} must be kept out of", {})
            for name, unit in shown.units.items():
                there = shown.positions.get(unit.position) == position and not unit.empty
                if there and not shown.board.terminated:
                    yield from shown.require("keep_out", "should_be_out", name, {name}, False)


class LowAir(PersonalDanger):
    """It is reported of people who are inside, and ends with a new report or an order out."""

    def note(self, entry, crews):
        if entry.do == "air" and entry.action["level"] == "low":
            inside = self.reading.dangers[Inside]
            self.ends(entry, crews.maybe_in(entry.units[0]))
            self.raises(entry, [p for p in crews.surely_in(entry.units[0]) if inside.of(p, crews)])
        elif entry.do == "terminate" and entry.action.get("release_all"):
            self.ends(entry, everyone(crews))
        elif entry.do in ("air", "release", "move_member", "rejoin") or (
            entry.do in ORDERS and not is_inside(entry.action["to"])
        ):
            self.ends(entry, crews.maybe_in(entry.units[0]))
        elif entry.do == "undo" or (entry.do == "settle" and not settles_size(entry)):
            self.ends(entry, everyone_related(entry, crews) if entry.units else ())

    def check(self, crews, shown):
        # A crew whose order to go in was undone was never inside, and so raises no alarm.
        if any(entry.target and entry.target.do in ORDERS for entry in crews.view.entries):
            return
        for unit in {reports[0].units[0] for reports in self.people(crews).values()}:
            yield from shown.require("low_air", "low_air", unit, crews.kin.of(unit), False)
