"""The picture of the fire: its occupants, its water supply, and the places to keep out of."""

from ..board.draft import BaseAction, Draft
from ..board.reader import Reader, Topic, preferring, stamp, topic
from ..board.types import Occupants, Water
from ..events.body import Body, Writes
from ..events.fields import Label, Name, OccupantsValue, WaterValue
from ..events.profile import Profile
from ..events.references import PositionRef
from ..merge.dangers import standing
from ..merge.entry import Entry, latest
from ..merge.register import Register
from ..text.names import tidy
from .positions import below_command, known_position

__all__ = ["KeepOut", "ReportOccupants", "ReportWater"]

OCCUPANTS = {"unknown": "Unknown", "trapped": "Trapped", "all_out": "All out"}
WATER = {"tank": "Tank", "secured": "Secured", "lost": "Lost"}


class OccupantsReported(Body, frozen=True, tag="occupants_reported"):
    writes = (Writes("occupants"),)
    value: OccupantsValue
    where: Label = ""

    def sentence(self, profile: Profile) -> str:
        where = f", {self.where}" if self.where else ""
        return f"Occupants: {OCCUPANTS[self.value].lower()}{where}"


class WaterReported(Body, frozen=True, tag="water_reported"):
    writes = (Writes("water"),)
    value: WaterValue

    def sentence(self, profile: Profile) -> str:
        return "On tank water" if self.value == "tank" else f"Water supply {self.value}"


class KeptOut(Body, frozen=True, tag="kept_out"):
    writes = (Writes("keep_out", ("position",)),)
    urgent = True
    position: PositionRef
    active: bool = True
    reason: Label = ""

    def sentence(self, profile: Profile) -> str:
        if not self.active:
            return f"{self.position.name} may be entered again"
        return f"Keep out of {self.position.name}{f': {self.reason}' if self.reason else ''}"


class ReportOccupants(BaseAction, frozen=True, tag="occupants"):
    """Records what is known of the occupants.

    Args:
        value: `unknown`, `trapped` or `all_out`.
        where: Where they are trapped, in any words.
    """

    value: OccupantsValue
    where: Label | None = None

    def perform(self, draft: Draft) -> None:
        draft.say(OccupantsReported(self.value, tidy(self.where or "")))


class ReportWater(BaseAction, frozen=True, tag="water"):
    """Records the water supply.

    Args:
        value: `tank`, `secured` or `lost`.
    """

    value: WaterValue

    def perform(self, draft: Draft) -> None:
        draft.say(WaterReported(self.value))


class KeepOut(BaseAction, frozen=True, tag="keep_out"):
    """Marks a position, and all under it, as one that no crew should be in.

    Args:
        position: Its name. It is opened if it is new.
        active: False lifts the mark.
        reason: Such as "Collapse zone".
    """

    position: Name
    active: bool = True
    reason: Label = ""

    def perform(self, draft: Draft) -> None:
        position = below_command(known_position(draft, self.position))
        draft.say(KeptOut(position, self.active, tidy(self.reason)))


def read_occupants(reader: Reader) -> Occupants | None:
    def label(body: OccupantsReported) -> str:
        return OCCUPANTS[body.value]

    def is_trapped(report: Entry[OccupantsReported]) -> bool:
        return report.body.value == "trapped"

    reports: Register[OccupantsReported] = reader.facts.get("occupants")
    # Someone trapped in another place is another report, and no echo.
    heads = standing(reader.facts, reports, lambda body: f"{body.value} {body.where}", is_trapped)
    # Any news outranks "unknown", which disputes nothing.
    known = [head for head in heads if head.body.value != "unknown"] or heads
    about = topic("occupants", "Is anyone trapped?")
    shown = reader.decide(known, about, label, label, preferring(is_trapped))
    if not shown:
        return None
    run = next(reports.runs(known, label, lambda _: shown))
    reader.note_causes("no_search", None, filter(is_trapped, run))
    places = dict.fromkeys(report.body.where for report in run if report.body.where)
    return Occupants(value=shown.body.value, where=", ".join(places), stamp=stamp(run[0]))


def read_water(reader: Reader) -> Water | None:
    def label(body: WaterReported) -> str:
        return WATER[body.value]

    def is_lost(report: Entry[WaterReported]) -> bool:
        return report.body.value == "lost"

    reports: Register[WaterReported] = reader.facts.get("water")
    heads = standing(reader.facts, reports, label, is_lost)
    if not heads:
        return None
    reader.note_causes("no_water", None, heads)
    # A supply follows tank water; it does not dispute it.
    rivals = heads if any(map(is_lost, heads)) else [latest(heads)]
    about = topic("water", "Is there water?")
    shown = reader.decide(rivals, about, label, label, preferring(is_lost)) or heads[-1]
    first = next(reports.runs(heads, label, lambda _: shown))[0]
    return Water(value=shown.body.value, stamp=stamp(first))


def read_keep_out(reader: Reader, key: str, name: str) -> Entry[KeptOut] | None:
    """The mark that keeps crews out of a position, if one stands."""
    marks: Register[KeptOut] = reader.facts.get("keep_out", key)
    shown = reader.read(
        marks,
        Topic("keep_out", key, name, f"Must crews keep out of {name}?"),
        lambda body: "Keep out" if body.active else "Lifted",
        lambda mark: mark.body.active,
    )
    if not shown or not shown.body.active:
        return None
    reader.note_causes("should_be_out", None, [head for head in marks.heads() if head.body.active])
    return shown
