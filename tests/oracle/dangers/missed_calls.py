"""A missed call ends in sight of it, or by word from the crew that is surely later."""

from ..crews import settles_size
from .danger import PersonalDanger, everyone, everyone_related, snoozes, surely_later
from .inside import ORDERS, Inside

WORD = ("contact", "answer_par", "air", "mayday", "update_mayday")
IN_SIGHT = (*ORDERS, "arrive", "release", "rejoin", "move_member", "settle")


class MissedCall(PersonalDanger):
    def note(self, entry, crews):
        if entry.do == "no_answer":
            self.raises(entry, crews.surely_in(entry.units[0]))
        elif entry.do == "terminate":
            self.ends(entry, everyone(crews))
        elif entry.do in (*WORD, *IN_SIGHT) and entry.units and not settles_size(entry):
            unit = entry.units[0]
            called = [p for p, rs in self.raised.items() if any(r.units[0] == unit for r in rs)]
            people = (
                everyone_related(entry, crews) if entry.do == "settle" else crews.maybe_in(unit)
            )
            self.ends(entry, {*people, *called})

    def reaches(self, ender, report, view):
        unseen_word = ender.do in WORD and ender.beside(report)
        return ender.saw(report) or (unseen_word and surely_later(ender, report, view))

    def check(self, crews, shown):
        inside = self.reading.dangers[Inside]
        loud = self.people(crews, snoozes(crews.view, "no_contact"))
        for person, reports in self.people(crews).items():
            if inside.of(person, crews):
                unit = reports[0].units[0]
                # Long silence raises the same alert, and must not stand in for the missed call.
                marked = crews.kin.of(unit) & shown.missed
                yield from shown.require("missed_call", "no_contact", unit, marked, person in loud)
