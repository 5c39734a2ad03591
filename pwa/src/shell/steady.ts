/** Nothing moves under a finger: another device's change waits until the tap has landed. */

import { computed, type ReadonlySignal, signal } from "@preact/signals";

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

/** What `read` gives, held still during a touch unless `source` itself changes. */
export function steadied<T>(source: ReadonlySignal<unknown>, read: () => T): ReadonlySignal<T> {
  let held: { from: unknown; value: T } | undefined;
  return computed(() => {
    if (!touching.value || !held || held.from !== source.value) {
      held = { from: source.value, value: read() };
    }
    return held.value;
  });
}
