// The on-scene server: a second endpoint, which runs only while a laptop can be found.
//
// It is trusted with less than the main server. It is shown a token that opens nothing else, it
// cannot revoke this device, and its clock, which nothing sets, never corrects this one.

import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Identity, IncidentSummary } from "../generated/api.ts";
import { Contact, type Membership, type Time } from "./contact.ts";
import { Endpoint } from "./endpoint.ts";
import { isRevocation } from "./errors.ts";
import { attempt, DEADLINE_MS, Loop } from "./loop.ts";
import type { LinkStatus } from "./status.ts";
import type { Timers } from "./timers.ts";
import type { Transport } from "./transport.ts";

/** The log says that its events came "by way of" this. */
export const SCENE = "the on-scene server";
const PROBE_MS = 4_000;
const NEEDED_MS = 2_000;
const IDLE_MS = 60_000;

const hashed = (text: string): string => bytesToHex(sha256(utf8ToBytes(text)));

export interface Setting {
  department: string;
  timers: Timers;
  time: Time;
  membership: Membership;
  token(): string;
  transport(token: () => string, origin: string): Transport;
  addresses: ReadonlySignal<string[]>;
  /** The main server's. */
  home: ReadonlySignal<LinkStatus>;
  listed(incidents: IncidentSummary[]): void;
}

export class Scene {
  readonly endpoint: Endpoint;
  /** Where it is answering, if anywhere. */
  readonly address = signal<string | null>(null);
  /** One answered that does not know this device. */
  readonly stranger = signal(false);
  /** What to add to its times to get this device's. */
  skew = 0;
  readonly #setting: Setting;
  readonly #search: Loop;
  #running = false;
  #pause = NEEDED_MS;
  #foundAt = 0;

  constructor(setting: Setting) {
    const { timers, time, membership, addresses, home } = setting;
    const way = () => this.#transport(this.address.peek() ?? "");
    const ours: Membership = {
      revoked: membership.revoked,
      readOnly: () => membership.readOnly(),
      revoke: () => this.#lose(),
    };
    const watch: Time = {
      ticking: time.ticking,
      now: () => time.now(),
      wall: () => time.wall(),
      correct: (theirs) => {
        this.skew = time.now() - theirs;
      },
    };
    this.#setting = setting;
    this.#search = new Loop(timers, () => this.#look());
    this.endpoint = new Endpoint({
      transport: {
        sync: (...given) => way().sync(...given),
        call: (...given) => way().call(...given),
        listen: (...given) => way().listen(...given),
      },
      timers,
      contact: new Contact(SCENE, watch, ours),
      membership: ours,
      readers: { me: () => {}, settings: () => {}, incidents: setting.listed },
      tellTabs: () => {},
    });
    const isDown = (status: ReadonlySignal<LinkStatus>) => status.value.state === "offline";
    let before = "";
    effect(() => {
      const lost = addresses.value.length > 0 && isDown(this.endpoint.status);
      const now = `${addresses.value} ${isDown(home)} ${lost}`;
      if (now !== before && this.#running) untracked(() => this.#search.wake());
      before = now;
    });
  }

  start(): void {
    this.stop();
    this.#running = !this.#setting.membership.revoked.peek();
    if (this.#running) this.#search.wake();
  }

  stop(): void {
    this.#running = false;
    this.#search.stop();
    this.#lose();
  }

  /** Whether the laptop's word stands in for the main server's. Subscribes. */
  standsIn(home: LinkStatus, ours: ReadonlySignal<LinkStatus>): boolean {
    if (home.state !== "offline" || this.address.value === null) return false;
    return ours.value.state !== "offline" && ours.value.syncedAt !== null;
  }

  async #look(): Promise<number | null> {
    const { addresses, home, timers } = this.#setting;
    const known = addresses.peek();
    // One that was just found counts as offline until it has answered for every incident.
    const settling = Math.abs(timers.wall() - this.#foundAt) < DEADLINE_MS;
    const working = settling || this.endpoint.status.peek().state !== "offline";
    if (!(working && known.includes(this.address.peek() ?? ""))) {
      this.#lose();
      const found = await Promise.any(known.map((one) => this.#probe(one))).catch(
        ({ errors }: AggregateError) => errors,
      );
      this.stranger.value = Array.isArray(found) && found.some(isRevocation);
      if (typeof found === "string" && this.#running) {
        this.#foundAt = timers.wall();
        this.address.value = found;
        this.endpoint.start();
      }
    }
    if (!known.length) return null;
    // One that was here a moment ago is likely to be back, and one that was not costs data to seek.
    this.#pause = this.address.peek() ? NEEDED_MS : Math.min(this.#pause * 1.5, IDLE_MS);
    return home.peek().state === "offline" ? NEEDED_MS : this.#pause;
  }

  async #probe(address: string): Promise<string> {
    const { timers, department } = this.#setting;
    const ask = (signal: AbortSignal) =>
      this.#transport(address).call("GET", "/me", undefined, signal);
    const identity = (await attempt(timers, ask, { ms: PROBE_MS })) as Identity;
    if (identity.department.id !== department) throw new Error("Another department's.");
    return address;
  }

  #transport(address: string): Transport {
    const { transport, token } = this.#setting;
    return transport(() => hashed(`on-scene:${hashed(token())}`), address);
  }

  #lose(): void {
    this.endpoint.stop();
    this.address.value = null;
  }
}
