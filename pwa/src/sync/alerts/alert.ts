/** Every alert that there is, most pressing first. */

import type { Alert, Position, Unit } from "../../generated/board.ts";
import type { Phase } from "../board/phase.ts";

export const LEVELS = {
  mayday: "life",
  par_short: "life",
  low_air: "life",
  should_be_out: "life",
  check_on_crew: "life",
  still_working: "warning",
  conflict: "warning",
  no_contact: "warning",
  par_overdue: "warning",
  no_water: "warning",
  no_search: "warning",
  worsening: "warning",
  above_fire: "warning",
  risky_strategy: "warning",
  burn_time: "warning",
  closed_but_occupied: "warning",
  par_due: "warning",
  no_command: "warning",
  command_offered: "warning",
  command_off_scene: "warning",
  two_in_two_out: "warning",
  no_rit: "warning",
  pass_not_allowed: "warning",
  objective_unable: "warning",
  request_open: "warning",
  working_command: "warning",
  clock_wrong: "warning",
  update_needed: "warning",
  air_time: "notice",
  no_360: "notice",
  post_required: "notice",
  move_skipped: "notice",
  span_of_control: "notice",
  rehab_due: "notice",
  not_checked_in: "notice",
  repeat_to_dispatch: "notice",
  timer: "notice",
  pass_needs_report: "notice",
} as const;

/** A key, its name, and whose position it concerns. */
export type About = [string | null, string | null, string | null];
export const NOTHING: About = [null, null, null];

export const ofUnit = (unit: Unit): About => [unit.key, unit.name, unit.position];

export const ofPosition = (position: Position): About => [
  position.key,
  position.name,
  position.key,
];

export function alert(
  code: keyof typeof LEVELS,
  [about, about_name, position]: About,
  title: string,
  advice: string,
  since: number | null = null,
): Alert {
  const level = LEVELS[code];
  return { code, about, about_name, position, level, title, advice, since, snoozed: false };
}

/** A routine precaution interrupts only at a working fire, and ends once the fire is out. */
export function softened(raised: Alert, stage: Phase): Alert[] {
  if (stage !== "working") raised.level = "notice";
  return stage === "out" ? [] : [raised];
}
