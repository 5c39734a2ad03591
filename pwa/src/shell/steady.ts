/**
 * What waits for a finger. Nothing moves under one: another device's change waits until the tap has
 * landed. And a tap on the chart is answered there before anything else is drawn.
 */

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { afterPaint, now } from "../store/index.ts";

const LONGEST_HOLD_MS = 3000;
const ANSWERED_IN_MS = 250;

/** A flag, and a way to raise it for so long from now. Zero lowers it. */
function timedFlag(): [ReadonlySignal<boolean>, (ms: number) => void] {
  const raised = signal(false);
  let lowering: ReturnType<typeof setTimeout> | undefined;
  const raise = (ms: number) => {
    clearTimeout(lowering);
    raised.value = ms > 0;
    if (ms) lowering = setTimeout(raise, ms, 0);
  };
  return [raised, raise];
}

const [touching, hold] = timedFlag();
addEventListener("pointerdown", () => hold(LONGEST_HOLD_MS), true);
addEventListener("pointerup", () => hold(300), true); // a click follows, or it was a drag
for (const name of ["click", "pointercancel"]) addEventListener(name, () => hold(0));

const [answering, holdClocks] = timedFlag();
for (const name of ["pointerdown", "pointerup"]) {
  addEventListener(name, () => holdClocks(ANSWERED_IN_MS));
}

/** The time for clocks on screen. Drawing a tick waits until a tap has been answered. */
export const shownTime = steadied(signal(null), () => now.value, answering);

const [chartLeads, holdRest] = timedFlag();
addEventListener("pointerdown", () => holdRest(0), true);

/** The chart shows what `work` does in a frame of its own, and the rest follows in the next. */
export async function chartFirst(work: () => unknown): Promise<void> {
  holdRest(ANSWERED_IN_MS);
  await work();
  afterPaint(() => holdRest(0));
}

const following: Array<() => void> = [];
chartLeads.subscribe((leads) => {
  if (!leads) for (const run of following.splice(0)) run();
});

export function afterChart(run: () => void): void {
  if (chartLeads.peek()) following.push(run);
  else run();
}

/** What `read` gives, once the chart has shown it. */
export const behindChart = <T>(source: ReadonlySignal<unknown>, read: () => T): ReadonlySignal<T> =>
  steadied(source, read, chartLeads);

// A row that has been dealt with leaves its list, and a gloved double tap must not hit the next.
const DOUBLE_TAP_MS = 500;
const SAME_SPOT_PX = 24;
let last: { row: Element; at: number; y: number } | undefined;

addEventListener(
  "click",
  (event) => {
    const row = (event.target as Element).closest(".row");
    if (!row || !event.detail) return;
    const soon = last && event.timeStamp - last.at < DOUBLE_TAP_MS;
    const slid = last && !last.row.isConnected && Math.abs(event.clientY - last.y) < SAME_SPOT_PX;
    if (soon && slid && !row.closest(".sheet")) {
      event.stopPropagation();
      hold(0);
    } else last = { row, at: event.timeStamp, y: event.clientY };
  },
  true,
);

/** What `read` gives, held still during a touch unless `source` itself changes. */
export function steadied<T>(
  source: ReadonlySignal<unknown>,
  read: () => T,
  still: ReadonlySignal<boolean> = touching,
): ReadonlySignal<T> {
  const fresh = computed(read); // so that a touch alone does not run it again
  let held: { from: unknown; value: T } | undefined;
  return computed(() => {
    if (!still.value || !held || held.from !== source.value) {
      held = { from: source.value, value: fresh.value };
    }
    return held.value;
  });
}
