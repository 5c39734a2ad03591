"""The work of the incident: its details, benchmarks, objectives, requests, hazards and lists."""

from collections.abc import Callable
from typing import Any

from ..entry import Entry
from ..register import Register
from ..vocabulary import (
    BenchmarkMet,
    Checked,
    Detail,
    HazardSeen,
    PatientsCounted,
    SizedUp,
    Snoozed,
    Tasked,
)
from .reader import Reader, Topic, by_first_write, stamp
from .sentences import OUTCOMES, detail_name, size_up_name
from .types import Benchmark, Check, Field, Hazard, Patients, Position, Snooze, Task


def read_details(reader: Reader) -> list[Field]:
    return _fields(reader, "detail", detail_name)


def read_size_up(reader: Reader) -> list[Field]:
    return _fields(reader, "size_up", lambda field: size_up_name(reader.profile, field))


def _fields(reader: Reader, fact: str, name: Callable[[str], str]) -> list[Field]:
    fields = []
    registers: dict[str, Register[Detail | SizedUp]] = reader.facts.all(fact)
    for field, register in by_first_write(registers):
        about = Topic(fact, field, name(field), f"{name(field)}: which is right?")
        shown = reader.read(register, about, lambda body: body.value or "None")
        if shown and shown.body.value:
            fields.append(Field(field=field, value=shown.body.value))
    return fields


def read_benchmarks(reader: Reader, positions: dict[str, Position]) -> list[Benchmark]:
    benchmarks = []
    registers: dict[str, Register[BenchmarkMet]] = reader.facts.all("benchmark")
    for _, register in by_first_write(registers):
        first = register.writes[0]
        where = first.body.where
        benchmarks.append(
            Benchmark(
                key=first.body.benchmark.key,
                name=first.body.benchmark.name,
                where=where.key if where else None,
                where_name=positions.get(where.key, where).name if where else None,
                stamp=stamp(first),
                repeated=any(write.body.repeated for write in register.writes),
            )
        )
    return benchmarks


def read_tasks(reader: Reader, *, requests: bool) -> list[Task]:
    tasks = []
    registers: dict[str, Register[Tasked]] = reader.facts.all("task")
    for key, register in by_first_write(registers):
        first = register.writes[0]
        if first.body.request != requests:
            continue
        about = Topic("task", key, first.body.text, f"{first.body.text}: which is right?")
        shown = reader.read(register, about, _task_label) or first
        tasks.append(
            Task(
                key=key,
                text=shown.body.text,
                position=shown.body.position.key if shown.body.position else None,
                outcome=shown.body.outcome,
                stamp=stamp(first),
                changed=stamp(shown),
            )
        )
    return tasks


def _task_label(body: Tasked) -> str:
    outcome = OUTCOMES[body.outcome]
    return f"{body.position.name}: {outcome}" if body.position else outcome


def read_hazards(reader: Reader) -> list[Hazard]:
    return [
        Hazard(
            text=entry.body.text,
            where=entry.body.where.name if entry.body.where else None,
            sudden=entry.body.sudden,
            stamp=stamp(entry),
        )
        for entry in reader.facts.get("course").ordered()
        if isinstance(entry.body, HazardSeen)
    ]


def read_patients(reader: Reader) -> list[Patients]:
    counts = []
    registers: dict[str, Register[PatientsCounted]] = reader.facts.all("patients")
    for category, register in by_first_write(registers):
        about = Topic("patients", category, category, f"How many patients are {category}?")
        if shown := reader.read(register, about, lambda body: str(body.count)):
            counts.append(Patients(category=shown.body.category, count=shown.body.count))
    return counts


def read_checks(reader: Reader) -> list[Check]:
    lasts: list[Entry[Checked]] = _last_writes(reader, "check")
    return [
        Check(checklist=last.body.checklist, item=last.body.item.name, stamp=stamp(last))
        for last in lasts
        if last.body.done
    ]


def read_snoozes(reader: Reader) -> list[Snooze]:
    """A snooze covers only what its writer had seen. Call this last, once every cause is noted."""
    lasts: list[Entry[Snoozed]] = _last_writes(reader, "snooze")
    return [
        Snooze(code=last.body.code, about=last.body.about, at=last.time, until=last.body.until)
        for last in lasts
        if all(
            reader.facts.sight.saw(last, cause)
            for cause in reader.causes(last.body.code, last.body.about)
        )
    ]


def _last_writes(reader: Reader, fact: str) -> list[Entry[Any]]:
    """For marks that are no one's account of the incident, and so cannot be in dispute."""
    return [register.heads()[-1] for _, register in by_first_write(reader.facts.all(fact))]
