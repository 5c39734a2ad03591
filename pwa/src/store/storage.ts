// What the device needs of a disk. One acceptance suite runs against every implementation.

/** Names one incident of one department. */
export type LogKey = readonly [department: string, incident: string];

/** An event's line, with when and by which way this device first held it. */
export interface StoredEvent {
  fingerprint: string;
  line: string;
  at: number;
  via: string;
  /** The device that brought it to the server, if that was not its writer. */
  relay?: string;
}

export interface Storage {
  /** True if what it holds is gone when the page closes. */
  readonly volatile?: boolean;
  /**
   * Stores all of the events or none, durably. An event that is already stored is left as it is.
   */
  append(key: LogKey, events: StoredEvent[]): Promise<void>;
  /** Returns the events in any order. With `skip`, returns those after the first so many stored. */
  load(key: LogKey, skip?: number): Promise<StoredEvent[]>;
  /** How many events each of a department's incidents has, without reading them. */
  sizes(department: string): Promise<Map<string, number>>;
  /** Returns small values by name. The scope is a department's id, or `DEVICE`. */
  readValues(scope: string): Promise<Map<string, unknown>>;
  writeValue(scope: string, name: string, value: unknown): Promise<void>;
  /** Removes these events and the log's own values, all or none. Any other event stays. */
  erase(key: LogKey, fingerprints: string[]): Promise<void>;
  eraseValue(scope: string, name: string): Promise<void>;
}

export const DEVICE = "";

export function isFull(error: unknown): boolean {
  return error instanceof Error && error.name === "QuotaExceededError";
}
