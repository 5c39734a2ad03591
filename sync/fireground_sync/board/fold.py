"""The board as a pure function of the facts. It never throws, whatever they are."""

from typing import Any

from ..dangers import clearly_later, standing
from ..entry import Entry, latest
from ..facts import Facts, by_officers
from ..profiles import DEFAULT, shipped_profile
from ..register import Register
from ..vocabulary import AlarmStruck, Evacuated, Retimed, Started, StrategySet
from . import work
from .command import read_command
from .contact import read_contact
from .crews import count_crews
from .maydays import read_maydays
from .orders import read_orders
from .par import group_calls, read_par
from .par_triggers import read_par_owed
from .reader import Reader, Topic, by_first_write, preferring, topic
from .sentences import alarm_name, strategy_name
from .termination import read_endings, unseen_work
from .transfers import read_transfers
from .tree import hide_vacated, read_positions
from .types import Board
from .units import read_units


def fold(facts: Facts) -> Board:
    reader = Reader(facts, shipped_profile(DEFAULT))
    starts: Register[Started] = facts.get("profile")
    about = topic("profile", "Whose procedure is this incident run by?")
    if start := reader.read(starts, about, lambda body: body.profile.title):
        reader.profile = start.body.profile

    strategy = _strategy(reader)
    evacuated_at = _evacuated_at(reader)
    transfers = read_transfers(facts)
    orders = read_orders(facts, transfers)
    positions = read_positions(reader, orders)
    by_key = read_units(reader, positions, orders, transfers)
    count_crews(reader, by_key, orders, transfers)
    read_contact(reader, by_key, transfers)
    units = list(by_key.values())
    hide_vacated(positions, units)
    command = read_command(reader, by_key)
    pars = group_calls(facts)
    par = read_par(reader, pars, by_key, positions, transfers)
    par_owed = read_par_owed(reader, pars[-1][0] if pars else None)
    maydays = read_maydays(reader)
    details = work.read_details(reader)
    endings = read_endings(reader)
    unseen = unseen_work(facts, endings, units, orders) if endings else []
    reader.note_causes("still_working", None, unseen)
    working = any(unit.inside and not unit.empty for unit in units) or any(
        mayday.state != "cleared" for mayday in maydays
    )
    for event_id, corrections in by_first_write(facts.all("time")):
        _dispute_time(reader, event_id, corrections)
    firsts = [entry.time for entry in starts.writes] + [entry.stamp.at for entry in command.history]
    firsts += [mayday.stamp.at for mayday in maydays]
    firsts += [at for u in units for at in (u.dispatched_at, u.arrived_at) if at is not None]
    return Board(
        profile=reader.profile,
        drill=start is not None and all(entry.body.drill for entry in starts.writes),
        started_at=min(firsts, default=None),
        type=next((field.value for field in details if field.field == "type"), "structure_fire"),
        details=details,
        command=command,
        strategy=strategy.body.value if strategy else None,
        strategy_since=strategy.time if strategy else None,
        alarm=_alarm(reader),
        evacuated_at=evacuated_at,
        rescue_exception=any(head.body.active for head in facts.get("rescue").heads()[-1:]),
        ended_at=endings[-1].time if endings else None,
        terminated=bool(endings) and not working and not unseen,
        units=units,
        positions=list(positions.values()),
        size_up=work.read_size_up(reader),
        benchmarks=work.read_benchmarks(reader, positions),
        objectives=work.read_tasks(reader, requests=False),
        requests=work.read_tasks(reader, requests=True),
        hazards=work.read_hazards(reader),
        patients=work.read_patients(reader),
        checks=work.read_checks(reader),
        par=par,
        par_owed=par_owed,
        maydays=maydays,
        snoozes=work.read_snoozes(reader),
        conflicts=reader.conflicts,
        unreadable=len(facts.unreadable),
    )


def _strategy(reader: Reader) -> Entry[StrategySet] | None:
    """The write that began the present strategy."""

    def value(body: StrategySet) -> str:
        return body.value

    def is_defensive(entry: Entry[StrategySet]) -> bool:
        return entry.body.value == "defensive"

    register: Register[StrategySet] = reader.facts.get("strategy")
    heads = standing(reader.facts, register, value, is_defensive)
    reader.note_causes("should_be_out", None, filter(is_defensive, heads))
    safer = preferring(is_defensive)
    about = topic("strategy", "What is the strategy?")
    shown = reader.decide(
        heads, about, value, lambda b: strategy_name(reader.profile, b.value), safer
    )
    return next(register.runs(heads, value, safer))[0] if shown else None


def _alarm(reader: Reader) -> int:
    alarms: Register[AlarmStruck] = reader.facts.get("alarm")
    shown = reader.read(
        alarms, topic("alarm", "Which alarm is this?"), lambda b: alarm_name(b.level)
    )
    return shown.body.level if shown else 1


def _evacuated_at(reader: Reader) -> int | None:
    """Only an offensive strategy declared with the evacuation in view lifts it."""

    def label(body: Evacuated | StrategySet) -> str:
        return "Still on" if isinstance(body, Evacuated) else "Lifted"

    def evacuates(entry: Entry[Any]) -> bool:
        return isinstance(entry.body, Evacuated)

    register: Register[Evacuated | StrategySet] = reader.facts.get("evacuation")
    heads = standing(reader.facts, register, label, evacuates)
    orders = list(filter(evacuates, heads))
    if not orders:
        return None
    reader.note_causes("should_be_out", None, orders)
    # An evacuation that was ordered well after the last was lifted is simply a new one.
    rivals = [head for head in heads if not clearly_later(orders[-1], head)]
    about = topic("evacuation", "Is the evacuation still on?")
    reader.decide(rivals, about, label, label, preferring(evacuates))
    ordered = [order for order in orders if not order.event.envelope.settles]
    return latest(ordered or list(filter(evacuates, register.causes(orders))) or orders).time


def _dispute_time(reader: Reader, event_id: str, corrections: Register[Retimed]) -> None:
    heads = by_officers(corrections.heads())
    soonest = min(head.body.happened for head in heads)
    reader.decide(
        heads,
        Topic("time", event_id, "time", "Two officers corrected one time. Which is right?"),
        lambda body: body.happened,
        lambda body: "The earlier" if body.happened == soonest else "The later",
    )
