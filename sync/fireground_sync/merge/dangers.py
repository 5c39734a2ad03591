"""The rule that every danger is read by: it ends only by an officer's entry made in sight of it.

Within one fact the register keeps the rule, since a write replaces only what was in view. Across
facts `ends` keeps it. Both allow one exception, because two officers often record the same radio
message. An *echo* is the same value, written apart within two minutes:

    14:02:00  tablet  E3 to Division 2      the original
    14:02:20  phone   E3 to Division 2      its echo, on a phone with no signal
    14:15:00  tablet  E3 to Rehab           ends the original, and has not seen the echo

The echo ends with its original if `_excuses` finds that nothing argues against it. Otherwise E3
stays inside, and the board asks where it is.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from ..events.limits import ECHO_MS, MOST_RIVALS
from .entry import Entry, by_dispatch, disagree
from .facts import Facts
from .register import Register, Test
from .sight import is_routine

B = TypeVar("B")


def harmless(_: Entry[Any]) -> bool:
    return False


def ends(
    facts: Facts, ender: Entry[Any], danger: Entry[Any], originals: list[Entry[Any]] | None = None
) -> bool:
    """Whether an entry may end a danger. `originals` are the writes that the danger echoes."""
    if by_dispatch(ender):
        return False
    return facts.sight.saw(ender, danger) or any(
        facts.sight.saw(ender, original) and _excuses(facts, ender, danger)
        for original in originals or ()
    )


def clearly_later(entry: Entry[Any], other: Entry[Any]) -> bool:
    """Over two minutes later, by clocks that are in no doubt."""
    return entry.time > other.time + ECHO_MS and not entry.doubted and not other.doubted


def same_log(facts: Facts, entry: Entry[Any], other: Entry[Any]) -> bool:
    """Where boards have been joined, two entries are in one log if they saw one start."""
    starts = facts.get("profile").writes[:MOST_RIVALS]
    if len(starts) < 2 and not facts.all("join"):
        return True
    return any(facts.sight.saw(entry, start) and facts.sight.saw(other, start) for start in starts)


def standing(
    facts: Facts,
    register: Register[B],
    value: Callable[[B], object],
    dangerous: Test[B] = harmless,
    heads: list[Entry[B]] | None = None,
) -> list[Entry[B]]:
    """A register's heads, oldest first, without the echoes whose originals have been replaced."""
    heads = register.heads() if heads is None else heads
    if not 1 < len(heads) <= MOST_RIVALS or not disagree(heads, value):
        return heads

    replaced = {
        head: list(filter(register.effects, originals_of(register, head, value))) for head in heads
    }
    if all(replaced.values()):
        return heads  # each side echoes what the other replaced, so neither is the last word

    def has_ended(echo: Entry[B], original: Entry[B]) -> bool:
        effects = register.effects(original, dangerous) if dangerous(echo) else []
        return all(dangerous(effect) or _excuses(facts, effect, echo) for effect in effects)

    values = {
        value(head.body)
        for head in heads
        if not any(has_ended(head, original) for original in replaced[head])
    }
    return [head for head in heads if value(head.body) in values]


def originals_of(
    register: Register[B], echo: Entry[B], value: Callable[[B], object]
) -> list[Entry[B]]:
    """The writes that this one echoes. An order given after its countermand echoes nothing."""
    near = register.between(echo.time - ECHO_MS, echo.time + ECHO_MS)[-MOST_RIVALS:]
    alike = [write for write in near if write is not echo and value(write.body) == value(echo.body)]
    if not alike or echo.doubted:
        return []
    known = register.ancestors([echo], lambda write: write in near)
    return [
        write
        for write in alike
        if write not in known
        and not write.doubted
        and all(effect.time >= echo.time for effect in register.effects(write))
    ]


def group_echoes(
    facts: Facts, writes: list[Entry[B]], alike: Callable[[Entry[B], Entry[B]], bool]
) -> list[list[Entry[B]]]:
    """Groups the writes that record one radio message, for facts that count each message."""

    def echoes(earlier: Entry[B], write: Entry[B]) -> bool:
        return (
            abs(write.time - earlier.time) <= ECHO_MS
            and not (write.doubted or earlier.doubted)
            and not (facts.sight.saw(write, earlier) or facts.sight.saw(earlier, write))
            and alike(earlier, write)
        )

    groups: list[list[Entry[B]]] = []
    for write in writes:
        for group in groups[-MOST_RIVALS:]:
            if len(group) < MOST_RIVALS and all(echoes(earlier, write) for earlier in group):
                group.append(write)
                break
        else:
            groups.append([write])
    return groups


def _excuses(facts: Facts, ender: Entry[Any], echo: Entry[Any]) -> bool:
    """The exception: whether what ended an original ends its echo too."""
    return (
        clearly_later(ender, echo)
        and not _releases_everyone(facts, ender)
        and same_log(facts, ender, echo)
        and not _still_there(facts, ender, echo)
    )


def _releases_everyone(facts: Facts, entry: Entry[Any]) -> bool:
    """Whether it was part of the tap that terminated the incident."""
    made = entry.event.envelope
    return any(
        (ending.event.envelope.writer, ending.event.envelope.at) == (made.writer, made.at)
        for ending in facts.get("termination").entries
    )


def _still_there(facts: Facts, ender: Entry[Any], echo: Entry[Any]) -> bool:
    """Whether the echo's device went on to record more of that crew, before it heard of the end."""
    unit, made = getattr(echo.body, "unit", None), echo.event.envelope

    def follows(entry: Entry[Any]) -> bool:
        later = entry.event.envelope
        if later.writer == made.writer:
            return later.seq > made.seq
        return bool(made.device) and later.device == made.device and later.at > made.at

    return unit is not None and any(
        follows(entry)
        and not (entry.undone or is_routine(entry.body) or facts.sight.saw(entry, ender))
        for entry in facts.naming(unit.key)
    )
