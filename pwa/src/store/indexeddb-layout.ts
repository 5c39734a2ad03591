// Where things are in the device's database.

import type { DBSchema, IDBPDatabase } from "idb";
import type { LogKey, StoredEvent } from "./storage.ts";

export const STRICT = { durability: "strict" } as const;

export interface Schema extends DBSchema {
  events: { key: [department: string, incident: string, fingerprint: string]; value: StoredEvent };
  sizes: { key: [department: string, incident: string]; value: [string, number] };
  notes: { key: [scope: string, name: string | number]; value: [string, unknown] };
}
export type Database = IDBPDatabase<Schema>;

/** The scope of the journal, which lists the events that each append added, by the size reached. */
export const journalScope = (key: LogKey): string => `${key.join("/")}/journal`;

/** Matches every key that starts with these parts, since an array sorts after any string. */
export function withPrefix(...parts: string[]): IDBKeyRange {
  return IDBKeyRange.bound(parts, [...parts, []]);
}
