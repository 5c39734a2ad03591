// What the device needs of a disk. One acceptance suite runs against every implementation.

/** One incident of one department. */
export type Shelf = readonly [department: string, incident: string];

/** An event's line, with when and by which way this device first held it. */
export interface Held {
  fingerprint: string;
  line: string;
  at: number;
  via: string;
  /** The device that had brought it to that server, if not its writer. */
  relay?: string;
}

export interface Storage {
  /** All or nothing, and on disk when it resolves. An event already held keeps its arrival. */
  append(shelf: Shelf, events: Held[]): Promise<void>;
  /** In any order or, given `skip`, in the order of storing and without the first so many. */
  load(shelf: Shelf, skip?: number): Promise<Held[]>;
  /** How many events each of a department's incidents has, without reading them. */
  sizes(department: string): Promise<Map<string, number>>;
  /** Small records by name. The scope is a department, or `DEVICE`. */
  notes(scope: string): Promise<Map<string, unknown>>;
  note(scope: string, name: string, value: unknown): Promise<void>;
}

export const DEVICE = "";

export function isFull(error: unknown): boolean {
  return error instanceof Error && error.name === "QuotaExceededError";
}
