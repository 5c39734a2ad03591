"""A department's roster, and which of its units are the department's own.

On a board, the department's own units have no agency. That is what makes the roster's E3, an
officer's "Engine 3" and dispatch's E3 one unit, and a neighbour's E3 another.
"""

from collections import Counter
from collections.abc import Iterable

import msgspec
from msgspec.structs import replace

from fireground_server.storage.documents import Documents
from fireground_sync.errors import BadAction
from fireground_sync.events.references import UnitRef
from fireground_sync.text.names import unit_label, unit_ref, words

from .errors import BadRoster
from .wire import Roster, RosterPreview, RosterUnit

DOCUMENT = "roster"
EMPTY = Roster(v=1, home="", units=[], cards=[])


async def department_roster(documents: Documents, department: str) -> Roster:
    stored = await documents.get(department, DOCUMENT)
    return msgspec.convert(stored, Roster) if stored else EMPTY


def board_ref(unit: str, agency: str, home_agencies: Iterable[str]) -> UnitRef:
    ref = unit_ref(unit, agency)
    return unit_ref(ref.name) if words(ref.agency) in map(words, home_agencies) else ref


def likely_home(units: list[RosterUnit], department: str, before: str = "") -> str:
    """The agency chosen before, or else one named like the department, or else the largest."""
    counts = Counter(tuple(words(unit.agency)) for unit in units)
    spelling = {tuple(words(unit.agency)): unit.agency for unit in reversed(units)}
    agencies = [agency for agency, _ in counts.most_common()]
    chosen = [agency for agency in agencies if agency and list(agency) == words(before)]
    alike = [agency for agency in agencies if agency and set(agency) <= set(words(department))]
    if () in counts and not chosen and not alike:
        return ""  # the file names an agency only for other departments' units
    return spelling[(chosen or alike or agencies)[0]]


def with_units(roster: Roster, units: list[RosterUnit], department: str) -> RosterPreview:
    """Keeps the run cards, without any unit that is no longer on the roster."""
    home = likely_home(units, department, roster.home)
    by_key = {board_ref(unit.unit, unit.agency, [home]).key: unit for unit in units}
    cards, notes = [], []
    for card in roster.cards:
        kept = []
        for member in card.units:
            ref = board_ref(member.unit, member.agency, [home])
            if unit := by_key.get(ref.key):
                kept.append(replace(member, unit=unit.unit, agency=unit.agency))
            else:
                notes.append(f'{unit_label(ref)} is not in the file, and leaves "{card.name}".')
        cards.append(replace(card, units=kept))
    return RosterPreview(roster=Roster(v=1, home=home, units=units, cards=cards), notes=notes)


def check_roster(roster: Roster) -> None:
    try:
        refs = [board_ref(unit.unit, unit.agency, [roster.home]) for unit in roster.units]
        called = [
            (card, board_ref(member.unit, member.agency, [roster.home]))
            for card in roster.cards
            for member in card.units
        ]
    except BadAction as error:
        raise BadRoster(str(error)) from None
    keys = Counter(ref.key for ref in refs)
    twice = {ref.key: ref for ref in refs if keys[ref.key] > 1}
    names = Counter(card.name.casefold() for card in roster.cards)
    mistakes = [
        *(f"{unit_label(ref)} is on the roster twice." for ref in twice.values()),
        *(f'Two run cards are named "{name}".' for name, count in names.items() if count > 1),
        *(
            f'"{card.name}" has {unit_label(ref)}, which is not on the roster.'
            for card, ref in called
            if ref.key not in keys
        ),
    ]
    if mistakes:
        raise BadRoster(*mistakes)
