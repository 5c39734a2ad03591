"""Each event in plain words, the department's own where it has them."""

from typing import assert_never

from .. import vocabulary as said
from ..names import unit_label
from ..profile import Mode, Profile
from ..vocabulary import DETAILS, Body, PositionRef, StrategyValue

OUTCOMES = {
    "open": "Open",
    "done": "Done",
    "unable": "Unable",
    "filled": "Filled",
    "declined": "Declined",
}
_MODES = {"investigating": "Investigating", "fast_attack": "Fast attack", "command": "Command"}
_ORDINALS = {1: "st", 2: "nd", 3: "rd"}


def mode_name(profile: Profile, mode: Mode) -> str:
    return next((rule.name for rule in profile.modes if rule.id == mode), _MODES[mode])


def strategy_name(profile: Profile, value: StrategyValue) -> str:
    return profile.words.offensive if value == "offensive" else profile.words.defensive


def alarm_name(level: int) -> str:
    return f"{level}{_ORDINALS.get(level, 'th')} alarm"


def detail_name(field: str) -> str:
    return DETAILS.get(field, field)


def size_up_name(profile: Profile, field: str) -> str:
    return next((rule.name for rule in profile.size_up if rule.id == field), field)


def type_name(profile: Profile, type_: str) -> str:
    return next((rule.name for rule in profile.incident_types if rule.id == type_), type_)


def _listed(*parts: str) -> str:
    return "; ".join(part for part in parts if part)


def _from(position: PositionRef | None) -> str:
    return f"{position.name}: " if position else ""


def _with_crew(crew: int | None) -> str:
    return "" if crew is None else f", crew of {crew}"


def describe(body: Body, profile: Profile) -> str:
    words = profile.words
    match body:
        case said.Started():
            return f"{'Drill' if body.drill else 'Incident'} started under {body.profile.title}"
        case said.Detail():
            value = type_name(profile, body.value) if body.field == "type" else body.value
            return f"{detail_name(body.field)}: {value or 'none'}"
        case said.Joined():
            return "Joined with another board" if body.joined else "Separated from another board"
        case said.Dispatched():
            return f"{unit_label(body.unit)} dispatched{_with_crew(body.crew)}"
        case said.Arrived():
            return f"{unit_label(body.unit)} on scene{_with_crew(body.crew)}"
        case said.Assigned():
            if body.to is None:
                return f"{unit_label(body.unit)} {'is out' if body.out else 'unassigned'}"
            return f"{unit_label(body.unit)} {'in charge of' if body.lead else 'to'} {body.to.name}"
        case said.Released():
            return f"{unit_label(body.unit)} {'rejoined its crew' if body.rejoined else 'released'}"
        case said.Counted():
            return f"{unit_label(body.unit)} has a crew of {body.crew}"
        case said.Listed():
            return f"On {unit_label(body.unit)}: {', '.join(body.names) or 'no names'}"
        case said.SplitOff():
            source = unit_label(body.source)
            return f"{unit_label(body.unit)} split from {source}{_with_crew(body.count)}"
        case said.MemberMoved():
            who = body.member.name if body.member else str(body.count)
            return f"{who} moved from {unit_label(body.source)} to {unit_label(body.unit)}"
        case said.Called():
            return f"{'Heard from' if body.answered else 'No answer from'} {unit_label(body.unit)}"
        case said.Opened():
            under = f" under {body.under.name}" if body.under else ""
            zone = "" if body.inside is None else ", inside" if body.inside else ", outside"
            return f"{body.position.name} opened{under}{zone}"
        case said.Moved():
            return f"{body.position.name} reports to {body.under.name}"
        case said.Closed():
            return f"{body.position.name} closed"
        case said.PositionDetail():
            return f"{body.position.name} {body.field}: {body.value or 'none'}"
        case said.CommandTaken():
            return _command(body)
        case said.CommandOffered():
            return (
                f"Command offered to {unit_label(body.to)}" if body.to else "Offer of command ended"
            )
        case said.CommandPassed():
            passer = unit_label(body.unit) if body.unit else "First arrival"
            return (
                f"{passer} passed command to {unit_label(body.to) if body.to else 'the next unit'}"
            )
        case said.PassExplained():
            return f"Why {unit_label(body.unit)} passed command: {body.text}"
        case said.ModeSet():
            return f"Mode: {mode_name(profile, body.value)}"
        case said.StrategySet():
            return f"{words.strategy}: {strategy_name(profile, body.value)}"
        case said.AlarmStruck():
            return alarm_name(body.level)
        case said.Terminated():
            return "Command terminated" if body.ended else "Incident reopened"
        case said.SizedUp():
            return f"Size-up, {size_up_name(profile, body.field)}: {body.value or 'none'}"
        case said.BenchmarkMet():
            told = f", given to {words.dispatch}" if body.repeated else ""
            return f"{_from(body.where)}{body.benchmark.name}{told}"
        case said.Tasked():
            outcome = "" if body.outcome == "open" else f" ({OUTCOMES[body.outcome]})"
            what = "Needs" if body.request else "Objective,"
            return f"{_from(body.position)}{what} {body.text}{outcome}"
        case said.Reported():
            needs = body.needs and f"needs {body.needs}"
            return f"{body.position.name} reports: {_listed(body.conditions, body.actions, needs)}"
        case said.HazardSeen():
            return f"{_from(body.where)}Hazard, {body.text}"
        case said.PatientsCounted():
            return f"Patients, {body.category}: {body.count}"
        case said.Checked():
            return f"{'Done' if body.done else 'Not done'}: {body.item.name}"
        case said.Noted():
            return body.text
        case said.ParCalled():
            return f"{words.par} called{' for crews inside' if body.inside_only else ''}"
        case said.ParAnswered():
            return f"{unit_label(body.unit)} counts {body.count} for {words.par}"
        case said.Evacuated():
            return "Evacuation ordered"
        case said.RescueExcepted():
            return f"Rescue exception to two in, two out {'declared' if body.active else 'ended'}"
        case said.MaydayReported():
            who = unit_label(body.unit) if body.unit else ""
            air, needs = body.air and f"air {body.air}", body.needs and f"needs {body.needs}"
            known = _listed(who, body.location, body.name, air, needs)
            return (
                f"{words.mayday}{'' if body.declares else ' update'}: {known or 'caller unknown'}"
            )
        case said.MaydayMarked():
            return f"{words.mayday} {'reopened' if body.state == 'unacknowledged' else body.state}"
        case said.Snoozed():
            return f"Snoozed: {body.title or body.code}"
        case said.Undone():
            return "Undid an entry"
        case said.Retimed() if body.doubts:
            return "A clock was wrong, so times are in doubt from this entry on"
        case said.Retimed():
            return "Corrected a time for a wrong clock" if body.by_clock else "Corrected a time"
        case _:
            assert_never(body)


def _command(body: said.CommandTaken) -> str:
    names = " and ".join(map(unit_label, body.units))
    if body.how == "unified":
        return f"Unified command: {names}"
    if body.how == "transfer":
        source = f" from {unit_label(body.relieved)}" if body.relieved else ""
        return f"Command transferred{source} to {names}"
    reasons = {
        "unreachable": ", as Command could not be reached",
        "jurisdiction": ", by jurisdiction",
    }
    return f"{names} has command{reasons.get(body.how, '')}"
