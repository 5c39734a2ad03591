import { Timeout, type Timers } from "./timers.ts";

const COPY_EVERY_MS = 1_000;
const COPIES_AT_ONCE = 2;

/**
 * Repeats a request each second until one of them is answered, or `wanted` says to stop.
 *
 * After a phone changes towers, the browser's idle connections are dead and it does not know.
 * Each copy uses one up. The original is never dropped, in case the link is merely slow.
 */
export function hedged<T>(
  timers: Timers,
  signal: AbortSignal,
  wanted: () => boolean,
  request: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const nextCopy = new Timeout(timers);
  const inFlight: AbortController[] = [];
  const stop = () => {
    nextCopy.clear();
    for (const control of inFlight) control.abort();
  };
  signal.addEventListener("abort", stop);
  return new Promise<T>((resolve, reject) => {
    const send = () => {
      if (inFlight.length > COPIES_AT_ONCE) inFlight.splice(1, 1)[0]?.abort();
      const control = new AbortController();
      inFlight.push(control);
      request(control.signal).then(resolve, (error) => inFlight.includes(control) && reject(error));
      nextCopy.set(COPY_EVERY_MS, () => wanted() && send());
    };
    send();
  }).finally(stop);
}
