/** Keeps the screen on. The browser drops the lock whenever the app is hidden. */

import { signal } from "@preact/signals";
import { installed, iosIsAtLeast, onIos } from "../shared/platform.ts";

export const mayFallAsleep = signal(false);

/** Before iOS 18.4, an installed app is told that it has the lock, and the screen still sleeps. */
const lockIsFalse = onIos && installed && !iosIsAtLeast(18, 4);

export async function requestWakeLock(): Promise<WakeLockSentinel | null> {
  const lock = await navigator.wakeLock?.request().catch(() => null);
  return lock ?? null;
}

/** Whether a lock will keep the screen on. */
export const keepsAwake = (lock: WakeLockSentinel | null): boolean => lock !== null && !lockIsFalse;

/** Keeps the screen on, and returns a function that lets it sleep again. */
export function stayAwake(): () => void {
  let lock: Promise<WakeLockSentinel | null> = Promise.resolve(null);
  const take = () => {
    if (document.hidden) return;
    lock = lock.then(async (held) => {
      const taken = held?.released === false ? held : await requestWakeLock();
      mayFallAsleep.value = !keepsAwake(taken);
      return taken;
    });
  };
  const watching = new AbortController();
  take();
  // Safari grants it only after a tap.
  for (const name of ["visibilitychange", "click"]) {
    document.addEventListener(name, take, { signal: watching.signal });
  }
  return () => {
    watching.abort();
    lock.then((held) => held?.release());
  };
}
