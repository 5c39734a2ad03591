// One incident's sync with one server, and the status that can be shown for it.
// The endpoint decides when to run an exchange.

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { SMALLEST_BATCH_BYTES } from "../generated/limits.ts";
import type { Notice, Presence, SyncRequest } from "../generated/protocol.ts";
import { kindOf } from "../sync/events/body.ts";
import type { Event } from "../sync/events/event.ts";
import { type Log, rangesOf } from "../sync/events/log.ts";
import { isUrgent, Peer, readable } from "../sync/exchange.ts";
import { hedged } from "./hedge.ts";
import { DEADLINE_MS, overtaken } from "./loop.ts";
import type { ServerAccess, ServerMonitor } from "./monitor.ts";
import type { LinkStatus } from "./status.ts";

/** How often an open incident is checked while the stream has nothing to say. */
export const IDLE_MS = 45_000;

/** What a channel needs of the incident that it syncs. */
export interface SyncedLog {
  readonly id: string;
  readonly log: Log;
  /** Changes whenever the log grows. */
  readonly size: ReadonlySignal<number>;
  readonly station: ReadonlySignal<string | null>;
  /** Stores received events. `relays` maps a line to the device that relayed it to the server. */
  take(events: Event[], via: string, relays: Map<string, string>): Promise<unknown>;
}

/** What a channel saves between page loads. Losing it costs only a longer first sync. */
export interface Checkpoint {
  theirs: SyncRequest["have"] | null;
  syncedAt: number | null;
  devices: Presence[];
}

export class Channel {
  readonly incident: SyncedLog;
  readonly devices = signal<Presence[]>([]);
  /** The other logs that the server says are joined to this one. */
  readonly joined = signal<string[]>([]);
  /** Why the server turned down the whole of the last request, if it did. */
  readonly rejection = signal<string | null>(null);
  readonly unsent: ReadonlySignal<Event[]>;
  readonly status: ReadonlySignal<LinkStatus>;
  /** True if the server may have something new, or has not yet said that it agrees. */
  due = true;

  readonly #server: ServerAccess;
  readonly #monitor: ServerMonitor;
  readonly #peerVersion = signal(0); // goes up whenever the peer changes
  readonly #syncedAt = signal<number | null>(null);
  readonly #offlineSince = signal<number | null>(null);
  readonly #unconfirmed = signal(false);
  #peer: Peer;
  #inFlight: SyncRequest | null = null;

  constructor(incident: SyncedLog, server: ServerAccess, past?: Checkpoint) {
    this.incident = incident;
    const { monitor } = server;
    this.#server = server;
    this.#monitor = monitor;
    this.#peer = new Peer(incident.log, past?.theirs ?? null, { readOnly: monitor.readOnly() });
    this.#syncedAt.value = past?.syncedAt ?? null;
    this.devices.value = past?.devices ?? [];
    this.unsent = computed(() => this.#watchPeer().unsent());
    this.status = monitor.status(() => ({
      agreed: this.agreed && !this.#unconfirmed.value && this.#fresh(),
      unsent: countTaps(this.unsent.value),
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

  get checkpoint(): Checkpoint {
    const theirs = this.#watchPeer().theirs;
    return { theirs, syncedAt: this.#syncedAt.value, devices: this.devices.value };
  }

  /** True if an urgent event is unsent and is not in the request in flight. */
  get hasUrgentWaiting(): boolean {
    const inFlight = this.#inFlight?.events ?? [];
    return this.unsent.peek().some((event) => isUrgent(event) && !inFlight.includes(event.line));
  }

  get carryingUrgent(): boolean {
    return readable(this.#inFlight?.events?.slice(0, 1) ?? []).some(isUrgent);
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
    this.#peerVersion.value++;
  }

  updateDevices(devices: Presence[]): void {
    const merged = new Map([...this.devices.peek(), ...devices].map((one) => [one.device, one]));
    this.devices.value = [...merged.values()];
  }

  /** The link may have died, so it is not called synced until the server answers again. */
  markUnconfirmed(): void {
    this.#unconfirmed.value = true;
    this.due = true;
  }

  /** Forgets what the server refused, since it may accept those events under new credentials. */
  resetPeer(): void {
    const readOnly = this.#monitor.readOnly();
    this.#peer = new Peer(this.incident.log, this.#peer.theirs, { readOnly });
    this.#inFlight = null;
    this.#peerVersion.value++;
    this.due = true;
  }

  /** Makes one sync request. Afterwards `due` says whether another is needed. */
  async exchange(signal: AbortSignal): Promise<void> {
    const { transport, timers } = this.#server;
    const request = this.#peer.request(this.incident.station.peek() ?? "");
    // A routine check needs only the digest, so it leaves out the much larger list of holdings.
    const routine = !this.due && this.#peer.synced;
    const sent = routine ? { ...request, have: {}, max_bytes: SMALLEST_BATCH_BYTES } : request;
    this.#inFlight = request;
    this.due = false;
    try {
      const urgent = () => this.#inFlight === request && this.carryingUrgent;
      const send = (each: AbortSignal) => transport.sync(this.incident.id, sent, each);
      const response = await this.#monitor.ask(() => hedged(timers, signal, urgent, send));
      const events = readable(response.events ?? []);
      this.heard(events);
      await this.incident.take(events, this.#monitor.name, relaysIn(response));
      if (this.#inFlight !== request) return;
      batch(() => {
        if (this.#peer.absorb(request, response)) this.due = true;
        if (this.#peer.synced) this.#syncedAt.value = this.#monitor.now();
        if (response.devices) this.devices.value = response.devices;
        if (`${response.joined ?? []}` !== `${this.joined.peek()}`)
          this.joined.value = response.joined ?? [];
        this.#peerVersion.value++;
        this.#offlineSince.value = this.rejection.value = null;
        this.#unconfirmed.value = false;
      });
    } catch (error) {
      this.due = true;
      if (this.#inFlight === request && !overtaken(signal)) this.#failed(error);
      throw error;
    } finally {
      if (this.#inFlight === request) this.#inFlight = null;
    }
  }

  #failed(error: unknown): void {
    this.#peer.failed();
    batch(() => {
      this.#offlineSince.value ??= this.#monitor.lostAt(this.#syncedAt.value);
      this.rejection.value = this.#monitor.rejection(error);
    });
  }

  #fresh(): boolean {
    return this.#monitor.isWithin(IDLE_MS + DEADLINE_MS, this.#syncedAt.value);
  }

  #watchPeer(): Peer {
    void this.#peerVersion.value;
    void this.incident.size.value;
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
export function countTaps(events: Event[]): number {
  const tapped = events.filter(({ body }) => !body || !kindOf(body).automatic);
  return new Set(tapped.map(({ envelope }) => `${envelope.writer} ${envelope.at}`)).size;
}
