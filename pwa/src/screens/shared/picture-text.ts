/** The picture of the fire in words, for the board and the briefing. */

import type { Board, Injury, Position, Progress, Unit } from "../../generated/board.ts";
import { lineOf } from "../../sync/board/readings.ts";
import { byKey } from "../../sync/lists.ts";
import { OCCUPANTS, WATER } from "../../sync/subjects/fire.ts";
import { clockTime } from "../../ui/format.ts";

export const TREND_NAMES = { better: "Better", same: "Same", worse: "Worse" };

export const progressInWords = ({ trend, conditions, actions, needs }: Progress): string =>
  [trend && TREND_NAMES[trend], conditions, actions, needs && `needs ${needs}`]
    .filter(Boolean)
    .join("; ");

const LONGEST_HEADLINE = 40;

/** As much of a report as fits on a position's card. */
export function headline(progress: Progress): string {
  const letters = [...progressInWords(progress)];
  const cut = letters.length > LONGEST_HEADLINE;
  return letters.slice(0, LONGEST_HEADLINE).join("") + (cut ? "…" : "");
}

export const keptOut = ({ positions }: Board): Position[] =>
  positions.filter(({ keep_out }) => keep_out);

/** Whether crews must keep out of this position, or of one above it. */
export const isKeptOut = ({ positions }: Board, key: string | null): boolean =>
  lineOf(byKey(positions), key).some(({ keep_out }) => keep_out);

export const keepOutInWords = ({ name, keep_out }: Position): string =>
  keep_out?.reason ? `${name} (${keep_out.reason})` : name;

export const airInWords = ({ air, air_at }: Unit): string =>
  air ? `${air} air at ${clockTime(air_at ?? 0)}` : "";

export function whoIsInjured({ units }: Board, { unit, name }: Injury): string {
  return `${name || "A member"} of ${units.find(({ key }) => key === unit)?.name}`;
}

export const transportedFrom = ({ injuries }: Board, { key }: Unit): Injury[] =>
  injuries.filter(({ unit, transported }) => transported && unit === key);

export function occupantsInWords({ occupants }: Board): string {
  if (!occupants) return "";
  const { value, where } = occupants;
  return `${OCCUPANTS[value]}${where && `, ${where}`}`;
}

export const waterInWords = ({ water }: Board): string => (water ? WATER[water.value] : "");
