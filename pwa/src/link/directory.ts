// Keeps the device's copies of what is not events: who it is, the settings, the incident list.

import { signal } from "@preact/signals";
import type { Identity, IncidentSummary, Settings } from "../generated/api.ts";
import type { Contact, Route } from "./contact.ts";
import { isRevocation, LinkError, WRONG_ANSWER } from "./errors.ts";
import { Loop, overtaken } from "./loop.ts";
import type { Timers } from "./timers.ts";
import type { Transport } from "./transport.ts";

export const LIST_POLL_MS = 15_000;
const REFRESH_MS = 30 * 60_000;
const REVOKED_POLL_MS = 60_000; // a server that was restored or mended may know the device again

export interface Pages {
  me: Identity;
  settings: Settings;
  incidents: IncidentSummary[];
}
type Page = keyof Pages;
export type Readers = { [P in Page]: (page: Pages[P]) => void };

const PAGES: Page[] = ["me", "incidents", "settings"];
const IS_GENUINE: { [P in Page]: (page: Pages[P]) => boolean } = {
  me: (page) => typeof page?.device?.id === "string",
  settings: (page) => typeof page?.documents === "object",
  incidents: (page) => Array.isArray(page),
};

export class Directory {
  readonly offlineSince = signal<number | null>(null);
  readonly #transport: Transport;
  readonly #timers: Timers;
  readonly #contact: Contact;
  readonly #readers: Readers;
  readonly #streaming: () => boolean;
  readonly #loop: Loop;
  readonly #stale = new Set<Page>();
  #refreshedAt = 0;

  constructor({ transport, timers, contact }: Route, readers: Readers, streaming: () => boolean) {
    this.#transport = transport;
    this.#timers = timers;
    this.#contact = contact;
    this.#readers = readers;
    this.#streaming = streaming;
    this.#loop = new Loop(timers, (signal) => this.#fetchNext(signal));
  }

  refresh(pages = PAGES): void {
    for (const page of pages) this.#stale.add(page);
    this.#loop.wake();
  }

  restart(): void {
    this.#loop.stop();
    this.refresh();
  }

  stop(): void {
    this.#loop.stop();
  }

  async #fetchNext(signal: AbortSignal): Promise<number> {
    if (!this.#stale.size) {
      const old = Math.abs(this.#timers.wall() - this.#refreshedAt) >= REFRESH_MS;
      for (const page of old ? PAGES : (["incidents"] as const)) this.#stale.add(page);
    }
    const page = PAGES.find((name) => this.#stale.has(name)) ?? "me";
    this.#stale.delete(page); // first, so that a notice during the request asks again
    try {
      await this.#fetch(page, signal);
    } catch (error) {
      this.#stale.add(page);
      if (!overtaken(signal)) this.offlineSince.value ??= this.#contact.lostAt(null);
      if (!isRevocation(error)) throw error;
      for (const name of PAGES) this.#stale.add(name);
      return REVOKED_POLL_MS;
    }
    this.offlineSince.value = null;
    if (page === "me") this.#refreshedAt = this.#timers.wall();
    if (this.#stale.size) return 0;
    return this.#streaming() ? REFRESH_MS : LIST_POLL_MS;
  }

  async #fetch<P extends Page>(page: P, signal: AbortSignal): Promise<void> {
    const answer = await this.#contact.ask(async () => {
      const body = (await this.#transport.call("GET", `/${page}`, undefined, signal)) as Pages[P];
      if (!IS_GENUINE[page](body)) throw new LinkError(WRONG_ANSWER);
      return body;
    });
    if (!overtaken(signal)) this.#readers[page](answer);
  }
}
