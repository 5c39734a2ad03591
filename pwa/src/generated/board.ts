// Generated from the msgspec structs by `make generate`. Do not edit.

import * as check from "../sync/events/check.ts";

export interface Stamp {
  event: string;
  at: number;
  by: string;
  device: string;
}

export interface Unit {
  key: string;
  name: string;
  ref: UnitRef;
  type: string;
  status: "en_route" | "on_scene" | "released";
  position: string | null;
  inside: boolean;
  since: number;
  inside_since: number | null;
  dispatched_at: number | null;
  arrived_at: number | null;
  released_at: number | null;
  work_ms: number;
  work_cycles: number;
  rest_ms: number;
  last_contact: number | null;
  missed_call_at: number | null;
  missed_inside: boolean;
  crew: number | null;
  lent: number;
  names: Array<string>;
  part_of: string | null;
  follows: boolean;
  rejoined: boolean;
  returned: number;
  empty: boolean;
  overdrawn: number;
  expected: number | null;
  short_count: number | null;
  short_of: number | null;
  short_in: string | null;
  owes_since: number | null;
  air: "full" | "half" | "low" | null;
  air_at: number | null;
}

export interface UnitRef {
  key: string;
  name: string;
  agency: string;
}

export interface Progress {
  conditions: string;
  actions: string;
  needs: string;
  stamp: Stamp;
  trend: "better" | "same" | "worse" | null;
  worsening: boolean;
}

export interface KeepOutMark {
  reason: string;
  stamp: Stamp;
}

export interface Position {
  key: string;
  name: string;
  type: "branch" | "command" | "division" | "group" | "rehab" | "rit" | "section" | "sector" | "staff" | "staging" | "strike_team" | "support" | "task_force";
  inside: boolean;
  closed: boolean;
  opened_at: number;
  reports_to: string | null;
  guessed: boolean;
  parent: string;
  supervisor: string | null;
  visible: boolean;
  move_skipped: boolean;
  channel: string;
  location: string;
  level: string;
  progress: Progress | null;
  keep_out: KeepOutMark | null;
  vacated: boolean;
}

export interface Pass {
  unit: UnitRef | null;
  to: UnitRef | null;
  stamp: Stamp;
  pending: boolean;
  reason: string;
}

export interface Offer {
  to: UnitRef;
  briefing: string;
  stamp: Stamp;
}

export interface Tenure {
  holders: Array<UnitRef>;
  how: "assume" | "jurisdiction" | "transfer" | "unified" | "unreachable";
  relieved: UnitRef | null;
  stamp: Stamp;
}

export interface Command {
  holders: Array<UnitRef>;
  since: number | null;
  line: number;
  history: Array<Tenure>;
  mode: "command" | "fast_attack" | "investigating" | null;
  mode_since: number | null;
  offer: Offer | null;
  passes: Array<Pass>;
}

export interface Answer {
  unit: string;
  count: number;
  full: boolean;
  stamp: Stamp;
}

export interface Par {
  stamp: Stamp;
  inside_only: boolean;
  roll: Array<string>;
  answers: Array<Answer>;
  waiting: Array<string>;
}

export interface ParOwed {
  trigger: string;
  stamp: Stamp;
}

export interface Field {
  field: string;
  value: string;
}

export interface Mayday {
  key: string;
  label: string;
  state: "acknowledged" | "cleared" | "unacknowledged";
  stamp: Stamp;
  changed: Stamp;
  call: string;
  delivered: boolean;
  unit: UnitRef | null;
  location: string;
  name: string;
  air: string;
  needs: string;
  answers: Array<Field>;
}

export interface Benchmark {
  key: string;
  name: string;
  where: string | null;
  where_name: string | null;
  stamp: Stamp;
  repeated: boolean;
}

export interface Task {
  key: string;
  text: string;
  position: string | null;
  outcome: "declined" | "done" | "filled" | "open" | "unable";
  stamp: Stamp;
  changed: Stamp;
}

export interface Receipt {
  position: string;
  name: string;
  delivered: Stamp | null;
  acknowledged: Stamp | null;
  by_radio: boolean;
}

export interface Order {
  kind: "evacuation" | "objective" | "par" | "strategy";
  text: string;
  stamp: Stamp;
  events: Array<string>;
  receipts: Array<Receipt>;
}

export interface Hazard {
  text: string;
  where: string | null;
  sudden: boolean;
  stamp: Stamp;
}

export interface Occupants {
  value: "all_out" | "trapped" | "unknown";
  where: string;
  stamp: Stamp;
}

export interface Water {
  value: "lost" | "secured" | "tank";
  stamp: Stamp;
}

export interface Injury {
  unit: string;
  name: string;
  transported: boolean;
  stamp: Stamp;
}

export interface Patients {
  category: "deceased" | "delayed" | "immediate" | "minor" | "transported";
  count: number;
}

export interface Check {
  checklist: string;
  item: string;
  stamp: Stamp;
}

export interface TimerRun {
  id: string;
  started_at: number;
  stopped_at: number | null;
}

export interface Snooze {
  code: string;
  about: string | null;
  at: number;
  until: number;
}

export interface Choice {
  label: string;
  sentence: string;
  stamp: Stamp;
  shown: boolean;
}

export interface Conflict {
  fact: string;
  about: string;
  about_name: string;
  question: string;
  choices: Array<Choice>;
}

export interface Board {
  profile: Profile;
  drill: boolean;
  started_at: number | null;
  type: string;
  details: Array<Field>;
  command: Command;
  strategy: "defensive" | "offensive" | null;
  strategy_since: number | null;
  alarm: number;
  evacuated_at: number | null;
  rescue_exception: boolean;
  ended_at: number | null;
  terminated: boolean;
  units: Array<Unit>;
  positions: Array<Position>;
  size_up: Array<Field>;
  benchmarks: Array<Benchmark>;
  objectives: Array<Task>;
  requests: Array<Task>;
  hazards: Array<Hazard>;
  patients: Array<Patients>;
  checks: Array<Check>;
  orders: Array<Order>;
  par: Par | null;
  par_owed: Array<ParOwed>;
  maydays: Array<Mayday>;
  snoozes: Array<Snooze>;
  conflicts: Array<Conflict>;
  unreadable: number;
  occupants: Occupants | null;
  water: Water | null;
  injuries: Array<Injury>;
  hazard_zone: boolean;
  par_of_everyone_at: number | null;
  timer_runs: Array<TimerRun>;
}

export interface Profile {
  v: 1;
  name: string;
  title: string;
  source: string;
  unofficial: boolean;
  words: Words;
  radio_name: RadioName;
  passing: Passing;
  takeover: Takeover;
  fast_attack: FastAttack;
  span: SpanOfControl;
  divisions: Divisions;
  par: ParRule;
  par_answer: ParAnswer;
  crews: CrewRule;
  air: AirRule;
  water: WaterRule;
  burn_time: BurnTime;
  incident_types: Array<IncidentType>;
  modes: Array<ModeRule>;
  positions: Array<PositionRule>;
  required_posts: Array<RequiredPost>;
  benchmarks: Array<BenchmarkRule>;
  size_up: Array<SizeUpField>;
  timers: Array<Timer>;
  checklists: Array<Checklist>;
  quick_picks: Array<QuickPicks>;
  fire_statuses: Array<FireStatus>;
  mayday_fields: Array<MaydayField>;
}

export interface Words {
  command: string;
  dispatch: string;
  division: string;
  group: string;
  supervisor: string;
  branch_leader: string;
  strategy: string;
  offensive: string;
  defensive: string;
  par: string;
  mayday: string;
  rit: string;
  evacuate: string;
  transfer_announcement: string;
  named_announcement: string;
}

export interface RadioName {
  section: string;
  pattern: string;
}

export interface Passing {
  section: string;
  once_only: boolean;
  first_arrival_only: boolean;
  on_scene_only: boolean;
  needs_reason: boolean;
  working_only: boolean;
}

export interface Takeover {
  section: string;
  when_unreachable: boolean;
  by_jurisdiction: boolean;
}

export interface FastAttack {
  section: string;
  minutes: number;
}

export interface SpanOfControl {
  section: string;
  limit: number;
  slow_limit: number;
}

export interface Divisions {
  section: string;
  lettered_inside: boolean;
}

export interface ParRule {
  section: string;
  every_minutes: number;
  starts: "arrival" | "dispatch";
  triggers: Array<"defensive" | "evacuation" | "hazard" | "mayday" | "mayday_cleared">;
  first_after_minutes: number;
  inside_minutes: number;
}

export interface ParAnswer {
  section: string;
  minutes: number;
}

export interface CrewRule {
  section: string;
  contact_minutes: number;
  check_in_minutes: number;
  work_minutes: number;
  work_cycles: number;
  rest_minutes: number;
  rit_required: boolean;
  two_in_two_out: boolean;
}

export interface AirRule {
  section: string;
  minutes: number;
}

export interface WaterRule {
  section: string;
  tank_minutes: number;
}

export interface BurnTime {
  section: string;
  minutes: number;
  lightweight_minutes: number;
}

export interface IncidentType {
  section: string;
  id: string;
  name: string;
  patients: boolean;
  building: boolean;
  hazard_zone: boolean | null;
  par_minutes: number | null;
}

export interface ModeRule {
  section: string;
  id: "command" | "fast_attack" | "investigating";
  name: string;
  aliases: Array<string>;
}

export interface PositionRule {
  section: string;
  id: string;
  name: string;
  aliases: Array<string>;
  type: "branch" | "command" | "division" | "group" | "rehab" | "rit" | "section" | "sector" | "staff" | "staging" | "strike_team" | "support" | "task_force";
  inside: boolean;
  mission: string;
  reports_to: string | null;
  types: Array<string>;
  command_function: boolean;
  searches: boolean;
  several: boolean;
}

export interface RequiredPost {
  section: string;
  id: string;
  alarm: number;
  count: number;
}

export interface BenchmarkRule {
  section: string;
  id: string;
  name: string;
  aliases: Array<string>;
  types: Array<string>;
  by_area: boolean;
  given_by: Array<string>;
  repeat_to_dispatch: boolean;
  neris: string;
  means: string;
}

export interface SizeUpField {
  section: string;
  id: string;
  name: string;
  choices: Array<string>;
  meanings: Array<Meaning>;
  say: string;
  types: Array<string>;
}

export interface Meaning {
  choice: string;
  means: string;
}

export interface Timer {
  section: string;
  id: string;
  name: string;
  types: Array<string>;
  starts: string;
  stops: string | null;
  every_minutes: number;
  advice: string;
}

export interface Checklist {
  section: string;
  id: string;
  name: string;
  items: Array<string>;
  types: Array<string>;
}

export interface QuickPicks {
  section: string;
  id: string;
  items: Array<string>;
  meanings: Array<Meaning>;
}

export interface FireStatus {
  section: string;
  id: string;
  name: string;
  types: Array<string>;
  benchmark: string | null;
}

export interface MaydayField {
  section: string;
  id: string;
  name: string;
  choices: Array<string>;
}

export interface Alert {
  code: string;
  about: string | null;
  about_name: string | null;
  position: string | null;
  level: "life" | "notice" | "warning";
  title: string;
  advice: string;
  since: number | null;
  snoozed: boolean;
}

export interface HeadCount {
  inside: number;
  inside_unknown: number;
  on_scene: number;
  on_scene_unknown: number;
}

export interface Running {
  id: string;
  name: string;
  started_at: number;
  stopped_at: number | null;
  every_minutes: number;
  advice: string;
}

export interface Stay {
  position: string | null;
  start: number;
  end: number | null;
}

export interface LogLine {
  stamp: Stamp;
  recorded_at: number;
  kind: string;
  sentence: string;
  units: Array<string>;
  undone: boolean;
  undoable: boolean;
}

export interface Envelope {
  v: number;
  writer: string;
  device: string;
  by: string;
  seq: number;
  at: number;
  happened: number | null;
  tick: number;
  settles: boolean;
  only: Array<string>;
  seen: Array<string> | null;
  body: unknown;
  replaces: Array<string>;
}

export interface Acknowledged {
  kind: "acknowledged";
  order: string;
  position: PositionRef;
  about: string;
  life_safety: boolean;
  by_radio: boolean;
}

export interface PositionRef {
  key: string;
  name: string;
  type: "branch" | "command" | "division" | "group" | "rehab" | "rit" | "section" | "sector" | "staff" | "staging" | "strike_team" | "support" | "task_force";
  inside: boolean;
  reports_to: string | null;
}

export interface AirReported {
  kind: "air_reported";
  unit: UnitRef;
  level: "full" | "half" | "low";
}

export interface AlarmStruck {
  kind: "alarm_struck";
  level: number;
}

export interface Arrived {
  kind: "arrived";
  unit: UnitRef;
  crew: number | null;
  type: string;
}

export interface Assigned {
  kind: "assigned";
  unit: UnitRef;
  to: PositionRef | null;
  lead: boolean;
  out: boolean;
  ordered: boolean;
  inside_since: number | null;
  without: Array<string>;
  saw: Array<string>;
}

export interface BenchmarkMet {
  kind: "benchmark_met";
  benchmark: Named;
  where: PositionRef | null;
  repeated: boolean;
  unit: UnitRef | null;
}

export interface Named {
  key: string;
  name: string;
}

export interface Called {
  kind: "called";
  unit: UnitRef;
  answered: boolean;
}

export interface Checked {
  kind: "checked";
  checklist: string;
  item: Named;
  done: boolean;
}

export interface Closed {
  kind: "closed";
  position: PositionRef;
}

export interface CommandOffered {
  kind: "command_offered";
  to: UnitRef | null;
  line: number;
  briefing: string;
}

export interface CommandPassed {
  kind: "command_passed";
  unit: UnitRef | null;
  to: UnitRef | null;
  line: number;
}

export interface CommandTaken {
  kind: "command_taken";
  units: Array<UnitRef>;
  how: "assume" | "jurisdiction" | "transfer" | "unified" | "unreachable";
  line: number;
  relieved: UnitRef | null;
}

export interface Counted {
  kind: "counted";
  unit: UnitRef;
  crew: number;
  lent: number;
}

export interface Delivered {
  kind: "delivered";
  order: string;
  position: PositionRef;
  about: string;
  life_safety: boolean;
}

export interface Detail {
  kind: "detail";
  field: string;
  value: string;
}

export interface Dispatched {
  kind: "dispatched";
  unit: UnitRef;
  crew: number | null;
  type: string;
}

export interface Evacuated {
  kind: "evacuated";
}

export interface HazardSeen {
  kind: "hazard_seen";
  text: string;
  where: PositionRef | null;
  sudden: boolean;
}

export interface Injured {
  kind: "injured";
  unit: UnitRef;
  name: string;
  transported: boolean;
  records: Array<string>;
  people: number;
  follows: string | null;
}

export interface Joined {
  kind: "joined";
  incident: string;
  joined: boolean;
}

export interface KeptOut {
  kind: "kept_out";
  position: PositionRef;
  active: boolean;
  reason: string;
}

export interface Listed {
  kind: "listed";
  unit: UnitRef;
  names: Array<string>;
}

export interface MaydayMarked {
  kind: "mayday_marked";
  mayday: Named;
  state: "acknowledged" | "cleared" | "unacknowledged";
}

export interface MaydayReported {
  kind: "mayday_reported";
  mayday: Named;
  declares: boolean;
  unit: UnitRef | null;
  location: string;
  name: string;
  air: string;
  needs: string;
  by_command: boolean;
  field: string | null;
  answer: string;
}

export interface MemberMoved {
  kind: "member_moved";
  source: UnitRef;
  unit: UnitRef;
  count: number;
  member: Named | null;
}

export interface ModeSet {
  kind: "mode_set";
  value: "command" | "fast_attack" | "investigating";
  line: number;
  holder: string | null;
}

export interface Moved {
  kind: "moved";
  position: PositionRef;
  under: PositionRef;
}

export interface Noted {
  kind: "noted";
  text: string;
}

export interface OccupantsReported {
  kind: "occupants_reported";
  value: "all_out" | "trapped" | "unknown";
  where: string;
}

export interface Opened {
  kind: "opened";
  position: PositionRef;
  under: PositionRef | null;
  inside: boolean | null;
}

export interface ParAnswered {
  kind: "par_answered";
  unit: UnitRef;
  count: number;
  lent: number;
  call: string | null;
  expected: number | null;
}

export interface ParCalled {
  kind: "par_called";
  inside_only: boolean;
  roll: Array<string>;
}

export interface PassExplained {
  kind: "pass_explained";
  unit: UnitRef;
  text: string;
}

export interface PatientsCounted {
  kind: "patients_counted";
  category: "deceased" | "delayed" | "immediate" | "minor" | "transported";
  count: number;
}

export interface PositionDetail {
  kind: "position_detail";
  position: PositionRef;
  field: string;
  value: string;
}

export interface Released {
  kind: "released";
  unit: UnitRef;
  rejoined: boolean;
  saw: Array<string>;
}

export interface Reported {
  kind: "reported";
  position: PositionRef;
  conditions: string;
  actions: string;
  needs: string;
  trend: "better" | "same" | "worse" | null;
  unit: UnitRef | null;
  dealt_with: boolean;
}

export interface RescueExcepted {
  kind: "rescue_excepted";
  active: boolean;
}

export interface Retimed {
  kind: "retimed";
  event: string;
  happened: number;
  by_clock: boolean;
  doubts: Array<string>;
}

export interface SizedUp {
  kind: "sized_up";
  field: string;
  value: string;
}

export interface Snoozed {
  kind: "snoozed";
  code: string;
  until: number;
  about: string | null;
  title: string;
}

export interface SplitOff {
  kind: "split_off";
  unit: UnitRef;
  source: UnitRef;
  count: number;
  en_route: boolean;
  heard_at: number | null;
  missed_at: number | null;
  saw: Array<string>;
}

export interface Started {
  kind: "started";
  profile: Profile;
  drill: boolean;
}

export interface StrategySet {
  kind: "strategy_set";
  value: "defensive" | "offensive";
  withdraws: boolean;
  lifts: boolean;
}

export interface Tasked {
  kind: "tasked";
  task: string;
  text: string;
  request: boolean;
  position: PositionRef | null;
  outcome: "declined" | "done" | "filled" | "open" | "unable";
  unit: UnitRef | null;
}

export interface Terminated {
  kind: "terminated";
  ended: boolean;
}

export interface TimerSet {
  kind: "timer_set";
  timer: string;
  running: boolean;
}

export interface Undone {
  kind: "undone";
  events: Array<string>;
}

export interface WaterReported {
  kind: "water_reported";
  value: "lost" | "secured" | "tank";
}

const check0 = check.integer(0, 2147483647);

const check1 = check.matching(/^[a-z0-9]{8,24}$(?!\n)/);

const check2 = check.text(0, 200);

const check3 = check.integer(0, 32503680000000);

const check4 = check.nullable(check3);

const check5 = check.matching(/^[a-z0-9_.@-]{1,200}$(?!\n)/);

const check6 = check.list(check5, 0, 8);

const check7 = check.matching(/^[a-z0-9]{8,24}\.[0-9]{1,10}-[0-9]{1,10}\.[0-9a-f]{8}$(?!\n)/);

const check8 = check.list(check7, 0, 500);

const check9 = check.nullable(check8);

const check10 = check.matching(/^[a-z0-9]{8,24}\.[0-9]{1,10}$(?!\n)/);

const check11 = check.list(check10, 0, 256);

export function readEnvelope(value: unknown, name = "entry"): Envelope {
  const given = check.object(value, name);
  return {
    v: check0(given.v, "v"),
    writer: check1(given.writer, "writer"),
    device: given.device === undefined ? "" : check2(given.device, "device"),
    by: check2(given.by, "by"),
    seq: check0(given.seq, "seq"),
    at: check3(given.at, "at"),
    happened: given.happened === undefined ? null : check4(given.happened, "happened"),
    tick: given.tick === undefined ? 0 : check0(given.tick, "tick"),
    settles: given.settles === undefined ? false : check.flag(given.settles, "settles"),
    only: given.only === undefined ? [] : check6(given.only, "only"),
    seen: given.seen === undefined ? null : check9(given.seen, "seen"),
    body: check.present(given.body, "body"),
    replaces: given.replaces === undefined ? [] : check11(given.replaces, "replaces"),
  };
}

const check13 = check.text(1, 80);

const check14 = check.oneOf(["branch", "command", "division", "group", "rehab", "rit", "section", "sector", "staff", "staging", "strike_team", "support", "task_force"] as const);

const check15 = check.nullable(check5);

export function readPositionRef(value: unknown, name = "entry"): PositionRef {
  const given = check.object(value, name);
  return {
    key: check5(given.key, "key"),
    name: check13(given.name, "name"),
    type: given.type === undefined ? "division" : check14(given.type, "type"),
    inside: given.inside === undefined ? false : check.flag(given.inside, "inside"),
    reports_to: given.reports_to === undefined ? "operations" : check15(given.reports_to, "reports_to"),
  };
}

export function readAcknowledged(value: unknown, name = "entry"): Acknowledged {
  const given = check.object(value, name);
  return {
    kind: "acknowledged",
    order: check5(given.order, "order"),
    position: readPositionRef(given.position, "position"),
    about: given.about === undefined ? "" : check2(given.about, "about"),
    life_safety: given.life_safety === undefined ? false : check.flag(given.life_safety, "life_safety"),
    by_radio: given.by_radio === undefined ? false : check.flag(given.by_radio, "by_radio"),
  };
}

export function readUnitRef(value: unknown, name = "entry"): UnitRef {
  const given = check.object(value, name);
  return {
    key: check5(given.key, "key"),
    name: check13(given.name, "name"),
    agency: given.agency === undefined ? "" : check2(given.agency, "agency"),
  };
}

const check19 = check.oneOf(["full", "half", "low"] as const);

export function readAirReported(value: unknown, name = "entry"): AirReported {
  const given = check.object(value, name);
  return {
    kind: "air_reported",
    unit: readUnitRef(given.unit, "unit"),
    level: check19(given.level, "level"),
  };
}

const check21 = check.integer(1, 20);

export function readAlarmStruck(value: unknown, name = "entry"): AlarmStruck {
  const given = check.object(value, name);
  return {
    kind: "alarm_struck",
    level: check21(given.level, "level"),
  };
}

const check23 = check.integer(0, 999);

const check24 = check.nullable(check23);

export function readArrived(value: unknown, name = "entry"): Arrived {
  const given = check.object(value, name);
  return {
    kind: "arrived",
    unit: readUnitRef(given.unit, "unit"),
    crew: given.crew === undefined ? null : check24(given.crew, "crew"),
    type: given.type === undefined ? "" : check2(given.type, "type"),
  };
}

const check26 = check.nullable(readPositionRef);

const check27 = check.list(check5, 0, Infinity);

const check28 = check.list(check10, 0, Infinity);

export function readAssigned(value: unknown, name = "entry"): Assigned {
  const given = check.object(value, name);
  return {
    kind: "assigned",
    unit: readUnitRef(given.unit, "unit"),
    to: given.to === undefined ? null : check26(given.to, "to"),
    lead: given.lead === undefined ? false : check.flag(given.lead, "lead"),
    out: given.out === undefined ? false : check.flag(given.out, "out"),
    ordered: given.ordered === undefined ? true : check.flag(given.ordered, "ordered"),
    inside_since: given.inside_since === undefined ? null : check4(given.inside_since, "inside_since"),
    without: given.without === undefined ? [] : check27(given.without, "without"),
    saw: given.saw === undefined ? [] : check28(given.saw, "saw"),
  };
}

export function readNamed(value: unknown, name = "entry"): Named {
  const given = check.object(value, name);
  return {
    key: check5(given.key, "key"),
    name: given.name === undefined ? "" : check2(given.name, "name"),
  };
}

const check31 = check.nullable(readUnitRef);

export function readBenchmarkMet(value: unknown, name = "entry"): BenchmarkMet {
  const given = check.object(value, name);
  return {
    kind: "benchmark_met",
    benchmark: readNamed(given.benchmark, "benchmark"),
    where: given.where === undefined ? null : check26(given.where, "where"),
    repeated: given.repeated === undefined ? false : check.flag(given.repeated, "repeated"),
    unit: given.unit === undefined ? null : check31(given.unit, "unit"),
  };
}

export function readCalled(value: unknown, name = "entry"): Called {
  const given = check.object(value, name);
  return {
    kind: "called",
    unit: readUnitRef(given.unit, "unit"),
    answered: check.flag(given.answered, "answered"),
  };
}

export function readChecked(value: unknown, name = "entry"): Checked {
  const given = check.object(value, name);
  return {
    kind: "checked",
    checklist: check5(given.checklist, "checklist"),
    item: readNamed(given.item, "item"),
    done: given.done === undefined ? true : check.flag(given.done, "done"),
  };
}

export function readClosed(value: unknown, name = "entry"): Closed {
  const given = check.object(value, name);
  return {
    kind: "closed",
    position: readPositionRef(given.position, "position"),
  };
}

const check36 = check.text(0, 4000);

export function readCommandOffered(value: unknown, name = "entry"): CommandOffered {
  const given = check.object(value, name);
  return {
    kind: "command_offered",
    to: given.to === undefined ? null : check31(given.to, "to"),
    line: given.line === undefined ? 0 : check0(given.line, "line"),
    briefing: given.briefing === undefined ? "" : check36(given.briefing, "briefing"),
  };
}

export function readCommandPassed(value: unknown, name = "entry"): CommandPassed {
  const given = check.object(value, name);
  return {
    kind: "command_passed",
    unit: given.unit === undefined ? null : check31(given.unit, "unit"),
    to: given.to === undefined ? null : check31(given.to, "to"),
    line: given.line === undefined ? 0 : check0(given.line, "line"),
  };
}

const check39 = check.list(readUnitRef, 1, 12);

const check40 = check.oneOf(["assume", "jurisdiction", "transfer", "unified", "unreachable"] as const);

export function readCommandTaken(value: unknown, name = "entry"): CommandTaken {
  const given = check.object(value, name);
  return {
    kind: "command_taken",
    units: check39(given.units, "units"),
    how: given.how === undefined ? "assume" : check40(given.how, "how"),
    line: given.line === undefined ? 0 : check0(given.line, "line"),
    relieved: given.relieved === undefined ? null : check31(given.relieved, "relieved"),
  };
}

const check42 = check.integer(-99999, 99999);

export function readCounted(value: unknown, name = "entry"): Counted {
  const given = check.object(value, name);
  return {
    kind: "counted",
    unit: readUnitRef(given.unit, "unit"),
    crew: check23(given.crew, "crew"),
    lent: given.lent === undefined ? 0 : check42(given.lent, "lent"),
  };
}

export function readDelivered(value: unknown, name = "entry"): Delivered {
  const given = check.object(value, name);
  return {
    kind: "delivered",
    order: check5(given.order, "order"),
    position: readPositionRef(given.position, "position"),
    about: given.about === undefined ? "" : check2(given.about, "about"),
    life_safety: given.life_safety === undefined ? false : check.flag(given.life_safety, "life_safety"),
  };
}

export function readDetail(value: unknown, name = "entry"): Detail {
  const given = check.object(value, name);
  return {
    kind: "detail",
    field: check5(given.field, "field"),
    value: check2(given.value, "value"),
  };
}

export function readDispatched(value: unknown, name = "entry"): Dispatched {
  const given = check.object(value, name);
  return {
    kind: "dispatched",
    unit: readUnitRef(given.unit, "unit"),
    crew: given.crew === undefined ? null : check24(given.crew, "crew"),
    type: given.type === undefined ? "" : check2(given.type, "type"),
  };
}

export function readEvacuated(value: unknown, name = "entry"): Evacuated {
  check.object(value, name);
  return {
    kind: "evacuated",
  };
}

export function readHazardSeen(value: unknown, name = "entry"): HazardSeen {
  const given = check.object(value, name);
  return {
    kind: "hazard_seen",
    text: check36(given.text, "text"),
    where: given.where === undefined ? null : check26(given.where, "where"),
    sudden: given.sudden === undefined ? true : check.flag(given.sudden, "sudden"),
  };
}

const check49 = check.list(check10, 0, 16);

const check50 = check.nullable(check10);

export function readInjured(value: unknown, name = "entry"): Injured {
  const given = check.object(value, name);
  return {
    kind: "injured",
    unit: readUnitRef(given.unit, "unit"),
    name: given.name === undefined ? "" : check2(given.name, "name"),
    transported: given.transported === undefined ? false : check.flag(given.transported, "transported"),
    records: given.records === undefined ? [] : check49(given.records, "records"),
    people: given.people === undefined ? 1 : check23(given.people, "people"),
    follows: given.follows === undefined ? null : check50(given.follows, "follows"),
  };
}

export function readJoined(value: unknown, name = "entry"): Joined {
  const given = check.object(value, name);
  return {
    kind: "joined",
    incident: check5(given.incident, "incident"),
    joined: given.joined === undefined ? true : check.flag(given.joined, "joined"),
  };
}

export function readKeptOut(value: unknown, name = "entry"): KeptOut {
  const given = check.object(value, name);
  return {
    kind: "kept_out",
    position: readPositionRef(given.position, "position"),
    active: given.active === undefined ? true : check.flag(given.active, "active"),
    reason: given.reason === undefined ? "" : check2(given.reason, "reason"),
  };
}

const check54 = check.list(check13, 0, 50);

export function readListed(value: unknown, name = "entry"): Listed {
  const given = check.object(value, name);
  return {
    kind: "listed",
    unit: readUnitRef(given.unit, "unit"),
    names: check54(given.names, "names"),
  };
}

const check56 = check.oneOf(["acknowledged", "cleared", "unacknowledged"] as const);

export function readMaydayMarked(value: unknown, name = "entry"): MaydayMarked {
  const given = check.object(value, name);
  return {
    kind: "mayday_marked",
    mayday: readNamed(given.mayday, "mayday"),
    state: check56(given.state, "state"),
  };
}

export function readMaydayReported(value: unknown, name = "entry"): MaydayReported {
  const given = check.object(value, name);
  return {
    kind: "mayday_reported",
    mayday: readNamed(given.mayday, "mayday"),
    declares: given.declares === undefined ? false : check.flag(given.declares, "declares"),
    unit: given.unit === undefined ? null : check31(given.unit, "unit"),
    location: given.location === undefined ? "" : check2(given.location, "location"),
    name: given.name === undefined ? "" : check2(given.name, "name"),
    air: given.air === undefined ? "" : check2(given.air, "air"),
    needs: given.needs === undefined ? "" : check2(given.needs, "needs"),
    by_command: given.by_command === undefined ? false : check.flag(given.by_command, "by_command"),
    field: given.field === undefined ? null : check15(given.field, "field"),
    answer: given.answer === undefined ? "" : check2(given.answer, "answer"),
  };
}

const check59 = check.nullable(readNamed);

export function readMemberMoved(value: unknown, name = "entry"): MemberMoved {
  const given = check.object(value, name);
  return {
    kind: "member_moved",
    source: readUnitRef(given.source, "source"),
    unit: readUnitRef(given.unit, "unit"),
    count: given.count === undefined ? 1 : check23(given.count, "count"),
    member: given.member === undefined ? null : check59(given.member, "member"),
  };
}

const check61 = check.oneOf(["command", "fast_attack", "investigating"] as const);

export function readModeSet(value: unknown, name = "entry"): ModeSet {
  const given = check.object(value, name);
  return {
    kind: "mode_set",
    value: check61(given.value, "value"),
    line: given.line === undefined ? 0 : check0(given.line, "line"),
    holder: given.holder === undefined ? null : check15(given.holder, "holder"),
  };
}

export function readMoved(value: unknown, name = "entry"): Moved {
  const given = check.object(value, name);
  return {
    kind: "moved",
    position: readPositionRef(given.position, "position"),
    under: readPositionRef(given.under, "under"),
  };
}

export function readNoted(value: unknown, name = "entry"): Noted {
  const given = check.object(value, name);
  return {
    kind: "noted",
    text: check36(given.text, "text"),
  };
}

const check65 = check.oneOf(["all_out", "trapped", "unknown"] as const);

export function readOccupantsReported(value: unknown, name = "entry"): OccupantsReported {
  const given = check.object(value, name);
  return {
    kind: "occupants_reported",
    value: check65(given.value, "value"),
    where: given.where === undefined ? "" : check2(given.where, "where"),
  };
}

const check67 = check.nullable(check.flag);

export function readOpened(value: unknown, name = "entry"): Opened {
  const given = check.object(value, name);
  return {
    kind: "opened",
    position: readPositionRef(given.position, "position"),
    under: given.under === undefined ? null : check26(given.under, "under"),
    inside: given.inside === undefined ? null : check67(given.inside, "inside"),
  };
}

export function readParAnswered(value: unknown, name = "entry"): ParAnswered {
  const given = check.object(value, name);
  return {
    kind: "par_answered",
    unit: readUnitRef(given.unit, "unit"),
    count: check23(given.count, "count"),
    lent: given.lent === undefined ? 0 : check42(given.lent, "lent"),
    call: given.call === undefined ? null : check50(given.call, "call"),
    expected: given.expected === undefined ? null : check24(given.expected, "expected"),
  };
}

export function readParCalled(value: unknown, name = "entry"): ParCalled {
  const given = check.object(value, name);
  return {
    kind: "par_called",
    inside_only: given.inside_only === undefined ? false : check.flag(given.inside_only, "inside_only"),
    roll: given.roll === undefined ? [] : check27(given.roll, "roll"),
  };
}

export function readPassExplained(value: unknown, name = "entry"): PassExplained {
  const given = check.object(value, name);
  return {
    kind: "pass_explained",
    unit: readUnitRef(given.unit, "unit"),
    text: check36(given.text, "text"),
  };
}

const check72 = check.oneOf(["deceased", "delayed", "immediate", "minor", "transported"] as const);

export function readPatientsCounted(value: unknown, name = "entry"): PatientsCounted {
  const given = check.object(value, name);
  return {
    kind: "patients_counted",
    category: check72(given.category, "category"),
    count: check0(given.count, "count"),
  };
}

export function readPositionDetail(value: unknown, name = "entry"): PositionDetail {
  const given = check.object(value, name);
  return {
    kind: "position_detail",
    position: readPositionRef(given.position, "position"),
    field: check5(given.field, "field"),
    value: check2(given.value, "value"),
  };
}

export function readReleased(value: unknown, name = "entry"): Released {
  const given = check.object(value, name);
  return {
    kind: "released",
    unit: readUnitRef(given.unit, "unit"),
    rejoined: given.rejoined === undefined ? false : check.flag(given.rejoined, "rejoined"),
    saw: given.saw === undefined ? [] : check28(given.saw, "saw"),
  };
}

const check76 = check.oneOf(["better", "same", "worse"] as const);

const check77 = check.nullable(check76);

export function readReported(value: unknown, name = "entry"): Reported {
  const given = check.object(value, name);
  return {
    kind: "reported",
    position: readPositionRef(given.position, "position"),
    conditions: given.conditions === undefined ? "" : check36(given.conditions, "conditions"),
    actions: given.actions === undefined ? "" : check36(given.actions, "actions"),
    needs: given.needs === undefined ? "" : check36(given.needs, "needs"),
    trend: given.trend === undefined ? null : check77(given.trend, "trend"),
    unit: given.unit === undefined ? null : check31(given.unit, "unit"),
    dealt_with: given.dealt_with === undefined ? false : check.flag(given.dealt_with, "dealt_with"),
  };
}

export function readRescueExcepted(value: unknown, name = "entry"): RescueExcepted {
  const given = check.object(value, name);
  return {
    kind: "rescue_excepted",
    active: given.active === undefined ? true : check.flag(given.active, "active"),
  };
}

const check80 = check.list(check10, 0, 1000);

export function readRetimed(value: unknown, name = "entry"): Retimed {
  const given = check.object(value, name);
  return {
    kind: "retimed",
    event: check10(given.event, "event"),
    happened: check3(given.happened, "happened"),
    by_clock: given.by_clock === undefined ? false : check.flag(given.by_clock, "by_clock"),
    doubts: given.doubts === undefined ? [] : check80(given.doubts, "doubts"),
  };
}

export function readSizedUp(value: unknown, name = "entry"): SizedUp {
  const given = check.object(value, name);
  return {
    kind: "sized_up",
    field: check5(given.field, "field"),
    value: check2(given.value, "value"),
  };
}

export function readSnoozed(value: unknown, name = "entry"): Snoozed {
  const given = check.object(value, name);
  return {
    kind: "snoozed",
    code: check5(given.code, "code"),
    until: check3(given.until, "until"),
    about: given.about === undefined ? null : check15(given.about, "about"),
    title: given.title === undefined ? "" : check2(given.title, "title"),
  };
}

export function readSplitOff(value: unknown, name = "entry"): SplitOff {
  const given = check.object(value, name);
  return {
    kind: "split_off",
    unit: readUnitRef(given.unit, "unit"),
    source: readUnitRef(given.source, "source"),
    count: check23(given.count, "count"),
    en_route: given.en_route === undefined ? false : check.flag(given.en_route, "en_route"),
    heard_at: given.heard_at === undefined ? null : check4(given.heard_at, "heard_at"),
    missed_at: given.missed_at === undefined ? null : check4(given.missed_at, "missed_at"),
    saw: given.saw === undefined ? [] : check28(given.saw, "saw"),
  };
}

const check85 = check.oneOf([1] as const);

export function readWords(value: unknown, name = "entry"): Words {
  const given = check.object(value, name);
  return {
    command: given.command === undefined ? "Command" : check13(given.command, "command"),
    dispatch: given.dispatch === undefined ? "Dispatch" : check13(given.dispatch, "dispatch"),
    division: given.division === undefined ? "Division" : check13(given.division, "division"),
    group: given.group === undefined ? "Group" : check13(given.group, "group"),
    supervisor: given.supervisor === undefined ? "Supervisor" : check13(given.supervisor, "supervisor"),
    branch_leader: given.branch_leader === undefined ? "Director" : check13(given.branch_leader, "branch_leader"),
    strategy: given.strategy === undefined ? "Strategy" : check13(given.strategy, "strategy"),
    offensive: given.offensive === undefined ? "Offensive" : check13(given.offensive, "offensive"),
    defensive: given.defensive === undefined ? "Defensive" : check13(given.defensive, "defensive"),
    par: given.par === undefined ? "PAR" : check13(given.par, "par"),
    mayday: given.mayday === undefined ? "Mayday" : check13(given.mayday, "mayday"),
    rit: given.rit === undefined ? "RIT" : check13(given.rit, "rit"),
    evacuate: given.evacuate === undefined ? "Evacuate" : check13(given.evacuate, "evacuate"),
    transfer_announcement: given.transfer_announcement === undefined ? "{dispatch} and all units: {unit} now has {radio_name}." : check2(given.transfer_announcement, "transfer_announcement"),
    named_announcement: given.named_announcement === undefined ? "" : check2(given.named_announcement, "named_announcement"),
  };
}

export function readRadioName(value: unknown, name = "entry"): RadioName {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    pattern: given.pattern === undefined ? "{place} {command}" : check13(given.pattern, "pattern"),
  };
}

export function readPassing(value: unknown, name = "entry"): Passing {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    once_only: given.once_only === undefined ? false : check.flag(given.once_only, "once_only"),
    first_arrival_only: given.first_arrival_only === undefined ? false : check.flag(given.first_arrival_only, "first_arrival_only"),
    on_scene_only: given.on_scene_only === undefined ? false : check.flag(given.on_scene_only, "on_scene_only"),
    needs_reason: given.needs_reason === undefined ? false : check.flag(given.needs_reason, "needs_reason"),
    working_only: given.working_only === undefined ? false : check.flag(given.working_only, "working_only"),
  };
}

export function readTakeover(value: unknown, name = "entry"): Takeover {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    when_unreachable: given.when_unreachable === undefined ? false : check.flag(given.when_unreachable, "when_unreachable"),
    by_jurisdiction: given.by_jurisdiction === undefined ? false : check.flag(given.by_jurisdiction, "by_jurisdiction"),
  };
}

const check90 = check.integer(0, 1440);

export function readFastAttack(value: unknown, name = "entry"): FastAttack {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    minutes: given.minutes === undefined ? 5 : check90(given.minutes, "minutes"),
  };
}

const check92 = check.integer(1, 99);

export function readSpanOfControl(value: unknown, name = "entry"): SpanOfControl {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    limit: given.limit === undefined ? 5 : check92(given.limit, "limit"),
    slow_limit: given.slow_limit === undefined ? 5 : check92(given.slow_limit, "slow_limit"),
  };
}

export function readDivisions(value: unknown, name = "entry"): Divisions {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    lettered_inside: given.lettered_inside === undefined ? false : check.flag(given.lettered_inside, "lettered_inside"),
  };
}

const check95 = check.oneOf(["arrival", "dispatch"] as const);

const check96 = check.oneOf(["defensive", "evacuation", "hazard", "mayday", "mayday_cleared"] as const);

const check97 = check.list(check96, 0, Infinity);

export function readParRule(value: unknown, name = "entry"): ParRule {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    every_minutes: given.every_minutes === undefined ? 20 : check90(given.every_minutes, "every_minutes"),
    starts: given.starts === undefined ? "arrival" : check95(given.starts, "starts"),
    triggers: given.triggers === undefined ? [] : check97(given.triggers, "triggers"),
    first_after_minutes: given.first_after_minutes === undefined ? 0 : check90(given.first_after_minutes, "first_after_minutes"),
    inside_minutes: given.inside_minutes === undefined ? 0 : check90(given.inside_minutes, "inside_minutes"),
  };
}

export function readParAnswer(value: unknown, name = "entry"): ParAnswer {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    minutes: given.minutes === undefined ? 3 : check90(given.minutes, "minutes"),
  };
}

const check100 = check.integer(0, 20);

export function readCrewRule(value: unknown, name = "entry"): CrewRule {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    contact_minutes: given.contact_minutes === undefined ? 10 : check90(given.contact_minutes, "contact_minutes"),
    check_in_minutes: given.check_in_minutes === undefined ? 20 : check90(given.check_in_minutes, "check_in_minutes"),
    work_minutes: given.work_minutes === undefined ? 40 : check90(given.work_minutes, "work_minutes"),
    work_cycles: given.work_cycles === undefined ? 2 : check100(given.work_cycles, "work_cycles"),
    rest_minutes: given.rest_minutes === undefined ? 10 : check90(given.rest_minutes, "rest_minutes"),
    rit_required: given.rit_required === undefined ? true : check.flag(given.rit_required, "rit_required"),
    two_in_two_out: given.two_in_two_out === undefined ? true : check.flag(given.two_in_two_out, "two_in_two_out"),
  };
}

export function readAirRule(value: unknown, name = "entry"): AirRule {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    minutes: given.minutes === undefined ? 15 : check90(given.minutes, "minutes"),
  };
}

export function readWaterRule(value: unknown, name = "entry"): WaterRule {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    tank_minutes: given.tank_minutes === undefined ? 5 : check90(given.tank_minutes, "tank_minutes"),
  };
}

export function readBurnTime(value: unknown, name = "entry"): BurnTime {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    minutes: given.minutes === undefined ? 20 : check90(given.minutes, "minutes"),
    lightweight_minutes: given.lightweight_minutes === undefined ? 10 : check90(given.lightweight_minutes, "lightweight_minutes"),
  };
}

const check105 = check.nullable(check90);

export function readIncidentType(value: unknown, name = "entry"): IncidentType {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    name: check13(given.name, "name"),
    patients: given.patients === undefined ? false : check.flag(given.patients, "patients"),
    building: given.building === undefined ? false : check.flag(given.building, "building"),
    hazard_zone: given.hazard_zone === undefined ? null : check67(given.hazard_zone, "hazard_zone"),
    par_minutes: given.par_minutes === undefined ? null : check105(given.par_minutes, "par_minutes"),
  };
}

const check107 = check.list(readIncidentType, 0, Infinity);

const check108 = check.list(check13, 0, Infinity);

export function readModeRule(value: unknown, name = "entry"): ModeRule {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check61(given.id, "id"),
    name: check13(given.name, "name"),
    aliases: given.aliases === undefined ? [] : check108(given.aliases, "aliases"),
  };
}

const check110 = check.list(readModeRule, 0, Infinity);

export function readPositionRule(value: unknown, name = "entry"): PositionRule {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    name: check13(given.name, "name"),
    aliases: given.aliases === undefined ? [] : check108(given.aliases, "aliases"),
    type: given.type === undefined ? "group" : check14(given.type, "type"),
    inside: given.inside === undefined ? false : check.flag(given.inside, "inside"),
    mission: given.mission === undefined ? "" : check2(given.mission, "mission"),
    reports_to: given.reports_to === undefined ? null : check15(given.reports_to, "reports_to"),
    types: given.types === undefined ? [] : check27(given.types, "types"),
    command_function: given.command_function === undefined ? false : check.flag(given.command_function, "command_function"),
    searches: given.searches === undefined ? false : check.flag(given.searches, "searches"),
    several: given.several === undefined ? false : check.flag(given.several, "several"),
  };
}

const check112 = check.list(readPositionRule, 0, Infinity);

export function readRequiredPost(value: unknown, name = "entry"): RequiredPost {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    alarm: check21(given.alarm, "alarm"),
    count: given.count === undefined ? 1 : check92(given.count, "count"),
  };
}

const check114 = check.list(readRequiredPost, 0, Infinity);

export function readBenchmarkRule(value: unknown, name = "entry"): BenchmarkRule {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    name: check13(given.name, "name"),
    aliases: given.aliases === undefined ? [] : check108(given.aliases, "aliases"),
    types: given.types === undefined ? [] : check27(given.types, "types"),
    by_area: given.by_area === undefined ? false : check.flag(given.by_area, "by_area"),
    given_by: given.given_by === undefined ? [] : check27(given.given_by, "given_by"),
    repeat_to_dispatch: given.repeat_to_dispatch === undefined ? false : check.flag(given.repeat_to_dispatch, "repeat_to_dispatch"),
    neris: given.neris === undefined ? "" : check2(given.neris, "neris"),
    means: given.means === undefined ? "" : check2(given.means, "means"),
  };
}

const check116 = check.list(readBenchmarkRule, 0, Infinity);

export function readMeaning(value: unknown, name = "entry"): Meaning {
  const given = check.object(value, name);
  return {
    choice: check13(given.choice, "choice"),
    means: check5(given.means, "means"),
  };
}

const check118 = check.list(readMeaning, 0, Infinity);

export function readSizeUpField(value: unknown, name = "entry"): SizeUpField {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    name: check13(given.name, "name"),
    choices: given.choices === undefined ? [] : check108(given.choices, "choices"),
    meanings: given.meanings === undefined ? [] : check118(given.meanings, "meanings"),
    say: given.say === undefined ? "{}" : check2(given.say, "say"),
    types: given.types === undefined ? [] : check27(given.types, "types"),
  };
}

const check120 = check.list(readSizeUpField, 0, Infinity);

export function readTimer(value: unknown, name = "entry"): Timer {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    name: check13(given.name, "name"),
    types: given.types === undefined ? [] : check27(given.types, "types"),
    starts: given.starts === undefined ? "arrival" : check5(given.starts, "starts"),
    stops: given.stops === undefined ? null : check15(given.stops, "stops"),
    every_minutes: given.every_minutes === undefined ? 0 : check90(given.every_minutes, "every_minutes"),
    advice: given.advice === undefined ? "" : check2(given.advice, "advice"),
  };
}

const check122 = check.list(readTimer, 0, Infinity);

const check123 = check.list(check2, 0, Infinity);

export function readChecklist(value: unknown, name = "entry"): Checklist {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    name: check13(given.name, "name"),
    items: given.items === undefined ? [] : check123(given.items, "items"),
    types: given.types === undefined ? [] : check27(given.types, "types"),
  };
}

const check125 = check.list(readChecklist, 0, Infinity);

export function readQuickPicks(value: unknown, name = "entry"): QuickPicks {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    items: given.items === undefined ? [] : check108(given.items, "items"),
    meanings: given.meanings === undefined ? [] : check118(given.meanings, "meanings"),
  };
}

const check127 = check.list(readQuickPicks, 0, Infinity);

export function readFireStatus(value: unknown, name = "entry"): FireStatus {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    name: check13(given.name, "name"),
    types: given.types === undefined ? [] : check27(given.types, "types"),
    benchmark: given.benchmark === undefined ? null : check15(given.benchmark, "benchmark"),
  };
}

const check129 = check.list(readFireStatus, 0, Infinity);

export function readMaydayField(value: unknown, name = "entry"): MaydayField {
  const given = check.object(value, name);
  return {
    section: given.section === undefined ? "" : check2(given.section, "section"),
    id: check5(given.id, "id"),
    name: check13(given.name, "name"),
    choices: given.choices === undefined ? [] : check108(given.choices, "choices"),
  };
}

const check131 = check.list(readMaydayField, 0, Infinity);

export function readProfile(value: unknown, name = "entry"): Profile {
  const given = check.object(value, name);
  return {
    v: check85(given.v, "v"),
    name: check5(given.name, "name"),
    title: check13(given.title, "title"),
    source: given.source === undefined ? "" : check36(given.source, "source"),
    unofficial: given.unofficial === undefined ? false : check.flag(given.unofficial, "unofficial"),
    words: given.words === undefined ? {"command":"Command","dispatch":"Dispatch","division":"Division","group":"Group","supervisor":"Supervisor","branch_leader":"Director","strategy":"Strategy","offensive":"Offensive","defensive":"Defensive","par":"PAR","mayday":"Mayday","rit":"RIT","evacuate":"Evacuate","transfer_announcement":"{dispatch} and all units: {unit} now has {radio_name}.","named_announcement":""} : readWords(given.words, "words"),
    radio_name: given.radio_name === undefined ? {"section":"","pattern":"{place} {command}"} : readRadioName(given.radio_name, "radio_name"),
    passing: given.passing === undefined ? {"section":"","once_only":false,"first_arrival_only":false,"on_scene_only":false,"needs_reason":false,"working_only":false} : readPassing(given.passing, "passing"),
    takeover: given.takeover === undefined ? {"section":"","when_unreachable":false,"by_jurisdiction":false} : readTakeover(given.takeover, "takeover"),
    fast_attack: given.fast_attack === undefined ? {"section":"","minutes":5} : readFastAttack(given.fast_attack, "fast_attack"),
    span: given.span === undefined ? {"section":"","limit":5,"slow_limit":5} : readSpanOfControl(given.span, "span"),
    divisions: given.divisions === undefined ? {"section":"","lettered_inside":false} : readDivisions(given.divisions, "divisions"),
    par: given.par === undefined ? {"section":"","every_minutes":20,"starts":"arrival","triggers":[],"first_after_minutes":0,"inside_minutes":0} : readParRule(given.par, "par"),
    par_answer: given.par_answer === undefined ? {"section":"","minutes":3} : readParAnswer(given.par_answer, "par_answer"),
    crews: given.crews === undefined ? {"section":"","contact_minutes":10,"check_in_minutes":20,"work_minutes":40,"work_cycles":2,"rest_minutes":10,"rit_required":true,"two_in_two_out":true} : readCrewRule(given.crews, "crews"),
    air: given.air === undefined ? {"section":"","minutes":15} : readAirRule(given.air, "air"),
    water: given.water === undefined ? {"section":"","tank_minutes":5} : readWaterRule(given.water, "water"),
    burn_time: given.burn_time === undefined ? {"section":"","minutes":20,"lightweight_minutes":10} : readBurnTime(given.burn_time, "burn_time"),
    incident_types: given.incident_types === undefined ? [] : check107(given.incident_types, "incident_types"),
    modes: given.modes === undefined ? [] : check110(given.modes, "modes"),
    positions: given.positions === undefined ? [] : check112(given.positions, "positions"),
    required_posts: given.required_posts === undefined ? [] : check114(given.required_posts, "required_posts"),
    benchmarks: given.benchmarks === undefined ? [] : check116(given.benchmarks, "benchmarks"),
    size_up: given.size_up === undefined ? [] : check120(given.size_up, "size_up"),
    timers: given.timers === undefined ? [] : check122(given.timers, "timers"),
    checklists: given.checklists === undefined ? [] : check125(given.checklists, "checklists"),
    quick_picks: given.quick_picks === undefined ? [] : check127(given.quick_picks, "quick_picks"),
    fire_statuses: given.fire_statuses === undefined ? [] : check129(given.fire_statuses, "fire_statuses"),
    mayday_fields: given.mayday_fields === undefined ? [] : check131(given.mayday_fields, "mayday_fields"),
  };
}

export function readStarted(value: unknown, name = "entry"): Started {
  const given = check.object(value, name);
  return {
    kind: "started",
    profile: readProfile(given.profile, "profile"),
    drill: given.drill === undefined ? false : check.flag(given.drill, "drill"),
  };
}

const check134 = check.oneOf(["defensive", "offensive"] as const);

export function readStrategySet(value: unknown, name = "entry"): StrategySet {
  const given = check.object(value, name);
  return {
    kind: "strategy_set",
    value: check134(given.value, "value"),
    withdraws: given.withdraws === undefined ? false : check.flag(given.withdraws, "withdraws"),
    lifts: given.lifts === undefined ? false : check.flag(given.lifts, "lifts"),
  };
}

const check136 = check.oneOf(["declined", "done", "filled", "open", "unable"] as const);

export function readTasked(value: unknown, name = "entry"): Tasked {
  const given = check.object(value, name);
  return {
    kind: "tasked",
    task: check5(given.task, "task"),
    text: check36(given.text, "text"),
    request: given.request === undefined ? false : check.flag(given.request, "request"),
    position: given.position === undefined ? null : check26(given.position, "position"),
    outcome: given.outcome === undefined ? "open" : check136(given.outcome, "outcome"),
    unit: given.unit === undefined ? null : check31(given.unit, "unit"),
  };
}

export function readTerminated(value: unknown, name = "entry"): Terminated {
  const given = check.object(value, name);
  return {
    kind: "terminated",
    ended: given.ended === undefined ? true : check.flag(given.ended, "ended"),
  };
}

export function readTimerSet(value: unknown, name = "entry"): TimerSet {
  const given = check.object(value, name);
  return {
    kind: "timer_set",
    timer: check5(given.timer, "timer"),
    running: given.running === undefined ? true : check.flag(given.running, "running"),
  };
}

const check140 = check.list(check10, 1, 2000);

export function readUndone(value: unknown, name = "entry"): Undone {
  const given = check.object(value, name);
  return {
    kind: "undone",
    events: check140(given.events, "events"),
  };
}

const check142 = check.oneOf(["lost", "secured", "tank"] as const);

export function readWaterReported(value: unknown, name = "entry"): WaterReported {
  const given = check.object(value, name);
  return {
    kind: "water_reported",
    value: check142(given.value, "value"),
  };
}

export type Body = Acknowledged | AirReported | AlarmStruck | Arrived | Assigned | BenchmarkMet | Called | Checked | Closed | CommandOffered | CommandPassed | CommandTaken | Counted | Delivered | Detail | Dispatched | Evacuated | HazardSeen | Injured | Joined | KeptOut | Listed | MaydayMarked | MaydayReported | MemberMoved | ModeSet | Moved | Noted | OccupantsReported | Opened | ParAnswered | ParCalled | PassExplained | PatientsCounted | PositionDetail | Released | Reported | RescueExcepted | Retimed | SizedUp | Snoozed | SplitOff | Started | StrategySet | Tasked | Terminated | TimerSet | Undone | WaterReported;

export type Status = "en_route" | "on_scene" | "released";

export type Mode = "command" | "fast_attack" | "investigating";

export type PositionType = "branch" | "command" | "division" | "group" | "rehab" | "rit" | "section" | "sector" | "staff" | "staging" | "strike_team" | "support" | "task_force";

export type ParTrigger = "defensive" | "evacuation" | "hazard" | "mayday" | "mayday_cleared";

export type MaydayState = "acknowledged" | "cleared" | "unacknowledged";

export type CommandHow = "assume" | "jurisdiction" | "transfer" | "unified" | "unreachable";

export type Outcome = "declined" | "done" | "filled" | "open" | "unable";

export type AirLevel = "full" | "half" | "low";

export type Trend = "better" | "same" | "worse";

export type Triage = "deceased" | "delayed" | "immediate" | "minor" | "transported";

/** A body as it is written, where a field with a default may be left out. */
export type NewBody =
  | (Partial<Acknowledged> & Pick<Acknowledged, "kind" | "order" | "position">)
  | (Partial<AirReported> & Pick<AirReported, "kind" | "unit" | "level">)
  | (Partial<AlarmStruck> & Pick<AlarmStruck, "kind" | "level">)
  | (Partial<Arrived> & Pick<Arrived, "kind" | "unit">)
  | (Partial<Assigned> & Pick<Assigned, "kind" | "unit">)
  | (Partial<BenchmarkMet> & Pick<BenchmarkMet, "kind" | "benchmark">)
  | (Partial<Called> & Pick<Called, "kind" | "unit" | "answered">)
  | (Partial<Checked> & Pick<Checked, "kind" | "checklist" | "item">)
  | (Partial<Closed> & Pick<Closed, "kind" | "position">)
  | (Partial<CommandOffered> & Pick<CommandOffered, "kind">)
  | (Partial<CommandPassed> & Pick<CommandPassed, "kind">)
  | (Partial<CommandTaken> & Pick<CommandTaken, "kind" | "units">)
  | (Partial<Counted> & Pick<Counted, "kind" | "unit" | "crew">)
  | (Partial<Delivered> & Pick<Delivered, "kind" | "order" | "position">)
  | (Partial<Detail> & Pick<Detail, "kind" | "field" | "value">)
  | (Partial<Dispatched> & Pick<Dispatched, "kind" | "unit">)
  | (Partial<Evacuated> & Pick<Evacuated, "kind">)
  | (Partial<HazardSeen> & Pick<HazardSeen, "kind" | "text">)
  | (Partial<Injured> & Pick<Injured, "kind" | "unit">)
  | (Partial<Joined> & Pick<Joined, "kind" | "incident">)
  | (Partial<KeptOut> & Pick<KeptOut, "kind" | "position">)
  | (Partial<Listed> & Pick<Listed, "kind" | "unit" | "names">)
  | (Partial<MaydayMarked> & Pick<MaydayMarked, "kind" | "mayday" | "state">)
  | (Partial<MaydayReported> & Pick<MaydayReported, "kind" | "mayday">)
  | (Partial<MemberMoved> & Pick<MemberMoved, "kind" | "source" | "unit">)
  | (Partial<ModeSet> & Pick<ModeSet, "kind" | "value">)
  | (Partial<Moved> & Pick<Moved, "kind" | "position" | "under">)
  | (Partial<Noted> & Pick<Noted, "kind" | "text">)
  | (Partial<OccupantsReported> & Pick<OccupantsReported, "kind" | "value">)
  | (Partial<Opened> & Pick<Opened, "kind" | "position">)
  | (Partial<ParAnswered> & Pick<ParAnswered, "kind" | "unit" | "count">)
  | (Partial<ParCalled> & Pick<ParCalled, "kind">)
  | (Partial<PassExplained> & Pick<PassExplained, "kind" | "unit" | "text">)
  | (Partial<PatientsCounted> & Pick<PatientsCounted, "kind" | "category" | "count">)
  | (Partial<PositionDetail> & Pick<PositionDetail, "kind" | "position" | "field" | "value">)
  | (Partial<Released> & Pick<Released, "kind" | "unit">)
  | (Partial<Reported> & Pick<Reported, "kind" | "position">)
  | (Partial<RescueExcepted> & Pick<RescueExcepted, "kind">)
  | (Partial<Retimed> & Pick<Retimed, "kind" | "event" | "happened">)
  | (Partial<SizedUp> & Pick<SizedUp, "kind" | "field" | "value">)
  | (Partial<Snoozed> & Pick<Snoozed, "kind" | "code" | "until">)
  | (Partial<SplitOff> & Pick<SplitOff, "kind" | "unit" | "source" | "count">)
  | (Partial<Started> & Pick<Started, "kind" | "profile">)
  | (Partial<StrategySet> & Pick<StrategySet, "kind" | "value">)
  | (Partial<Tasked> & Pick<Tasked, "kind" | "task" | "text">)
  | (Partial<Terminated> & Pick<Terminated, "kind">)
  | (Partial<TimerSet> & Pick<TimerSet, "kind" | "timer">)
  | (Partial<Undone> & Pick<Undone, "kind" | "events">)
  | (Partial<WaterReported> & Pick<WaterReported, "kind" | "value">)
;

export interface Kind {
  read(value: unknown): Body;
  urgent: boolean;
  urgentWhen: string | null;
  undoable: boolean;
  automatic: boolean;
  routineUnless: string[] | null;
  writes: Array<{ fact: string; of: string[]; when: string | null }>;
}

export const KINDS = new Map<string, Kind>([
  ["acknowledged", { read: readAcknowledged, urgent: false, urgentWhen: "life_safety", undoable: true, automatic: false, routineUnless: [], writes: [{"fact": "receipt", "of": ["order", "position"], "when": null}] }],
  ["air_reported", { read: readAirReported, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "air", "of": ["unit"], "when": null}, {"fact": "contact", "of": ["unit"], "when": null}] }],
  ["alarm_struck", { read: readAlarmStruck, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "alarm", "of": [], "when": null}] }],
  ["arrived", { read: readArrived, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: ["crew"], writes: [{"fact": "status", "of": ["unit"], "when": null}, {"fact": "crew", "of": ["unit"], "when": "crew"}, {"fact": "contact", "of": ["unit"], "when": null}] }],
  ["assigned", { read: readAssigned, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: [], writes: [{"fact": "place", "of": ["unit"], "when": null}, {"fact": "contact", "of": ["unit"], "when": "ordered"}, {"fact": "supervisor", "of": ["to"], "when": "lead"}] }],
  ["benchmark_met", { read: readBenchmarkMet, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "benchmark", "of": ["benchmark", "where"], "when": null}, {"fact": "contact", "of": ["unit"], "when": "unit"}] }],
  ["called", { read: readCalled, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "contact", "of": ["unit"], "when": null}] }],
  ["checked", { read: readChecked, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: [], writes: [{"fact": "check", "of": ["checklist", "item"], "when": null}] }],
  ["closed", { read: readClosed, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: [], writes: [{"fact": "open", "of": ["position"], "when": null}] }],
  ["command_offered", { read: readCommandOffered, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "offer", "of": [], "when": null}] }],
  ["command_passed", { read: readCommandPassed, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "pass", "of": [], "when": null}] }],
  ["command_taken", { read: readCommandTaken, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "command", "of": [], "when": null}] }],
  ["counted", { read: readCounted, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "crew", "of": ["unit"], "when": "crew"}] }],
  ["delivered", { read: readDelivered, urgent: false, urgentWhen: "life_safety", undoable: false, automatic: true, routineUnless: [], writes: [{"fact": "receipt", "of": ["order", "position"], "when": null}] }],
  ["detail", { read: readDetail, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: [], writes: [{"fact": "detail", "of": ["field"], "when": null}] }],
  ["dispatched", { read: readDispatched, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: ["crew"], writes: [{"fact": "status", "of": ["unit"], "when": null}, {"fact": "crew", "of": ["unit"], "when": "crew"}] }],
  ["evacuated", { read: readEvacuated, urgent: true, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "evacuation", "of": [], "when": null}, {"fact": "course", "of": [], "when": null}] }],
  ["hazard_seen", { read: readHazardSeen, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "course", "of": [], "when": null}] }],
  ["injured", { read: readInjured, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "injury", "of": ["unit"], "when": null}] }],
  ["joined", { read: readJoined, urgent: false, urgentWhen: null, undoable: false, automatic: false, routineUnless: null, writes: [{"fact": "join", "of": ["incident"], "when": null}] }],
  ["kept_out", { read: readKeptOut, urgent: true, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "keep_out", "of": ["position"], "when": null}] }],
  ["listed", { read: readListed, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "names", "of": ["unit"], "when": null}] }],
  ["mayday_marked", { read: readMaydayMarked, urgent: true, urgentWhen: null, undoable: false, automatic: false, routineUnless: null, writes: [{"fact": "mayday", "of": ["mayday"], "when": null}, {"fact": "course", "of": [], "when": null}] }],
  ["mayday_reported", { read: readMaydayReported, urgent: true, urgentWhen: null, undoable: false, automatic: false, routineUnless: null, writes: [{"fact": "mayday", "of": ["mayday"], "when": null}, {"fact": "course", "of": [], "when": "declares"}] }],
  ["member_moved", { read: readMemberMoved, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "loan", "of": ["source", "unit"], "when": null}, {"fact": "member", "of": ["source", "member"], "when": "member"}] }],
  ["mode_set", { read: readModeSet, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "mode", "of": [], "when": null}] }],
  ["moved", { read: readMoved, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: [], writes: [{"fact": "parent", "of": ["position"], "when": "under"}, {"fact": "tree", "of": [], "when": "under"}] }],
  ["noted", { read: readNoted, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: [], writes: [] }],
  ["occupants_reported", { read: readOccupantsReported, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "occupants", "of": [], "when": null}] }],
  ["opened", { read: readOpened, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: ["inside"], writes: [{"fact": "open", "of": ["position"], "when": null}, {"fact": "inside", "of": ["position"], "when": "inside"}, {"fact": "parent", "of": ["position"], "when": "under"}, {"fact": "tree", "of": [], "when": "under"}] }],
  ["par_answered", { read: readParAnswered, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "answer", "of": ["unit"], "when": null}, {"fact": "contact", "of": ["unit"], "when": null}] }],
  ["par_called", { read: readParCalled, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "course", "of": [], "when": null}] }],
  ["pass_explained", { read: readPassExplained, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "pass_reason", "of": ["unit"], "when": null}] }],
  ["patients_counted", { read: readPatientsCounted, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "patients", "of": ["category"], "when": null}] }],
  ["position_detail", { read: readPositionDetail, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "position_detail", "of": ["position", "field"], "when": null}] }],
  ["released", { read: readReleased, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: ["rejoined"], writes: [{"fact": "status", "of": ["unit"], "when": null}, {"fact": "place", "of": ["unit"], "when": null}] }],
  ["reported", { read: readReported, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "progress", "of": ["position"], "when": null}, {"fact": "contact", "of": ["unit"], "when": "unit"}] }],
  ["rescue_excepted", { read: readRescueExcepted, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "rescue", "of": [], "when": null}] }],
  ["retimed", { read: readRetimed, urgent: false, urgentWhen: null, undoable: false, automatic: false, routineUnless: null, writes: [{"fact": "time", "of": ["event"], "when": null}] }],
  ["sized_up", { read: readSizedUp, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "size_up", "of": ["field"], "when": null}] }],
  ["snoozed", { read: readSnoozed, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "snooze", "of": ["code", "about"], "when": null}] }],
  ["split_off", { read: readSplitOff, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "part", "of": ["unit"], "when": null}, {"fact": "status", "of": ["unit"], "when": null}, {"fact": "contact", "of": ["unit"], "when": null}] }],
  ["started", { read: readStarted, urgent: false, urgentWhen: null, undoable: false, automatic: false, routineUnless: null, writes: [{"fact": "profile", "of": [], "when": null}] }],
  ["strategy_set", { read: readStrategySet, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "strategy", "of": [], "when": null}, {"fact": "evacuation", "of": [], "when": "lifts"}, {"fact": "course", "of": [], "when": null}] }],
  ["tasked", { read: readTasked, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "task", "of": ["task"], "when": null}, {"fact": "contact", "of": ["unit"], "when": "unit"}] }],
  ["terminated", { read: readTerminated, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "termination", "of": [], "when": null}] }],
  ["timer_set", { read: readTimerSet, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: [], writes: [{"fact": "timer", "of": ["timer"], "when": null}] }],
  ["undone", { read: readUndone, urgent: false, urgentWhen: null, undoable: false, automatic: false, routineUnless: null, writes: [] }],
  ["water_reported", { read: readWaterReported, urgent: false, urgentWhen: null, undoable: true, automatic: false, routineUnless: null, writes: [{"fact": "water", "of": [], "when": null}] }],
]);

export const COMMAND = "command";

export const DETAILS: Record<string, string> = {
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
  "cooking_fire_suppression": "Cooking suppression system"
};

export const NOT_WRITTEN_BY_SETTLING = [
  "contact",
  "evacuation",
  "course"
];

export const NOT_WRITTEN_BY_DISPATCH = [
  "place",
  "contact",
  "answer",
  "termination"
];
