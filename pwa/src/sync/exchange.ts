/**
 * Both ends of the sync request, with no network, disk or clock.
 *
 * A server calls `screen`, commits what is new, adds it to its log and calls `answer`. A device
 * keeps a `Peer` for each server. A lost, late or repeated message costs time and nothing else.
 */

import { BATCH_BYTES, INCIDENT_EVENTS, SMALLEST_BATCH_BYTES } from "../generated/limits.ts";
import type { Refusal, SyncRequest, SyncResponse } from "../generated/protocol.ts";
import { BadEvent } from "./errors.ts";
import { isGiven, kindOf } from "./events/body.ts";
import type { Event } from "./events/event.ts";
import { type Holdings, hexadecimal, include, Log, rangesOf } from "./events/log.ts";
import { favouring } from "./lists.ts";
import { pack, unpack } from "./packing.ts";
import { byteLength, readEvent } from "./replica/codec.ts";

const READ_ONLY = "This device may only read.";

// Every request lists every writer, and must fit. A writer is one page load or process.
const MOST_WRITERS = 20_000;
const MOST_TWINS = 16; // contents under one id, which no sound writer makes
const MAYDAY_ROOM = 1_000; // a full incident still has room for a Mayday
const WARY_BATCH_BYTES = 16_384; // after an outage: some 60 actions, in two packets once compressed
const WORTH_PACKING = 32; // events

export function isUrgent({ body }: Event): boolean {
  if (!body) return false;
  const { urgent, urgentWhen } = kindOf(body);
  return urgentWhen ? isGiven(body, urgentWhen) : urgent;
}

const mark = (event: Event): string => hexadecimal(event.fingerprint);

/** Urgent events go first and alone. The rest go oldest first, so that causes lead. */
export function batch(events: Event[], maxBytes: number): Event[] {
  const chosen: Event[] = [];
  const queue = favouring(events, isUrgent).toSorted(
    (one, other) => one.envelope.at - other.envelope.at || one.envelope.seq - other.envelope.seq,
  );
  let room = maxBytes;
  for (const event of queue) {
    room -= byteLength(event.line);
    if (chosen.length && room < 0) break;
    chosen.push(event);
  }
  return chosen;
}

export function readable(lines: string[]): Event[] {
  return lines.flatMap((line) => {
    try {
      return readEvent(line);
    } catch {
      return [];
    }
  });
}

/** Sorts what was sent into new events and refusals. It does not change the log. */
export function screen(log: Log, lines: string[]): [Event[], Refusal[]] {
  const fresh = new Map<string, Event>(); // by line
  const contents = new Map<string, number>(); // how many of the fresh have each id
  const strangers = new Set<string>();
  const refused: Refusal[] = [];
  for (const [index, line] of lines.entries()) {
    try {
      const event = readEvent(line);
      if (fresh.has(line) || log.has(event)) continue;
      if (event.fault) throw new BadEvent(event.fault);
      const [room, name] = [isUrgent(event) ? MAYDAY_ROOM : 0, event.envelope.writer];
      const stranger = !(log.hasWriter(name) || strangers.has(name));
      const twins = contents.get(event.id) ?? 0;
      if (log.size + fresh.size >= INCIDENT_EVENTS + room) {
        throw new BadEvent(`The incident is full, at ${INCIDENT_EVENTS} entries.`);
      }
      if (stranger && log.writerCount + strangers.size >= MOST_WRITERS + room) {
        throw new BadEvent(`The incident is full, at ${MOST_WRITERS} sources of entries.`);
      }
      if (log.twinsOf(event).length + twins >= MOST_TWINS) {
        throw new BadEvent(`${MOST_TWINS} other entries claim to be this one.`);
      }
      if (stranger) strangers.add(name);
      fresh.set(line, event);
      contents.set(event.id, twins + 1);
    } catch (error) {
      refused.push({ index, reason: (error as Error).message });
    }
  }
  return [[...fresh.values()], refused];
}

export function answer(
  log: Log,
  request: SyncRequest,
  refused: Refusal[],
  now: number,
): SyncResponse {
  const digest = hexadecimal(log.digest);
  if (digest === request.digest) return { v: 1, now, digest, refused };
  let lacking = log.beyond(request.have);
  let wanted: string[] = [];
  if (request.inventory) {
    const written = log.writtenBy(request.inventory.writer);
    const ours = new Set(written.map(mark));
    const theirs = new Set(request.inventory.fingerprints);
    lacking = new Log([...lacking, ...written.filter((event) => !theirs.has(mark(event)))]).events;
    wanted = [...theirs].filter((fingerprint) => !ours.has(fingerprint)).sort();
  }
  const sent = batch(lacking, request.max_bytes ?? BATCH_BYTES);
  const writers = [...log.digests()].map(([writer, digest]) => [writer, hexadecimal(digest)]);
  return {
    v: 1,
    now,
    digest,
    have: log.holdings(),
    events: sent.map((event) => event.line),
    more: sent.length < lacking.length,
    refused,
    writers: sent.length ? null : Object.fromEntries(writers),
    wanted,
  };
}

/** The response as it travels. */
export function packed(request: SyncRequest, response: SyncResponse): SyncResponse {
  const { events = [], ...rest } = response;
  if (!request.packing || events.length < WORTH_PACKING) return response;
  return { ...rest, packed: pack(readable(events)) };
}

export function unpacked({ packed, ...response }: SyncResponse): SyncResponse {
  return packed ? { ...response, events: unpack(packed) } : response;
}

/** What a device believes about one server. Every belief is a hint that a response corrects. */
export class Peer {
  readonly log: Log;
  /** Null until the server has said. */
  theirs: Holdings | null;
  /** By line. */
  readonly refused = new Map<string, [Event, string]>();
  private readonly readOnly: boolean;
  private digest: string | null = null;
  private wanted: Event[] = [];
  private repairs: string[] = [];
  private maxBytes = BATCH_BYTES;

  constructor(log: Log, theirs: Holdings | null = null, { readOnly = false } = {}) {
    this.log = log;
    this.theirs = theirs;
    this.readOnly = readOnly;
  }

  /** The server's last word was that it holds the same events, but for any it refused. */
  get synced(): boolean {
    return this.digest !== null && this.digest === this.ourDigest();
  }

  unsent(): Event[] {
    const beyond = this.log.beyond(this.theirs ?? {});
    const events = this.wanted.length ? new Log([...beyond, ...this.wanted]).events : beyond;
    return this.refused.size ? events.filter(({ line }) => !this.refused.has(line)) : events;
  }

  request(station = ""): SyncRequest {
    const sent = this.readOnly ? [] : batch(this.unsent(), this.maxBytes);
    const writer = sent.length ? undefined : this.repairs[0];
    const maxBytes = sent.some(isUrgent) ? SMALLEST_BATCH_BYTES : this.maxBytes;
    return {
      v: 1,
      have: this.log.holdings(),
      digest: this.ourDigest(),
      ...(sent.length > 0 && { events: sent.map((event) => event.line) }),
      ...(maxBytes < BATCH_BYTES && { max_bytes: maxBytes }),
      ...(writer && { inventory: { writer, fingerprints: this.log.writtenBy(writer).map(mark) } }),
      ...(station && { station }),
    };
  }

  /** Call once the response's events are in the log. True if another request would help. */
  absorb(request: SyncRequest, response: SyncResponse): boolean {
    const { events: sent = [], inventory } = request;
    this.digest = response.digest;
    this.theirs = structuredClone(response.have ?? request.have);
    this.maxBytes = Math.min(this.maxBytes * 2, BATCH_BYTES);
    for (const { index, reason } of response.refused ?? []) {
      for (const event of readable(sent.slice(index, index + 1))) {
        this.refused.set(event.line, [event, reason]);
      }
    }
    const delivered = new Set(sent);
    const wanted = new Set(response.wanted);
    this.wanted = this.wanted.filter((event) => !delivered.has(event.line));
    if (inventory) {
      const written = this.log.writtenBy(inventory.writer);
      this.wanted = this.wanted.concat(written.filter((event) => wanted.has(mark(event))));
      if (!response.more) this.repairs = this.repairs.filter((name) => name !== inventory.writer);
    }
    if (this.readOnly) {
      for (const event of this.unsent()) this.refused.set(event.line, [event, READ_ONLY]);
    }
    if (this.synced) {
      this.repairs = [];
      return false;
    }
    if (this.unsent().length) return true;
    if (response.writers && !inventory) this.repairs = this.differing(response.writers);
    // Events that this build cannot take would be offered again for ever.
    return this.repairs.length > 0 || readable(response.events ?? []).length > 0;
  }

  /** Notes events that the server itself pushed, which are therefore not unsent. */
  heard(events: Event[]): void {
    this.theirs ??= {};
    for (const { envelope } of events) {
      const ranges = rangesOf(this.theirs, envelope.writer);
      include(ranges, envelope.seq);
      this.theirs[envelope.writer] = ranges;
    }
  }

  /** A request did not get through, so the next asks less of the link. */
  failed(): void {
    this.maxBytes = Math.max(Math.floor(this.maxBytes / 4), WARY_BATCH_BYTES);
  }

  private ourDigest(): string {
    let digest = this.log.digest;
    for (const [event] of this.refused.values()) digest ^= event.fingerprint;
    return hexadecimal(digest);
  }

  private differing(writers: Record<string, string>): string[] {
    const ours = this.log.digests();
    const theirs = new Map(Object.entries(writers));
    for (const [{ envelope, fingerprint }] of this.refused.values()) {
      ours.set(envelope.writer, (ours.get(envelope.writer) ?? 0n) ^ fingerprint);
    }
    return [...new Set([...ours.keys(), ...theirs.keys()])]
      .filter((name) => hexadecimal(ours.get(name) ?? 0n) !== (theirs.get(name) ?? hexadecimal(0n)))
      .sort();
  }
}
