"""Puts one CAD message into the department's own terms, and hands it to the scribe."""

from dataclasses import dataclass

from fireground_sync.errors import BadAction, Refused
from fireground_sync.names import unit_label, words
from fireground_sync.profile import Profile
from fireground_sync.vocabulary import Started, UnitRef

from ..access.caller import tidy
from ..roster.department import board_ref
from ..roster.wire import Roster
from .memory import Memory
from .message import CALL_TIMES, CadCall, CadUnit, milliseconds
from .scribe import Report, Scribe

OTHER = "other"


@dataclass(frozen=True, kw_only=True)
class Setting:
    """What the department has chosen."""

    name: str
    profile: Profile
    roster: Roster
    zone: str


def take_in(call: CadCall, setting: Setting, memory: Memory, scribe: Scribe) -> None:
    """Updates the memory, and leaves the new events with the scribe."""
    at, homes = milliseconds(call.updated_at), [setting.roster.home, setting.name]
    try:
        units = [(board_ref(u.unit, u.agency or "", homes), u) for u in call.units]
    except BadAction as error:
        raise Refused(422, str(error)) from None
    memory.hear(at, _details(call), {ref.key: u.crew for ref, u in units if u.crew is not None})

    if not scribe.whole.facts.get("profile").writes:
        scribe.write(Started(setting.profile), milliseconds(call.call_create or call.updated_at))
    _write_details(call, setting, memory, scribe)

    listed = {board_ref(u.unit, u.agency, homes).key: u for u in setting.roster.units}
    for ref, unit in units:
        usual = listed.get(ref.key)
        if usual:
            ref = UnitRef(ref.key, usual.unit, ref.agency and usual.agency)
        elif ref.agency:
            scribe.notes.append(
                f"{unit_label(ref)} is not on the roster, and is taken for another department's."
            )
        _, crew = memory.crews.get(ref.key, (0, usual.crew if usual else None))
        scribe.unit(ref, _reports(unit), crew, usual.type if usual else "")


def _details(call: CadCall) -> dict[str, str]:
    texts = {
        field: tidy(getattr(call, field) or "") for field in ("name", "address", "type", "zone")
    }
    times = {field: time.isoformat() for field in CALL_TIMES if (time := getattr(call, field))}
    return {field: value for field, value in (texts | times).items() if value}


def _write_details(call: CadCall, setting: Setting, memory: Memory, scribe: Scribe) -> None:
    facts = scribe.whole.facts
    until_told = {"number": tidy(call.call), "type": OTHER, "zone": setting.zone}
    for field, value in until_told.items():
        if field not in memory.details and not facts.get("detail", field).writes:
            scribe.detail(field, value, milliseconds(call.updated_at))
    for field, (happened, value) in memory.details.items():
        if field == "type":
            value = _type_id(facts.get("profile").heads()[-1].body.profile, value, scribe.notes)
        scribe.detail(field, value, happened)


def _type_id(profile: Profile, nature: str, notes: list[str]) -> str:
    for type_ in profile.incident_types:
        if words(nature) in (words(type_.id), words(type_.name)):
            return type_.id
    known = ", ".join(type_.id for type_ in profile.incident_types)
    notes.append(f'The type "{nature}" is recorded as "{OTHER}". Use one of: {known}.')
    return OTHER


def _reports(unit: CadUnit) -> list[Report]:
    """A time entered out of turn must not put a unit that has arrived back on the road."""
    dispatched = milliseconds(unit.dispatched_at)
    arrived = milliseconds(unit.arrived_at) if unit.arrived_at else None
    dispatched = min(dispatched, arrived or dispatched)
    cleared = max(milliseconds(unit.cleared_at), arrived or dispatched) if unit.cleared_at else None
    times = (dispatched, arrived, cleared)
    return [Report(at, stage) for stage, at in enumerate(times) if at is not None]
