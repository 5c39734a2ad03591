// One incident's exchange with one server, and what can honestly be said about it.
// When to run an exchange is the endpoint's business.

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { SMALLEST_BATCH_BYTES } from "../generated/limits.ts";
import type { Notice, Presence, SyncRequest } from "../generated/protocol.ts";
import type { Event } from "../sync/event.ts";
import { isUrgent, Peer, readable } from "../sync/exchange.ts";
import { type Log, rangesOf } from "../sync/log.ts";
import type { Contact, Route } from "./contact.ts";
import { hedged } from "./hedge.ts";
import { DEADLINE_MS, overtaken } from "./loop.ts";
import type { LinkStatus } from "./status.ts";

/** How often an open incident is checked while the stream has nothing to say. */
export const IDLE_MS = 45_000;

/** An incident as this device holds it. */
export interface Subject {
  readonly id: string;
  readonly log: Log;
  /** Changes whenever the log grows. */
  readonly size: ReadonlySignal<number>;
  readonly station: ReadonlySignal<string | null>;
  /** `relays` names, by line, the device that brought an event to the server for its writer. */
  take(events: Event[], via: string, relays: Map<string, string>): Promise<unknown>;
}

/** Kept from one page load to the next. All of it is a hint. */
export interface Recollection {
  theirs: SyncRequest["have"] | null;
  syncedAt: number | null;
  devices: Presence[];
}

export class Channel {
  readonly subject: Subject;
  readonly devices = signal<Presence[]>([]);
  /** The other logs that the server says are one with this. */
  readonly joined = signal<string[]>([]);
  /** Why the server turned down the whole of the last request, if it did. */
  readonly objection = signal<string | null>(null);
  readonly unsent: ReadonlySignal<Event[]>;
  readonly status: ReadonlySignal<LinkStatus>;
  /** The server may have something new, or has not yet said that it agrees. */
  due = true;

  readonly #route: Route;
  readonly #contact: Contact;
  readonly #belief = signal(0); // counts changes to the peer
  readonly #syncedAt = signal<number | null>(null);
  readonly #offlineSince = signal<number | null>(null);
  readonly #doubted = signal(false);
  #peer: Peer;
  #latest: SyncRequest | null = null; // the request in flight

  constructor(subject: Subject, route: Route, past?: Recollection) {
    this.subject = subject;
    const { contact } = route;
    this.#route = route;
    this.#contact = contact;
    this.#peer = new Peer(subject.log, past?.theirs ?? null, { readOnly: contact.readOnly() });
    this.#syncedAt.value = past?.syncedAt ?? null;
    this.devices.value = past?.devices ?? [];
    this.unsent = computed(() => this.#watchPeer().unsent());
    this.status = contact.status(() => ({
      agreed: this.agreed && !this.#doubted.value && this.#fresh(),
      unsent: taps(this.unsent.value),
      syncedAt: this.#syncedAt.value,
      offlineSince: this.#offlineSince.value,
    }));
  }

  get agreed(): boolean {
    return this.#watchPeer().synced;
  }

  get refusals(): string[] {
    return [...this.#watchPeer().refused.values()].map(([, reason]) => reason);
  }

  get recollection(): Recollection {
    const theirs = this.#watchPeer().theirs;
    return { theirs, syncedAt: this.#syncedAt.value, devices: this.devices.value };
  }

  /** Something urgent is waiting that is not in the request in flight. */
  get hurried(): boolean {
    const flying = this.#latest?.events ?? [];
    return this.unsent.peek().some((event) => isUrgent(event) && !flying.includes(event.line));
  }

  get carryingUrgent(): boolean {
    return readable(this.#latest?.events?.slice(0, 1) ?? []).some(isUrgent);
  }

  confirmed(eventId: string): boolean {
    const [writer = "", number] = eventId.split(".");
    const seq = Number(number);
    const ranges = rangesOf(this.#watchPeer().theirs ?? {}, writer);
    const held = ranges.some(([low, high]) => low <= seq && seq <= high);
    const refused = Array.from(this.#peer.refused.values(), ([event]) => event);
    return held && ![...this.unsent.value, ...refused].some((event) => event.id === eventId);
  }

  /** Notes events that came from the server. Call before they are added to the log. */
  heard(events: Event[]): void {
    this.#peer.heard(events);
    this.#belief.value++;
  }

  present(devices: Presence[]): void {
    const merged = new Map([...this.devices.peek(), ...devices].map((one) => [one.device, one]));
    this.devices.value = [...merged.values()];
  }

  /** The link may have died, so it is not called synced until the server answers again. */
  doubt(): void {
    this.#doubted.value = true;
    this.due = true;
  }

  /** For new credentials, under which what was refused may be welcome. */
  renew(): void {
    const readOnly = this.#contact.readOnly();
    this.#peer = new Peer(this.subject.log, this.#peer.theirs, { readOnly });
    this.#latest = null;
    this.#belief.value++;
    this.due = true;
  }

  /** One request. Afterwards `due` says whether another would help. */
  async exchange(signal: AbortSignal): Promise<void> {
    const { transport, timers } = this.#route;
    const request = this.#peer.request(this.subject.station.peek() ?? "");
    // When nothing is expected the digest says it all, and the holdings would be most of the cost.
    const routine = !this.due && this.#peer.synced;
    const sent = routine ? { ...request, have: {}, max_bytes: SMALLEST_BATCH_BYTES } : request;
    this.#latest = request;
    this.due = false;
    try {
      const pressing = () => this.#latest === request && this.carryingUrgent;
      const send = (each: AbortSignal) => transport.sync(this.subject.id, sent, each);
      const response = await this.#contact.ask(() => hedged(timers, signal, pressing, send));
      const events = readable(response.events ?? []);
      this.heard(events);
      await this.subject.take(events, this.#contact.name, relaysIn(response));
      if (this.#latest !== request) return;
      batch(() => {
        if (this.#peer.absorb(request, response)) this.due = true;
        if (this.#peer.synced) this.#syncedAt.value = this.#contact.now();
        if (response.devices) this.devices.value = response.devices;
        if (`${response.joined ?? []}` !== `${this.joined.peek()}`)
          this.joined.value = response.joined ?? [];
        this.#belief.value++;
        this.#offlineSince.value = this.objection.value = null;
        this.#doubted.value = false;
      });
    } catch (error) {
      this.due = true;
      if (this.#latest === request && !overtaken(signal)) this.#failed(error);
      throw error;
    } finally {
      if (this.#latest === request) this.#latest = null;
    }
  }

  #failed(error: unknown): void {
    this.#peer.failed();
    batch(() => {
      this.#offlineSince.value ??= this.#contact.lostAt(this.#syncedAt.value);
      this.objection.value = this.#contact.objection(error);
    });
  }

  #fresh(): boolean {
    return this.#contact.isWithin(IDLE_MS + DEADLINE_MS, this.#syncedAt.value);
  }

  #watchPeer(): Peer {
    void this.#belief.value;
    void this.subject.size.value;
    return this.#peer;
  }
}

export function relaysIn({ events = [], relayed = {} }: Pick<Notice, "events" | "relayed">) {
  const named = Object.entries(relayed).flatMap(([name, indexes]) =>
    indexes.map((index) => [events[index] ?? "", name] as const),
  );
  return new Map(named);
}

/** One tap can make several events, and an officer counts it as one change. */
export function taps(events: Event[]): number {
  return new Set(events.map(({ envelope }) => `${envelope.writer} ${envelope.at}`)).size;
}
