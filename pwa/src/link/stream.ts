// The live stream. It only makes things faster: whoever is not covered by it polls.
//
// A browser allows six connections to a server, so all its tabs share one stream. The tab that
// was last in front holds it and repeats it to the rest. There is no lock for a frozen tab to
// keep: a holder that goes quiet is replaced, just like a stream that goes quiet.

import { signal } from "@preact/signals";
import type { Notice } from "../generated/protocol.ts";
import { backoff, Timeout, type Timers } from "./timers.ts";
import type { Transport } from "./transport.ts";

/** A stream is dead after this long: the server's heartbeat interval, plus time for a late one. */
export const SILENCE_MS = 20_000;

/** What the tab that holds the stream tells the others. With no notice, it is still connecting. */
export type StreamMessage =
  { type: "stream"; rank: number; incidents: string[]; notice?: Notice } | { type: "stream-left" };

export interface Listener {
  notice(notice: Notice): void;
  /** The stream came up or went down, so notices may have been missed. */
  interrupted(): void;
  /** The stream is alive, and has nothing to say. Only the tab that holds it is told. */
  pulse(): void;
  tellTabs(message: StreamMessage): void;
}

export class Stream {
  /** The incidents that notices are arriving for, or null while none are. */
  readonly covered = signal<readonly string[] | null>(null);
  readonly role = signal<"off" | "holder" | "follower">("off");
  /** True once the present connection has carried a pulse. */
  pulsing = false;
  readonly #transport: Transport;
  readonly #timers: Timers;
  readonly #listener: Listener;
  readonly #timeout: Timeout;
  #wanted: string[] = [];
  #wantsPulses = false;
  #rank = 0;
  #connection: AbortController | null = null;
  #failures = 0;

  constructor(transport: Transport, timers: Timers, listener: Listener) {
    this.#transport = transport;
    this.#timers = timers;
    this.#listener = listener;
    this.#timeout = new Timeout(timers);
  }

  watch(incidents: string[], pulses: boolean): void {
    const grew = incidents.some((id) => !this.#wanted.includes(id));
    const changed = grew || pulses !== this.#wantsPulses;
    this.#wanted = incidents;
    this.#wantsPulses = pulses;
    if (changed && this.role.peek() === "holder") this.#connect();
  }

  /** Takes the stream for this tab, on a fresh connection. */
  claim(): void {
    this.role.value = "holder";
    this.#rank = this.#timers.wall() + this.#timers.random();
    this.#connect();
  }

  stop(): void {
    if (this.role.peek() === "holder") this.#listener.tellTabs({ type: "stream-left" });
    this.role.value = "off";
    this.#hangUp();
    this.covered.value = null;
  }

  fromTab(message: StreamMessage): void {
    if (this.role.peek() === "off") return;
    if (message.type === "stream-left") {
      if (this.role.peek() === "follower") this.#claimAfter(backoff(0, this.#timers));
    } else if (this.role.peek() === "follower" || message.rank > this.#rank) {
      this.role.value = "follower";
      this.#hangUp();
      this.#claimAfter(SILENCE_MS + backoff(2, this.#timers));
      this.#hear(message.incidents, message.notice);
    }
  }

  #claimAfter(ms: number): void {
    this.#timeout.set(ms, () => this.claim());
  }

  #connect(): void {
    this.#hangUp();
    const connection = new AbortController();
    const incidents = this.#wanted;
    let heard = 0;
    const ended = () => {
      if (this.#connection !== connection) return;
      this.#hangUp();
      this.#repeat(incidents);
      this.#timeout.set(backoff(this.#failures++, this.#timers), () => this.#connect());
    };
    const hear = (notice: Notice) => {
      if (this.#connection !== connection) return;
      if (++heard > 1) this.#failures = 0; // a stream that only ever says hello has not worked
      this.#timeout.set(SILENCE_MS, ended);
      this.#repeat(incidents, notice);
    };
    const pulse = () => {
      if (this.#connection !== connection) return;
      this.pulsing = true;
      this.#listener.pulse();
    };
    this.#connection = connection;
    this.#timeout.set(SILENCE_MS, ended);
    this.covered.value = null;
    this.#repeat(incidents);
    this.#transport
      .listen(incidents, hear, connection.signal, this.#wantsPulses ? pulse : undefined)
      .then(ended, ended);
  }

  #hangUp(): void {
    this.#connection?.abort();
    this.#connection = null;
    this.pulsing = false;
    this.#timeout.clear();
  }

  #repeat(incidents: string[], notice?: Notice): void {
    this.#listener.tellTabs({ type: "stream", rank: this.#rank, incidents, notice });
    this.#hear(incidents, notice);
  }

  #hear(incidents: string[], notice: Notice | undefined): void {
    const covered = notice ? incidents : null;
    if (covered?.join() !== this.covered.peek()?.join()) {
      this.covered.value = covered;
      this.#listener.interrupted();
    }
    if (notice) this.#listener.notice(notice);
  }
}
