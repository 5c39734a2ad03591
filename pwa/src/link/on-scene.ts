// The on-scene server: a second endpoint, which runs only while a laptop can be found.
//
// It is trusted with less than the main server. It is shown a token that opens nothing else, it
// cannot revoke this device, and its clock, which nothing sets, never corrects this one.

import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Identity, IncidentSummary } from "../generated/api.ts";
import { Endpoint } from "./endpoint.ts";
import { isRevocation } from "./errors.ts";
import { attempt, DEADLINE_MS, Loop } from "./loop.ts";
import { type CorrectedClock, type Membership, ServerMonitor } from "./monitor.ts";
import type { LinkStatus } from "./status.ts";
import type { Timers } from "./timers.ts";
import type { Transport } from "./transport.ts";

/** The on-scene server's name, as the log shows it after "by way of". */
export const ON_SCENE_SERVER = "the on-scene server";
const PROBE_MS = 4_000;
const SHORTEST_SEARCH_PAUSE_MS = 2_000;
const LONGEST_SEARCH_PAUSE_MS = 60_000;

const hashed = (text: string): string => bytesToHex(sha256(utf8ToBytes(text)));

export interface OnSceneOptions {
  department: string;
  timers: Timers;
  time: CorrectedClock;
  membership: Membership;
  token(): string;
  transport(token: () => string, origin: string): Transport;
  addresses: ReadonlySignal<string[]>;
  /** The status of the link to the main server. */
  main: ReadonlySignal<LinkStatus>;
  listed(incidents: IncidentSummary[]): void;
}

export class OnSceneLink {
  readonly endpoint: Endpoint;
  /** The address at which it is answering, or null. */
  readonly address = signal<string | null>(null);
  /** True if an on-scene server answered, but does not know this device. */
  readonly unrecognized = signal(false);
  /** The milliseconds to add to its times to get this device's. */
  skew = 0;
  readonly #options: OnSceneOptions;
  readonly #search: Loop;
  #running = false;
  #pause = SHORTEST_SEARCH_PAUSE_MS;
  #foundAt = 0;

  constructor(options: OnSceneOptions) {
    const { timers, time, membership, addresses, main } = options;
    const current = () => this.#transport(this.address.peek() ?? "");
    const ours: Membership = {
      revoked: membership.revoked,
      readOnly: () => membership.readOnly(),
      revoke: () => this.#disconnect(),
    };
    const clock: CorrectedClock = {
      ticking: time.ticking,
      now: () => time.now(),
      wall: () => time.wall(),
      correct: (theirs) => {
        this.skew = time.now() - theirs;
      },
    };
    this.#options = options;
    this.#search = new Loop(timers, () => this.#findServer());
    this.endpoint = new Endpoint({
      transport: {
        sync: (...given) => current().sync(...given),
        call: (...given) => current().call(...given),
        listen: (...given) => current().listen(...given),
      },
      timers,
      monitor: new ServerMonitor(ON_SCENE_SERVER, clock, ours),
      membership: ours,
      readers: { me: () => {}, settings: () => {}, incidents: options.listed },
      tellTabs: () => {},
    });
    const isDown = (status: ReadonlySignal<LinkStatus>) => status.value.state === "offline";
    let before = "";
    effect(() => {
      const lost = addresses.value.length > 0 && isDown(this.endpoint.status);
      const now = `${addresses.value} ${isDown(main)} ${lost}`;
      if (now !== before && this.#running) untracked(() => this.#search.wake());
      before = now;
    });
  }

  start(): void {
    this.stop();
    this.#running = !this.#options.membership.revoked.peek();
    if (this.#running) this.#search.wake();
  }

  stop(): void {
    this.#running = false;
    this.#search.stop();
    this.#disconnect();
  }

  /**
   * Whether to show the laptop's status in place of the main server's. It subscribes the caller.
   */
  standsIn(main: LinkStatus, ours: ReadonlySignal<LinkStatus>): boolean {
    if (main.state !== "offline" || this.address.value === null) return false;
    return ours.value.state !== "offline" && ours.value.syncedAt !== null;
  }

  async #findServer(): Promise<number | null> {
    const { addresses, main, timers } = this.#options;
    const known = addresses.peek();
    // A server that was just found counts as offline until it has answered for every incident.
    const settling = Math.abs(timers.wall() - this.#foundAt) < DEADLINE_MS;
    const working = settling || this.endpoint.status.peek().state !== "offline";
    if (!(working && known.includes(this.address.peek() ?? ""))) {
      this.#disconnect();
      const found = await Promise.any(known.map((one) => this.#probe(one))).catch(
        ({ errors }: AggregateError) => errors,
      );
      this.unrecognized.value = Array.isArray(found) && found.some(isRevocation);
      if (typeof found === "string" && this.#running) {
        this.#foundAt = timers.wall();
        this.address.value = found;
        this.endpoint.start();
      }
    }
    if (!known.length) return null;
    // Searching costs data, so it slows down the longer that no server has been found.
    this.#pause = this.address.peek()
      ? SHORTEST_SEARCH_PAUSE_MS
      : Math.min(this.#pause * 1.5, LONGEST_SEARCH_PAUSE_MS);
    return main.peek().state === "offline" ? SHORTEST_SEARCH_PAUSE_MS : this.#pause;
  }

  async #probe(address: string): Promise<string> {
    const { timers, department } = this.#options;
    const ask = (signal: AbortSignal) =>
      this.#transport(address).call("GET", "/me", undefined, signal);
    const identity = (await attempt(timers, ask, { ms: PROBE_MS })) as Identity;
    if (identity.department.id !== department) throw new Error("Another department's.");
    return address;
  }

  #transport(address: string): Transport {
    const { transport, token } = this.#options;
    return transport(() => hashed(`on-scene:${hashed(token())}`), address);
  }

  #disconnect(): void {
    this.endpoint.stop();
    this.address.value = null;
  }
}
