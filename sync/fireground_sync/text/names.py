"""Names are identity: two officers who type one apart have made the same thing.

Keys are ASCII, because Python and JavaScript sort other text differently.
"""

import re
import unicodedata

from ..errors import BadAction
from ..events.profile import PositionRule, PositionType, Profile
from ..events.references import COMMAND, PositionRef, UnitRef
from .spelling import LETTERS, NUMBERS, POSITION_WORDS, SORTS, UNIT_TYPES, UNIT_WORDS

_MARKS = re.compile("[\u0300-\u036f]")
_WORD = re.compile("([0-9]+)(?:(?:st|nd|rd|th)(?![a-z]))?|([a-z]+)|([^\0-\xbf\u2000-\u206f\ufeff])")
_WITH_AGENCY = re.compile(r"(.+?) ?\(([^()]+)\)")
_FORMATIONS: dict[PositionType, list[str]] = {
    "branch": ["branch"],
    "task_force": ["task", "force"],
    "strike_team": ["strike", "team"],
}
_TACTICAL = ("branch", "division", "group", "sector", "task_force", "strike_team", "staging", "rit")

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


def position_ref(profile: Profile, typed: str) -> PositionRef:
    name = tidy(typed)
    parts = _position_words(_spoken(name))
    if "".join(parts) in (COMMAND, "ic", "".join(words(profile.words.command))):
        return COMMAND_REF
    key, type_, inside, reports_to = _classify(profile, parts)
    if key == COMMAND:
        return COMMAND_REF
    default = "operations" if type_ in _TACTICAL else None
    return PositionRef(key, name, type_, inside, reports_to or default)


def _position_words(found: list[str]) -> list[str]:
    spelled = (NUMBERS.get(w) or LETTERS.get(w) or POSITION_WORDS.get(w, w) for w in found)
    parts = " ".join(spelled).split()
    numbered = any(part.isdigit() for part in parts)  # "2nd Floor" is a division; "Fire Floor" not
    return ["division" if numbered and part == "floor" else part for part in parts]


def _core(parts: list[str]) -> list[str]:
    return [part for part in parts if part not in SORTS] or parts


def _spellings(rule: PositionRule) -> list[str]:
    return ["".join(_core(_position_words(words(t)))) for t in (rule.id, rule.name, *rule.aliases)]


def _classify(profile: Profile, parts: list[str]) -> tuple[str, PositionType, bool, str | None]:
    """A position's key, its type, whether it is inside, and whom it reports to."""
    core = _core(parts)
    for rule in profile.positions:
        if "".join(core) in _spellings(rule):
            return rule.id, rule.type, rule.inside, rule.reports_to
    for formation, marks in _FORMATIONS.items():
        if all(mark in parts for mark in marks):
            rest = [part for part in parts if part not in marks]
            inside = formation != "branch" and bool(rest) and _classify(profile, rest)[2]
            return "-".join([*rest, *marks]), formation, inside, None
    lettered = len(core[0]) == 1 and not core[0].isdigit()
    if len(core) <= 2 and all(part.isdigit() or len(part) == 1 for part in core):
        return "-".join(["division", *core]), "division", not lettered, None
    for place in ("side", "exposure", "sub", "quadrant"):
        rest = [part for part in core if part != place]
        if place in core and rest and all(part.isdigit() or len(part) == 1 for part in rest):
            return "-".join([place, *rest]), "division", place in ("sub", "quadrant"), None
    # "Primary Search" and "RIT 2" take after the position that they mention.
    outdoors = any(part in ("exterior", "outside", "side", "exposure") for part in core)
    alike = [rule for rule in profile.positions if set(core) & set(_spellings(rule))]
    on_floor = "division" in parts and any(part.isdigit() for part in core)
    inside = not outdoors and (on_floor or any(rule.inside for rule in alike))
    key = "-".join(core)
    if alike and not inside and alike[0].type != "command":
        return key, alike[0].type, False, alike[0].reports_to
    sorts = {SORTS[part] for part in parts if part in SORTS}
    type_: PositionType = (
        "division" if "division" in sorts else "sector" if "sector" in sorts else "group"
    )
    return key, type_, inside, None
