// Generated from the msgspec structs by `make generate`. Do not edit.

import type { Profile } from "./board.ts";

export interface AcknowledgeMayday {
  do: "acknowledge_mayday";
  label: string;
}

export interface AcknowledgeOrder {
  do: "acknowledge_order";
  order: string;
  position: string;
  by_radio?: boolean;
}

export interface ReportAir {
  do: "air";
  unit: string;
  level: "full" | "half" | "low";
}

export interface StrikeAlarm {
  do: "alarm";
  level: number;
}

export interface AnswerPar {
  do: "answer_par";
  unit: string;
  count: number;
}

export interface Appoint {
  do: "appoint";
  unit: string;
  to: string;
}

export interface Arrive {
  do: "arrive";
  unit: string;
  crew?: number | null;
  agency?: string;
  type?: string;
}

export interface Assign {
  do: "assign";
  unit: string;
  to: string | null;
}

export interface AssumeCommand {
  do: "assume_command";
  unit: string;
  because?: "jurisdiction" | "unreachable" | null;
}

export interface MarkBenchmark {
  do: "benchmark";
  name: string;
  where?: string | null;
  repeated?: boolean;
}

export interface CallPar {
  do: "call_par";
  inside_only?: boolean;
}

export interface CheckItem {
  do: "check";
  checklist: string;
  item: string;
  done?: boolean;
}

export interface ClearMayday {
  do: "clear_mayday";
  label: string;
}

export interface Close {
  do: "close";
  position: string;
}

export interface Contact {
  do: "contact";
  unit: string;
}

export interface CorrectTime {
  do: "correct_time";
  event: string;
  happened: number;
}

export interface SetCrew {
  do: "crew";
  unit: string;
  crew?: number | null;
  names?: Array<string> | null;
}

export interface DealWithReport {
  do: "dealt_with";
  position: string;
}

export interface SetDetail {
  do: "detail";
  field: string;
  value: string;
}

export interface Dispatch {
  do: "dispatch";
  unit: string;
  crew?: number | null;
  agency?: string;
  type?: string;
}

export interface Evacuate {
  do: "evacuate";
}

export interface ExplainPass {
  do: "explain_pass";
  unit: string;
  text: string;
}

export interface ReportHazard {
  do: "hazard";
  text: string;
  where?: string | null;
  sudden?: boolean;
}

export interface ReportInjury {
  do: "injury";
  unit: string;
  name?: string;
  transported?: boolean;
  follows?: string | null;
}

export interface Join {
  do: "join";
  incident: string;
  joined?: boolean;
}

export interface KeepOut {
  do: "keep_out";
  position: string;
  active?: boolean;
  reason?: string;
}

export interface DeclareMayday {
  do: "mayday";
  label?: string;
  unit?: string | null;
  location?: string;
  name?: string;
  air?: string;
  needs?: string;
  field?: string | null;
  answer?: string;
  by_command?: boolean;
}

export interface SetMode {
  do: "mode";
  value: string;
}

export interface Move {
  do: "move";
  position: string;
  under: string;
}

export interface MoveMember {
  do: "move_member";
  unit: string;
  to: string;
  count?: number;
  name?: string;
}

export interface NoAnswer {
  do: "no_answer";
  unit: string;
}

export interface Note {
  do: "note";
  text: string;
}

export interface SetObjective {
  do: "objective";
  text: string;
  position?: string | null;
}

export interface ReportOccupants {
  do: "occupants";
  value: "all_out" | "trapped" | "unknown";
  where?: string | null;
}

export interface OfferCommand {
  do: "offer_command";
  to: string | null;
  briefing?: string;
}

export interface Open {
  do: "open";
  position: string;
  under?: string | null;
  inside?: boolean | null;
  type?: "branch" | "command" | "division" | "group" | "rehab" | "rit" | "section" | "sector" | "staff" | "staging" | "strike_team" | "support" | "task_force" | null;
}

export interface PassCommand {
  do: "pass_command";
  to?: string | null;
}

export interface CountPatients {
  do: "patients";
  category: "deceased" | "delayed" | "immediate" | "minor" | "transported";
  count: number;
}

export interface DescribePosition {
  do: "position_detail";
  position: string;
  field: "channel" | "level" | "location";
  value: string;
}

export interface ReportProgress {
  do: "progress";
  position: string;
  conditions?: string;
  actions?: string;
  needs?: string;
  trend?: "better" | "same" | "worse" | null;
}

export interface ReceiveMayday {
  do: "receive_mayday";
  label: string;
}

export interface ReceiveOrder {
  do: "receive_order";
  order: string;
  position: string;
}

export interface Rejoin {
  do: "rejoin";
  unit: string;
}

export interface Release {
  do: "release";
  unit: string;
}

export interface Reopen {
  do: "reopen";
}

export interface ReopenMayday {
  do: "reopen_mayday";
  label: string;
}

export interface Request {
  do: "request";
  text: string;
  position?: string | null;
}

export interface ExceptRescue {
  do: "rescue_exception";
  active?: boolean;
}

export interface Settle {
  do: "settle";
  event: string;
  fact?: string;
  about?: string;
}

export interface SizeUp {
  do: "size_up";
  field: string;
  value: string;
}

export interface SnoozeAlert {
  do: "snooze";
  code: string;
  about?: string | null;
  title?: string;
  minutes?: number;
}

export interface Split {
  do: "split";
  unit: string;
  into: Record<string, number>;
}

export interface Start {
  do: "start";
  profile: Profile;
  type?: string;
  zone?: string;
  drill?: boolean;
}

export interface SetStrategy {
  do: "strategy";
  value: "defensive" | "offensive";
}

export interface Terminate {
  do: "terminate";
  release_all?: boolean;
}

export interface SetTimer {
  do: "timer";
  timer: string;
  running?: boolean;
}

export interface TransferCommand {
  do: "transfer_command";
  to: string;
}

export interface Undo {
  do: "undo";
  events: Array<string>;
}

export interface UnifyCommand {
  do: "unify_command";
  units: Array<string>;
}

export interface UpdateMayday {
  do: "update_mayday";
  label?: string;
  unit?: string | null;
  location?: string;
  name?: string;
  air?: string;
  needs?: string;
  field?: string | null;
  answer?: string;
}

export interface UpdateTask {
  do: "update_task";
  task: string;
  outcome?: "declined" | "done" | "filled" | "open" | "unable" | null;
  position?: string | null;
}

export interface ReportWater {
  do: "water";
  value: "lost" | "secured" | "tank";
}

export type Action = AcknowledgeMayday | AcknowledgeOrder | ReportAir | StrikeAlarm | AnswerPar | Appoint | Arrive | Assign | AssumeCommand | MarkBenchmark | CallPar | CheckItem | ClearMayday | Close | Contact | CorrectTime | SetCrew | DealWithReport | SetDetail | Dispatch | Evacuate | ExplainPass | ReportHazard | ReportInjury | Join | KeepOut | DeclareMayday | SetMode | Move | MoveMember | NoAnswer | Note | SetObjective | ReportOccupants | OfferCommand | Open | PassCommand | CountPatients | DescribePosition | ReportProgress | ReceiveMayday | ReceiveOrder | Rejoin | Release | Reopen | ReopenMayday | Request | ExceptRescue | Settle | SizeUp | SnoozeAlert | Split | Start | SetStrategy | Terminate | SetTimer | TransferCommand | Undo | UnifyCommand | UpdateMayday | UpdateTask | ReportWater;
