"""The board as a pure function of the facts. It never throws, whatever they are."""

from ..facts import Facts, by_officers
from ..profiles import DEFAULT, shipped_profile
from ..register import Entry, Register, latest
from ..vocabulary import AlarmStruck, Evacuated, Retimed, Started, StrategySet, Terminated
from . import work
from .command import read_command
from .crews import count_crews
from .maydays import read_maydays
from .par import read_par
from .reader import Reader, Topic, by_first_write, preferring, topic
from .sentences import alarm_name, strategy_name
from .tree import hide_vacated, read_positions
from .types import Board
from .units import read_units


def fold(facts: Facts) -> Board:
    reader = Reader(facts, shipped_profile(DEFAULT))
    starts: Register[Started] = facts.get("profile")
    about = topic("profile", "Whose procedure is this incident run by?")
    if start := reader.read(starts, about, lambda body: body.profile.title):
        reader.profile = start.body.profile

    command = read_command(reader)
    strategy = _strategy(reader)
    positions = read_positions(reader)
    by_key = read_units(reader, positions)
    count_crews(reader, by_key)
    units = list(by_key.values())
    hide_vacated(positions, units)
    par, par_owed = read_par(reader, by_key, positions)
    maydays = read_maydays(reader)
    details = work.read_details(reader)
    ended_at = _ended_at(reader)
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
        evacuated_at=_evacuated_at(facts),
        rescue_exception=any(head.body.active for head in facts.get("rescue").heads()[-1:]),
        ended_at=ended_at,
        terminated=ended_at is not None and not working,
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

    register: Register[StrategySet] = reader.facts.get("strategy")
    heads = register.standing(value)
    safer = preferring(lambda body: value(body) == "defensive")
    about = topic("strategy", "What is the strategy?")
    shown = reader.decide(
        heads, about, value, lambda b: strategy_name(reader.profile, b.value), safer
    )
    return next(register.spells(heads, value, safer))[0] if shown else None


def _alarm(reader: Reader) -> int:
    alarms: Register[AlarmStruck] = reader.facts.get("alarm")
    shown = reader.read(
        alarms, topic("alarm", "Which alarm is this?"), lambda b: alarm_name(b.level)
    )
    return shown.body.level if shown else 1


def _evacuated_at(facts: Facts) -> int | None:
    """Only an offensive strategy declared with the evacuation in view lifts it."""
    heads = facts.get("evacuation").standing(lambda body: isinstance(body, Evacuated))
    orders = [head for head in heads if isinstance(head.body, Evacuated)]
    return latest(orders).time if orders else None


def _ended_at(reader: Reader) -> int | None:
    endings: Register[Terminated] = reader.facts.get("termination")
    about = topic("termination", "Is the incident over?")
    shown = reader.read(endings, about, lambda body: "Terminated" if body.ended else "Still open")
    return shown.time if shown and shown.body.ended else None


def _dispute_time(reader: Reader, event_id: str, corrections: Register[Retimed]) -> None:
    heads = by_officers(corrections.heads())
    soonest = min(head.body.happened for head in heads)
    reader.decide(
        heads,
        Topic("time", event_id, "time", "Two officers corrected one time. Which is right?"),
        lambda body: body.happened,
        lambda body: "The earlier" if body.happened == soonest else "The later",
    )
