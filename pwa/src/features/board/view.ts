/** What the chart draws: the live board, or any other, such as an earlier one in a review. */

import { computed, signal } from "@preact/signals";
import { createContext } from "preact";
import type { Alert, Board } from "../../generated/board.ts";
import { alerts, board } from "../../shell/current.ts";

export interface Shown {
  board: Board;
  alerts: Alert[];
  /** Left out, timers run. */
  now?: number;
  readOnly?: boolean;
}

export const View = createContext(null as unknown as Shown);

// Nothing moves under a finger: another device's change waits until the tap has landed.
const LONGEST_HOLD_MS = 3000;
const touching = signal(false);
let release: ReturnType<typeof setTimeout> | undefined;

function hold(ms: number): void {
  clearTimeout(release);
  touching.value = ms > 0;
  if (ms) release = setTimeout(hold, ms, 0);
}

addEventListener("pointerdown", () => hold(LONGEST_HOLD_MS), true);
addEventListener("pointerup", () => hold(300), true); // a click follows, or it was a drag
for (const name of ["click", "pointercancel"]) addEventListener(name, () => hold(0));

function steadied<T>(read: () => T) {
  let held: T | undefined;
  return computed(() => {
    if (!touching.value || held === undefined) held = read();
    return held;
  });
}

export const steadyBoard = steadied(board);
export const steadyAlerts = steadied(() => alerts.value);
