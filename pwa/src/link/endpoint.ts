// Everything between this device and one server, and when each part runs.
//
// An open incident has a loop of its own. All the others share one, a request at a time, so
// that no backlog can take the connections that the incident on screen needs.

import { type ReadonlySignal, signal } from "@preact/signals";
import type { Notice } from "../generated/protocol.ts";
import { readable } from "../sync/exchange.ts";
import { Channel, IDLE_MS, type Recollection, relaysIn, type Subject } from "./channel.ts";
import type { Membership, Route } from "./contact.ts";
import { Directory, LIST_POLL_MS, type Readers } from "./directory.ts";
import { DEADLINE_MS, Loop } from "./loop.ts";
import type { LinkStatus } from "./status.ts";
import { Stream, type StreamMessage } from "./stream.ts";

export const POLL_MS = 3_000;

export interface Wiring extends Route {
  membership: Membership;
  readers: Readers;
  tellTabs(message: StreamMessage): void;
}

export class Endpoint {
  readonly stream: Stream;
  readonly status: ReadonlySignal<LinkStatus>;
  readonly #wiring: Wiring;
  readonly #directory: Directory;
  readonly #errands: Loop;
  readonly #channels = signal<Channel[]>([]);
  readonly #loops = new Map<Channel, Loop>(); // of open incidents
  #lastErrand: Channel | undefined;
  #running = false;

  constructor(wiring: Wiring) {
    const { transport, timers, contact, readers, tellTabs } = wiring;
    this.#wiring = wiring;
    this.stream = new Stream(transport, timers, {
      notice: (notice) => void this.#notice(notice),
      interrupted: () => this.#interrupted(),
      tellTabs,
    });
    const streaming = () => this.stream.covered.peek() !== null;
    this.#directory = new Directory(wiring, readers, streaming);
    this.#errands = new Loop(timers, (signal) => this.#errand(signal));
    this.status = contact.status(() => this.#overall());
  }

  /** Starts afresh, as on waking: whatever was in flight has probably died unnoticed. */
  start(): void {
    this.stop();
    this.#running = true;
    this.#directory.restart();
    if (this.#wiring.membership.revoked.peek()) return;
    this.stream.claim();
    for (const channel of this.#channels.peek()) this.sync(channel);
  }

  stop(): void {
    this.#running = false;
    this.stream.stop();
    this.#directory.stop();
    for (const loop of [this.#errands, ...this.#loops.values()]) loop.stop();
  }

  attach(subject: Subject, past?: Recollection): Channel {
    const channel = new Channel(subject, this.#wiring, past);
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
      this.#loops.set(channel, new Loop(this.#wiring.timers, (s) => this.#work(channel, s)));
    }
    this.sync(channel);
  }

  /** There is something to send or to fetch. */
  sync(channel: Channel): void {
    channel.due = true;
    if (!this.#running || this.#wiring.membership.revoked.peek()) return;
    const loop = this.#loops.get(channel) ?? this.#errands;
    // An earlier Mayday that is on its way is not called back for a later one.
    if (channel.hurried) loop.overtake({ spare: channel.carryingUrgent });
    else loop.wake();
  }

  async #work(channel: Channel, signal: AbortSignal): Promise<number> {
    const streamed = () => this.stream.covered.peek()?.includes(channel.subject.id);
    if (!streamed()) channel.due = true;
    await channel.exchange(signal);
    if (channel.due) return 0;
    return streamed() ? IDLE_MS : POLL_MS;
  }

  /** Takes turns, so that an incident that the server refuses does not hold up the rest. */
  async #errand(signal: AbortSignal): Promise<number | null> {
    const all = this.#channels.peek();
    const turn = this.#lastErrand ? all.indexOf(this.#lastErrand) + 1 : 0;
    const waiting = [...all.slice(turn), ...all.slice(0, turn)].filter(
      (channel) => channel.due && !this.#loops.has(channel),
    );
    const next = waiting.find((one) => one.hurried && !one.objection.peek()) ?? waiting[0];
    if (!next) return null;
    this.#lastErrand = next;
    await next.exchange(signal);
    return 0;
  }

  async #notice(notice: Notice): Promise<void> {
    const { contact } = this.#wiring;
    contact.heard();
    if (notice.type === "revoked") this.#directory.refresh(["me"]);
    if (notice.type === "incidents" || notice.type === "settings") {
      this.#directory.refresh([notice.type]);
    }
    const channel = this.#channels.peek().find(({ subject }) => subject.id === notice.incident);
    if (!channel) return;
    if (notice.devices) channel.present(notice.devices);
    if (notice.type === "changed") this.sync(channel);
    if (notice.events) {
      const events = readable(notice.events);
      const news = events.some((event) => !channel.subject.log.has(event));
      channel.heard(events);
      await channel.subject.take(events, contact.name, relaysIn(notice));
      if (news && this.#loops.has(channel)) this.sync(channel); // "synced" is the server's to say
    }
  }

  #interrupted(): void {
    const up = this.stream.covered.peek() !== null;
    this.#directory.refresh(up ? undefined : ["incidents"]);
    for (const channel of this.#channels.peek()) {
      if (!up) channel.doubt();
      // The link is back, so a request that is still waiting is most likely on a dead socket.
      if (up && channel.status.peek().state === "offline") this.#loops.get(channel)?.stop();
      if (up || this.#loops.has(channel)) this.sync(channel);
    }
  }

  #overall() {
    const { contact } = this.#wiring;
    const each = this.#channels.value.map((channel) => channel.status.value);
    const unsent = each.reduce((sum, status) => sum + status.unsent, 0);
    const lost = [this.#directory.offlineSince.value, ...each.map((one) => one.offlineSince)];
    const since = lost.filter((time) => time !== null);
    const confirmed = each.map((one) => one.syncedAt).filter((time) => time !== null);
    const heardAt = contact.heardAt.value;
    const agreed = this.#channels.value.every((one) => one.agreed || this.#atRest(one));
    const earlier = confirmed.length ? Math.min(...confirmed) : null;
    return {
      agreed: agreed && contact.isWithin(LIST_POLL_MS + DEADLINE_MS, heardAt),
      unsent,
      syncedAt: agreed && !since.length ? heardAt : earlier,
      offlineSince: since.length ? Math.min(...since) : null,
    };
  }

  /** Not on screen, with nothing to send, and following the stream since it last agreed. */
  #atRest(channel: Channel): boolean {
    const { unsent, syncedAt } = channel.status.value;
    return !this.#loops.has(channel) && !channel.due && unsent === 0 && syncedAt !== null;
  }
}
