// Finds the end of a dead zone, where packets vanish and the browser is told nothing.
//
// TCP doubles its pause after each loss, so a connection that has lived through a minute of
// silence may wait half a minute more. Only a new one tries often: about once a second, at first.
// But new ones are scarce. A browser allows six to a server, and Chromium goes on opening one for
// two minutes after its request is aborted, so ordinary retries soon leave all six backed off.
//
// So when the server falls silent, a small request is made every ten seconds on the spare
// connections, which nothing else has used up. Once one is answered, requests follow it there
// until the usual connections have recovered. Nothing is ever held back for a probe.

import type { Identity } from "../generated/api.ts";
import { SILENCE_MS } from "./stream.ts";
import { Timeout, type Timers } from "./timers.ts";
import type { Requests, Transport } from "./transport.ts";

/** The server's four seconds between pulses, plus time for a late one. */
export const PULSE_SILENCE_MS = 7_000;
/** Any faster, and the six spare connections would be used up in less than a minute. */
export const PROBE_EVERY_MS = 10_000;
/** Longer than TCP's longest pause while it opens a connection. */
export const DETOUR_MS = 70_000;

export interface ProberListener {
  /** Whether the stream has been carrying pulses, so that a short silence means something. */
  pulsing(): boolean;
  /** A probe was answered. Whatever is still waiting is most likely on a backed-off connection. */
  regained(): void;
}

export class Prober {
  /** Carries each request on the connections that are most likely to work. */
  readonly requests: Requests = {
    sync: (...given) => this.#route.sync(...given),
    call: (...given) => this.#route.call(...given),
  };
  readonly #usual: Requests;
  readonly #spare: Requests;
  readonly #listener: ProberListener;
  readonly #nextProbe: Timeout;
  readonly #detour: Timeout;
  #route: Requests;
  #watching = false;
  #probe: AbortController | null = null;
  #heardSinceProbe = false;

  constructor(transport: Transport, timers: Timers, listener: ProberListener) {
    this.#route = this.#usual = transport;
    this.#spare = transport.spare?.() ?? transport;
    this.#listener = listener;
    this.#nextProbe = new Timeout(timers);
    this.#detour = new Timeout(timers);
  }

  /** Starts or stops watching for silence. */
  watch(watching: boolean): void {
    if (watching === this.#watching) return;
    this.#watching = watching;
    this.#awaitSilence();
  }

  /** Notes a sign of life. A probe goes on, since one working connection says little of the rest. */
  heard(): void {
    if (this.#probe) this.#heardSinceProbe = true;
    else this.#awaitSilence();
  }

  #awaitSilence(): void {
    this.#probe?.abort();
    this.#probe = null;
    this.#nextProbe.clear();
    if (!this.#watching) return;
    const patience = this.#listener.pulsing() ? PULSE_SILENCE_MS : SILENCE_MS;
    this.#nextProbe.set(patience, () => void this.#send());
  }

  async #send(): Promise<void> {
    const probe = new AbortController();
    this.#probe?.abort();
    this.#probe = probe;
    this.#heardSinceProbe = false;
    this.#route = this.#usual;
    let failed = false;
    // If only probes fail, as behind a proxy that demands a cookie, there is no dead zone.
    this.#nextProbe.set(PROBE_EVERY_MS, () =>
      failed && this.#heardSinceProbe ? this.#awaitSilence() : void this.#send(),
    );
    const answer = await this.#spare.call("GET", "/me", undefined, probe.signal).catch(() => null);
    failed = !(answer as Identity | null)?.device;
    if (failed || this.#probe !== probe) return;
    this.#route = this.#spare;
    this.#detour.set(DETOUR_MS, () => {
      this.#route = this.#usual;
    });
    this.#listener.regained();
    this.#awaitSilence();
  }
}
