"""The work of the incident: size-up, benchmarks, reports, hazards, patients and checklists."""

from ..board.draft import BaseAction, Draft, required
from ..board.phase import mentions
from ..board.reader import Reader, Topic, by_first_write, stamp
from ..board.types import Benchmark, Check, Field, Hazard, Patients, Position, Progress
from ..board.words import listed, said_by, size_up_name
from ..errors import BadAction
from ..events.body import COURSE, HEARD, Body, Writes
from ..events.fields import Counter, Key, Label, Name, Text, Trend, Triage
from ..events.profile import Profile
from ..events.references import Named, PositionRef, UnitRef
from ..merge.entry import Entry, latest
from ..merge.register import Register
from ..text.names import slug, tidy
from ..text.older_profiles import meanings_in
from .incident import read_fields
from .positions import known_position

__all__ = [
    "CheckItem",
    "CountPatients",
    "DealWithReport",
    "MarkBenchmark",
    "ReportHazard",
    "ReportProgress",
    "SizeUp",
]

_TRENDS = {"better": "getting better", "same": "no change", "worse": "getting worse"}


class SizedUp(Body, frozen=True, tag="sized_up"):
    writes = (Writes("size_up", ("field",)),)
    field: Key
    value: Label

    def sentence(self, profile: Profile) -> str:
        return f"Size-up, {size_up_name(profile, self.field)}: {self.value or 'none'}"


class BenchmarkMet(Body, frozen=True, tag="benchmark_met"):
    writes = (Writes("benchmark", ("benchmark", "where")), HEARD)
    benchmark: Named
    where: PositionRef | None = None
    repeated: bool = False  # Command has given it to Dispatch
    unit: UnitRef | None = None  # the crew that it is word from

    def sentence(self, profile: Profile) -> str:
        told = f", given to {profile.words.dispatch}" if self.repeated else ""
        return f"{said_by(self.where)}{self.benchmark.name}{told}"


class Reported(Body, frozen=True, tag="reported"):
    writes = (Writes("progress", ("position",)), HEARD)
    position: PositionRef
    conditions: Text = ""
    actions: Text = ""
    needs: Text = ""
    trend: Trend | None = None
    unit: UnitRef | None = None  # the crew that it is word from
    dealt_with: bool = False  # Command repeats a report of bad news, to say that it has acted

    def sentence(self, profile: Profile) -> str:
        trend = _TRENDS[self.trend] if self.trend else ""
        news = listed(trend, self.conditions, self.actions, self.needs and f"needs {self.needs}")
        if self.dealt_with:
            return f"Dealt with, {self.position.name}: {news}"
        return f"{self.position.name} reports: {news}"


class HazardSeen(Body, frozen=True, tag="hazard_seen"):
    writes = (COURSE,)
    text: Text
    where: PositionRef | None = None
    sudden: bool = True

    def sentence(self, profile: Profile) -> str:
        return f"{said_by(self.where)}Hazard, {self.text}"


class PatientsCounted(Body, frozen=True, tag="patients_counted"):
    writes = (Writes("patients", ("category",)),)
    category: Triage
    count: Counter

    def sentence(self, profile: Profile) -> str:
        return f"Patients, {self.category}: {self.count}"


class Checked(Body, frozen=True, tag="checked"):
    writes = (Writes("check", ("checklist", "item")),)
    routine_unless = ()
    checklist: Key
    item: Named
    done: bool = True

    def sentence(self, profile: Profile) -> str:
        return f"{'Done' if self.done else 'Not done'}: {self.item.name}"


class SizeUp(BaseAction, frozen=True, tag="size_up"):
    """Records one answer of the size-up.

    Args:
        field: The id of one of the profile's size-up fields.
        value: The answer.
    """

    field: Key
    value: Label

    def perform(self, draft: Draft) -> None:
        draft.say(SizedUp(self.field, tidy(self.value)))


class MarkBenchmark(BaseAction, frozen=True, tag="benchmark"):
    """A benchmark is met.

    Args:
        name: The profile's name for it, or any words.
        where: The position that gave it, or that it is about.
        repeated: Whether Command has given it to Dispatch.
    """

    name: Name
    where: Name | None = None
    repeated: bool = False

    def perform(self, draft: Draft) -> None:
        board, key = draft.board, slug(self.name)
        for rule in board.profile.benchmarks:
            applies = not rule.types or board.type in rule.types
            if applies and key in map(slug, (rule.id, rule.name, *rule.aliases)):
                key = rule.id
                break
        name = next((met.name for met in board.benchmarks if met.key == key), tidy(self.name))
        where = draft.position(self.where) if self.where else None
        place = where.key if where else None
        is_new = not any((met.key, met.where) == (key, place) for met in board.benchmarks)
        unit = draft.speaker(where) if is_new else None
        draft.say(BenchmarkMet(Named(key, name), where, self.repeated, unit))


class ReportProgress(BaseAction, frozen=True, tag="progress"):
    """A position's progress report. It needs at least one of its parts.

    Args:
        position: The position, by name.
        conditions: What they see.
        actions: What they are doing.
        needs: What they need.
        trend: `better`, `same` or `worse`.
    """

    position: Name
    conditions: Text = ""
    actions: Text = ""
    needs: Text = ""
    trend: Trend | None = None

    def perform(self, draft: Draft) -> None:
        required(self.conditions + self.actions + self.needs + (self.trend or ""))
        position = known_position(draft, self.position)
        unit = draft.speaker(position)
        draft.say(Reported(position, self.conditions, self.actions, self.needs, self.trend, unit))


class DealWithReport(BaseAction, frozen=True, tag="dealt_with"):
    """Records that Command has acted on a position's report of worse conditions.

    Args:
        position: The position that reported.
    """

    position: Name

    def perform(self, draft: Draft) -> None:
        ref = draft.position(self.position)
        report = next((p.progress for p in draft.board.positions if p.key == ref.key), None)
        if not report:
            raise BadAction(f"{ref.name} has made no report.")
        news = (report.conditions, report.actions, report.needs, report.trend)
        draft.say(Reported(ref, *news, dealt_with=True))


class ReportHazard(BaseAction, frozen=True, tag="hazard"):
    """Reports a hazard.

    Args:
        text: What it is.
        where: The position that it is in.
        sudden: Whether it has just happened, which calls for a PAR.
    """

    text: Text
    where: Name | None = None
    sudden: bool = True

    def perform(self, draft: Draft) -> None:
        where = draft.position(self.where) if self.where else None
        draft.say(HazardSeen(self.text, where, self.sudden))


class CountPatients(BaseAction, frozen=True, tag="patients"):
    """Sets the number of patients in one category.

    Args:
        category: `immediate`, `delayed`, `minor`, `deceased` or `transported`.
        count: How many.
    """

    category: Triage
    count: Counter

    def perform(self, draft: Draft) -> None:
        draft.say(PatientsCounted(self.category, self.count))


class CheckItem(BaseAction, frozen=True, tag="check"):
    """Ticks an item on a checklist.

    Args:
        checklist: The checklist's id. For a Mayday's own copy, it is the Mayday's key.
        item: The item's words.
        done: False takes the tick off.
    """

    checklist: Key
    item: Label
    done: bool = True

    def perform(self, draft: Draft) -> None:
        item = Named(slug(self.item), self.item)
        draft.say(Checked(self.checklist, item, self.done))


def read_size_up(reader: Reader) -> list[Field]:
    return read_fields(reader, "size_up", lambda field: size_up_name(reader.profile, field))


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


def read_progress(reader: Reader, key: str) -> Progress | None:
    """A position's latest report. Dealing with one does not deal with one that was not in view."""
    reports: Register[Reported] = reader.facts.get("progress", key)
    heads = reports.heads()
    if not heads:
        return None
    report = latest([head for head in heads if not head.body.dealt_with] or heads)
    body = report.body
    stated = [one for picks in reader.profile.quick_picks for one in picks.meanings]
    meanings = meanings_in(reader.profile, stated)
    is_bad = body.trend == "worse" or mentions(body.conditions, meanings, "worse")
    reader.note_causes("worsening", key, [report])
    return Progress(
        conditions=body.conditions,
        actions=body.actions,
        needs=body.needs,
        stamp=stamp(latest(reports.causes([report]) or [report]) if body.dealt_with else report),
        trend=body.trend,
        worsening=is_bad and not body.dealt_with,
    )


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
    lasts: list[Entry[Checked]] = reader.last_writes("check")
    return [
        Check(checklist=last.body.checklist, item=last.body.item.name, stamp=stamp(last))
        for last in lasts
        if last.body.done
    ]
