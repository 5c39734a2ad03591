import type { Held, Shelf, Storage } from "./storage.ts";

/** For a browser that will not store anything, and for simulations. */
export class MemoryStorage implements Storage {
  readonly #events = new Map<string, Map<string, Map<string, Held>>>();
  readonly #notes = new Map<string, Map<string, unknown>>();

  async append([department, incident]: Shelf, events: Held[]): Promise<void> {
    const shelf = inner(inner(this.#events, department), incident);
    for (const event of events) {
      if (!shelf.has(event.fingerprint)) shelf.set(event.fingerprint, { ...event });
    }
  }

  async load([department, incident]: Shelf, skip = 0): Promise<Held[]> {
    const shelf = this.#events.get(department)?.get(incident);
    return [...(shelf?.values() ?? [])].slice(skip).map((event) => ({ ...event }));
  }

  async sizes(department: string): Promise<Map<string, number>> {
    const shelves = this.#events.get(department) ?? [];
    return new Map(Array.from(shelves, ([incident, shelf]) => [incident, shelf.size]));
  }

  async notes(scope: string): Promise<Map<string, unknown>> {
    return structuredClone(inner(this.#notes, scope));
  }

  async note(scope: string, name: string, value: unknown): Promise<void> {
    inner(this.#notes, scope).set(name, structuredClone(value));
  }
}

function inner<T>(outer: Map<string, Map<string, T>>, key: string): Map<string, T> {
  const found = outer.get(key) ?? new Map<string, T>();
  outer.set(key, found);
  return found;
}
