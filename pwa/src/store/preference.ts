import { effect, type Signal, signal } from "@preact/signals";

const PREFIX = "fireground.v1.";
const known = new Map<string, Signal<unknown>>();

/** Small values in `localStorage`, which can be read before the database is open. */
export const localValues = {
  read(name: string): unknown {
    try {
      return JSON.parse(localStorage.getItem(PREFIX + name) ?? "");
    } catch {
      return undefined;
    }
  },
  write(name: string, value: unknown): void {
    try {
      localStorage.setItem(PREFIX + name, JSON.stringify(value));
    } catch {
      // It lasts as long as this page. A full or forbidden disk is reported by the database.
    }
  },
};

/** A signal whose value is kept on this device, and is the same in every tab. */
export function preference<T>(name: string, fallback: T): Signal<T> {
  const key = `preference.${name}`;
  if (known.has(key)) return known.get(key) as Signal<T>;
  let saved = (localValues.read(key) ?? fallback) as T;
  const value = signal(saved);
  known.set(key, value);
  effect(() => {
    if (value.value === saved) return;
    saved = value.value;
    localValues.write(key, saved);
  });
  globalThis.addEventListener?.("storage", (event) => {
    if (event.key !== PREFIX + key) return;
    saved = (localValues.read(key) ?? fallback) as T;
    value.value = saved;
  });
  return value;
}
