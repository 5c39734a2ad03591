import type { LogKey, Storage, StoredEvent } from "./storage.ts";

/** Storage that lasts as long as the page, for simulations and browsers that store nothing. */
export class MemoryStorage implements Storage {
  readonly volatile = true;
  readonly #events = new Map<string, Map<string, Map<string, StoredEvent>>>();
  readonly #values = new Map<string, Map<string, unknown>>();

  async append([department, incident]: LogKey, events: StoredEvent[]): Promise<void> {
    const log = inner(inner(this.#events, department), incident);
    for (const event of events) {
      if (!log.has(event.fingerprint)) log.set(event.fingerprint, { ...event });
    }
  }

  async load([department, incident]: LogKey, skip = 0): Promise<StoredEvent[]> {
    const log = this.#events.get(department)?.get(incident);
    return [...(log?.values() ?? [])].slice(skip).map((event) => ({ ...event }));
  }

  async sizes(department: string): Promise<Map<string, number>> {
    const logs = this.#events.get(department) ?? [];
    return new Map(Array.from(logs, ([incident, log]) => [incident, log.size]));
  }

  async readValues(scope: string): Promise<Map<string, unknown>> {
    return structuredClone(inner(this.#values, scope));
  }

  async writeValue(scope: string, name: string, value: unknown): Promise<void> {
    inner(this.#values, scope).set(name, structuredClone(value));
  }

  async erase([department, incident]: LogKey, fingerprints: string[]): Promise<void> {
    const logs = inner(this.#events, department);
    const log = inner(logs, incident);
    for (const fingerprint of fingerprints) log.delete(fingerprint);
    if (!log.size) logs.delete(incident);
    this.#values.delete(`${department}/${incident}`);
  }

  async eraseValue(scope: string, name: string): Promise<void> {
    this.#values.get(scope)?.delete(name);
  }
}

function inner<T>(outer: Map<string, Map<string, T>>, key: string): Map<string, T> {
  const found = outer.get(key) ?? new Map<string, T>();
  outer.set(key, found);
  return found;
}
