/**
 * Keeps the screen still under a finger. Between a press and its click, a change from another
 * device could move the target, and the tap would land on something else.
 */

import { Freezer } from "./freezer.ts";

const LONGEST_PRESS_MS = 3000;
const CLICK_FOLLOWS_MS = 300; // if no click follows the lift by then, it was a drag

/** It is frozen from a press until its click. */
export const duringTouch = new Freezer();

addEventListener("pointerdown", () => duringTouch.freezeFor(LONGEST_PRESS_MS), true);
addEventListener("pointerup", () => duringTouch.freezeFor(CLICK_FOLLOWS_MS), true);
addEventListener("click", duringTouch.thaw);
addEventListener("pointercancel", duringTouch.thaw);

// A row that has been dealt with leaves its list, and the next row slides into its place. The
// second half of a gloved double tap is ignored, so that it does not hit that row. An order's strip
// leaves in the same way, and the alert under it takes its place.
const DOUBLE_TAP_MS = 500;
const SAME_SPOT_PX = 24;
let last: { row: Element; at: number; y: number } | undefined;

function ignoreDoubleTap(event: MouseEvent): void {
  const row = (event.target as Element).closest(".row, .strip");
  if (!row || !event.detail) return;
  const soon = last && event.timeStamp - last.at < DOUBLE_TAP_MS;
  const slid = last && !last.row.isConnected && Math.abs(event.clientY - last.y) < SAME_SPOT_PX;
  if (soon && slid && !row.closest(".sheet, .order")) {
    event.stopPropagation();
    duringTouch.thaw();
  } else if (row.matches(".row, .order")) last = { row, at: event.timeStamp, y: event.clientY };
}

addEventListener("click", ignoreDoubleTap, true);
