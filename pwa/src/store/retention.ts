// Drops ended incidents from this device, once the department's time has passed.
//
// What the device remembers of the server is not enough, as the server may have been restored
// since. So just before a board is dropped, the server must give the digest of each of its logs.

import type { ReadonlySignal } from "@preact/signals";
import type { Retention } from "../generated/api.ts";
import { SMALLEST_BATCH_BYTES } from "../generated/limits.ts";
import { attempt } from "../link/loop.ts";
import type { Timers } from "../link/timers.ts";
import type { Requests } from "../link/transport.ts";
import { hexadecimal, Log } from "../sync/events/log.ts";
import { readable } from "../sync/exchange.ts";
import { Incident } from "../sync/replica/incident.ts";
import { group } from "../sync/replica/joining.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Platform } from "./platform.ts";
import type { Storage } from "./storage.ts";

const DAY = 86_400_000;
const HOUR = 3_600_000;
const swept = new WeakMap<Holdings, string>();

interface Holdings {
  id: string;
  catalogue: Catalogue;
  settings: ReadonlySignal<Record<string, unknown>>;
  hasOpenIncident: ReadonlySignal<boolean>;
}

interface Services {
  storage: Storage;
  catalogue: Catalogue;
  /** The main server. An on-scene one is no safe keeping. */
  server: Requests;
  timers: Timers;
  now: number;
  /** Whether the incident is in memory, to be shown, watched or synced. */
  inUse(id: string): boolean;
}

/** Runs at most once an hour for each setting, and never while an incident is on screen. */
export async function dropWhenDue(
  department: Holdings,
  { storage, time, platform }: { storage: Storage; time: { now(): number }; platform: Platform },
  token: string,
  loaded: ReadonlyMap<string, unknown>,
): Promise<void> {
  const { id, catalogue, settings, hasOpenIncident } = department;
  const { v, days } = (settings.peek().retention ?? {}) as Partial<Retention>;
  const now = time.now();
  const sweep = `${days} ${Math.floor(now / HOUR)}`;
  if (v !== 1 || !days || sweep === swept.get(department) || hasOpenIncident.peek()) return;
  swept.set(department, sweep);
  const server = platform.transport(() => token);
  const inUse = (one: string) => loaded.has(one);
  await dropEnded(id, days, { storage, catalogue, server, timers: platform.timers, now, inUse });
}

export async function dropEnded(department: string, days: number, services: Services) {
  const { storage, catalogue, server, timers, now, inUse } = services;
  const cutoff = now - days * DAY;
  const read = async (id: string) => {
    const rows = await storage.load([department, id]);
    return { id, rows, log: new Log(readable(rows.map(({ line }) => line))) };
  };
  type Part = Awaited<ReturnType<typeof read>>;
  const serverHolds = async ({ id, rows, log }: Part): Promise<boolean> => {
    if (log.size !== rows.length) return false; // the digest would leave out an unreadable row
    const digest = hexadecimal(log.digest);
    const ask = (signal: AbortSignal) =>
      server.sync(id, { v: 1, have: {}, digest, max_bytes: SMALLEST_BATCH_BYTES }, signal);
    return (await attempt(timers, ask)).digest === digest;
  };

  const waiting = new Set((await storage.sizes(department)).keys());
  for (const first of waiting) {
    const ids = group(first, (one) => catalogue.claims(one)); // joined logs go together
    for (const id of ids) waiting.delete(id);
    const started = catalogue.metadata(first)?.summary?.started_at ?? now;
    if (started > cutoff || ids.some(inUse)) continue;
    const parts = await Promise.all(ids.map(read));
    const { events } = new Log(parts.flatMap(({ log }) => log.events));
    if (events.some(({ envelope }) => envelope.at > cutoff)) continue;
    if (!new Incident(events).board.terminated) continue;
    const held = await Promise.all(parts.map(serverHolds));
    if (held.includes(false) || ids.some(inUse)) continue;
    for (const { id, rows } of parts) {
      const fingerprints = rows.map(({ fingerprint }) => fingerprint);
      await storage.erase([department, id], fingerprints);
      await catalogue.forget(id);
    }
  }
}
