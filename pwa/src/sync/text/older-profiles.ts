/**
 * A profile from before choices had meanings, read by what the shipped words meant.
 *
 * A department keeps the profile that it stored, and an old phone drops the meanings from any that
 * it saves or starts an incident with. Neither may switch an alarm off.
 */

import type { Meaning, PositionRule, Profile } from "../../generated/board.ts";

const CHOICES: Meaning[] = Object.entries({
  Lightweight: "lightweight",
  "Fully involved": "fully_involved",
  "In the basement": "basement_fire",
  "In the attic": "attic_fire",
  "Send a second alarm": "second_alarm",
  "High heat": "worse",
  "No visibility": "worse",
  "Fire spreading": "worse",
}).map(([choice, means]) => ({ choice, means }));
const INSIDE = ["rescue", "salvage", "entry", "extrication", "trench-rescue", "confined-space"];

const isOlder = ({ benchmarks, size_up, quick_picks }: Profile): boolean =>
  !benchmarks.some(({ means }) => means) &&
  ![...size_up, ...quick_picks].some(({ meanings }) => meanings.length);

/** The meanings of some choices, given those that the profile states for them. */
export const meaningsIn = (profile: Profile, stated: Meaning[]): Meaning[] =>
  isOlder(profile) ? CHOICES : stated;

/** Whether the position is outside only because the shipped profile once left it so. */
export const mayBeInside = (profile: Profile, rule: PositionRule): boolean =>
  !rule.inside && INSIDE.includes(rule.id) && isOlder(profile);
