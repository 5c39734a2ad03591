/** The names of a board's values, in the department's own words where it has them. */

import type { Mode, PositionRef, Profile, StrategySet } from "../../generated/board.ts";

export const OUTCOMES = {
  open: "Open",
  done: "Done",
  unable: "Unable",
  filled: "Filled",
  declined: "Declined",
};
const MODES = { investigating: "Investigating", fast_attack: "Fast attack", command: "Command" };
const ORDINALS = ["th", "st", "nd", "rd"];

export const modeName = (profile: Profile, mode: Mode): string =>
  profile.modes.find((rule) => rule.id === mode)?.name ?? MODES[mode];

export const strategyName = (profile: Profile, value: StrategySet["value"]): string =>
  profile.words[value];

export const alarmName = (level: number): string => `${level}${ORDINALS[level] ?? "th"} alarm`;

export const sizeUpName = (profile: Profile, field: string): string =>
  profile.size_up.find((rule) => rule.id === field)?.name ?? field;

export const typeName = (profile: Profile, type: string): string =>
  profile.incident_types.find((rule) => rule.id === type)?.name ?? type;

export const listed = (...parts: string[]): string => parts.filter(Boolean).join("; ");

export const saidBy = (position: PositionRef | null): string =>
  position ? `${position.name}: ` : "";

export const withCrew = (crew: number | null): string => (crew === null ? "" : `, crew of ${crew}`);
