// Everything between this device and one server, and when each part runs.
//
// An open incident has a loop of its own. All the others share one, a request at a time, so
// that no backlog can take the connections that the incident on screen needs.

import { effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Notice } from "../generated/protocol.ts";
import { readable } from "../sync/exchange.ts";
import { Channel, type Checkpoint, IDLE_MS, relaysIn, type SyncedLog } from "./channel.ts";
import { Directory, LIST_POLL_MS, type Readers } from "./directory.ts";
import { DEADLINE_MS, Loop } from "./loop.ts";
import type { Membership, ServerAccess } from "./monitor.ts";
import { Prober } from "./prober.ts";
import type { LinkStatus } from "./status.ts";
import { Stream, type StreamMessage } from "./stream.ts";
import type { Transport } from "./transport.ts";

export const POLL_MS = 3_000;

export interface EndpointOptions extends ServerAccess {
  transport: Transport;
  membership: Membership;
  readers: Readers;
  tellTabs(message: StreamMessage): void;
}

export class Endpoint {
  readonly stream: Stream;
  readonly status: ReadonlySignal<LinkStatus>;
  readonly #options: EndpointOptions;
  readonly #server: ServerAccess;
  readonly #prober: Prober;
  readonly #eager = signal(false);
  readonly #directory: Directory;
  readonly #background: Loop;
  readonly #channels = signal<Channel[]>([]);
  readonly #loops = new Map<Channel, Loop>(); // one for each open incident
  #lastInBackground: Channel | undefined;
  #running = false;

  constructor(options: EndpointOptions) {
    const { transport, timers, monitor, readers, tellTabs } = options;
    this.#options = options;
    this.stream = new Stream(transport, timers, {
      notice: (notice) => void this.#onNotice(notice),
      interrupted: () => this.#onStreamChange(),
      pulse: () => this.#prober.heard(),
      tellTabs,
    });
    this.#prober = new Prober(transport, timers, {
      pulsing: () => this.stream.pulsing,
      regained: () => this.#onRegained(),
    });
    this.#server = { transport: this.#prober.requests, timers, monitor };
    monitor.heardAt.subscribe(() => this.#prober.heard());
    // One tab probes for the whole device.
    effect(() => this.#prober.watch(this.#eager.value && this.stream.role.value === "holder"));
    const streaming = () => this.stream.covered.peek() !== null;
    this.#directory = new Directory(this.#server, readers, streaming);
    this.#background = new Loop(timers, (signal) => this.#syncInBackground(signal));
    this.status = monitor.status(() => this.#overall());
  }

  /** Starts afresh, as on waking: whatever was in flight has probably died unnoticed. */
  start(): void {
    this.stop();
    this.#running = true;
    this.#directory.restart();
    if (this.#options.membership.revoked.peek()) return;
    this.stream.claim();
    for (const channel of this.#channels.peek()) this.sync(channel);
  }

  stop(): void {
    this.#running = false;
    this.stream.stop();
    this.#directory.stop();
    for (const loop of [this.#background, ...this.#loops.values()]) loop.stop();
  }

  /** Streams these incidents. If `eager`, it spends data on getting over a dead zone quickly. */
  watch(incidents: string[], eager: boolean): void {
    this.stream.watch(incidents, eager);
    this.#eager.value = eager;
  }

  attach(incident: SyncedLog, past?: Checkpoint): Channel {
    const channel = new Channel(incident, this.#server, past);
    this.#channels.value = [...this.#channels.peek(), channel];
    return channel;
  }

  detach(channel: Channel): void {
    this.#channels.value = this.#channels.peek().filter((other) => other !== channel);
  }

  setOpen(channel: Channel, open: boolean): void {
    this.#loops.get(channel)?.stop();
    this.#loops.delete(channel);
    if (open) {
      this.#loops.set(channel, new Loop(this.#options.timers, (s) => this.#syncOpen(channel, s)));
    }
    this.sync(channel);
  }

  /** Schedules an exchange, because there is something to send or to fetch. */
  sync(channel: Channel): void {
    channel.due = true;
    if (!this.#running || this.#options.membership.revoked.peek()) return;
    const loop = this.#loops.get(channel) ?? this.#background;
    // A request that carries an earlier Mayday is not aborted for a later one.
    if (channel.hasUrgentWaiting) loop.overtake({ spare: channel.carryingUrgent });
    else loop.wake();
  }

  async #syncOpen(channel: Channel, signal: AbortSignal): Promise<number> {
    const streamed = () => this.stream.covered.peek()?.includes(channel.incident.id);
    if (!streamed()) channel.due = true;
    await channel.exchange(signal);
    if (channel.due) return 0;
    return streamed() ? IDLE_MS : POLL_MS;
  }

  /**
   * Syncs the next incident that is not open. They take turns, so a refused one blocks no other.
   */
  async #syncInBackground(signal: AbortSignal): Promise<number | null> {
    const all = this.#channels.peek();
    const turn = this.#lastInBackground ? all.indexOf(this.#lastInBackground) + 1 : 0;
    const waiting = [...all.slice(turn), ...all.slice(0, turn)].filter(
      (channel) => channel.due && !this.#loops.has(channel),
    );
    const next = waiting.find((one) => one.hasUrgentWaiting && !one.rejection.peek()) ?? waiting[0];
    if (!next) return null;
    this.#lastInBackground = next;
    await next.exchange(signal);
    return 0;
  }

  async #onNotice(notice: Notice): Promise<void> {
    const { monitor } = this.#options;
    monitor.heard();
    if (notice.type === "revoked") this.#directory.refresh(["me"]);
    if (notice.type === "incidents" || notice.type === "settings") {
      this.#directory.refresh([notice.type]);
    }
    const channel = this.#channels.peek().find(({ incident }) => incident.id === notice.incident);
    if (!channel) return;
    if (notice.devices) channel.updateDevices(notice.devices);
    if (notice.type === "changed") this.sync(channel);
    if (notice.events) {
      const events = readable(notice.events);
      const news = events.some((event) => !channel.incident.log.has(event));
      channel.heard(events);
      await channel.incident.take(events, monitor.name, relaysIn(notice));
      if (news && this.#loops.has(channel)) this.sync(channel); // "synced" is the server's to say
    }
  }

  #onStreamChange(): void {
    const up = this.stream.covered.peek() !== null;
    this.#directory.refresh(up ? undefined : ["incidents"]);
    for (const channel of this.#channels.peek()) {
      if (!up) channel.markUnconfirmed();
      // The link is back, so a request that is still waiting is most likely on a dead socket.
      if (up && channel.status.peek().state === "offline") this.#loops.get(channel)?.stop();
      if (up || this.#loops.has(channel)) this.sync(channel);
    }
  }

  /** Requests in flight are left to finish, in case the link was merely slow. */
  #onRegained(): void {
    for (const channel of this.#channels.peek()) channel.markUnconfirmed();
    for (const loop of [...this.#loops.values(), this.#background]) loop.overtake({ spare: true });
    this.#directory.restart();
    this.stream.claim();
  }

  #overall() {
    const { monitor } = this.#options;
    const each = this.#channels.value.map((channel) => channel.status.value);
    const unsent = each.reduce((sum, status) => sum + status.unsent, 0);
    const lost = [this.#directory.offlineSince.value, ...each.map((one) => one.offlineSince)];
    const since = lost.filter((time) => time !== null);
    const confirmed = each.map((one) => one.syncedAt).filter((time) => time !== null);
    const heardAt = monitor.heardAt.value;
    const agreed = this.#channels.value.every((one) => one.agreed || this.#atRest(one));
    const earlier = confirmed.length ? Math.min(...confirmed) : null;
    return {
      agreed: agreed && monitor.isWithin(LIST_POLL_MS + DEADLINE_MS, heardAt),
      unsent,
      syncedAt: agreed && !since.length ? heardAt : earlier,
      offlineSince: since.length ? Math.min(...since) : null,
    };
  }

  /** True if it is not open, has nothing to send, and has followed the stream since it agreed. */
  #atRest(channel: Channel): boolean {
    const { unsent, syncedAt } = channel.status.value;
    return !this.#loops.has(channel) && !channel.due && unsent === 0 && syncedAt !== null;
  }
}
