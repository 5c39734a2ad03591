"""The incident itself: its start, its details, notes, and joins with other boards."""

from collections.abc import Callable
from typing import Any

from ..board.draft import BaseAction, Draft, required
from ..board.reader import Reader, Topic, by_first_write
from ..board.types import Field
from ..board.words import type_name
from ..events.body import Body, Writes
from ..events.fields import Key, Label, Text
from ..events.profile import Profile
from ..merge.register import Register
from ..text.names import tidy

__all__ = ["Join", "Note", "SetDetail", "Start"]

DETAILS = {
    "name": "Incident name",
    "address": "Address",
    "type": "Incident type",
    "number": "Incident number",
    "zone": "Time zone",
    "radio_name": "Radio name",
    "command_type": "Type of command",
    "post_kind": "Kind of command post",
    "post_location": "Command post",
    "mobile_to": "Command going mobile to",
    "fire_status": "Status of the fire",
    "pace": "Pace",
    "floors": "Floors",
    "basements": "Floors below grade",
    "call_arrival": "Call arrived",
    "call_answered": "Call answered",
    "call_create": "Call entered",
    "neris_type": "NERIS incident type",
    "smoke_alarm": "Smoke alarm",
    "fire_alarm": "Fire alarm system",
    "other_alarm": "Other alarm",
    "fire_suppression": "Suppression system",
    "cooking_fire_suppression": "Cooking suppression system",
}


def detail_name(field: str) -> str:
    return DETAILS.get(field, field)


class Started(Body, frozen=True, tag="started"):
    writes = (Writes("profile"),)
    undoable = False
    profile: Profile
    drill: bool = False

    def sentence(self, profile: Profile) -> str:
        return f"{'Drill' if self.drill else 'Incident'} started under {self.profile.title}"


class Detail(Body, frozen=True, tag="detail"):
    """One field of the incident, such as its address. `DETAILS` lists those in use."""

    writes = (Writes("detail", ("field",)),)
    routine_unless = ()
    field: Key
    value: Label

    def sentence(self, profile: Profile) -> str:
        value = type_name(profile, self.value) if self.field == "type" else self.value
        return f"{detail_name(self.field)}: {value or 'none'}"


class Joined(Body, frozen=True, tag="joined"):
    """This log and another are, or are no longer, one incident."""

    writes = (Writes("join", ("incident",)),)
    undoable = False
    incident: Key
    joined: bool = True

    def sentence(self, profile: Profile) -> str:
        return "Joined with another board" if self.joined else "Separated from another board"


class Noted(Body, frozen=True, tag="noted"):
    routine_unless = ()
    text: Text

    def sentence(self, profile: Profile) -> str:
        return self.text


class Start(BaseAction, frozen=True, tag="start"):
    """Starts an incident. It comes first.

    Example:
        replica.record(Start(profile=shipped_profile("nims")))

    Args:
        profile: The department's procedure, of which the incident keeps a copy.
        type: The id of one of the profile's types of incident.
        zone: The IANA name of the time zone, for reports.
        drill: Whether it is only practice.
    """

    profile: Profile
    type: Key = "structure_fire"
    zone: Label = ""
    drill: bool = False

    def perform(self, draft: Draft) -> None:
        draft.say(Started(self.profile, self.drill))
        draft.say(Detail("type", self.type))
        if self.zone:
            draft.say(Detail("zone", self.zone))


class SetDetail(BaseAction, frozen=True, tag="detail"):
    """Records one detail of the incident.

    Args:
        field: Such as `address`. `DETAILS` lists those in use.
        value: The detail. Empty clears it.
    """

    field: Key
    value: Label

    def perform(self, draft: Draft) -> None:
        draft.say(Detail(self.field, tidy(self.value)))


class Join(BaseAction, frozen=True, tag="join"):
    """Says that another board is for this same incident. They are one once each says so.

    Args:
        incident: The other board's id.
        joined: False separates them again.
    """

    incident: Key
    joined: bool = True

    def perform(self, draft: Draft) -> None:
        draft.say(Joined(self.incident, self.joined))


class Note(BaseAction, frozen=True, tag="note"):
    """Adds a line to the log.

    Args:
        text: The line.
    """

    text: Text

    def perform(self, draft: Draft) -> None:
        draft.say(Noted(required(self.text)))


def read_details(reader: Reader) -> list[Field]:
    return read_fields(reader, "detail", detail_name)


def read_fields(reader: Reader, fact: str, name: Callable[[str], str]) -> list[Field]:
    fields = []
    registers: dict[str, Register[Any]] = reader.facts.all(fact)
    for field, register in by_first_write(registers):
        about = Topic(fact, field, name(field), f"{name(field)}: which is right?")
        shown = reader.read(register, about, lambda body: body.value or "None")
        if shown and shown.body.value:
            fields.append(Field(field=field, value=shown.body.value))
    return fields
