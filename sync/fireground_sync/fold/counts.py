"""Each crew's PAR counts, and whether one was short."""

from typing import Any

from ..board.reader import Reader, Topic
from ..board.types import Unit
from ..merge.dangers import ends
from ..merge.entry import Entry, disagree, latest
from ..merge.facts import Facts
from ..merge.register import Register, Test
from ..subjects.par import ParAnswered
from .contact import leaves_someone_behind
from .crews import size_of
from .following import CrewDanger, Following
from .transfers import Transfer


def total(body: ParAnswered) -> int:
    """With those who were away on other crews, so that counts from different times compare."""
    return body.count + body.lent


def brought(unit: Unit) -> int | None:
    return None if unit.crew is None else unit.crew + unit.returned + unit.lent


def expected(facts: Facts, unit: Unit, answer: Entry[ParAnswered]) -> int:
    """How many an answer should have counted. A smaller size later does not lower it."""
    body = answer.body
    if body.expected is not None:
        return body.expected
    # Its writer knew of no size, or is an older build that does not say. The largest is safest.
    sizes = [size] if (size := brought(unit)) is not None else []
    for fact in ("crew", "usual_crew"):
        if earlier := facts.get(fact, unit.key).before(answer):
            sizes.append(size_of(earlier.body))
            break
    if not sizes:
        answers: Register[ParAnswered] = facts.get("answer", unit.key)
        sizes = [answers.remember("greatest", "", lambda: _greatest_by_time(answers))[answer.time]]
    return max(sizes) - body.lent


def _greatest_by_time(answers: Register[ParAnswered]) -> dict[int, int]:
    """The most that a crew had counted, up to the time of each of its answers."""
    greatest, by_time = 0, {}
    for answer in answers.writes:
        by_time[answer.time] = greatest = max(greatest, total(answer.body))
    return by_time


def is_short(facts: Facts, unit: Unit, answer: Entry[ParAnswered]) -> bool:
    return answer.body.count < expected(facts, unit, answer)


def read_counts(
    reader: Reader, units: dict[str, Unit], transfers: list[Transfer], par_of: dict[str, int]
) -> None:
    """Marks each unit whose people were in a short count. `par_of` numbers the PAR of each call."""
    facts = reader.facts

    def shortfalls(key: str, view: Test[Any]) -> list[Entry[ParAnswered]]:
        answers: Register[ParAnswered] = facts.get("answer", key)
        return [
            head
            for head in answers.heads_within(view)
            if is_short(facts, units[key], head) and not found_since(head)
        ]

    def found_since(short: Entry[ParAnswered]) -> bool:
        """Whether its crew has since counted as many as it should have, wherever they now are."""
        key = short.body.unit.key
        return any(
            answer.body.count >= expected(facts, units[key], short) and ends(facts, answer, short)
            for answer in facts.get("answer", key).effects(short)
        )

    short_count = CrewDanger(
        recorded=shortfalls,
        enders=lambda key, view: facts.get("answer", key).last_within(view),
        ends=lambda ender, short: ends(facts, ender, short),
        ended_by=lambda transfer: leaves_someone_behind(transfer, units),
    )
    following = Following(facts, transfers, short_count)
    shorts = {key: following.standing(key) for key in units}
    at_source = {one.entry for standing in shorts.values() for one in standing if not one.via}
    for key, unit in units.items():
        _dispute_counts(reader, unit, par_of)
        unit.expected = _next_expected(facts, unit)
        # One short count is one alert, on the crew that gave it for as long as it stands there.
        entries = [one.entry for one in shorts[key] if not one.via or one.entry not in at_source]
        if entries:
            short = shortest(entries)
            counter = units[short.body.unit.key]
            unit.short_count, unit.short_of = short.body.count, expected(facts, counter, short)
            unit.short_in = None if counter is unit else counter.name
            reader.note_causes("par_short", key, entries)


def shortest(answers: list[Entry[ParAnswered]]) -> Entry[ParAnswered]:
    fewest = min(total(answer.body) for answer in answers)
    return latest(answer for answer in answers if total(answer.body) == fewest)


def _dispute_counts(reader: Reader, unit: Unit, par_of: dict[str, int]) -> None:
    """Counts for different PARs may differ, unless one of them was short."""
    heads: list[Entry[ParAnswered]] = reader.facts.get("answer", unit.key).heads()
    if len(heads) < 2:
        return
    newest = par_of.get(heads[-1].body.call or "")
    shorts = [head for head in heads if is_short(reader.facts, unit, head)]
    rivals = heads if shorts else [h for h in heads if par_of.get(h.body.call or "") == newest]
    if disagree(rivals, lambda body: body.count):
        about = Topic("answer", unit.key, unit.name, f"How many did {unit.name} count?")
        shown = shortest(shorts or rivals)
        reader.decide(rivals, about, total, lambda body: str(body.count), lambda _: shown)


def _next_expected(facts: Facts, unit: Unit) -> int | None:
    if unit.crew is not None:
        return unit.crew + unit.returned
    heads: list[Entry[ParAnswered]] = facts.get("answer", unit.key).heads()
    # A short count does not become the new size, or counting short twice would make it good.
    totals = [max(head.body.count, expected(facts, unit, head)) + head.body.lent for head in heads]
    return max(max(totals) - unit.lent, 0) if totals else None
