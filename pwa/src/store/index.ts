// The store's interface to the screens, which reach storage and the network only through it.

import type { Profile } from "../generated/board.ts";
import { browserPlatform, watchBrowser } from "./browser.ts";
import { Store } from "./store.ts";

export { isPrivateAddress } from "../link/allowed-addresses.ts";
export { computedByValue } from "../link/by-value.ts";
export type { LinkStatus } from "../link/status.ts";
export { connectOnScene, needsReload, onSceneAddresses } from "./on-scene-addresses.ts";
export { preference } from "./preference.ts";
export { NO_STORAGE, SAVE_FAILED } from "./troubles.ts";
export type { EventArrival, Received, Session, Trouble } from "./types.ts";
export { startsOffline, updateNow, updateWaiting } from "./updates.ts";

const store = new Store(browserPlatform);

/** Resolves once the device's own data is read. It never waits for the network. */
export async function startStore(): Promise<void> {
  await store.start();
  watchBrowser(store);
}

export const { identity, canWrite } = store.account;
/** The corrected wall clock. It ticks each second, and on waking. */
export const now = store.time.ticking;
/** The department's settings documents, such as its profile and roster, by name. */
export const settings = store.settings;
/** The incidents on the server and on this device, newest first. */
export const incidents = store.incidents;
/** The working incidents that this device has opened, or that `ownUnit` is on. Do not close them. */
export const watched = store.watched;
export const ownUnit = store.ownUnit;
export const link = store.link;
/** The on-scene server's address if it is answering, and whether one has refused this device. */
export const onSceneServer = store.onScene;
export const troubles = store.troubles;

export function departmentProfile(): Profile {
  return store.profile.value;
}

export const startIncident = store.startIncident.bind(store);
/** Opens an incident. Close the session when done with it. */
export const openIncident = store.openIncident.bind(store);
/** A working incident's own board, without opening it, if it is here. It subscribes the caller. */
export const boardOf = store.boardOf.bind(store);
export const watchIncident = store.watch.bind(store);
export const join = store.join.bind(store);

/** Calls a path under `/api/v1` as this device. Its errors are fit to show to an officer. */
export function api<T>(method: string, path: string, body?: unknown): Promise<T> {
  return store.call<T>(method, path, body);
}

/** Downloads a path under `/api/v1` as a file. Its errors are fit to show to an officer. */
export async function download(path: string): Promise<void> {
  const { saveAsFile } = await import("./download.ts");
  return saveAsFile(store.account.token, path);
}
