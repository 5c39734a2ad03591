// Installs the service worker, and moves to a newer build only when nobody would notice.

import { type ReadonlySignal, signal } from "@preact/signals";

const UNTOUCHED_MS = 60_000;
const CHECK_MS = 6 * 3_600_000;
const RETRY_MS = 30_000;

/** True once every file of the app is on this device. */
export const startsOffline = signal(false);
/** True while a newer build is on this device, waiting for a quiet moment. */
export const updateWaiting = signal(false);

let registration: ServiceWorkerRegistration | undefined;

/** Moves to the newer build, unless another tab is open. It reloads once no incident is open. */
export function updateNow(): void {
  registration?.waiting?.postMessage("take-over");
}

export function keepUpToDate(incidentOpen: ReadonlySignal<boolean>): void {
  const workers = navigator.serviceWorker;
  if (!workers || import.meta.env.DEV) return;
  let touched = Date.now();
  let checked = 0;

  const check = async () => {
    checked = Date.now();
    const found = await workers.register("/sw.js");
    registration = found;
    const look = () => {
      updateWaiting.value = Boolean(found.waiting && workers.controller);
    };
    const follow = () => found.installing?.addEventListener("statechange", look);
    found.onupdatefound = follow;
    follow();
    look();
    if (found.active) await found.update();
  };

  const consider = () => {
    // An install that a lost signal cut short is tried until it is done.
    if (!startsOffline.peek() || Date.now() - checked > CHECK_MS) check().catch(() => {});
    const atHome = location.hash.length <= "#/".length;
    const unattended = document.hidden || Date.now() - touched > UNTOUCHED_MS;
    if (atHome && unattended && !incidentOpen.peek()) updateNow();
  };

  let controlled = workers.controller !== null; // the first worker is of this page's own build
  workers.addEventListener("controllerchange", () => {
    if (controlled) incidentOpen.subscribe((open) => open || location.reload());
    controlled = true;
  });
  void workers.ready.then(() => {
    startsOffline.value = true;
  });
  for (const type of ["pointerdown", "keydown"]) {
    addEventListener(type, () => {
      touched = Date.now();
    });
  }
  document.addEventListener("visibilitychange", consider);
  setInterval(consider, RETRY_MS);
  consider();
}
