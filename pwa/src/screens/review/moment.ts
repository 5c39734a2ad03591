/** What every part of the review is given. */

import type { LogLine } from "../../generated/board.ts";
import type { Incident } from "../../sync/replica/incident.ts";
import { clockTime } from "../../ui/format.ts";
import type { Period } from "./period.ts";

export interface Moment {
  /** The log as it stood when the review was opened, so that nothing shifts while it is read. */
  incident: Incident;
  lines: LogLine[];
  period: Period;
  time: number;
  /** Moves the slider there, and shows the board. */
  show(time: number): void;
}

/** Formats a time of day as "14:06:09", in this device's zone. */
export const exactTime = (at: number): string =>
  `${clockTime(at)}:${`${new Date(at).getSeconds()}`.padStart(2, "0")}`;

/** Formats a length as "45 s", "4 min 31 s" or "1 h 04 min". "4:31" would read as a time of day. */
export function length(ms: number): string {
  const seconds = Math.round(Math.max(ms, 0) / 1000);
  const [minutes, two] = [Math.floor(seconds / 60), (n: number) => `${n % 60}`.padStart(2, "0")];
  if (minutes >= 60) return `${Math.floor(minutes / 60)} h ${two(minutes)} min`;
  if (!minutes) return `${seconds} s`;
  return seconds % 60 ? `${minutes} min ${two(seconds)} s` : `${minutes} min`;
}
