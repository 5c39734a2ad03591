/** Keeps the screen on. The browser drops the lock whenever the app is hidden. */

import { signal } from "@preact/signals";

export const mayFallAsleep = signal(false);

/** Keeps the screen on, and returns a function that lets it sleep again. */
export function stayAwake(): () => void {
  let lock: Promise<WakeLockSentinel | null> = Promise.resolve(null);
  const take = () => {
    if (document.hidden) return;
    lock = lock.then(async (held) => {
      const taken =
        held?.released === false ? held : await navigator.wakeLock?.request().catch(() => null);
      mayFallAsleep.value = !taken;
      return taken ?? null;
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
