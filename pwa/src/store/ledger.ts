// One incident's events on this device. An event is on disk before it is on the board.
//
// When the disk fails, an officer's own entry is refused to their face. Two kinds are shown and
// sent all the same, and saved when the disk recovers: a Mayday, and other devices' events.
// A full disk must not leave anyone blind or mute.

import { computed, signal } from "@preact/signals";
import type { Action } from "../generated/actions.ts";
import { computedByValue } from "../link/by-value.ts";
import type { Subject } from "../link/channel.ts";
import type { Correction } from "../sync/clock.ts";
import { FiregroundError } from "../sync/errors.ts";
import type { Event } from "../sync/event.ts";
import { isUrgent, readable, screen } from "../sync/exchange.ts";
import type { Incident } from "../sync/incident.ts";
import { claims } from "../sync/joining.ts";
import { Log } from "../sync/log.ts";
import type { Replica } from "../sync/replica.ts";
import { rowOf, Snapshot } from "./snapshot.ts";
import type { Held, Shelf, Storage } from "./storage.ts";
import { SAVE, saveFailed, type Troubles } from "./troubles.ts";
import type { Arrival, Received } from "./types.ts";

export const HERE = "here";

export interface Desk {
  storage: Storage;
  troubles: Troubles;
  author(): { by: string; device: string };
  /** Called with the events that this tab has just recorded, or received from another device. */
  gained(events: Held[]): void;
}

/** The board that a tap is made on, and the logs that it is written to. */
export interface Among {
  incident: Incident;
  homes(tap: Event[]): Ledger[];
}

export class Ledger implements Subject {
  readonly id: string;
  readonly replica: Replica;
  readonly size = signal(0);
  readonly station = signal<string | null>(null);
  readonly board = computed(() => {
    void this.size.value;
    return this.replica.board;
  });
  /** The incidents that this log says it is one with. */
  readonly claims = computedByValue(() => {
    void this.size.value;
    const joins = [...this.replica.incident.facts.all("join").values()];
    return claims(joins.flatMap(({ writes }) => writes.map(({ event }) => event)));
  });
  lastArrival = 0;

  readonly #shelf: Shelf;
  readonly #desk: Desk;
  readonly #snapshot: Snapshot;
  readonly #held = new Map<string, Held>(); // by line: all that did not come from the snapshot
  readonly #unsaved = new Set<Held>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(shelf: Shelf, replica: Replica, desk: Desk) {
    this.id = shelf[1];
    this.replica = replica;
    this.#shelf = shelf;
    this.#desk = desk;
    this.#snapshot = new Snapshot(desk.storage, shelf);
  }

  get log(): Log {
    return this.replica.log;
  }

  get allSaved(): boolean {
    return this.#unsaved.size === 0;
  }

  arrival(event: Event): Arrival | undefined {
    const packed = this.#snapshot.arrival(event);
    const held = packed ? undefined : this.#held.get(event.line);
    return packed ?? (held && { at: held.at, via: held.relay ?? held.via });
  }

  /** Reads what the disk has and memory lacks, and writes back what the disk has lost. */
  async reconcile(): Promise<void> {
    if (!this.log.size) return this.#open();
    const before = this.log.events.map((event) => rowOf(event, this.arrival(event) as Arrival));
    const stored = await this.#desk.storage.load(this.#shelf);
    const kept = new Set([...stored, ...this.#unsaved].map((held) => held.line));
    for (const held of before) if (!kept.has(held.line)) this.#unsaved.add(held);
    this.show(stored);
    if (!this.allSaved) await this.#save([]).catch(() => {});
  }

  async #open(): Promise<void> {
    const loose = await this.#snapshot.read();
    this.replica.add(this.#snapshot.events);
    this.lastArrival = Math.max(this.lastArrival, this.#snapshot.lastArrival);
    this.show(loose);
  }

  /** Puts events on the board that are on disk already. Returns those that were new. */
  show(stored: Held[]): Event[] {
    return this.#add(
      stored.flatMap((held) => readable([held.line]).map((e) => [e, held] as const)),
    );
  }

  /** One at a time, so that each action is made with the one before it in view. */
  record(action: Action, happened?: number, among?: () => Among): Promise<Event[]> {
    return this.#inTurn(async () => {
      const { replica } = this;
      const { incident, homes } = among?.() ?? { incident: replica.incident, homes: () => [this] };
      const events = replica.writer.prepare(incident, action, replica.now(), happened);
      for (const [index, home] of homes(events).entries()) {
        // Once one log has it, it is recorded.
        await home.#enter(events, HERE, { regardless: index > 0 || events.some(isUrgent) });
      }
      return events;
    });
  }

  mendTimes(correction: Correction, events: Event[]): Promise<Event[]> {
    return this.#inTurn(() => this.take(this.replica.mendTimes(correction, events), HERE));
  }

  async receive(lines: string[], via: string): Promise<Received> {
    const [events, refused] = screen(this.log, lines);
    const added = await this.take(events, via);
    return { added: added.length, refused: refused.map(({ reason }) => reason) };
  }

  take(events: Event[], via: string, relays?: Map<string, string>): Promise<Event[]> {
    const fresh = new Log(events.filter((event) => !this.log.has(event))).events;
    return this.#enter(fresh, via, { regardless: true, relays });
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(() => {
      Object.assign(this.replica.writer, this.#desk.author()); // it may have been renamed
      return work();
    });
    this.#turn = result.catch(() => {});
    return result;
  }

  async #enter(
    events: Event[],
    via: string,
    { regardless, relays }: { regardless: boolean; relays?: Map<string, string> },
  ) {
    if (!events.length) return [];
    const at = this.replica.now();
    const pairs = events.map((event) => [event, rowOf(event, { at, via })] as const);
    for (const [{ line }, held] of pairs) if (relays?.has(line)) held.relay = relays.get(line);
    const rows = pairs.map(([, held]) => held);
    try {
      await this.#save(rows);
    } catch (error) {
      if (!regardless) throw new FiregroundError(`Not recorded. ${saveFailed(error).title}.`);
      for (const held of rows) this.#unsaved.add(held);
    }
    const added = this.#add(pairs);
    this.#desk.gained(rows);
    this.#snapshot.renew(this.log, (event) => this.arrival(event) as Arrival).catch(() => {});
    return added;
  }

  async #save(rows: Held[]): Promise<void> {
    const arrears = [...this.#unsaved];
    try {
      await this.#desk.storage.append(this.#shelf, [...arrears, ...rows]);
    } catch (error) {
      this.#desk.troubles.raise(saveFailed(error));
      throw error;
    }
    for (const held of arrears) this.#unsaved.delete(held);
    this.#desk.troubles.clear(SAVE);
  }

  #add(pairs: Array<readonly [Event, Held]>): Event[] {
    for (const [, held] of pairs) {
      if (this.#held.has(held.line)) continue;
      this.#held.set(held.line, held);
      this.lastArrival = Math.max(this.lastArrival, held.at);
    }
    const added = this.replica.add(pairs.map(([event]) => event));
    this.size.value = this.log.size;
    return added;
  }
}
