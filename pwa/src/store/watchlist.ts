// The incidents whose alarms must reach this device wherever the app is: every working one that it
// has opened, or that its unit is on. They stay in memory and on the live stream, also after a
// restart, but sync in the background and do not count as open.

import { effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { computedByValue } from "../link/by-value.ts";
import { group } from "../sync/replica/joining.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Storage } from "./storage.ts";
import type { StoredLog } from "./stored-log.ts";
import type { Session } from "./types.ts";

const PREFIX = "watch/";
const WATCHED_AT_ONCE = 16;
/** An incident with no entry for this long was left without being terminated. */
const ABANDONED_MS = 7 * 86_400_000;

/** Why an incident matters to this device. */
interface Interest {
  openedAt?: number;
  /** The key that the device's unit had when it was found on the incident. */
  unit?: string;
}

export interface WatchlistServices {
  storage: Storage;
  catalogue: Catalogue;
  now(): number;
  /** The key of the unit that this device rides on. */
  ownUnit: ReadonlySignal<string | null>;
  /** The logs that are in memory. It subscribes the caller. */
  loaded(): StoredLog[];
  mayReach(id: string): boolean;
  open(id: string): Promise<Session>;
}

export class Watchlist {
  /** One for each watched board, however many logs it has. */
  readonly sessions = signal<Session[]>([]);
  readonly #department: string;
  readonly #services: WatchlistServices;
  readonly #interests = signal(new Map<string, Interest>());
  readonly #opening = new Map<string, Promise<Session>>();

  constructor(department: string, services: WatchlistServices) {
    this.#department = department;
    this.#services = services;
    const wanted = computedByValue(() => this.#choose());
    effect(() => this.#findOwnUnit());
    wanted.subscribe((ids) => this.#keep(ids));
  }

  read(values: Map<string, unknown>): void {
    const all = new Map(this.#interests.peek());
    for (const [name, interest] of values) {
      if (name.startsWith(PREFIX)) all.set(name.slice(PREFIX.length), interest as Interest);
    }
    this.#interests.value = all;
    this.#keep(this.#choose()); // tries again any that could not be read
  }

  /** Notes that an officer has opened the incident here. */
  add(id: string): void {
    this.#note(id, { openedAt: this.#services.now() });
  }

  #note(id: string, change: Interest): void {
    const interest = { ...this.#interests.peek().get(id), ...change };
    this.#interests.value = new Map(this.#interests.peek()).set(id, interest);
    // A bad disk is reported when an event cannot be saved.
    this.#services.storage.writeValue(this.#department, PREFIX + id, interest).catch(() => {});
  }

  #findOwnUnit(): void {
    const key = this.#services.ownUnit.value;
    for (const storedLog of key ? this.#services.loaded() : []) {
      const unit = key && hasUnit(storedLog, key) ? key : undefined;
      if (unit !== this.#interests.peek().get(storedLog.id)?.unit)
        untracked(() => this.#note(storedLog.id, { unit }));
    }
  }

  /** Of joined logs it takes the one last opened, since that one has the device's position. */
  #choose(): string[] {
    const { catalogue, ownUnit, now, mayReach } = this.#services;
    const interests = this.#interests.value;
    const openedAt = (id: string) => interests.get(id)?.openedAt ?? 0;
    const matters = (id: string) => openedAt(id) > 0 || interests.get(id)?.unit === ownUnit.value;
    return catalogue.incidents.value
      .filter((one) => !one.terminated && now() - one.updated_at < ABANDONED_MS)
      .sort((a, b) => b.updated_at - a.updated_at)
      .flatMap(({ id, joined = [] }) =>
        [...group(id, (other) => catalogue.claims(other)), ...joined]
          .filter((one) => matters(one) && mayReach(one))
          .sort((a, b) => openedAt(b) - openedAt(a))
          .slice(0, 1),
      )
      .slice(0, WATCHED_AT_ONCE)
      .sort();
  }

  #keep(ids: string[]): void {
    for (const [id, opening] of this.#opening) {
      if (ids.includes(id)) continue;
      this.#opening.delete(id);
      this.sessions.value = this.sessions.peek().filter((session) => session.id !== id);
      opening.then(
        (session) => session.close(),
        () => {},
      );
    }
    for (const id of new Set(ids.filter((one) => !this.#opening.has(one)))) {
      const opening = this.#services.open(id);
      const isWanted = () => this.#opening.get(id) === opening;
      this.#opening.set(id, opening);
      opening.then(
        (session) => {
          if (isWanted()) this.sessions.value = [...this.sessions.peek(), session];
        },
        () => isWanted() && this.#opening.delete(id),
      );
    }
  }
}

/** It subscribes the caller, and folds only a log that names the unit. */
function hasUnit(storedLog: StoredLog, key: string): boolean {
  void storedLog.size.value;
  const { facts } = storedLog.replica.incident;
  if (!facts.all("status").has(key) && !facts.all("place").has(key)) return false;
  return storedLog.board.value.units.some(
    (unit) => [unit.key, unit.part_of].includes(key) && (unit.status !== "released" || unit.inside),
  );
}
