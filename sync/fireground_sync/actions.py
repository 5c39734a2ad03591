"""What an officer can do. A tap in the app, a line of a drill and a Python call are all these.

Units and positions are given by name, as typed or as the board shows them. `happened` is not
here: any action can be recorded with the time that it really happened.
"""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from .fields import AlarmLevel, Counter, EventId, Key, Label, Minutes, Name, People, Text, Time
from .profile import PositionType, Profile
from .vocabulary import EventIds, Names, Outcome, StrategyValue, Triage


class Do(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True, tag_field="do"):
    pass


class Start(Do, frozen=True, tag="start"):
    profile: Profile
    type: Key = "structure_fire"
    zone: Label = ""  # an IANA name
    drill: bool = False


class SetDetail(Do, frozen=True, tag="detail"):
    field: Key
    value: Label


class Join(Do, frozen=True, tag="join"):
    incident: Key
    joined: bool = True


class Dispatch(Do, frozen=True, tag="dispatch"):
    unit: Name
    crew: People | None = None
    agency: Label = ""
    type: Label = ""


class Arrive(Do, frozen=True, tag="arrive"):
    unit: Name
    crew: People | None = None
    agency: Label = ""
    type: Label = ""


class Release(Do, frozen=True, tag="release"):
    unit: Name


class Assign(Do, frozen=True, tag="assign"):
    unit: Name
    to: Name | None  # none takes it out of its position


class Appoint(Do, frozen=True, tag="appoint"):
    unit: Name
    to: Name


class SetCrew(Do, frozen=True, tag="crew"):
    unit: Name
    crew: People | None = None
    names: Names | None = None


class Split(Do, frozen=True, tag="split"):
    unit: Name
    into: Annotated[dict[Name, People], Meta(min_length=1, max_length=20)]


class Rejoin(Do, frozen=True, tag="rejoin"):
    unit: Name  # the part


class MoveMember(Do, frozen=True, tag="move_member"):
    unit: Name
    to: Name
    count: People = 1
    name: Label = ""


class Contact(Do, frozen=True, tag="contact"):
    unit: Name


class NoAnswer(Do, frozen=True, tag="no_answer"):
    unit: Name


class Open(Do, frozen=True, tag="open"):
    position: Name
    under: Name | None = None
    inside: bool | None = None
    type: PositionType | None = None


class Move(Do, frozen=True, tag="move"):
    position: Name
    under: Name


class Close(Do, frozen=True, tag="close"):
    position: Name


class DescribePosition(Do, frozen=True, tag="position_detail"):
    position: Name
    field: Literal["channel", "location", "level"]
    value: Label


class AssumeCommand(Do, frozen=True, tag="assume_command"):
    unit: Name
    because: Literal["unreachable", "jurisdiction"] | None = None


class TransferCommand(Do, frozen=True, tag="transfer_command"):
    to: Name


class UnifyCommand(Do, frozen=True, tag="unify_command"):
    units: Annotated[list[Name], Meta(min_length=1, max_length=12)]


class OfferCommand(Do, frozen=True, tag="offer_command"):
    """Accepted by a transfer. An offer to nobody withdraws or declines the last."""

    to: Name | None
    briefing: Text = ""


class PassCommand(Do, frozen=True, tag="pass_command"):
    to: Name | None = None


class ExplainPass(Do, frozen=True, tag="explain_pass"):
    unit: Name
    text: Text


class SetMode(Do, frozen=True, tag="mode"):
    value: Name  # a mode's id, or the profile's word for it


class SetStrategy(Do, frozen=True, tag="strategy"):
    value: StrategyValue


class StrikeAlarm(Do, frozen=True, tag="alarm"):
    level: AlarmLevel


class Terminate(Do, frozen=True, tag="terminate"):
    release_all: bool = False


class Reopen(Do, frozen=True, tag="reopen"):
    pass


class SizeUp(Do, frozen=True, tag="size_up"):
    field: Key
    value: Label


class MarkBenchmark(Do, frozen=True, tag="benchmark"):
    name: Name
    where: Name | None = None
    repeated: bool = False  # to Dispatch


class SetObjective(Do, frozen=True, tag="objective"):
    text: Text
    position: Name | None = None


class Request(Do, frozen=True, tag="request"):
    text: Text
    position: Name | None = None


class UpdateTask(Do, frozen=True, tag="update_task"):
    task: Text  # the key or the text of an objective or a request
    outcome: Outcome | None = None
    position: Name | None = None


class ReportProgress(Do, frozen=True, tag="progress"):
    position: Name
    conditions: Text = ""
    actions: Text = ""
    needs: Text = ""


class ReportHazard(Do, frozen=True, tag="hazard"):
    text: Text
    where: Name | None = None
    sudden: bool = True


class CountPatients(Do, frozen=True, tag="patients"):
    category: Triage
    count: Counter


class CheckItem(Do, frozen=True, tag="check"):
    checklist: Key  # a checklist's id; for a Mayday's own copy, the Mayday's key
    item: Label
    done: bool = True


class Note(Do, frozen=True, tag="note"):
    text: Text


class CallPar(Do, frozen=True, tag="call_par"):
    inside_only: bool = False


class AnswerPar(Do, frozen=True, tag="answer_par"):
    unit: Name
    count: People


class Evacuate(Do, frozen=True, tag="evacuate"):
    pass


class ExceptRescue(Do, frozen=True, tag="rescue_exception"):
    active: bool = True


class MaydayReport(Do, frozen=True):
    label: Label = ""  # to update one: its key or label
    unit: Name | None = None
    location: Label = ""
    name: Label = ""
    air: Label = ""
    needs: Label = ""


class DeclareMayday(MaydayReport, frozen=True, tag="mayday"):
    pass


class UpdateMayday(MaydayReport, frozen=True, tag="update_mayday"):
    pass


class AcknowledgeMayday(Do, frozen=True, tag="acknowledge_mayday"):
    label: Label


class ClearMayday(Do, frozen=True, tag="clear_mayday"):
    label: Label


class ReopenMayday(Do, frozen=True, tag="reopen_mayday"):
    label: Label


class SnoozeAlert(Do, frozen=True, tag="snooze"):
    """Also how a timer's notice is acknowledged: that one stays quiet until its next interval."""

    code: Key
    about: Key | None = None
    title: Label = ""
    minutes: Minutes = 5


class Settle(Do, frozen=True, tag="settle"):
    event: EventId  # the choice that is right
    fact: Label = ""  # the conflict's `fact` and `about`, since one entry can be a side of several
    about: Label = ""


class Undo(Do, frozen=True, tag="undo"):
    events: EventIds


class CorrectTime(Do, frozen=True, tag="correct_time"):
    event: EventId
    happened: Time


Action = (
    Start
    | SetDetail
    | Join
    | Dispatch
    | Arrive
    | Release
    | Assign
    | Appoint
    | SetCrew
    | Split
    | Rejoin
    | MoveMember
    | Contact
    | NoAnswer
    | Open
    | Move
    | Close
    | DescribePosition
    | AssumeCommand
    | TransferCommand
    | UnifyCommand
    | OfferCommand
    | PassCommand
    | ExplainPass
    | SetMode
    | SetStrategy
    | StrikeAlarm
    | Terminate
    | Reopen
    | SizeUp
    | MarkBenchmark
    | SetObjective
    | Request
    | UpdateTask
    | ReportProgress
    | ReportHazard
    | CountPatients
    | CheckItem
    | Note
    | CallPar
    | AnswerPar
    | Evacuate
    | ExceptRescue
    | DeclareMayday
    | UpdateMayday
    | AcknowledgeMayday
    | ClearMayday
    | ReopenMayday
    | SnoozeAlert
    | Settle
    | Undo
    | CorrectTime
)
