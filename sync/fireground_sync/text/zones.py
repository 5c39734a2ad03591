"""Whether the words of a position's name put its crews in the hazard zone.

Each word or phrase is a clue, from `CLUES` or from the profile's own positions. The strongest
decides, and a name is a guess if its clues pull both ways or it has none:

    Interior Side C    indoors, side     inside, since a side cancels nothing
    Outside Vent       outdoors, task    outside
    Rear Sector        side              outside
    Rear Sanctuary     side, unknown     inside, as a guess
"""

from typing import NamedTuple

from .spelling import CLUES

LONGEST_PHRASE = 4  # "two in two out"
_INWARD = ("indoors", "room", "task", "standby")


class Zone(NamedTuple):
    inside: bool
    guessed: bool = False
    stands_by: bool = False  # as RIT, for as long as it is outside


def read_zone(parts: list[str], own: dict[str, str], lettered_inside: bool) -> Zone:
    """`own` has the clues that the profile's positions give."""
    clues = _clues(parts, own, lettered_inside)
    if "branch" in parts:  # its director is at the command post, whatever its crews do
        return Zone("indoors" in clues, guessed="indoors" in clues)
    if "indoors" in clues:
        return Zone(True, guessed="outdoors" in clues)
    if "standby" in clues:
        if "sent" in clues:
            return Zone(True)
        # "RIT Division 2" may have gone there, or be waiting for it.
        may_be_in = "outdoors" not in clues and bool(clues & {"room", "task"})
        return Zone(may_be_in, guessed=may_be_in, stands_by=True)
    if "outdoors" in clues:
        return Zone(False, guessed="room" in clues)
    if "room" in clues:
        return Zone(True, guessed=bool(clues & {"waiting", "support"}))
    if "waiting" in clues:
        return Zone(False, guessed="task" in clues)
    if "task" in clues:
        return Zone(True, guessed="support" in clues)
    if "support" in clues:
        return Zone(False, guessed="unknown" in clues)
    if "side" in clues and not clues & {"unknown", "sent"}:
        return Zone(False)
    return Zone(True, guessed=True)


def _clues(parts: list[str], own: dict[str, str], lettered_inside: bool) -> set[str]:
    clues, at = set(), 0
    while at < len(parts):
        for length in range(min(LONGEST_PHRASE, len(parts) - at), 0, -1):
            if clue := _look_up("".join(parts[at : at + length]), own):
                break
        clues.add(clue or _mark(parts, at, lettered_inside))
        at += length
    return clues


def _look_up(phrase: str, own: dict[str, str]) -> str | None:
    for ending in ("", "s", "es", "ing"):
        stem = phrase.removesuffix(ending)
        usual, said = CLUES.get(stem), own.get(stem)
        # A profile can move a word inside. It moves one outside only as a whole name.
        if said in _INWARD and usual not in _INWARD:
            return said
        if usual or said:
            return usual or said
    return None


def _mark(parts: list[str], at: int, lettered_inside: bool) -> str:
    """A number after "Division" is a floor. A letter is a side, unless it tells teams apart."""
    if parts[at].isdigit():
        return "room" if at and parts[at - 1] in ("division", "sector") else "filler"
    if len(parts[at]) > 1:
        return "unknown"
    if any(part.isdigit() or part in ("team", "crew", "group", "force") for part in parts):
        return "filler"
    is_division = bool({"division", "sector"} & {*parts}) or len(parts) == 1
    is_side = bool({"side", "exposure"} & {*parts})
    return "room" if lettered_inside and is_division and not is_side else "side"
