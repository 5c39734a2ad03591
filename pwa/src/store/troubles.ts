// What can go wrong on a device, in an officer's words. Each goes away when it stops being true.

import { computed, signal } from "@preact/signals";
import { isFull } from "./storage.ts";
import type { Trouble } from "./types.ts";

export class Troubles {
  readonly #raised = signal<Trouble[]>([]);
  readonly all = computed(() => this.#raised.value);

  raise(trouble: Trouble): void {
    const others = this.#raised.peek().filter(({ id }) => id !== trouble.id);
    this.#raised.value = [...others, trouble];
  }

  clear(id: string): void {
    const others = this.#raised.peek().filter((trouble) => trouble.id !== id);
    if (others.length < this.#raised.peek().length) this.#raised.value = others;
  }
}

export const SAVE_FAILED = "save";

export function saveFailed(error: unknown): Trouble {
  return isFull(error)
    ? {
        id: SAVE_FAILED,
        title: "This device is full and cannot save",
        advice: "Use the radio. Delete photos or apps to make room, then try again.",
      }
    : {
        id: SAVE_FAILED,
        title: "This device could not save",
        advice: "Try again. If it fails again, use the radio, and close and reopen the app.",
      };
}

export const NO_STORAGE: Trouble = {
  id: "no-storage",
  title: "This browser will not keep anything",
  advice:
    "Changes that are not synced are lost if the app closes. Leave private browsing, or allow this site to store data.",
};

export const STORAGE_LOST: Trouble = {
  id: "storage-lost",
  title: "This device's saved incidents were erased",
  advice:
    "They come back from the server when there is signal. Check the board for changes that had not synced.",
};

export const INSECURE: Trouble = {
  id: "insecure",
  title: "The app cannot start without signal at this address",
  advice: "Do not close or reload it while offline. Ask your administrator for an https address.",
};

export const REVOKED: Trouble = {
  id: "revoked",
  title: "This device no longer has access",
  advice: "Nothing is syncing. Its changes are kept, and are sent once it joins with a new code.",
};

export const SKEW = "skew";

export function skewed(offset: number): Trouble {
  const minutes = Math.round(Math.abs(offset) / 60_000);
  const amount =
    minutes < 120
      ? `${minutes} min`
      : minutes < 2_880
        ? `${Math.round(minutes / 60)} hours`
        : `${Math.round(minutes / 1_440)} days`;
  return {
    id: SKEW,
    title: `This device's clock is ${amount} ${offset > 0 ? "slow" : "fast"}`,
    advice: "The board uses the server's time. Set the device's date and time to automatic.",
  };
}

export function entriesRefused(incident: string, reasons: string[]): Trouble {
  const [count, them] =
    reasons.length === 1 ? ["1 entry", "it"] : [`${reasons.length} entries`, "them"];
  return {
    id: `refused-${incident}`,
    title: `The server would not take ${count}`,
    advice: `${[...new Set(reasons)].slice(0, 3).join(" ")} Only this device has ${them}: use the radio.`,
  };
}

export function syncRefused(reason: string): Trouble {
  return {
    id: "sync-refused",
    title: "The server is not taking changes",
    advice: `${reason} Changes are saved on this device. Give anything urgent by radio.`,
  };
}
