"""Turns an action into what its events say."""

from collections.abc import Callable
from typing import Any

from .. import actions as do
from .. import vocabulary as said
from ..fields import MINUTE
from ..names import tidy
from . import accountability, command, corrections, positions, units, work
from .accountability import mark_mayday
from .draft import Draft

PERFORMERS: dict[type[do.Action], Callable[[Draft, Any], None]] = {
    do.Start: command.start,
    do.SetDetail: lambda draft, it: draft.say(said.Detail(it.field, tidy(it.value))),
    do.Join: lambda draft, it: draft.say(said.Joined(it.incident, it.joined)),
    do.Dispatch: units.report,
    do.Arrive: units.report,
    do.Release: units.release,
    do.Assign: units.assign,
    do.Appoint: units.assign,
    do.SetCrew: units.set_crew,
    do.Split: units.split,
    do.Rejoin: units.rejoin,
    do.MoveMember: units.move_member,
    do.Contact: units.call,
    do.NoAnswer: units.call,
    do.Open: positions.open_position,
    do.Move: positions.move,
    do.Close: positions.close,
    do.DescribePosition: positions.describe_position,
    do.AssumeCommand: command.assume,
    do.TransferCommand: command.transfer,
    do.UnifyCommand: command.unify,
    do.OfferCommand: command.offer,
    do.PassCommand: command.pass_command,
    do.ExplainPass: command.explain_pass,
    do.SetMode: command.set_mode,
    do.SetStrategy: command.set_strategy,
    do.StrikeAlarm: lambda draft, it: draft.say(said.AlarmStruck(it.level)),
    do.Terminate: command.terminate,
    do.Reopen: lambda draft, _: draft.say(said.Terminated(ended=False)),
    do.SizeUp: lambda draft, it: draft.say(said.SizedUp(it.field, tidy(it.value))),
    do.MarkBenchmark: work.benchmark,
    do.SetObjective: work.add_task,
    do.Request: work.add_task,
    do.UpdateTask: work.update_task,
    do.ReportProgress: work.progress,
    do.ReportHazard: work.hazard,
    do.CountPatients: lambda draft, it: draft.say(said.PatientsCounted(it.category, it.count)),
    do.CheckItem: work.check,
    do.Note: lambda draft, it: draft.say(said.Noted(command.required(it.text))),
    do.CallPar: accountability.call_par,
    do.AnswerPar: accountability.answer_par,
    do.Evacuate: lambda draft, _: draft.say(said.Evacuated()),
    do.ExceptRescue: lambda draft, it: draft.say(said.RescueExcepted(it.active)),
    do.DeclareMayday: accountability.report_mayday,
    do.UpdateMayday: accountability.report_mayday,
    do.AcknowledgeMayday: lambda draft, it: mark_mayday(draft, it.label, "acknowledged"),
    do.ClearMayday: lambda draft, it: mark_mayday(draft, it.label, "cleared"),
    do.ReopenMayday: lambda draft, it: mark_mayday(draft, it.label, "unacknowledged"),
    do.SnoozeAlert: lambda draft, it: draft.say(
        said.Snoozed(it.code, draft.now + it.minutes * MINUTE, it.about, it.title)
    ),
    do.Settle: corrections.settle,
    do.Undo: corrections.undo,
    do.CorrectTime: corrections.correct_time,
}


def perform(draft: Draft, action: do.Action) -> None:
    PERFORMERS[type(action)](draft, action)
