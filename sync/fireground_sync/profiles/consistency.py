"""Checks that a resolved profile makes sense as a whole. Paths here name an entry by its id."""

import re
from collections.abc import Iterator

import msgspec

from ..events.profile import Profile
from ..text.names import position_ref, slug, words
from .mistakes import Finding, Path, quoted, suggest
from .schema import BENCHMARK_MEANINGS, CLOCKS, REFERENCES

Findings = Iterator[Finding]

PROFILE_BYTES = 48_000  # it travels in one event
BLANKS = ("unit", "radio_name", "dispatch", "post")
QUICK_PICKS = ("conditions", "actions", "needs", "hazards", "objectives")
NERIS_TIMES = (
    "command_established",
    "completed_sizeup",
    "primary_search_begin",
    "primary_search_complete",
    "water_on_fire",
    "fire_knocked_down",
    "fire_under_control",
    "suppression_complete",
    "extrication_complete",
)


def sense_findings(profile: Profile) -> Findings:
    if (size := len(msgspec.json.encode(profile))) > PROFILE_BYTES:
        problem = f"With all it inherits the profile is {size:,} bytes, over {PROFILE_BYTES:,}."
        yield Finding((), problem, "Shorten its text, or remove entries that you do not use.")
        return
    for check in (_references, _fixed_words, _shared_names, _loops, _blanks, _essentials):
        yield from check(profile)


def _references(profile: Profile) -> Findings:
    for (name, field), target in REFERENCES.items():
        known = [entry.id for entry in getattr(profile, target)]
        known += CLOCKS if field == "starts" else ()
        for entry in getattr(profile, name):
            value = getattr(entry, field)
            for index, id in enumerate(value if isinstance(value, list) else [value]):
                if id is not None and id not in known:
                    problem = (
                        f"{quoted(entry.id)} in {name} has {field} {quoted(id)}, "
                        f"which is not in {target}."
                    )
                    path = (name, entry.id, field, index)
                    yield Finding(path, problem, suggest(id, known), or_at=(target, id))


def _fixed_words(profile: Profile) -> Findings:
    for benchmark in profile.benchmarks:
        if benchmark.neris and benchmark.neris not in NERIS_TIMES:
            problem = f"NERIS has no time called {quoted(benchmark.neris)}."
            fix = suggest(benchmark.neris, NERIS_TIMES)
            yield Finding(("benchmarks", benchmark.id, "neris"), problem, fix)
        if benchmark.means and benchmark.means not in BENCHMARK_MEANINGS:
            problem = f"A benchmark cannot mean {quoted(benchmark.means)}."
            fix = suggest(benchmark.means, BENCHMARK_MEANINGS)
            yield Finding(("benchmarks", benchmark.id, "means"), problem, fix)
    for picks in profile.quick_picks:
        if picks.meanings and picks.id != "conditions":
            problem = f"The quick picks {quoted(picks.id)} cannot have a meaning."
            fix = 'Only "conditions" can. Write these as plain words.'
            yield Finding(("quick_picks", picks.id, "items"), problem, fix)
        if picks.id not in QUICK_PICKS:
            problem = f"No screen offers the quick picks {quoted(picks.id)}."
            yield Finding(("quick_picks", picks.id, "id"), problem, suggest(picks.id, QUICK_PICKS))


def _shared_names(profile: Profile) -> Findings:
    """A word on the radio must mean one thing, however the board lets it be spelled."""
    bare = msgspec.structs.replace(profile, positions=[])
    for name in ("positions", "benchmarks", "modes"):
        first_use: dict[str, Path] = {}
        for entry in getattr(profile, name):
            own = [("name", entry.name), ("id", entry.id)]
            for field, word in own + [("aliases", alias) for alias in entry.aliases]:
                path = (name, entry.id, field)
                if not words(word):
                    yield Finding(path, f"{quoted(word)} cannot be said.", "Use a word for it.")
                    continue
                key = position_ref(bare, word).key if name == "positions" else slug(word)
                first = first_use.setdefault(key.replace("-", ""), path)
                if first[1] != entry.id:
                    both = f"{quoted(first[1])} and {quoted(entry.id)}"
                    fix = f"Give the two {name} different names."
                    yield Finding(path, f"{quoted(word)} names both {both}.", fix, or_at=first)
                    break


def _loops(profile: Profile) -> Findings:
    above = {position.id: position.reports_to for position in profile.positions}
    for id, parent in above.items():
        passed = set()
        while parent is not None and parent not in passed:
            passed.add(parent)
            parent = above.get(parent)
        if id in passed:
            problem = f"{quoted(id)} ends up reporting to itself."
            yield Finding(("positions", id, "reports_to"), problem, "Change who it reports to.")
    for timer in profile.timers:
        if timer.starts == timer.stops:
            problem = f"The timer {quoted(timer.name)} stops as soon as it starts."
            yield Finding(("timers", timer.id, "stops"), problem, "Stop it at a later benchmark.")


def _blanks(profile: Profile) -> Findings:
    texts = {
        ("words", "transfer_announcement"): ("The transfer announcement", BLANKS),
        ("words", "named_announcement"): ("The named announcement", (*BLANKS, "officer")),
        ("radio_name", "pattern"): ("The radio name", ("place", "command", "unit")),
    }
    for (table, setting), (what, known) in texts.items():
        for blank in re.findall(r"\{([^{}]*)\}", getattr(getattr(profile, table), setting)):
            if blank not in known:
                problem = f"{what} cannot fill in {quoted(blank)}."
                yield Finding((table, setting), problem, suggest(blank, known))
    for field in profile.size_up:
        if field.say.count("{}") != 1:
            problem = f"The size-up field {quoted(field.name)} needs one place for its answer."
            yield Finding(("size_up", field.id, "say"), problem, 'Use {} once: "{} building."')


def _essentials(profile: Profile) -> Findings:
    if not profile.incident_types:
        yield Finding(("incident_types",), "There is no incident type.", "Keep at least one.")
    if profile.crews.rit_required and all(p.type != "rit" for p in profile.positions):
        fix = 'Keep a position of type "rit", or set rit_required = false under [crews].'
        yield Finding(("positions", "rit"), "A RIT is required, but no position is one.", fix)
    several = {position.id for position in profile.positions if position.several}
    for post in profile.required_posts:
        if post.count > 1 and post.id not in several:
            problem = f"{quoted(post.id)} is required {post.count} times, but is held only once."
            yield Finding(
                ("required_posts", post.id, "count"), problem, "Give its position several = true."
            )
    if (span := profile.span).slow_limit < span.limit:
        problem = "The span of control is smaller at a slow incident than at a fast one."
        yield Finding(("span", "limit"), problem, f"Set slow_limit to {span.limit} or more.")
