/** Turns an action into what its events say. */

import type { Action } from "../../generated/actions.ts";
import { MINUTE } from "../fields.ts";
import { tidy } from "../names.ts";
import * as accountability from "./accountability.ts";
import * as command from "./command.ts";
import * as corrections from "./corrections.ts";
import type { Draft } from "./draft.ts";
import * as positions from "./positions.ts";
import * as units from "./units.ts";
import * as work from "./work.ts";

type Performers = {
  [Name in Action["do"]]: (draft: Draft, action: Extract<Action, { do: Name }>) => unknown;
};

const PERFORMERS: Performers = {
  start: command.start,
  detail: (draft, { field, value }) => draft.say({ kind: "detail", field, value: tidy(value) }),
  join: (draft, { incident, joined }) => draft.say({ kind: "joined", incident, joined }),
  dispatch: units.report,
  arrive: units.report,
  release: units.release,
  assign: units.assign,
  appoint: units.assign,
  crew: units.setCrew,
  split: units.split,
  rejoin: units.rejoin,
  move_member: units.moveMember,
  contact: units.call,
  no_answer: units.call,
  open: positions.openPosition,
  move: positions.move,
  close: positions.close,
  position_detail: positions.describePosition,
  assume_command: command.assume,
  transfer_command: command.transfer,
  unify_command: command.unify,
  offer_command: command.offer,
  pass_command: command.passCommand,
  explain_pass: command.explainPass,
  mode: command.setMode,
  strategy: command.setStrategy,
  alarm: (draft, { level }) => draft.say({ kind: "alarm_struck", level }),
  terminate: command.terminate,
  reopen: (draft) => draft.say({ kind: "terminated", ended: false }),
  size_up: (draft, { field, value }) => draft.say({ kind: "sized_up", field, value: tidy(value) }),
  benchmark: work.benchmark,
  objective: work.addTask,
  request: work.addTask,
  update_task: work.updateTask,
  progress: work.progress,
  hazard: work.hazard,
  patients: (draft, { category, count }) =>
    draft.say({ kind: "patients_counted", category, count }),
  check: work.check,
  note: (draft, { text }) => draft.say({ kind: "noted", text: command.required(text) }),
  call_par: accountability.callPar,
  answer_par: accountability.answerPar,
  evacuate: (draft) => draft.say({ kind: "evacuated" }),
  rescue_exception: (draft, { active }) => draft.say({ kind: "rescue_excepted", active }),
  mayday: accountability.reportMayday,
  update_mayday: accountability.reportMayday,
  acknowledge_mayday: (draft, { label }) => accountability.markMayday(draft, label, "acknowledged"),
  clear_mayday: (draft, { label }) => accountability.markMayday(draft, label, "cleared"),
  reopen_mayday: (draft, { label }) => accountability.markMayday(draft, label, "unacknowledged"),
  snooze: (draft, { code, about, title, minutes = 5 }) =>
    draft.say({ kind: "snoozed", code, until: draft.now + minutes * MINUTE, about, title }),
  settle: corrections.settle,
  undo: corrections.undo,
  correct_time: corrections.correctTime,
};

export function perform(draft: Draft, action: Action): void {
  (PERFORMERS[action.do] as (draft: Draft, action: Action) => unknown)(draft, action);
}
