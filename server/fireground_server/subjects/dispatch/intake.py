"""Puts one CAD message into the department's own terms, and records it."""

from dataclasses import dataclass

from fireground_server.core.text import one_line
from fireground_server.subjects.roster.department import board_ref
from fireground_server.subjects.roster.wire import Roster
from fireground_sync.errors import BadAction, Refused
from fireground_sync.events.profile import Profile
from fireground_sync.events.references import UnitRef
from fireground_sync.subjects.incident import Started
from fireground_sync.text.names import unit_label, words

from .latest import LatestValues
from .message import CALL_TIMES, CadCall, CadUnit, milliseconds
from .recorder import Recorder, StatusReport

OTHER = "other"


@dataclass(frozen=True, kw_only=True)
class DepartmentSettings:
    """What the department has chosen."""

    name: str
    profile: Profile
    roster: Roster
    zone: str


def record_call(
    call: CadCall, settings: DepartmentSettings, latest: LatestValues, recorder: Recorder
) -> None:
    """Updates `latest`, and leaves the new events in `recorder.written`."""
    at, home_agencies = milliseconds(call.updated_at), [settings.roster.home, settings.name]
    try:
        units = [(board_ref(u.unit, u.agency or "", home_agencies), u) for u in call.units]
    except BadAction as error:
        raise Refused(422, str(error)) from None
    latest.update(at, _details(call), {ref.key: u.crew for ref, u in units if u.crew is not None})

    if not recorder.whole.facts.get("profile").writes:
        recorder.write(Started(settings.profile), milliseconds(call.call_create or call.updated_at))
    _write_details(call, settings, latest, recorder)

    listed = {board_ref(u.unit, u.agency, home_agencies).key: u for u in settings.roster.units}
    for ref, unit in units:
        usual = listed.get(ref.key)
        if usual:
            ref = UnitRef(ref.key, usual.unit, ref.agency and usual.agency)
        elif ref.agency:
            recorder.notes.append(
                f"{unit_label(ref)} is not on the roster, and is taken for another department's."
            )
        _, crew = latest.crews.get(ref.key, (0, usual.crew if usual else None))
        recorder.unit(ref, _reports(unit), crew, usual.type if usual else "")


def _details(call: CadCall) -> dict[str, str]:
    texts = {
        field: one_line(getattr(call, field) or "") for field in ("name", "address", "type", "zone")
    }
    times = {field: time.isoformat() for field in CALL_TIMES if (time := getattr(call, field))}
    return {field: value for field, value in (texts | times).items() if value}


def _write_details(
    call: CadCall, settings: DepartmentSettings, latest: LatestValues, recorder: Recorder
) -> None:
    facts = recorder.whole.facts
    defaults = {"number": one_line(call.call), "type": OTHER, "zone": settings.zone}
    for field, value in defaults.items():
        if field not in latest.details and not facts.get("detail", field).writes:
            recorder.detail(field, value, milliseconds(call.updated_at))
    for field, (happened, value) in latest.details.items():
        if field == "type":
            value = _type_id(facts.get("profile").heads()[-1].body.profile, value, recorder.notes)
        recorder.detail(field, value, happened)


def _type_id(profile: Profile, nature: str, notes: list[str]) -> str:
    for type_ in profile.incident_types:
        if words(nature) in (words(type_.id), words(type_.name)):
            return type_.id
    known = ", ".join(type_.id for type_ in profile.incident_types)
    notes.append(f'The type "{nature}" is recorded as "{OTHER}". Use one of: {known}.')
    return OTHER


def _reports(unit: CadUnit) -> list[StatusReport]:
    """A time entered out of turn must not put a unit that has arrived back on the road."""
    dispatched = milliseconds(unit.dispatched_at)
    arrived = milliseconds(unit.arrived_at) if unit.arrived_at else None
    dispatched = min(dispatched, arrived or dispatched)
    cleared = max(milliseconds(unit.cleared_at), arrived or dispatched) if unit.cleared_at else None
    times = (dispatched, arrived, cleared)
    return [StatusReport(at, stage) for stage, at in enumerate(times) if at is not None]
