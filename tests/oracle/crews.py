"""Which firefighter is in which crew, as far as one device can tell.

A person is a company's name and a seat, and every company has someone in seat 0. Where the design
leaves it open which of several crews holds a person, as when a rejoin ran beside an order, those
crews are *tangled*: the person may be in any of them, and is surely in none.
"""

import re
from collections import defaultdict
from typing import NamedTuple

RESHAPES = ("split", "rejoin", "move_member")


class Change(NamedTuple):
    """What an entry did to crews, as its writer saw them."""

    between: tuple = ()  # the crews that people passed between
    placed: tuple = ()  # pairs of a person and their new crew
    added: tuple = ()
    removed: tuple = ()
    vague: bool = False  # the writer could not tell whom it concerned


def is_size(entry):
    return entry.action.get("crew") is not None


def _is_usual(size):
    """A dispatch gives a unit's usual crew, which a count on scene may differ from."""
    return size.do == "dispatch" or not size.officer


def settles_size(entry):
    return entry.do == "settle" and bool(re.search(r"^\d|(of|has|is) \d", entry.action["choose"]))


class Groups:
    """Names, joined into groups."""

    def __init__(self):
        self._groups = {}

    def join(self, names):
        group = frozenset().union(*map(self.of, names))
        self._groups.update(dict.fromkeys(group, group))

    def of(self, name):
        return self._groups.get(name) or frozenset([name])


class Crews:
    def __init__(self, view, changes):
        self.view = view
        self.changes = [(entry, changes[entry]) for entry in view.entries if entry in changes]
        self.parent = {
            part: entry.units[0]
            for entry, _ in self.changes
            if entry.do == "split"
            for part in entry.units[1:]
        }
        self.kin = Groups()  # crews that have ever passed people to each other
        for _, change in self.changes:
            self.kin.join(change.between)
        self.tangle = Groups()
        self.unsized = set()  # crews whose numbers the design leaves open
        self._find_tangles()
        self._place_people()

    def company(self, unit):
        return self.company(self.parent[unit]) if unit in self.parent else unit

    def home(self, part):
        """The crew that a part rejoins: the nearest above it that has not rejoined its own."""
        parent = self.parent[part]
        return self.home(parent) if parent in self.rejoined else parent

    def tangled(self, unit):
        return len(self.tangle.of(unit)) > 1

    def crews_of(self, person):
        return self.tangle.of(self.where.get(person, person[0]))

    def surely_in(self, unit):
        if self.tangled(unit):
            return []
        return [person for person in self.maybe_in(unit) if self.exists(person)]

    def maybe_in(self, unit):
        crews = self.tangle.of(unit)
        people = [person for person, crew in self.where.items() if crew in crews]
        firsts = [(crew, 0) for crew in crews if crew not in self.parent]
        return sorted(people + [first for first in firsts if first not in self.where])

    def exists(self, person):
        return person[1] == 0 or (person in self.present and person[0] not in self.unsized)

    def size_known(self, unit):
        return self.company(unit) in self.sized and unit not in self.unsized

    def _find_tangles(self):
        view, tangling = self.view, []
        for entry, change in self.changes:
            if entry.do in RESHAPES and (
                change.vague or not entry.bit & view.counted or self._raced(entry)
            ):
                self.tangle.join(change.between)
                tangling.append(entry)
        sizes = [(entry, change) for entry, change in self.changes if is_size(entry)]
        for entry, change in sizes:
            kin = self.kin.of(entry.units[0])
            rivals = [other for other, _ in sizes if other.units[0] in kin and other.beside(entry)]
            if (
                change.vague
                or any(entry.saw(other) and other.units[0] in kin for other in tangling)
                or (not entry.officer and any(o.officer and o.units[0] in kin for o, _ in sizes))
                or any(_is_usual(other) != _is_usual(entry) for other in rivals)
            ):
                self.unsized |= kin
            for other in rivals:
                self.tangle.join([entry.units[0], other.units[0]])
        for entry in view.entries:
            if settles_size(entry):
                self.unsized |= self.kin.of(entry.units[0])

    def _raced(self, entry):
        """A split leaves no doubt who is where, unless numbers changed beside it."""
        kin = self.kin.of(entry.units[0])
        for other in self.view.entries:
            if other.beside(entry):
                related = not kin.isdisjoint(other.units)
                if entry.do != "split" and (related or other.do == "terminate"):
                    return True
                if related and (other.do in (*RESHAPES, "undo") or is_size(other)):
                    return True
        return False

    def _place_people(self):
        self.where, self.sized, self.rejoined = {}, set(), set()
        self.removals = defaultdict(int)  # even those undone
        additions, removals = [], defaultdict(int)
        for entry, change in self.changes:
            for person in change.removed:
                self.removals[person] |= entry.bit
            if not entry.bit & self.view.counted:
                for person in change.added:
                    self.where.setdefault(person, entry.units[0])
                continue
            self.where.update(change.placed)
            additions += [(person, entry) for person in change.added]
            for person in change.removed:
                removals[person] |= entry.bit
            if is_size(entry):
                self.sized.add(entry.units[0])
            if entry.do == "rejoin":
                self.rejoined.add(entry.units[0])
        # The fewest that there can be. That a dispute shows the larger is checked by itself.
        self.present = {person for person, entry in additions if not removals[person] & ~entry.seen}
