"""Names are identity: two officers who type one apart have made the same thing.

Keys are ASCII, because Python and JavaScript sort other text differently.
"""

import re
import unicodedata
from functools import lru_cache

from ..errors import BadAction
from ..events.profile import PositionRule, PositionType, Profile, has_hazard_zone
from ..events.references import COMMAND, PositionRef, UnitRef
from .older_profiles import may_be_inside
from .spelling import LETTERS, NUMBERS, POSITION_WORDS, SORTS, UNIT_TYPES, UNIT_WORDS
from .zones import Zone, read_zone

_MARKS = re.compile("[\u0300-\u036f]")
_WORD = re.compile("([0-9]+)(?:(?:st|nd|rd|th)(?![a-z]))?|([a-z]+)|([^\0-\xbf\u2000-\u206f\ufeff])")
_WITH_AGENCY = re.compile(r"(.+?) ?\(([^()]+)\)")
_FORMATIONS: dict[PositionType, list[str]] = {
    "branch": ["branch"],
    "task_force": ["task", "force"],
    "strike_team": ["strike", "team"],
}
_TACTICAL = ("branch", "division", "group", "sector", "task_force", "strike_team", "staging", "rit")
_BEHIND_THE_LINES = ("staff", "section", "staging", "rehab", "support")

COMMAND_REF = PositionRef(COMMAND, "Command", "command", reports_to=None)


def tidy(text: str) -> str:
    return re.sub("[\0-\x20\xa0]+", " ", text).strip(" ")


def words(text: str) -> list[str]:
    plain = _MARKS.sub("", unicodedata.normalize("NFKD", text)).lower()
    return [
        (number.lstrip("0") or "0") if number else word or f"u{ord(other):x}"
        for number, word, other in _WORD.findall(plain)
    ]


def slug(text: str) -> str:
    return "-".join(_spoken(text))[:200]


def _spoken(text: str) -> list[str]:
    found = words(text)
    if not found:
        raise BadAction(f'"{text}" needs a letter or a number in it.')
    return found


def unit_ref(typed: str, agency: str = "") -> UnitRef:
    name, agency = tidy(typed), tidy(agency)
    if not agency and (match := _WITH_AGENCY.fullmatch(name)):
        name, agency = match[1], match[2]
    parts = [NUMBERS.get(word, word) for word in _spoken(name)]
    digits = next((index for index, part in enumerate(parts) if part.isdigit()), len(parts))
    kind = "".join(parts[:digits])
    rest = [LETTERS.get(part, part) for part in parts[digits:]]
    key = "-".join([UNIT_WORDS.get(kind, kind), *rest] if kind else rest)
    return UnitRef(f"{key}@{slug(agency)}" if agency else key, name, agency)


def unit_label(unit: UnitRef) -> str:
    return f"{unit.name} ({unit.agency})" if unit.agency else unit.name


def unit_type(key: str) -> str:
    return UNIT_TYPES.get(re.split("[-@]", key)[0], "")


def position_ref(profile: Profile, typed: str, hazard_zone: bool = True) -> PositionRef:
    """Without a `hazard_zone`, only a position that the profile keeps for such types is inside."""
    name = tidy(typed)
    spelled = _spelled(_spoken(name))
    parts = _position_words(spelled)
    if "".join(parts) in (COMMAND, "ic", "".join(words(profile.words.command))):
        return COMMAND_REF
    rule, zone = _rule_named(profile, parts), _zone(profile, spelled)
    key, type_, reports_to = (
        (rule.id, rule.type, rule.reports_to) if rule else _classify(profile, spelled, zone)
    )
    if key == COMMAND:
        return COMMAND_REF
    types = rule.types if rule else []
    anyway = bool(types) and not any(has_hazard_zone(profile, one) for one in types)
    default = "operations" if type_ in _TACTICAL else None
    return PositionRef(
        key, name, type_, zone.inside and (hazard_zone or anyway), reports_to or default
    )


def position_zone(profile: Profile, ref: PositionRef) -> Zone:
    """What a position's name says at an incident with a hazard zone."""
    zone = _zone(profile, _spelled(words(ref.name)))
    # An officer who opens "Walmart" as staging has said what it is.
    overruled = zone.inside and zone.guessed and ref.type in _BEHIND_THE_LINES
    return Zone(False) if overruled or ref.type == "command" else zone


def _spelled(found: list[str]) -> list[str]:
    return " ".join(
        NUMBERS.get(w) or LETTERS.get(w) or POSITION_WORDS.get(w, w) for w in found
    ).split()


def _position_words(spelled: list[str]) -> list[str]:
    numbered = any(
        part.isdigit() for part in spelled
    )  # "2nd Floor" is a division; "Fire Floor" not
    return ["division" if numbered and part == "floor" else part for part in spelled]


def _core(parts: list[str]) -> list[str]:
    return [part for part in parts if part not in SORTS] or parts


@lru_cache(maxsize=4096)
def _spelling(text: str) -> str:
    return "".join(_core(_position_words(_spelled(words(text)))))


def _spellings(rule: PositionRule) -> list[str]:
    return [_spelling(text) for text in (rule.id, rule.name, *rule.aliases)]


def _rule_named(profile: Profile, parts: list[str]) -> PositionRule | None:
    spelling = "".join(_core(parts))
    return next((rule for rule in profile.positions if spelling in _spellings(rule)), None)


def _copy_of(profile: Profile, spelled: list[str]) -> tuple[PositionRule, list[str]] | None:
    """A post that is held several times, and the words after its name that say which this is."""
    for rule in profile.positions:
        for length in range(len(spelled) - 1 if rule.several else 0, 0, -1):
            if "".join(_core(spelled[:length])) in _spellings(rule):
                return rule, spelled[length:]
    return None


def _zone(profile: Profile, spelled: list[str]) -> Zone:
    if rule := _rule_named(profile, _position_words(spelled)):
        return Zone(True, guessed=True) if may_be_inside(profile, rule) else Zone(rule.inside)
    if copy := _copy_of(profile, spelled):
        post, which = copy
        # A place that is plainly inside still counts: "Door Control Basement".
        where = read_zone(which, {}, lettered_inside=False)
        return Zone(post.inside or (where.inside and not where.guessed))
    own = {
        one: _clue(rule) for rule in profile.positions for one in _spellings(rule) if len(one) > 1
    }
    own |= {_spelling(profile.words.rit): "standby"}
    return read_zone(spelled, own, profile.divisions.lettered_inside)


def _clue(rule: PositionRule) -> str:
    if rule.inside:
        return "room" if rule.type == "division" else "task"
    return {"rit": "standby", "staging": "waiting", "rehab": "waiting"}.get(rule.type, "support")


def _classify(
    profile: Profile, spelled: list[str], zone: Zone
) -> tuple[str, PositionType, str | None]:
    """The key of a position that the profile does not list, its type, and whom it reports to."""
    parts = _position_words(spelled)
    core = _core(parts)
    if copy := _copy_of(profile, spelled):
        post, which = copy
        return "-".join([post.id, *_core(which)])[:200], post.type, post.reports_to
    for formation, marks in _FORMATIONS.items():
        if all(mark in parts for mark in marks):
            rest = [part for part in parts if part not in marks]
            return "-".join([*rest, *marks]), formation, None
    if len(core) <= 2 and all(part.isdigit() or len(part) == 1 for part in core):
        if parts[0] in ("team", "group"):  # Team 2 is not the second floor
            return "-".join([parts[0], *core]), "group", None
        return "-".join(["division", *core]), "division", None
    for place in ("side", "exposure", "sub", "quadrant"):
        rest = [part for part in core if part != place]
        if place in core and rest and all(part.isdigit() or len(part) == 1 for part in rest):
            # The second floor of an exposure is not Exposure 2.
            floor = ["floor"] if place == "exposure" and zone.inside and parts != core else []
            return "-".join([place, *floor, *rest]), "division", None
    # "Rehab 2" and "RIT Side C" take after the position that they mention.
    key = "-".join(core)
    alike = [rule for rule in profile.positions if set(core) & set(_spellings(rule))]
    if zone.stands_by:
        return key, "rit", next((rule.reports_to for rule in alike if rule.type == "rit"), None)
    if alike and not zone.inside and not alike[0].inside and alike[0].type != "command":
        return key, alike[0].type, alike[0].reports_to
    sorts = {SORTS[part] for part in parts if part in SORTS}
    type_: PositionType = (
        "division" if "division" in sorts else "sector" if "sector" in sorts else "group"
    )
    return key, type_, None
