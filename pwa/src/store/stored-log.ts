// One incident's events on this device. An event is on disk before it is on the board.
//
// When the disk fails, an officer's own entry is refused with a message. Two kinds are shown and
// sent all the same, and saved when the disk recovers: a Mayday, and other devices' events.
// A full disk must not leave anyone blind or mute.

import { computed, signal } from "@preact/signals";
import type { Action } from "../generated/actions.ts";
import { computedByValue } from "../link/by-value.ts";
import type { SyncedLog } from "../link/channel.ts";
import { FiregroundError } from "../sync/errors.ts";
import type { Event } from "../sync/events/event.ts";
import { Log } from "../sync/events/log.ts";
import { isUrgent, readable, screen } from "../sync/exchange.ts";
import type { Correction } from "../sync/replica/clock.ts";
import type { Incident } from "../sync/replica/incident.ts";
import { claims } from "../sync/replica/joining.ts";
import type { Replica } from "../sync/replica/replica.ts";
import { Snapshot, toStoredEvent } from "./snapshot.ts";
import type { LogKey, Storage, StoredEvent } from "./storage.ts";
import { SAVE_FAILED, saveFailed, type Troubles } from "./troubles.ts";
import type { EventArrival, Received } from "./types.ts";

export const THIS_DEVICE = "here";

export interface LogServices {
  storage: Storage;
  troubles: Troubles;
  author(): { by: string; device: string };
  /** Called with the events that this tab has just recorded, or received from another device. */
  onNewEvents(events: StoredEvent[]): void;
}

/** For joined boards: the board that a tap is made on, and the logs that it is written to. */
export interface JoinedTarget {
  incident: Incident;
  logsFor(tap: Event[]): StoredLog[];
}

export class StoredLog implements SyncedLog {
  readonly id: string;
  readonly replica: Replica;
  readonly size = signal(0);
  readonly station = signal<string | null>(null);
  readonly board = computed(() => {
    void this.size.value;
    return this.replica.board;
  });
  /** The incidents that this log says it is joined to. */
  readonly claims = computedByValue(() => {
    void this.size.value;
    const joins = [...this.replica.incident.facts.all("join").values()];
    return claims(joins.flatMap(({ writes }) => writes.map(({ event }) => event)));
  });
  lastArrival = 0;

  readonly #key: LogKey;
  readonly #services: LogServices;
  readonly #snapshot: Snapshot;
  /** The events that did not come from the snapshot, by line. */
  readonly #rows = new Map<string, StoredEvent>();
  readonly #unsaved = new Set<StoredEvent>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(key: LogKey, replica: Replica, services: LogServices) {
    this.id = key[1];
    this.replica = replica;
    this.#key = key;
    this.#services = services;
    this.#snapshot = new Snapshot(services.storage, key);
  }

  get log(): Log {
    return this.replica.log;
  }

  get allSaved(): boolean {
    return this.#unsaved.size === 0;
  }

  arrival(event: Event): EventArrival | undefined {
    const packed = this.#snapshot.arrival(event);
    const row = packed ? undefined : this.#rows.get(event.line);
    return packed ?? (row && { at: row.at, via: row.relay ?? row.via });
  }

  /** Reads what the disk has and memory lacks, and writes back what the disk has lost. */
  async reconcile(): Promise<void> {
    if (!this.log.size) return this.#firstLoad();
    const before = this.log.events.map((event) =>
      toStoredEvent(event, this.arrival(event) as EventArrival),
    );
    const stored = await this.#services.storage.load(this.#key);
    const kept = new Set([...stored, ...this.#unsaved].map((row) => row.line));
    for (const row of before) if (!kept.has(row.line)) this.#unsaved.add(row);
    this.addStored(stored);
    if (!this.allSaved) await this.#save([]).catch(() => {});
  }

  async #firstLoad(): Promise<void> {
    const uncovered = await this.#snapshot.read();
    this.replica.add(this.#snapshot.events);
    this.lastArrival = Math.max(this.lastArrival, this.#snapshot.lastArrival);
    this.addStored(uncovered);
  }

  /** Puts events on the board that are on disk already. Returns those that were new. */
  addStored(stored: StoredEvent[]): Event[] {
    return this.#add(stored.flatMap((row) => readable([row.line]).map((e) => [e, row] as const)));
  }

  /** Stores an action's events. Actions run one at a time, so each is made in sight of the last. */
  record(action: Action, happened?: number, joined?: () => JoinedTarget): Promise<Event[]> {
    return this.#enqueue(async () => {
      const { replica } = this;
      const { incident, logsFor } = joined?.() ?? {
        incident: replica.incident,
        logsFor: () => [this],
      };
      const events = replica.writer.prepare(incident, action, replica.now(), happened);
      for (const [index, target] of logsFor(events).entries()) {
        // Once one log has stored the entry it is recorded, so a later failure cannot refuse it.
        await target.#saveAndAdd(events, THIS_DEVICE, {
          evenIfUnsaved: index > 0 || events.some(isUrgent),
        });
      }
      return events;
    });
  }

  mendTimes(correction: Correction, events: Event[]): Promise<Event[]> {
    return this.#enqueue(() => this.take(this.replica.mendTimes(correction, events), THIS_DEVICE));
  }

  async receive(lines: string[], via: string): Promise<Received> {
    const [events, refused] = screen(this.log, lines);
    const added = await this.take(events, via);
    return { added: added.length, refused: refused.map(({ reason }) => reason) };
  }

  take(events: Event[], via: string, relays?: Map<string, string>): Promise<Event[]> {
    const fresh = new Log(events.filter((event) => !this.log.has(event))).events;
    return this.#saveAndAdd(fresh, via, { evenIfUnsaved: true, relays });
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(() => {
      Object.assign(this.replica.writer, this.#services.author()); // it may have been renamed
      return work();
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async #saveAndAdd(
    events: Event[],
    via: string,
    { evenIfUnsaved, relays }: { evenIfUnsaved: boolean; relays?: Map<string, string> },
  ) {
    if (!events.length) return [];
    const at = this.replica.now();
    const pairs = events.map((event) => [event, toStoredEvent(event, { at, via })] as const);
    for (const [{ line }, row] of pairs) if (relays?.has(line)) row.relay = relays.get(line);
    const rows = pairs.map(([, row]) => row);
    try {
      await this.#save(rows);
    } catch (error) {
      if (!evenIfUnsaved) throw new FiregroundError(`Not recorded. ${saveFailed(error).title}.`);
      for (const row of rows) this.#unsaved.add(row);
    }
    const added = this.#add(pairs);
    this.#services.onNewEvents(rows);
    this.#snapshot.update(this.log, (event) => this.arrival(event) as EventArrival).catch(() => {});
    return added;
  }

  async #save(rows: StoredEvent[]): Promise<void> {
    const backlog = [...this.#unsaved];
    try {
      await this.#services.storage.append(this.#key, [...backlog, ...rows]);
    } catch (error) {
      this.#services.troubles.raise(saveFailed(error));
      throw error;
    }
    for (const row of backlog) this.#unsaved.delete(row);
    this.#services.troubles.clear(SAVE_FAILED);
  }

  #add(pairs: Array<readonly [Event, StoredEvent]>): Event[] {
    for (const [, row] of pairs) {
      if (this.#rows.has(row.line)) continue;
      this.#rows.set(row.line, row);
      this.lastArrival = Math.max(this.lastArrival, row.at);
    }
    const added = this.replica.add(pairs.map(([event]) => event));
    this.size.value = this.log.size;
    return added;
  }
}
