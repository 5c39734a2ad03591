"""A count covers the people that the counter knew of, and is as old as it is."""

from ..crews import is_size, settles_size
from ..fault import Fault
from ..story import latest
from .danger import PersonalDanger, everyone, everyone_related, snoozes
from .inside import ORDERS, Inside, on_scene

MOST_SEATS = 12


def expected(unit, crews):
    """The fewest that a full count can be. With no known size, that is the crew's last count."""
    if crews.size_known(unit):
        return len(crews.surely_in(unit))
    if len(crews.kin.of(unit)) > 1 or unit in crews.unsized:
        return 0
    answers = latest([e for e in crews.view.of("answer_par") if e.units[0] == unit])
    return min((answer.action["count"] for answer in answers), default=0)


def is_short(answer, crews):
    return answer.action["count"] < expected(answer.units[0], crews)


def counted(answer, crews):
    """A count of more than were known may cover anyone of that company."""
    unit = answer.units[0]
    people = set(crews.maybe_in(unit))
    if answer.action["count"] > len(crews.surely_in(unit)):
        people |= {(crews.company(unit), seat) for seat in range(MOST_SEATS)}
    return people


class OwedCount(PersonalDanger):
    echoes = False  # two calls that are one PAR share their answers instead

    def note(self, entry, crews):
        if entry.do == "call_par":
            roll = self._roll(entry, crews)
            self.raises(entry, roll)
            self.ends(entry, everyone(crews) - roll)
        elif entry.do == "answer_par" and not is_short(entry, crews):
            self.ends(entry, counted(entry, crews))
        elif entry.do == "release":
            self.ends(entry, crews.maybe_in(entry.units[0]))
        elif entry.do == "terminate":
            self.ends(entry, everyone(crews))
        elif entry.do == "settle" and not settles_size(entry):
            self.ends(entry, everyone_related(entry, crews))
        elif entry.target and (entry.target.do in ("arrive", *ORDERS) or is_size(entry.target)):
            self.ends(entry, everyone_related(entry, crews))  # they may never have been called

    def _roll(self, call, crews):
        if call.action.get("inside_only"):
            return set(self.reading.dangers[Inside].people(crews))
        units = {e.units[0] for e in crews.view.of("arrive", *ORDERS)} | set(crews.parent)
        return {p for unit in units if on_scene(unit, crews) for p in crews.surely_in(unit)}

    def reaches(self, ender, report, view):
        if ender.saw(report):
            return True
        calls = [call for call in view.entries if call.do == "call_par" and ender.saw(call)]
        return ender.do == "answer_par" and any(
            call.beside(report) and _answers_too(call, report, view) for call in calls
        )

    def check(self, crews, shown):
        for person in self.people(crews):
            group = crews.crews_of(person)
            if group.isdisjoint(shown.waiting):
                says = f"{' or '.join(sorted(group))} owes a count"
                expect = {"par": {"waiting": [*shown.waiting, min(group)]}}
                yield Fault("owed_count_hidden", crews.company(min(group)), says, expect)


def _answers_too(call, other, view):
    """Whether the counts for a call may answer another that was made apart from it."""
    if max(call.gaps(other)) >= 0:
        return True
    return call.near(other) and not any(
        min(event.gaps(call)) > 0 and min(other.gaps(event)) > 0
        for event in view.of("hazard", "evacuate", "mayday")
    )


class ShortCount(PersonalDanger):
    """Nobody knows which of them is missing, so it stands until all have been counted."""

    echoes = False

    def note(self, entry, crews):
        if entry.do == "answer_par" and is_short(entry, crews):
            self.raises(entry, crews.surely_in(entry.units[0]))
        elif entry.do == "answer_par":
            self.ends(entry, counted(entry, crews))
        elif entry.do == "settle" and not settles_size(entry):
            self.ends(entry, everyone_related(entry, crews))

    def check(self, crews, shown):
        loud = self.people(crews, snoozes(crews.view, "par_short"))
        for person, reports in self.people(crews).items():
            unit = reports[0].units[0]
            yield from shown.require(
                "short_count", "par_short", unit, crews.kin.of(unit), person in loud
            )
