"""One consistent reading of a story: which individuals each split, move and resizing concerned.

Officers record "two from E3", not which two. `readings` gives every answer that differs, and a
board is at fault only where it is at fault under all of them.
"""

from collections import defaultdict
from itertools import count, islice, product

from .crews import RESHAPES, Change, Crews, is_size
from .dangers import DANGERS
from .story import Senseless


class Reading:
    def __init__(self, story, choices=()):
        self.story = story
        self.choices = list(choices)
        self.options = []  # how many there were for each choice
        self.changes = {}
        self.dangers = {kind: kind(self) for kind in DANGERS}
        self._crews = {}
        self._past = defaultdict(tuple)  # people with the same past are interchangeable
        for entry in story.entries:
            crews = self.crews(entry.seen)
            _check_sense(entry, crews)
            if entry.do in RESHAPES:
                self.changes[entry] = self._reshape(entry, crews)
            elif is_size(entry):
                self.changes[entry] = self._resize(entry, crews)
            for danger in self.dangers.values():
                danger.note(entry, crews)

    def crews(self, held):
        if held not in self._crews:
            self._crews[held] = Crews(self.story.view(held), self.changes)
        return self._crews[held]

    def _reshape(self, entry, crews):
        unit = entry.units[0]
        people = crews.surely_in(unit)
        if entry.do == "rejoin":
            wanted = {crews.home(unit): len(people)}
        else:
            wanted = entry.action.get("into") or {entry.action["to"]: entry.action.get("count", 1)}
        between = (unit, *wanted)
        if crews.tangled(unit) or unit in crews.unsized or sum(wanted.values()) > len(people):
            return Change(between, vague=True)
        placed = []
        for crew, number in wanted.items():
            chosen = self._choose(entry, people, number)
            placed += [(person, crew) for person in chosen]
            people = [person for person in people if person not in chosen]
        if entry.do == "rejoin":  # with those who may yet turn out to be in the part
            placed = [(person, between[1]) for person in crews.maybe_in(unit)]
        return Change(between, tuple(placed))

    def _resize(self, entry, crews):
        unit, size = entry.units[0], entry.action["crew"]
        people, company = crews.surely_in(unit), crews.company(unit)
        removable = [person for person in people if person[1]]
        if crews.tangled(unit) or unit in crews.unsized or len(people) - len(removable) > size:
            return Change(vague=True)
        empty_seats = ((company, seat) for seat in count(1) if (company, seat) not in crews.present)
        added = tuple(islice(empty_seats, max(size - len(people), 0)))
        removed = self._choose(entry, removable, max(len(people) - size, 0))
        absent = [p for p in crews.maybe_in(unit) if p not in people and p not in added]
        for person in added:
            self._past[person] += (entry.bit,)
        return Change((), tuple((person, unit) for person in added), added, (*removed, *absent))

    def _choose(self, entry, people, number):
        if not number:
            return []
        alike = defaultdict(list)
        for person in people:
            alike[person[0], person[1] == 0, self._past[person]].append(person)
        ways = [
            way
            for way in product(*(range(len(group) + 1) for group in alike.values()))
            if sum(way) == number
        ]
        if len(self.choices) == len(self.options):
            self.choices.append(0)
        way = ways[self.choices[len(self.options)]]
        self.options.append(len(ways))
        chosen = [p for group, n in zip(alike.values(), way, strict=True) for p in group[:n]]
        for person in chosen:
            self._past[person] += (-len(self.options),)
        return chosen


def _check_sense(entry, crews):
    """Shrinking must not leave a line that no screen would offer."""
    if entry.do in ("undo", "settle"):
        return
    parts = entry.units[1:] if entry.do == "split" else ()
    for unit in entry.units:
        if unit in crews.rejoined and not crews.tangled(unit):
            raise Senseless(f"{unit} has rejoined its crew")
        if unit[-1].isalpha() and (unit in crews.parent) == (unit in parts):
            raise Senseless(f"{unit} must be split off once, before it is used")


def readings(story):
    choices = []
    while True:
        reading = Reading(story, choices)
        yield reading
        choices = reading.choices
        while choices and choices[-1] + 1 == reading.options[len(choices) - 1]:
            choices.pop()
        if not choices:
            return
        choices[-1] += 1
