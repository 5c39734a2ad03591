"""The board: what an incident's events add up to. It holds no clock; alerts take the time.

Things refer to each other by key. A unit's or position's `name` is unique on its board, and is
what an action takes. Lists keep the order of first mention, so that rows stay where they are.
"""

from typing import Literal

from msgspec import Struct

from ..events.fields import (
    AirLevel,
    CommandHow,
    MaydayState,
    OccupantsValue,
    Outcome,
    StrategyValue,
    Trend,
    Triage,
    WaterValue,
)
from ..events.profile import Mode, PositionType, Profile
from ..events.references import COMMAND, UnitRef

Status = Literal["en_route", "on_scene", "released"]
OrderKind = Literal["evacuation", "par", "strategy", "objective"]


class Stamp(Struct, kw_only=True):
    event: str
    at: int
    by: str
    device: str


class Unit(Struct, kw_only=True):
    key: str
    name: str
    ref: UnitRef
    type: str  # "Engine", "Ladder", ..., or empty
    status: Status
    position: str | None
    inside: bool
    since: int  # in this assignment, or else this status
    inside_since: int | None
    dispatched_at: int | None
    arrived_at: int | None
    released_at: int | None
    work_ms: int  # inside since its last full rest, not counting the present spell
    work_cycles: int  # spells inside since its last full rest, counting the present one
    rest_ms: int  # the length of its last finished stay in rehab
    last_contact: int | None = None
    missed_call_at: int | None = None
    missed_inside: bool = False  # whoever called had it inside, wherever it has gone since
    crew: int | None = None  # none is unknown, never zero
    lent: int = 0  # its own who are with other crews or in hospital, less any that it has borrowed
    names: list[str] = []
    part_of: str | None = None
    follows: bool = False  # it is here by an order given to its whole crew
    rejoined: bool = False
    returned: int = 0  # the people who went back with it when it rejoined
    empty: bool = False  # all of its people are with other crews
    overdrawn: int = 0  # how many more people were moved off it than it had
    expected: int | None = None  # at its next count: its crew, or failing that its last count
    short_count: int | None = None  # a PAR count that was short, and has not been made good
    short_of: int | None = None  # how many that count should have been
    short_in: str | None = None  # the crew that gave it, if these people have since left that one
    owes_since: int | None = None  # when a PAR asked for it, if it has been inside since counting
    air: AirLevel | None = None  # as reported since it last came out
    air_at: int | None = None


class Progress(Struct, kw_only=True):
    conditions: str
    actions: str
    needs: str
    stamp: Stamp
    trend: Trend | None = None
    worsening: bool = False  # it is bad news, and Command has not dealt with it


class KeepOutMark(Struct, kw_only=True):
    reason: str
    stamp: Stamp


class Position(Struct, kw_only=True):
    key: str
    name: str
    type: PositionType
    inside: bool
    closed: bool
    opened_at: int
    reports_to: str | None  # its parent by default, while that is open
    guessed: bool = False  # `inside` is the board's guess, and no officer has said
    parent: str = COMMAND
    supervisor: str | None = None
    visible: bool = True  # open, or someone or something open is still in it
    move_skipped: bool = False
    channel: str = ""
    location: str = ""
    level: str = ""  # of staging: "1" or "2"
    progress: Progress | None = None
    keep_out: KeepOutMark | None = None  # it holds for the positions under this one too
    vacated: bool = False  # it has had crews, and has none in it or under it now


class Pass(Struct, kw_only=True):
    unit: UnitRef | None
    to: UnitRef | None
    stamp: Stamp
    pending: bool
    reason: str


class Offer(Struct, kw_only=True):
    to: UnitRef
    briefing: str
    stamp: Stamp


class Tenure(Struct, kw_only=True):
    holders: list[UnitRef]
    how: CommandHow
    relieved: UnitRef | None
    stamp: Stamp


class Command(Struct, kw_only=True):
    holders: list[UnitRef]  # several under unified command
    since: int | None
    line: int
    history: list[Tenure]  # oldest first, ending with the present holders
    mode: Mode | None
    mode_since: int | None
    offer: Offer | None
    passes: list[Pass]


class Answer(Struct, kw_only=True):
    unit: str
    count: int
    full: bool
    stamp: Stamp


class Par(Struct, kw_only=True):
    stamp: Stamp
    inside_only: bool
    roll: list[str]
    answers: list[Answer]
    waiting: list[str]


class ParOwed(Struct, kw_only=True):
    trigger: str
    stamp: Stamp


class Field(Struct, kw_only=True):
    field: str
    value: str


class Mayday(Struct, kw_only=True):
    key: str
    label: str  # a drill's handle for it, or its number
    state: MaydayState
    stamp: Stamp  # its declaration
    changed: Stamp  # the latest word of it
    call: str = ""  # names its present call for help, which is a new one if it is reopened
    delivered: bool = False  # that call is on Command's device
    unit: UnitRef | None
    location: str
    name: str
    air: str
    needs: str
    answers: list[Field] = []  # to the profile's own fields


class Benchmark(Struct, kw_only=True):
    key: str
    name: str
    where: str | None  # a position's key
    where_name: str | None
    stamp: Stamp
    repeated: bool


class Task(Struct, kw_only=True):
    key: str
    text: str
    position: str | None
    outcome: Outcome
    stamp: Stamp  # when it was set or asked for
    changed: Stamp


class Receipt(Struct, kw_only=True):
    """How far an order has got with one position. With neither stamp, it is not delivered."""

    position: str
    name: str
    delivered: Stamp | None  # it is on the supervisor's device
    acknowledged: Stamp | None
    by_radio: bool  # Command heard the acknowledgement


class Order(Struct, kw_only=True):
    kind: OrderKind
    text: str
    stamp: Stamp
    events: list[str]  # several if several officers recorded it
    receipts: list[Receipt]


class Hazard(Struct, kw_only=True):
    text: str
    where: str | None
    sudden: bool
    stamp: Stamp


class Occupants(Struct, kw_only=True):
    value: OccupantsValue
    where: str
    stamp: Stamp  # the first report of it


class Water(Struct, kw_only=True):
    value: WaterValue
    stamp: Stamp  # the first report of it


class Injury(Struct, kw_only=True):
    unit: str
    name: str
    transported: bool
    stamp: Stamp


class Patients(Struct, kw_only=True):
    category: Triage
    count: int


class Check(Struct, kw_only=True):
    checklist: str
    item: str  # the item's words
    stamp: Stamp


class TimerRun(Struct, kw_only=True):
    """The last run of a timer that starts on request."""

    id: str
    started_at: int
    stopped_at: int | None


class Snooze(Struct, kw_only=True):
    code: str
    about: str | None
    at: int
    until: int


class Choice(Struct, kw_only=True):
    """One side of a conflict. The `settle` action takes its `stamp.event`."""

    label: str  # for a button: "Division 2"
    sentence: str  # "E7 to Division 2"
    stamp: Stamp
    shown: bool  # what the board says meanwhile


class Conflict(Struct, kw_only=True):
    fact: str
    about: str  # a unit's or position's key, or the name of the fact
    about_name: str
    question: str  # "Where is E7?"
    choices: list[Choice]


class Board(Struct, kw_only=True):
    """An incident as it stands: who has command, where each crew is, and what is in dispute."""

    profile: Profile
    drill: bool
    started_at: int | None
    type: str
    details: list[Field]  # see `DETAILS`
    command: Command
    strategy: StrategyValue | None
    strategy_since: int | None
    alarm: int
    evacuated_at: int | None
    rescue_exception: bool
    ended_at: int | None  # termination is recorded
    terminated: bool  # and nobody is inside, and no Mayday is open
    units: list[Unit]
    positions: list[Position]
    size_up: list[Field]
    benchmarks: list[Benchmark]
    objectives: list[Task]
    requests: list[Task]
    hazards: list[Hazard]
    patients: list[Patients]
    checks: list[Check]
    orders: list[Order] = []  # those in force, with who has each
    par: Par | None
    par_owed: list[ParOwed]
    maydays: list[Mayday]
    snoozes: list[Snooze]
    conflicts: list[Conflict]
    unreadable: int  # events that need a newer build
    occupants: Occupants | None = None
    water: Water | None = None
    injuries: list[Injury] = []
    hazard_zone: bool = True  # its type has one, or is not known
    par_of_everyone_at: int | None = None
    timer_runs: list[TimerRun] = []


class Alert(Struct, kw_only=True):
    """Something that the board and the time call for. A `notice` never interrupts."""

    code: str
    about: str | None  # a key: of a unit, position, Mayday, timer, request or benchmark
    about_name: str | None
    position: str | None  # whose supervisor should see it; Command sees all
    level: Literal["life", "warning", "notice"]  # red is for `life` alone
    title: str
    advice: str
    since: int | None = None  # a snooze from before this does not cover it
    snoozed: bool = False


class HeadCount(Struct, kw_only=True):
    inside: int
    inside_unknown: int  # crews of unknown size, on top of the count
    on_scene: int
    on_scene_unknown: int


class Running(Struct, kw_only=True):
    """One of the profile's timers."""

    id: str
    name: str
    started_at: int
    stopped_at: int | None
    every_minutes: int
    advice: str = ""


class Stay(Struct, kw_only=True):
    position: str | None
    start: int
    end: int | None


class LogLine(Struct, kw_only=True):
    """One entry of the log, in words."""

    stamp: Stamp  # with the time that it happened
    recorded_at: int
    kind: str
    sentence: str
    units: list[str]
    undone: bool
    undoable: bool
