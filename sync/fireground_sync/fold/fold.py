"""The board as a pure function of the facts. It never throws, whatever they are."""

from ..board.reader import Reader, topic
from ..board.types import Board
from ..merge.facts import Facts
from ..merge.register import Register
from ..profiles import DEFAULT, shipped_profile
from ..subjects import work
from ..subjects.command import read_command
from ..subjects.corrections import dispute_times
from ..subjects.fire import read_occupants, read_water
from ..subjects.incident import Started, read_details
from ..subjects.maydays import read_maydays
from ..subjects.snoozes import read_snoozes
from ..subjects.strategy import read_alarm, read_evacuated_at, read_strategy
from ..subjects.tasks import read_tasks
from ..subjects.timers import read_timer_runs
from ..subjects.welfare import read_injuries
from .air import keep_low_crews_inside, read_air, standing_air
from .contact import read_contact
from .crews import count_crews
from .hazard_zone import has_zone
from .orders import read_orders
from .par import group_calls, read_par
from .par_triggers import read_par_owed
from .receipts import standing_orders
from .termination import read_endings, unseen_work
from .transfers import read_transfers
from .tree import mark_vacated, read_positions
from .units import read_units


def fold(facts: Facts) -> Board:
    reader = Reader(facts, shipped_profile(DEFAULT))
    starts: Register[Started] = facts.get("profile")
    about = topic("profile", "Whose procedure is this incident run by?")
    if start := reader.read(starts, about, lambda body: body.profile.title):
        reader.profile = start.body.profile

    strategy = read_strategy(reader)
    evacuated_at = read_evacuated_at(reader)
    transfers = read_transfers(facts)
    orders = read_orders(facts, transfers)
    air = standing_air(facts, transfers)
    keep_low_crews_inside(facts, orders, air)
    positions = read_positions(reader, orders)
    by_key = read_units(reader, positions, orders, transfers)
    injuries = read_injuries(reader, by_key)
    count_crews(reader, by_key, orders, transfers, injuries)
    read_air(reader, by_key, air)
    read_contact(reader, by_key, transfers)
    units = list(by_key.values())
    mark_vacated(facts, positions, units)
    command = read_command(reader, by_key)
    pars = group_calls(facts)
    par = read_par(reader, pars, by_key, positions, transfers)
    par_owed = read_par_owed(reader, pars[-1][0] if pars else None)
    of_everyone = [calls[0].time for calls in pars if not all(c.body.inside_only for c in calls)]
    maydays = read_maydays(reader)
    details = read_details(reader)
    occupants = read_occupants(reader)
    endings = read_endings(reader)
    unseen = unseen_work(reader, endings, units, orders) if endings else []
    reader.note_causes("still_working", None, unseen)
    working = any(unit.inside and not unit.empty for unit in units) or any(
        mayday.state != "cleared" for mayday in maydays
    )
    dispute_times(reader)
    firsts = [entry.time for entry in starts.writes] + [entry.stamp.at for entry in command.history]
    firsts += [mayday.stamp.at for mayday in maydays]
    firsts += [at for u in units for at in (u.dispatched_at, u.arrived_at) if at is not None]
    board = Board(
        profile=reader.profile,
        drill=start is not None and all(entry.body.drill for entry in starts.writes),
        started_at=min(firsts, default=None),
        type=next((field.value for field in details if field.field == "type"), "structure_fire"),
        details=details,
        command=command,
        strategy=strategy.body.value if strategy else None,
        strategy_since=strategy.time if strategy else None,
        alarm=read_alarm(reader),
        evacuated_at=evacuated_at,
        rescue_exception=any(head.body.active for head in facts.get("rescue").heads()[-1:]),
        ended_at=endings[-1].time if endings else None,
        terminated=bool(endings) and not working and not unseen,
        units=units,
        positions=list(positions.values()),
        size_up=work.read_size_up(reader),
        benchmarks=work.read_benchmarks(reader, positions),
        objectives=read_tasks(reader, requests=False),
        requests=read_tasks(reader, requests=True),
        hazards=work.read_hazards(reader),
        patients=work.read_patients(reader),
        checks=work.read_checks(reader),
        occupants=occupants,
        water=read_water(reader),
        injuries=injuries,
        hazard_zone=has_zone(facts, reader.profile),
        timer_runs=read_timer_runs(reader),
        par_of_everyone_at=max(of_everyone, default=None),
        par=par,
        par_owed=par_owed,
        maydays=maydays,
        snoozes=read_snoozes(reader),
        conflicts=reader.conflicts,
        unreadable=len(facts.unreadable),
    )
    board.orders = standing_orders(facts, board, pars)
    return board
