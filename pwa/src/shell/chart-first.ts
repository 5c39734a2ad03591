/**
 * After a tap on the chart, the chart is drawn first, and the bars, alerts and log a frame later.
 * Drawing them together doubles the work before the officer sees that the tap has landed.
 */

import { Freezer } from "./freezer.ts";

const LONGEST_WAIT_MS = 250;

/** It is frozen from a tap on the chart until the chart has shown the result. */
export const behindChart = new Freezer();

addEventListener("pointerdown", behindChart.thaw, true);

/** Runs `change`, and keeps the rest of the screen as it is until the next frame is painted. */
export async function chartFirst(change: () => unknown): Promise<void> {
  behindChart.freezeFor(LONGEST_WAIT_MS);
  await change();
  requestAnimationFrame(() => setTimeout(behindChart.thaw));
}
