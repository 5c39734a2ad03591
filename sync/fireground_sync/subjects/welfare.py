"""How crews are holding up: their air, which `fold/air` reads, and their injuries."""

from typing import Annotated, Any

from msgspec import Meta

from ..board.draft import BaseAction, Draft
from ..board.reader import Reader, Topic, by_first_write, stamp
from ..board.types import Injury, Unit
from ..events.body import CONTACT, Body, Writes
from ..events.fields import AirLevel, EventId, Label, Name, People
from ..events.limits import MOST_RIVALS
from ..events.profile import Profile
from ..events.references import UnitRef
from ..merge.entry import Entry, order
from ..merge.facts import Facts
from ..merge.register import Register
from ..text.names import tidy, unit_label, words
from .units import known_unit

__all__ = ["ReportAir", "ReportInjury"]

AIR = {"full": "Full", "half": "Half", "low": "Low"}


class AirReported(Body, frozen=True, tag="air_reported"):
    writes = (Writes("air", ("unit",)), CONTACT)
    unit: UnitRef
    level: AirLevel

    def sentence(self, profile: Profile) -> str:
        return f"{unit_label(self.unit)} has {self.level} air"


class Injured(Body, frozen=True, tag="injured"):
    """One injury. With `records`, it says instead how many people those records were about."""

    writes = (Writes("injury", ("unit",)),)
    unit: UnitRef
    name: Label = ""
    transported: bool = False
    records: Annotated[list[EventId], Meta(max_length=MOST_RIVALS)] = []
    people: People = 1
    follows: EventId | None = None  # an earlier record of the same person

    def sentence(self, profile: Profile) -> str:
        if self.records:
            return f"{self.people} injured on {unit_label(self.unit)}"
        transported = ", and transported" if self.transported else ""
        return f"{self.name or 'A member'} of {unit_label(self.unit)} is injured{transported}"


class ReportAir(BaseAction, frozen=True, tag="air"):
    """Records a crew's air. It is word from the crew, and lasts until the crew next comes out.

    Args:
        unit: The crew.
        level: `full`, `half` or `low`, for whoever on it has least.
    """

    unit: Name
    level: AirLevel

    def perform(self, draft: Draft) -> None:
        draft.say(AirReported(known_unit(draft, self.unit), self.level))


class ReportInjury(BaseAction, frozen=True, tag="injury"):
    """Records that a member of a crew is injured.

    Args:
        unit: The crew.
        name: The member, if known. Records with one name are about one person.
        transported: They have left for hospital, and so leave the crew.
        follows: The event of an earlier record of this person, who may have no name to go by.
    """

    unit: Name
    name: Label = ""
    transported: bool = False
    follows: EventId | None = None

    def perform(self, draft: Draft) -> None:
        unit = known_unit(draft, self.unit)
        draft.say(Injured(unit, tidy(self.name), self.transported, follows=self.follows))


def read_injuries(reader: Reader, units: dict[str, Unit]) -> list[Injury]:
    injuries = []
    registers: dict[str, Register[Injured]] = reader.facts.all("injury")
    for key, register in by_first_write(registers):
        verdicts = [write.body for write in register.writes if write.body.records][-MOST_RIVALS:]
        records = [write for write in register.writes if not write.body.records]
        firsts = {record.id for record in records if record.body.follows is None}
        left_later = {record.body.follows for record in records if record.body.transported}
        records = [record for record in records if record.body.follows not in firsts]
        for group in _by_person(reader.facts, records):
            people = _people(reader, units[key], group, verdicts)
            # If they were one person, any record of transport is about that one.
            each = [group] if people == 1 else [[record] for record in group[:people]]
            injuries += [
                Injury(
                    unit=key,
                    name=next((record.body.name for record in about if record.body.name), ""),
                    transported=any(one.body.transported or one.id in left_later for one in about),
                    stamp=stamp(about[0]),
                )
                for about in each
            ]
    return injuries


def _by_person(facts: Facts, records: list[Entry[Injured]]) -> list[list[Entry[Injured]]]:
    """Groups the records that may be about one person: by name, or else as made apart."""

    def may_match(one: Entry[Injured], other: Entry[Injured]) -> bool:
        if one.body.name and other.body.name:
            return words(one.body.name) == words(other.body.name)
        return not (facts.sight.saw(one, other) or facts.sight.saw(other, one))

    groups: list[list[Entry[Injured]]] = []
    for record in records:
        for group in groups[-MOST_RIVALS:]:
            if len(group) < MOST_RIVALS and all(may_match(one, record) for one in group):
                group.append(record)
                break
        else:
            groups.append([record])
    return groups


def _people(reader: Reader, unit: Unit, group: list[Entry[Any]], verdicts: list[Injured]) -> int:
    """Until an officer says, it is one, since taking two off a crew could lose someone."""
    if len(group) == 1 or all(record.body.name for record in group):
        return 1
    ids = {record.id for record in group}
    if said := [verdict.people for verdict in verdicts if ids.issubset(verdict.records)]:
        return max(min(said), 1)
    about = Topic("injury", unit.key, unit.name, f"How many on {unit.name} are injured?")
    sides = sorted(group, key=order)
    reader.dispute(about, sides, sides[0], [str(n + 1) for n in range(len(sides))])
    return 1
