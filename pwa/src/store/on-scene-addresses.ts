// Which on-scene servers the page may call. The service worker adds exactly these to the content
// security policy as the page loads, so an address learned later needs one reload.

import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import {
  isPrivateAddress,
  readAllowedAddresses,
  writeAllowedAddresses,
} from "../link/allowed-addresses.ts";
import { preference } from "./preference.ts";
import { startsOffline } from "./updates.ts";

const TYPED_MS = 24 * 3_600_000;

const typed = preference<{ address: string; at: number } | null>("on-scene", null);
const allowed = signal<string[]>([]);
let written: Promise<unknown> = Promise.resolve();

/** The on-scene addresses that the main server lists, or that an officer typed in the last day. */
export const onSceneAddresses = signal<string[]>([]);
export const callableAddresses = computed(() =>
  onSceneAddresses.value.filter((address) => allowed.value.includes(address)),
);
export const needsReload = computed(
  () => startsOffline.value && callableAddresses.value.length < onSceneAddresses.value.length,
);

export async function trackOnSceneAddresses(
  settings: ReadonlySignal<Record<string, unknown>>,
): Promise<void> {
  if (navigator.serviceWorker?.controller) allowed.value = await readAllowedAddresses();
  effect(() => {
    const fresh = typed.value && Math.abs(Date.now() - typed.value.at) < TYPED_MS;
    const all = [settings.value["on-scene"], fresh && typed.value?.address].flat();
    const addresses = [...new Set(all.filter(isPrivateAddress))];
    onSceneAddresses.value = addresses;
    written = written.then(() => writeAllowedAddresses(addresses)).catch(() => {});
  });
}

/** Allows an address, and reloads if that is needed. Every tap is on disk, so nothing is lost. */
export async function connectOnScene(address?: string): Promise<void> {
  if (address) typed.value = { address, at: Date.now() };
  await written;
  if (needsReload.peek()) location.reload();
}
