// Keeps the device's copies of what is not events: who it is, the settings, the incident list.

import { signal } from "@preact/signals";
import type { Identity, IncidentSummary, Settings } from "../generated/api.ts";
import { isRevocation, LinkError, WRONG_ANSWER } from "./errors.ts";
import { Loop, overtaken } from "./loop.ts";
import type { ServerAccess, ServerMonitor } from "./monitor.ts";
import type { Timers } from "./timers.ts";
import type { Requests } from "./transport.ts";

export const LIST_POLL_MS = 15_000;
const REFRESH_MS = 30 * 60_000;
const REVOKED_POLL_MS = 60_000; // a server that was restored or mended may know the device again

export interface Resources {
  me: Identity;
  settings: Settings;
  incidents: IncidentSummary[];
}
type Resource = keyof Resources;
export type Readers = { [P in Resource]: (resource: Resources[P]) => void };

const RESOURCES: Resource[] = ["me", "incidents", "settings"];
const IS_WELL_FORMED: { [P in Resource]: (resource: Resources[P]) => boolean } = {
  me: (resource) => typeof resource?.device?.id === "string",
  settings: (resource) => typeof resource?.documents === "object",
  incidents: (resource) => Array.isArray(resource),
};

export class Directory {
  readonly offlineSince = signal<number | null>(null);
  readonly #transport: Requests;
  readonly #timers: Timers;
  readonly #monitor: ServerMonitor;
  readonly #readers: Readers;
  readonly #streaming: () => boolean;
  readonly #loop: Loop;
  readonly #stale = new Set<Resource>();
  #refreshedAt = 0;

  constructor(
    { transport, timers, monitor }: ServerAccess,
    readers: Readers,
    streaming: () => boolean,
  ) {
    this.#transport = transport;
    this.#timers = timers;
    this.#monitor = monitor;
    this.#readers = readers;
    this.#streaming = streaming;
    this.#loop = new Loop(timers, (signal) => this.#fetchNext(signal));
  }

  refresh(resources = RESOURCES): void {
    for (const resource of resources) this.#stale.add(resource);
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
      for (const resource of old ? RESOURCES : (["incidents"] as const)) this.#stale.add(resource);
    }
    const resource = RESOURCES.find((name) => this.#stale.has(name)) ?? "me";
    this.#stale.delete(resource); // first, so that a notice during the request asks again
    try {
      await this.#fetch(resource, signal);
    } catch (error) {
      this.#stale.add(resource);
      if (!overtaken(signal)) this.offlineSince.value ??= this.#monitor.lostAt(null);
      if (!isRevocation(error)) throw error;
      for (const name of RESOURCES) this.#stale.add(name);
      return REVOKED_POLL_MS;
    }
    this.offlineSince.value = null;
    if (resource === "me") this.#refreshedAt = this.#timers.wall();
    if (this.#stale.size) return 0;
    return this.#streaming() ? REFRESH_MS : LIST_POLL_MS;
  }

  async #fetch<P extends Resource>(resource: P, signal: AbortSignal): Promise<void> {
    const answer = await this.#monitor.ask(async () => {
      const body = (await this.#transport.call(
        "GET",
        `/${resource}`,
        undefined,
        signal,
      )) as Resources[P];
      if (!IS_WELL_FORMED[resource](body)) throw new LinkError(WRONG_ANSWER);
      return body;
    });
    if (!overtaken(signal)) this.#readers[resource](answer);
  }
}
