// All that screens know of storage and the network.

import type { Profile } from "../generated/board.ts";
import { browser, saveAsFile, watchBrowser } from "./browser.ts";
import { Store } from "./store.ts";

export { isAddress } from "../link/allowed-addresses.ts";
export { computedByValue } from "../link/by-value.ts";
export type { LinkStatus } from "../link/status.ts";
export { connectOnScene, needsReload, sceneAddresses } from "./permits.ts";
export { preference } from "./preference.ts";
export { NO_STORAGE, SAVE } from "./troubles.ts";
export type { Arrival, Received, Session, Trouble } from "./types.ts";
export { startsOffline, updateNow, updateWaiting } from "./updates.ts";

const store = new Store(browser);

/** Resolves once the device's own data is read. It never waits for the network. */
export async function startStore(): Promise<void> {
  await store.start();
  watchBrowser(store);
}

export const { identity, canWrite } = store.account;
/** The corrected wall clock. It ticks each second, and on waking. */
export const now = store.time.ticking;
/** The department's documents by name. */
export const settings = store.settings;
/** The server's incidents and this device's, newest first. */
export const incidents = store.incidents;
export const link = store.link;
/** Where the on-scene server is answering, and whether one has turned this device away. */
export const scene = store.scene;
export const troubles = store.troubles;

export function departmentProfile(): Profile {
  return store.profile.value;
}

export const startIncident = store.startIncident.bind(store);
/** Close the session when done with it. */
export const openIncident = store.openIncident.bind(store);
/** A working incident's own board, if it is on this device, without opening it. Subscribes. */
export const boardOf = store.boardOf.bind(store);
export const join = store.join.bind(store);

/** An authenticated call, with a path under `/api/v1`. Its errors can be shown. */
export function api<T>(method: string, path: string, body?: unknown): Promise<T> {
  return store.call<T>(method, path, body);
}

/** Saves what the server has at a path under `/api/v1` as a file. Its errors can be shown. */
export function download(path: string): Promise<void> {
  return saveAsFile(store.account.token, path);
}
