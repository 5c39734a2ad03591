"""A department's procedure, as data. An incident carries its own resolved copy.

`section` is where the SOP says so. An interval of 0 minutes turns its rule off. An empty `types`
means every type of incident.
"""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from .fields import AlarmLevel, Key, Label, Minutes, Name, Text

PositionType = Literal[
    "command",
    "staff",
    "section",
    "branch",
    "division",
    "group",
    "sector",
    "task_force",
    "strike_team",
    "staging",
    "rehab",
    "rit",
    "support",
]
Mode = Literal["investigating", "fast_attack", "command"]
ParTrigger = Literal["defensive", "evacuation", "hazard", "mayday", "mayday_cleared"]
Span = Annotated[int, Meta(ge=1, le=99)]

ON_REQUEST = "request"  # a timer that starts when an officer says


class Words(Struct, frozen=True, kw_only=True):
    command: Name = "Command"  # ends the radio name: "Main Street Command"
    dispatch: Name = "Dispatch"
    division: Name = "Division"
    group: Name = "Group"
    supervisor: Name = "Supervisor"
    branch_leader: Name = "Director"
    strategy: Name = "Strategy"
    offensive: Name = "Offensive"
    defensive: Name = "Defensive"
    par: Name = "PAR"
    mayday: Name = "Mayday"
    rit: Name = "RIT"
    evacuate: Name = "Evacuate"
    # `{unit}`, `{radio_name}`, `{dispatch}` and `{post}` are filled in.
    transfer_announcement: Label = "{dispatch} and all units: {unit} now has {radio_name}."
    # Read out instead once `{officer}`, a rank and name, is given. Older builds read the one above.
    named_announcement: Label = ""


class Rule(Struct, frozen=True, kw_only=True):
    section: Label = ""


class Meaning(Struct, frozen=True, kw_only=True):
    """What one choice means to the rules, whatever its words.

    A size-up choice can mean `lightweight`, `basement_fire`, `attic_fire`, `fully_involved` or
    `second_alarm`. A quick pick of conditions can mean `worse`.
    """

    choice: Name
    means: Key


class IncidentType(Rule, frozen=True, kw_only=True):
    id: Key
    name: Name
    patients: bool = False  # counts patients by triage category
    building: bool = False  # has a building view
    hazard_zone: bool | None = None  # none in an older profile: see `has_hazard_zone`
    par_minutes: Minutes | None = None  # in place of the usual interval


class PositionRule(Rule, frozen=True, kw_only=True):
    id: Key
    name: Name
    aliases: list[Name] = []
    type: PositionType = "group"
    inside: bool = False
    mission: Label = ""
    reports_to: Key | None = None  # while that is open; a tactical position defaults to Operations
    types: list[Key] = []
    command_function: bool = False  # Command does this job itself until it is filled
    searches: bool = False  # its crews look for occupants, or get them out
    several: bool = False  # it is held several times over, such as once at each door


class BenchmarkRule(Rule, frozen=True, kw_only=True):
    id: Key
    name: Name
    aliases: list[Name] = []
    types: list[Key] = []
    by_area: bool = False
    given_by: list[Key] = []  # position ids
    repeat_to_dispatch: bool = False
    neris: Label = ""  # the NERIS tactic timestamp that it supplies
    means: Label = ""  # `walk_around`, `knocked_down`, `under_control` or `fire_out`


class ModeRule(Rule, frozen=True, kw_only=True):
    id: Mode
    name: Name
    aliases: list[Name] = []


class SizeUpField(Rule, frozen=True, kw_only=True):
    id: Key
    name: Name
    choices: list[Name] = []
    meanings: list[Meaning] = []
    say: Label = "{}"  # its words in the radio report, with `{}` for the answer
    types: list[Key] = []


class Timer(Rule, frozen=True, kw_only=True):
    id: Key
    name: Name
    types: list[Key] = []
    starts: Key = "arrival"  # "dispatch", "arrival", "request" or a benchmark id
    stops: Key | None = None  # a benchmark id
    every_minutes: Minutes = 0
    advice: Label = ""  # what its notice asks for


class FireStatus(Rule, frozen=True, kw_only=True):
    """One of the department's words for how the fire stands, such as Probably Will Hold."""

    id: Key
    name: Name
    types: list[Key] = []
    benchmark: Key | None = None  # declaring it marks this too


class MaydayField(Rule, frozen=True, kw_only=True):
    """Something to ask a caller. `location`, `name`, `air` and `needs` reword the usual ones."""

    id: Key
    name: Name
    choices: list[Name] = []


class Checklist(Rule, frozen=True, kw_only=True):
    """The app shows `mayday`, `evacuation`, `transfer`, `termination`, `priorities`, `command`."""

    id: Key
    name: Name
    items: list[Label] = []
    types: list[Key] = []


class QuickPicks(Rule, frozen=True, kw_only=True):
    """Phrases offered as taps: `conditions`, `actions`, `needs`, `hazards`, `objectives`."""

    id: Key
    items: list[Name] = []
    meanings: list[Meaning] = []


class RequiredPost(Rule, frozen=True, kw_only=True):
    id: Key  # a position id
    alarm: AlarmLevel
    count: Span = 1  # of a post that is held several times


class Passing(Rule, frozen=True, kw_only=True):
    once_only: bool = False
    first_arrival_only: bool = False
    on_scene_only: bool = False
    needs_reason: bool = False
    working_only: bool = False  # only from the `fast_attack` mode


class RadioName(Rule, frozen=True, kw_only=True):
    pattern: Name = "{place} {command}"  # it may also have `{unit}`, the first to take command


class Takeover(Rule, frozen=True, kw_only=True):
    when_unreachable: bool = False
    by_jurisdiction: bool = False


class Divisions(Rule, frozen=True, kw_only=True):
    lettered_inside: bool = False  # Division A is a part of the building, and not its front


class FastAttack(Rule, frozen=True, kw_only=True):
    minutes: Minutes = 5


class SpanOfControl(Rule, frozen=True, kw_only=True):
    limit: Span = 5
    slow_limit: Span = 5


class ParRule(Rule, frozen=True, kw_only=True):
    every_minutes: Minutes = 20
    starts: Literal["arrival", "dispatch"] = "arrival"
    triggers: list[ParTrigger] = []
    first_after_minutes: Minutes = 0  # until the first, if that comes sooner
    inside_minutes: Minutes = 0  # between PARs of the hazard zone only


class CrewRule(Rule, frozen=True, kw_only=True):
    contact_minutes: Minutes = 10
    check_in_minutes: Minutes = 20
    work_minutes: Minutes = 40
    work_cycles: Annotated[int, Meta(ge=0, le=20)] = 2
    rest_minutes: Minutes = 10
    rit_required: bool = True
    two_in_two_out: bool = True


class ParAnswer(Rule, frozen=True, kw_only=True):
    minutes: Minutes = 3  # for a crew that has been inside to answer a PAR


class AirRule(Rule, frozen=True, kw_only=True):
    minutes: Minutes = 15  # inside at a stretch, before a reminder to ask for air


class WaterRule(Rule, frozen=True, kw_only=True):
    tank_minutes: Minutes = 5


class BurnTime(Rule, frozen=True, kw_only=True):
    """From first arrival, with crews inside and the fire not knocked down."""

    minutes: Minutes = 20
    lightweight_minutes: Minutes = 10


class Profile(Struct, frozen=True, kw_only=True):
    v: Literal[1]
    name: Key
    title: Name
    source: Text = ""
    unofficial: bool = False
    words: Words = Words()
    radio_name: RadioName = RadioName()
    passing: Passing = Passing()
    takeover: Takeover = Takeover()
    fast_attack: FastAttack = FastAttack()
    span: SpanOfControl = SpanOfControl()
    divisions: Divisions = Divisions()
    par: ParRule = ParRule()
    par_answer: ParAnswer = ParAnswer()
    crews: CrewRule = CrewRule()
    air: AirRule = AirRule()
    water: WaterRule = WaterRule()
    burn_time: BurnTime = BurnTime()
    incident_types: list[IncidentType] = []
    modes: list[ModeRule] = []
    positions: list[PositionRule] = []
    required_posts: list[RequiredPost] = []
    benchmarks: list[BenchmarkRule] = []
    size_up: list[SizeUpField] = []
    timers: list[Timer] = []
    checklists: list[Checklist] = []
    quick_picks: list[QuickPicks] = []
    fire_statuses: list[FireStatus] = []
    mayday_fields: list[MaydayField] = []


_USUALLY_SAFE = ("other_fire", "vehicle_accident", "ems", "mass_casualty", "water_rescue", "other")


def has_hazard_zone(profile: Profile, type_: str) -> bool:
    """Where the profile does not say, every type has one but a few that are well known."""
    said = next((rule.hazard_zone for rule in profile.incident_types if rule.id == type_), None)
    return type_ not in _USUALLY_SAFE if said is None else said
