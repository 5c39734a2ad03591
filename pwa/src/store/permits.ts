// Which on-scene servers the page may call. The service worker adds exactly these to the content
// security policy as the page loads, so an address learned later needs one reload.

import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { isAddress, readPermits, writePermits } from "../link/allowed-addresses.ts";
import { preference } from "./preference.ts";
import { startsOffline } from "./updates.ts";

const TYPED_MS = 24 * 3_600_000;

const typed = preference<{ address: string; at: number } | null>("on-scene", null);
const permitted = signal<string[]>([]);
let written: Promise<unknown> = Promise.resolve();

/** From the main server, or from an officer within the last day. */
export const sceneAddresses = signal<string[]>([]);
export const callable = computed(() =>
  sceneAddresses.value.filter((address) => permitted.value.includes(address)),
);
export const needsReload = computed(
  () => startsOffline.value && callable.value.length < sceneAddresses.value.length,
);

export async function keepPermits(
  settings: ReadonlySignal<Record<string, unknown>>,
): Promise<void> {
  if (navigator.serviceWorker?.controller) permitted.value = await readPermits();
  effect(() => {
    const fresh = typed.value && Math.abs(Date.now() - typed.value.at) < TYPED_MS;
    const all = [settings.value["on-scene"], fresh && typed.value?.address].flat();
    const addresses = [...new Set(all.filter(isAddress))];
    sceneAddresses.value = addresses;
    written = written.then(() => writePermits(addresses)).catch(() => {});
  });
}

/** Reloads if it must, which loses nothing: every tap is already on the disk. */
export async function connectOnScene(address?: string): Promise<void> {
  if (address) typed.value = { address, at: Date.now() };
  await written;
  if (needsReload.peek()) location.reload();
}
