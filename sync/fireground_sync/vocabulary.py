"""What an event can say, and which facts each kind writes.

A body names its unit and position in full, so that it means something when it arrives alone.
A released kind never changes: add an optional field, or a new kind.
"""

from typing import Annotated, ClassVar, Literal, NamedTuple

from msgspec import Meta, Struct

from .fields import AlarmLevel, Counter, EventId, Key, Label, Lent, Name, People, Text, Time
from .limits import MOST_DOUBTS
from .profile import Mode, PositionType, Profile

StrategyValue = Literal["offensive", "defensive"]
MaydayState = Literal["unacknowledged", "acknowledged", "cleared"]
CommandHow = Literal["assume", "transfer", "unified", "unreachable", "jurisdiction"]
Outcome = Literal["open", "done", "unable", "filled", "declined"]
Triage = Literal["immediate", "delayed", "minor", "deceased", "transported"]
Names = Annotated[list[Name], Meta(max_length=50)]
Seen = list[EventId]  # for a part: the writes of its crew's place that were in view
EventIds = Annotated[list[EventId], Meta(min_length=1, max_length=2000)]


class Writes(NamedTuple):
    """One fact that a kind of event writes."""

    fact: str
    of: tuple[str, ...] = ()  # the fields whose keys say which one
    when: str | None = None  # only if this field is given


class Named(Struct, frozen=True, omit_defaults=True):
    key: Key
    name: Label = ""


class UnitRef(Struct, frozen=True, omit_defaults=True):
    key: Key
    name: Name
    agency: Label = ""  # empty for the incident's own department


class PositionRef(Struct, frozen=True, omit_defaults=True):
    key: Key
    name: Name
    type: PositionType = "division"
    inside: bool = False
    reports_to: Key | None = "operations"


class Said(Struct, frozen=True, omit_defaults=True, tag_field="kind"):
    writes: ClassVar[tuple[Writes, ...]] = ()
    urgent: ClassVar[bool] = False  # sent ahead of any backlog
    undoable: ClassVar[bool] = True


STATUS = Writes("status", ("unit",))
PLACE = Writes("place", ("unit",))
CONTACT = Writes("contact", ("unit",))
CREW = Writes("crew", ("unit",), when="crew")
COURSE = Writes("course")  # orders PAR calls among the things that call for one
MAYDAY = Writes("mayday", ("mayday",))

# Settling a conflict repeats an old event. That is no word from a crew and no new order.
NOT_WRITTEN_BY_SETTLING = ("contact", "evacuation", "course")
# Dispatch is not on scene, so it cannot say where a crew is, or that it has been heard from.
NOT_WRITTEN_BY_DISPATCH = ("place", "contact", "answer", "termination")


# The incident


class Started(Said, frozen=True, tag="started"):
    writes = (Writes("profile"),)
    undoable = False
    profile: Profile
    drill: bool = False


class Detail(Said, frozen=True, tag="detail"):
    """One field of the incident, such as its address. `DETAILS` lists those in use."""

    writes = (Writes("detail", ("field",)),)
    field: Key
    value: Label


DETAILS = {
    "name": "Incident name",
    "address": "Address",
    "type": "Incident type",
    "number": "Incident number",
    "zone": "Time zone",
    "radio_name": "Radio name",
    "command_type": "Type of command",
    "post_kind": "Kind of command post",
    "post_location": "Command post",
    "mobile_to": "Command going mobile to",
    "pace": "Pace",
    "floors": "Floors",
    "basements": "Floors below grade",
    "call_arrival": "Call arrived",
    "call_answered": "Call answered",
    "call_create": "Call entered",
    "neris_type": "NERIS incident type",
    "smoke_alarm": "Smoke alarm",
    "fire_alarm": "Fire alarm system",
    "other_alarm": "Other alarm",
    "fire_suppression": "Suppression system",
    "cooking_fire_suppression": "Cooking suppression system",
}


class Joined(Said, frozen=True, tag="joined"):
    """This log and another are, or are no longer, one incident."""

    writes = (Writes("join", ("incident",)),)
    undoable = False
    incident: Key
    joined: bool = True


# Units


class Dispatched(Said, frozen=True, tag="dispatched"):
    writes = (STATUS, CREW)
    unit: UnitRef
    crew: People | None = None
    type: Label = ""


class Arrived(Said, frozen=True, tag="arrived"):
    writes = (STATUS, CREW, CONTACT)
    unit: UnitRef
    crew: People | None = None
    type: Label = ""


class Assigned(Said, frozen=True, tag="assigned"):
    writes = (
        PLACE,
        Writes("contact", ("unit",), when="ordered"),
        Writes("supervisor", ("to",), when="lead"),
    )
    unit: UnitRef
    to: PositionRef | None = None
    lead: bool = False
    out: bool = False  # it was inside, and has no new place yet
    ordered: bool = True  # false for a part that is here only because its crew was
    inside_since: Time | None = None  # and so keeps its crew's time inside
    without: list[Key] = []  # the parts that the writer knew had split off
    saw: Seen = []


class Released(Said, frozen=True, tag="released"):
    writes = (STATUS, PLACE)
    unit: UnitRef
    rejoined: bool = False  # a part of a split crew went back to its unit
    saw: Seen = []


class Counted(Said, frozen=True, tag="counted"):
    """A unit's crew as it stands, with how many it had lent to other crews at the time."""

    writes = (CREW,)
    unit: UnitRef
    crew: People
    lent: Lent = 0


class Listed(Said, frozen=True, tag="listed"):
    writes = (Writes("names", ("unit",)),)
    unit: UnitRef
    names: Names


class SplitOff(Said, frozen=True, tag="split_off"):
    writes = (Writes("part", ("unit",)), STATUS, CONTACT)
    unit: UnitRef
    source: UnitRef
    count: People
    en_route: bool = False
    heard_at: Time | None = None  # splitting a crew is no word from it
    missed_at: Time | None = None
    saw: Seen = []


class MemberMoved(Said, frozen=True, tag="member_moved"):
    writes = (
        Writes("loan", ("source", "unit")),
        Writes("member", ("source", "member"), when="member"),
    )
    source: UnitRef
    unit: UnitRef
    count: People = 1
    member: Named | None = None


class Called(Said, frozen=True, tag="called"):
    writes = (CONTACT,)
    unit: UnitRef
    answered: bool


# Positions

PARENT = Writes("parent", ("position",), when="under")
TREE = Writes("tree", when="under")  # orders every move among the others


class Opened(Said, frozen=True, tag="opened"):
    writes = (
        Writes("open", ("position",)),
        Writes("inside", ("position",), when="inside"),
        PARENT,
        TREE,
    )
    position: PositionRef
    under: PositionRef | None = None
    inside: bool | None = None


class Moved(Said, frozen=True, tag="moved"):
    writes = (PARENT, TREE)
    position: PositionRef
    under: PositionRef


class Closed(Said, frozen=True, tag="closed"):
    writes = (Writes("open", ("position",)),)
    position: PositionRef


class PositionDetail(Said, frozen=True, tag="position_detail"):
    """A position's `channel`, `location` or staging `level`."""

    writes = (Writes("position_detail", ("position", "field")),)
    position: PositionRef
    field: Key
    value: Label


# Command. `line` counts the times that command had changed hands, as far as the writer knew.


class CommandTaken(Said, frozen=True, tag="command_taken"):
    writes = (Writes("command"),)
    units: Annotated[list[UnitRef], Meta(min_length=1, max_length=12)]
    how: CommandHow = "assume"
    line: Counter = 0
    relieved: UnitRef | None = None


class CommandOffered(Said, frozen=True, tag="command_offered"):
    writes = (Writes("offer"),)
    to: UnitRef | None = None  # none withdraws or declines the offer
    line: Counter = 0
    briefing: Text = ""


class CommandPassed(Said, frozen=True, tag="command_passed"):
    writes = (Writes("pass"),)
    unit: UnitRef | None = None
    to: UnitRef | None = None
    line: Counter = 0


class PassExplained(Said, frozen=True, tag="pass_explained"):
    writes = (Writes("pass_reason", ("unit",)),)
    unit: UnitRef
    text: Text


class ModeSet(Said, frozen=True, tag="mode_set"):
    writes = (Writes("mode"),)
    value: Mode
    line: Counter = 0
    holder: Key | None = None


class StrategySet(Said, frozen=True, tag="strategy_set"):
    writes = (Writes("strategy"), Writes("evacuation", when="lifts"), COURSE)
    value: StrategyValue
    withdraws: bool = False  # a change to defensive, and not an incident that began so
    lifts: bool = False  # ends the evacuation in view


class AlarmStruck(Said, frozen=True, tag="alarm_struck"):
    writes = (Writes("alarm"),)
    level: AlarmLevel


class Terminated(Said, frozen=True, tag="terminated"):
    writes = (Writes("termination"),)
    ended: bool = True


# The work


class SizedUp(Said, frozen=True, tag="sized_up"):
    writes = (Writes("size_up", ("field",)),)
    field: Key
    value: Label


class BenchmarkMet(Said, frozen=True, tag="benchmark_met"):
    writes = (Writes("benchmark", ("benchmark", "where")),)
    benchmark: Named
    where: PositionRef | None = None
    repeated: bool = False  # Command has given it to Dispatch


class Tasked(Said, frozen=True, tag="tasked"):
    """An objective for a position, or a position's request for resources."""

    writes = (Writes("task", ("task",)),)
    task: Key
    text: Text
    request: bool = False
    position: PositionRef | None = None
    outcome: Outcome = "open"


class Reported(Said, frozen=True, tag="reported"):
    writes = (Writes("progress", ("position",)),)
    position: PositionRef
    conditions: Text = ""
    actions: Text = ""
    needs: Text = ""


class HazardSeen(Said, frozen=True, tag="hazard_seen"):
    writes = (COURSE,)
    text: Text
    where: PositionRef | None = None
    sudden: bool = True


class PatientsCounted(Said, frozen=True, tag="patients_counted"):
    writes = (Writes("patients", ("category",)),)
    category: Triage
    count: Counter


class Checked(Said, frozen=True, tag="checked"):
    writes = (Writes("check", ("checklist", "item")),)
    checklist: Key
    item: Named
    done: bool = True


class Noted(Said, frozen=True, tag="noted"):
    text: Text


# Accountability


class ParCalled(Said, frozen=True, tag="par_called"):
    writes = (COURSE,)
    inside_only: bool = False
    roll: list[Key] = []  # the units that the caller knew to be there


class ParAnswered(Said, frozen=True, tag="par_answered"):
    writes = (Writes("answer", ("unit",)), CONTACT)
    unit: UnitRef
    count: People
    lent: Lent = 0
    call: EventId | None = None
    expected: People | None = None  # how many the counter's board had on the crew


class Evacuated(Said, frozen=True, tag="evacuated"):
    writes = (Writes("evacuation"), COURSE)
    urgent = True


class RescueExcepted(Said, frozen=True, tag="rescue_excepted"):
    """Crews are going in for a known rescue, without two outside."""

    writes = (Writes("rescue"),)
    active: bool = True


class MaydayReported(Said, frozen=True, tag="mayday_reported"):
    """Declares a Mayday, or adds to what is known of one."""

    writes = (MAYDAY, Writes("course", when="declares"))
    urgent = True
    undoable = False
    mayday: Named
    declares: bool = False
    unit: UnitRef | None = None
    location: Label = ""
    name: Label = ""
    air: Label = ""
    needs: Label = ""


class MaydayMarked(Said, frozen=True, tag="mayday_marked"):
    writes = (MAYDAY, COURSE)
    urgent = True
    undoable = False
    mayday: Named
    state: MaydayState


class Snoozed(Said, frozen=True, tag="snoozed"):
    writes = (Writes("snooze", ("code", "about")),)
    code: Key
    until: Time
    about: Key | None = None
    title: Label = ""


# The log itself


class Undone(Said, frozen=True, tag="undone"):
    undoable = False
    events: EventIds


class Retimed(Said, frozen=True, tag="retimed"):
    writes = (Writes("time", ("event",)),)
    undoable = False
    event: EventId
    happened: Time
    by_clock: bool = False  # made by the device, on learning that its clock was wrong
    doubts: Annotated[list[EventId], Meta(max_length=MOST_DOUBTS)] = []  # may be wrong as well


Body = (
    Started
    | Detail
    | Joined
    | Dispatched
    | Arrived
    | Assigned
    | Released
    | Counted
    | Listed
    | SplitOff
    | MemberMoved
    | Called
    | Opened
    | Moved
    | Closed
    | PositionDetail
    | CommandTaken
    | CommandOffered
    | CommandPassed
    | PassExplained
    | ModeSet
    | StrategySet
    | AlarmStruck
    | Terminated
    | SizedUp
    | BenchmarkMet
    | Tasked
    | Reported
    | HazardSeen
    | PatientsCounted
    | Checked
    | Noted
    | ParCalled
    | ParAnswered
    | Evacuated
    | RescueExcepted
    | MaydayReported
    | MaydayMarked
    | Snoozed
    | Undone
    | Retimed
)
