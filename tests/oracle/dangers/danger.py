"""The rule: a danger ends only by an officer's entry made with it in view, or as an echo.

Where the design leaves room, a danger is raised only if it surely is, and ended if it may be. So
whatever still stands must be on the board of any fold that keeps the design.
"""

from collections import defaultdict

from ..story import TWO_MINUTES


class Danger:
    """One kind of danger. Its subjects are people, Maydays, or just the incident."""

    echoes = True  # whether the exception for echoes applies

    def __init__(self, reading):
        self.reading = reading
        self.raised = defaultdict(list)
        self.enders = defaultdict(list)

    def note(self, entry, crews):
        """Says what the entry raises and ends. `crews` are as its writer saw them."""
        raise NotImplementedError

    def check(self, crews, shown):
        """Yields a fault for whatever stands in `crews.view` and is not shown."""
        raise NotImplementedError

    def raises(self, entry, subjects):
        """It also takes the place of the earlier reports that it had seen."""
        for subject in subjects:
            self.raised[subject].append(entry)
            self.enders[subject].append(entry)

    def ends(self, entry, subjects):
        if entry.officer:
            for subject in subjects:
                self.enders[subject].append(entry)

    def reaches(self, ender, report, view):
        return ender.saw(report)

    def renewed(self, echo, ender, view):
        """Whether the echo's writer has since recorded that the danger is still there."""
        return False

    def standing(self, subject, view, also=()):
        """The reports that nobody has ended. `also` are further entries to count as ending them."""
        reports = [e for e in self.raised.get(subject, ()) if e.bit & view.counted]
        if not reports:
            return []
        enders = [e for e in (*self.enders[subject], *also) if e.bit & view.counted]
        left = [r for r in reports if not any(self.reaches(e, r, view) for e in enders)]
        return [r for r in left if not (self.echoes and self._ends_as_echo(r, enders, view))]

    def _ends_as_echo(self, echo, enders, view):
        echoed, alike = [echo], [e for e in view.entries if same_value(e, echo)]
        for write in echoed:  # an echo of an echo is given the benefit of the doubt
            echoed += [e for e in alike if e not in echoed and e.beside(write) and e.near(write)]
        return any(
            any(ender.saw(write) for write in echoed[1:])
            and not echo.saw(ender)
            and surely_later(ender, echo, view)
            and ender.do != "terminate"
            and (ender.log == echo.log or None in (ender.log, echo.log))
            and not self.renewed(echo, ender, view)
            for ender in enders
        )


class PersonalDanger(Danger):
    """A danger to individuals, which goes with them from crew to crew."""

    def people(self, crews, also=()):
        """Each person in danger, with the reports that stand."""
        found = {person: self.of(person, crews, also) for person in self.raised}
        return {person: reports for person, reports in found.items() if reports}

    def of(self, person, crews, also=()):
        if not crews.exists(person):
            return []
        # Someone struck off a crew's number was never there. The rest still carry the danger.
        struck_off = crews.removals.get(person, 0)
        return [r for r in self.standing(person, crews.view, also) if not struck_off & ~r.seen]


def same_value(one, other):
    if {one.do, other.do} <= {"assign", "appoint"}:
        return (one.units, one.action["to"]) == (other.units, other.action["to"])
    return one.action == other.action


def surely_later(entry, other, view):
    """Timed over two minutes later, by clocks that nobody has found wrong."""
    return max(entry.gaps(other)) > TWO_MINUTES and not (entry.bit | other.bit) & view.doubted


def snoozes(view, code):
    return [entry for entry in view.of("snooze") if entry.action["code"] == code]


def everyone_related(entry, crews):
    kin = crews.kin.of(entry.units[0])
    return {person for unit in kin for person in crews.maybe_in(unit)}


def everyone(crews):
    units = {unit for entry in crews.view.entries for unit in entry.units}
    return {person for unit in units for person in crews.maybe_in(unit)}
