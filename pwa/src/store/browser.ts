// The store's platform in a real browser.

import { effect } from "@preact/signals";
import { Http } from "../link/http.ts";
import type { Timers } from "../link/timers.ts";
import { IndexedStorage } from "./indexeddb.ts";
import { callableAddresses, trackOnSceneAddresses } from "./on-scene-addresses.ts";
import type { Platform } from "./platform.ts";
import { localValues } from "./preference.ts";
import type { Store } from "./store.ts";
import { INSECURE } from "./troubles.ts";
import { keepUpToDate } from "./updates.ts";

const NAME = "fireground";
const SLEPT_MS = 90_000; // a hidden tab's timers may run only once a minute

const timers: Timers = {
  wall: () => Date.now(),
  random: () => Math.random(),
  after(ms, run) {
    const timer = setTimeout(run, ms);
    return () => clearTimeout(timer);
  },
};

export const browserPlatform: Required<Platform> = {
  timers,
  localValues,
  zone: Intl.DateTimeFormat().resolvedOptions().timeZone ?? "",
  storage: (dropped) => new IndexedStorage(NAME, timers, dropped),
  transport: (token, origin = "") => new Http(origin, token),
  addresses: callableAddresses,
  reload: () => location.reload(),
  randomId: () =>
    Array.from(crypto.getRandomValues(new Uint8Array(16)), (n) => (n % 32).toString(32)).join(""),
  tabs(hear) {
    const channel = new BroadcastChannel(`${NAME}.v1`);
    channel.onmessage = (event) => hear(event.data);
    return (message) => channel.postMessage(message);
  },
};

export function watchBrowser(store: Store): void {
  const wake = () => void store.wake();
  addEventListener("online", wake);
  addEventListener("offline", wake); // only a hint: a request finds out what is true
  addEventListener("pagehide", () => store.sleep());
  addEventListener("pageshow", (event) => event.persisted && wake());
  document.addEventListener("visibilitychange", () => document.hidden || wake());

  // Closing a laptop's lid fires none of those events, so a jump in the clock counts as waking.
  let ticked = Date.now();
  store.time.ticking.subscribe(() => {
    const slept = Math.abs(Date.now() - ticked) > SLEPT_MS;
    ticked = Date.now();
    if (slept) timers.after(0, wake);
  });

  const joined = () => store.account.identity.value !== null;
  effect(() => void (joined() && navigator.storage?.persist?.().catch(() => {})));
  void trackOnSceneAddresses(store.settings);
  if (isSecureContext) keepUpToDate(store.hasOpenIncident);
  else store.raised.raise(INSECURE);
}
