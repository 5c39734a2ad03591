// The device's disk. A later version may add stores and fields, and must keep these as they are:
// a tab of this build can still be open, at a fire, when another tab upgrades the database.

import { openDB, unwrap } from "idb";
import { type Timers, within } from "../link/timers.ts";
import {
  type Database,
  journalScope,
  type Schema,
  STRICT,
  withPrefix,
} from "./indexeddb-layout.ts";
import { isFull, type LogKey, type Storage, type StoredEvent } from "./storage.ts";

const VERSION = 1;
const STALL_MS = 10_000;
const REOPEN_PAUSE_MS = 50;
const MOST_REOPENS = 100;

export class IndexedStorage implements Storage {
  readonly #name: string;
  readonly #timers: Timers;
  readonly #dropped: () => void;
  #connection: Promise<Database> | null = null;
  /** A connection has failed, and `dropped` has not been called since. */
  #failed = false;

  /** `dropped` is called when a connection is lost, as the database may have been erased with it. */
  constructor(name: string, timers: Timers, dropped: () => void) {
    this.#name = name;
    this.#timers = timers;
    this.#dropped = dropped;
  }

  append([department, incident]: LogKey, events: StoredEvent[]): Promise<void> {
    return this.#use(async (database) => {
      const transaction = database.transaction(["events", "sizes", "notes"], "readwrite", STRICT);
      const write = async () => {
        const rows = unwrap(transaction.objectStore("events"));
        const added = events.map(({ fingerprint }): string | null => fingerprint);
        for (const [index, event] of events.entries()) {
          const request = rows.add(event, [department, incident, event.fingerprint]);
          request.onerror = (failure) => {
            if (request.error?.name !== "ConstraintError") return;
            failure.preventDefault(); // it is already stored, perhaps by another tab
            failure.stopPropagation();
            added[index] = null;
          };
        }
        const sizes = transaction.objectStore("sizes");
        const [, before = 0] = (await sizes.get([department, incident])) ?? [];
        const fingerprints = added.filter((fingerprint) => fingerprint !== null);
        if (!fingerprints.length) return;
        const size = before + fingerprints.length;
        const notes = unwrap(transaction.objectStore("notes"));
        unwrap(sizes).put([incident, size], [department, incident]);
        notes.put(["", fingerprints], [journalScope([department, incident]), size]);
        transaction.commit(); // saves waiting for each put to report back
      };
      const abandon = (error: unknown) => {
        if (!transaction.error) transaction.abort(); // so that half of a tap is never kept
        throw transaction.error ?? error;
      };
      await Promise.all([transaction.done, write().catch(abandon)]);
    });
  }

  load(key: LogKey, skip?: number): Promise<StoredEvent[]> {
    return this.#use(async (database) => {
      if (skip === undefined) return database.getAll("events", withPrefix(...key));
      const transaction = database.transaction(["events", "sizes", "notes"]);
      const later = IDBKeyRange.bound([journalScope(key), skip + 1], [journalScope(key), Infinity]);
      const [[, size = 0] = [], appends] = await Promise.all([
        transaction.objectStore("sizes").get([...key]),
        transaction.objectStore("notes").getAll(later),
        transaction.done,
      ]);
      const fingerprints = appends.flatMap(([, added]) => added as string[]);
      if (size <= skip || fingerprints.length < size - skip) return [];
      const rows = database.transaction("events");
      const found = fingerprints.slice(skip - size).map((one) => rows.store.get([...key, one]));
      const [stored] = await Promise.all([Promise.all(found), rows.done]);
      return stored.filter((row) => row !== undefined);
    });
  }

  async sizes(department: string): Promise<Map<string, number>> {
    return new Map(await this.#use((database) => database.getAll("sizes", withPrefix(department))));
  }

  async readValues(scope: string): Promise<Map<string, unknown>> {
    return new Map(await this.#use((database) => database.getAll("notes", withPrefix(scope))));
  }

  writeValue(scope: string, name: string, value: unknown): Promise<void> {
    return this.#use(async (database) => {
      const transaction = database.transaction("notes", "readwrite", STRICT);
      await Promise.all([transaction.done, transaction.store.put([name, value], [scope, name])]);
    });
  }

  async erase(key: LogKey, fingerprints: string[]): Promise<void> {
    const { eraseEvents } = await import("./indexeddb-erase.ts"); // seldom needed
    return this.#use((database) => eraseEvents(database, key, fingerprints));
  }

  eraseValue(scope: string, name: string): Promise<void> {
    return this.#use((database) => database.delete("notes", [scope, name]));
  }

  /**
   * Tries the work once more on a new connection if it fails. All work here is safe to repeat.
   *
   * iOS drops or hangs connections without an event, and an erasure in the middle of a transaction
   * shows only as that transaction failing. So a second try that works is reported as a drop. One
   * that fails too is not: the store answers a report by saving again, which would never end.
   */
  async #use<T>(work: (database: Database) => Promise<T>): Promise<T> {
    try {
      return await this.#attempt(work);
    } catch (error) {
      if (isFull(error)) throw error;
    }
    const result = await this.#attempt(work);
    if (this.#failed) this.#reportDrop();
    return result;
  }

  async #attempt<T>(work: (database: Database) => Promise<T>): Promise<T> {
    this.#connection ??= this.#open(VERSION);
    const connection = this.#connection;
    const stalled = () => new Error("The device's storage is not answering.");
    try {
      return await within(STALL_MS, this.#timers, connection.then(work), stalled);
    } catch (error) {
      if (!isFull(error) && this.#connection === connection) {
        this.#close();
        this.#failed = true;
      }
      throw error;
    }
  }

  #reportDrop(): void {
    this.#failed = false;
    this.#dropped();
  }

  async #open(version: number | undefined, reopens = 0): Promise<Database> {
    let created = false;
    const closedByBrowser = () => {
      this.#close();
      this.#reportDrop();
    };
    try {
      const opened = await openDB<Schema>(this.#name, version, {
        upgrade(database) {
          database.createObjectStore("events");
          database.createObjectStore("sizes");
          database.createObjectStore("notes");
          created = true;
        },
        blocking: closedByBrowser,
        terminated: closedByBrowser,
      });
      if (created && this.#failed) this.#reportDrop(); // it was erased, however the retry ends
      return opened;
    } catch (error) {
      const name = error instanceof Error ? error.name : "";
      if (name === "VersionError" && version) return this.#open(undefined); // a newer build made it
      if (name !== "AbortError" || reopens === MOST_REOPENS) throw error;
      // While Chromium is erasing a database, it aborts every attempt to open it.
      await new Promise<void>((resolve) => this.#timers.after(REOPEN_PAUSE_MS, resolve));
      return this.#open(version, reopens + 1);
    }
  }

  #close(): void {
    this.#connection?.then(
      (database) => database.close(),
      () => {},
    );
    this.#connection = null;
  }
}
