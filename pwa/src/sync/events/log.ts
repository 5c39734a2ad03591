/**
 * A grow-only set of events.
 *
 * What a log holds, and its digest, are derived from the events themselves, so there is no cursor
 * to go stale. Holdings are ranges rather than a highest number, so a gap holds nothing up.
 */

import type { Event } from "./event.ts";

export type Ranges = Array<[number, number]>;
export type Holdings = Record<string, Ranges>;

export const hexadecimal = (digest: bigint): string => digest.toString(16).padStart(16, "0");

/** A writer may be called "constructor". */
export const rangesOf = (holdings: Holdings, writer: string): Ranges =>
  Object.hasOwn(holdings, writer) ? (holdings[writer] as Ranges) : [];

interface Writer {
  events: Map<number, Event | Event[]>; // several if one id came with two contents
  ranges: Ranges;
  digest: bigint;
}

export class Log {
  /** In order of arrival. */
  readonly events: Event[] = [];
  private readonly writers = new Map<string, Writer>();
  private hashed = 0;

  constructor(events: Iterable<Event> = []) {
    this.add(events);
  }

  get size(): number {
    return this.events.length;
  }

  get digest(): bigint {
    return [...this.digests().values()].reduce((all, one) => all ^ one, 0n);
  }

  get writerCount(): number {
    return this.writers.size;
  }

  has(event: Event): boolean {
    return this.twinsOf(event).some((twin) => twin.line === event.line);
  }

  hasWriter(name: string): boolean {
    return this.writers.has(name);
  }

  /** Those with its id. */
  twinsOf({ envelope }: Event): Event[] {
    const held = this.writers.get(envelope.writer)?.events.get(envelope.seq) ?? [];
    return Array.isArray(held) ? held : [held];
  }

  /** Returns those that were new. */
  add(events: Iterable<Event>): Event[] {
    const before = this.events.length;
    for (const event of events) {
      const { writer: name, seq } = event.envelope;
      let writer = this.writers.get(name);
      if (!writer) {
        writer = { events: new Map(), ranges: [], digest: 0n };
        this.writers.set(name, writer);
      }
      if (!writer.events.has(seq)) writer.events.set(seq, event);
      else if (this.has(event)) continue;
      else writer.events.set(seq, [...this.twinsOf(event), event]);
      include(writer.ranges, seq);
      this.events.push(event);
    }
    return this.events.slice(before);
  }

  holdings(): Holdings {
    return Object.fromEntries(
      [...this.writers].map(([name, { ranges }]) => [
        name,
        ranges.map(([low, high]) => [low, high]),
      ]),
    );
  }

  digests(): Map<string, bigint> {
    for (const event of this.events.slice(this.hashed)) {
      (this.writers.get(event.envelope.writer) as Writer).digest ^= event.fingerprint;
    }
    this.hashed = this.events.length;
    return new Map([...this.writers].map(([name, writer]) => [name, writer.digest]));
  }

  writtenBy(name: string): Event[] {
    return [...(this.writers.get(name)?.events.values() ?? [])].flat();
  }

  /** The events that someone with these holdings lacks. */
  beyond(theirs: Holdings): Event[] {
    return [...this.writers].flatMap(([name, writer]) => {
      const sorted = rangesOf(theirs, name).toSorted((one, other) => one[0] - other[0]);
      return [...difference(writer.ranges, sorted)].flatMap((seq) => writer.events.get(seq) ?? []);
    });
  }
}

/** Adds a number to sorted, disjoint ranges. */
export function include(ranges: Ranges, seq: number): void {
  const newest = ranges[ranges.length - 1];
  if (newest?.[1] === seq - 1) {
    newest[1] = seq;
    return;
  }
  let index = 0;
  for (let above = ranges.length; index < above; ) {
    const middle = (index + above) >> 1;
    if ((ranges[middle] as Ranges[0])[1] < seq - 1) index = middle + 1;
    else above = middle;
  }
  const merged: Ranges[0] = [seq, seq];
  let end = index;
  for (let next = ranges[end]; next && next[0] <= seq + 1; next = ranges[++end]) {
    merged[0] = Math.min(merged[0], next[0]);
    merged[1] = Math.max(merged[1], next[1]);
  }
  if (end === index + 1) ranges[index] = merged;
  else ranges.splice(index, end - index, merged);
}

function* difference(ours: Ranges, theirs: Ranges): Generator<number> {
  let index = 0;
  for (let [low, high] of ours) {
    while (low <= high) {
      let held = theirs[index];
      while (held && held[1] < low) held = theirs[++index];
      if (held && held[0] <= low) low = held[1] + 1;
      else yield low++;
    }
  }
}
