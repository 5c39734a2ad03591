/**
 * A multi-value register: one fact, and every write to it.
 *
 * Its heads are the writes that nothing replaces. They depend on which writes it holds and never on
 * their order of arrival. Clocks only order writes that were made without sight of each other.
 */

import { ECHO_MS } from "../generated/limits.ts";
import type { Event } from "./event.ts";
import { append, compareText, favouring } from "./lists.ts";

// Looking for echoes is quadratic. Past this many heads they are all shown, which is safe.
const MOST_ECHOES = 16;

/** An event, as later corrections have left it. */
export interface Entry<B = unknown> {
  readonly event: Event;
  readonly id: string;
  readonly body: B;
  time: number;
  undone: boolean;
}

export type Value<B> = (body: B) => unknown;
export type Chooser<B> = (heads: Entry<B>[]) => Entry<B>;

export function order(one: Entry, other: Entry): number {
  if (one.time !== other.time) return one.time - other.time;
  const [ours, theirs] = [one.event.envelope, other.event.envelope];
  return (
    ours.tick - theirs.tick ||
    compareText(ours.writer, theirs.writer) ||
    ours.seq - theirs.seq ||
    (one === other ? 0 : Number(one.event.fingerprint - other.event.fingerprint))
  );
}

export const earliest = <B>(entries: Entry<B>[]): Entry<B> =>
  entries.reduce((best, entry) => (order(entry, best) < 0 ? entry : best));

export const latest = <B>(entries: Entry<B>[]): Entry<B> =>
  entries.reduce((best, entry) => (order(entry, best) > 0 ? entry : best));

export const disagree = <B>(entries: Entry<B>[], value: Value<B>): boolean =>
  entries.length > 1 && new Set(entries.map((entry) => value(entry.body))).size > 1;

export class Register<B> {
  /** Those not undone. */
  writes: Entry<B>[] = [];
  private readonly byId = new Map<string, Entry<B>[]>();
  private readonly current = new Map<string, Entry<B>[]>();
  private readonly replaced = new Set<string>();

  add(entry: Entry<B>): void {
    append(this.byId, entry.id, entry);
    if (entry.undone) this.rebuild();
    else this.admit(entry);
  }

  /** After an undo, what the undone write replaced stands again, unless it was built on. */
  rebuild(): void {
    this.writes = [];
    this.current.clear();
    this.replaced.clear();
    for (const twins of this.byId.values()) {
      for (const entry of twins) if (!entry.undone) this.admit(entry);
    }
  }

  private admit(entry: Entry<B>): void {
    this.writes.push(entry);
    for (const name of this.named(entry)) {
      this.replaced.add(name);
      this.current.delete(name);
    }
    if (!this.replaced.has(entry.id)) append(this.current, entry.id, entry);
  }

  /** The ids that an entry replaces, looking through writes that were undone. */
  private named(entry: Entry<B>): string[] {
    const names = [...entry.event.envelope.replaces];
    for (const name of names) {
      for (const twin of this.byId.get(name) ?? []) {
        if (twin.undone)
          names.push(...twin.event.envelope.replaces.filter((id) => !names.includes(id)));
      }
    }
    return names;
  }

  heads(): Entry<B>[] {
    const heads = [...this.current.values()].flat();
    // Only forged writes can replace each other in a ring, and they must not hide a crew.
    return heads.length || !this.writes.length ? heads.sort(order) : [latest(this.writes)];
  }

  causes(entry: Entry<B>): Entry<B>[] {
    const twins = this.named(entry).flatMap((name) => this.byId.get(name) ?? []);
    return twins.filter((twin) => !twin.undone);
  }

  ancestors(
    entries: Iterable<Entry<B>>,
    through: (entry: Entry<B>) => boolean = () => true,
  ): Set<Entry<B>> {
    const found = new Set<Entry<B>>();
    const queue = [...entries];
    for (let next = queue.pop(); next; next = queue.pop()) {
      for (const cause of this.causes(next)) {
        if (!found.has(cause) && through(cause)) {
          found.add(cause);
          queue.push(cause);
        }
      }
    }
    return found;
  }

  concurrent(one: Entry<B>, other: Entry<B>): boolean {
    return !this.ancestors([other]).has(one) && !this.ancestors([one]).has(other);
  }

  /** The heads, oldest first, without echoes of writes that have since been replaced. */
  standing(value: Value<B>): Entry<B>[] {
    const heads = this.heads();
    if (heads.length > MOST_ECHOES || !disagree(heads, value)) return heads;
    const values = new Set(heads.filter((h) => !this.isEcho(h, value)).map((h) => value(h.body)));
    return favouring(heads, (head) => values.has(value(head.body)));
  }

  private isEcho(head: Entry<B>, value: Value<B>): boolean {
    const alike = new Set(
      this.writes.filter(
        (write) =>
          Math.abs(write.time - head.time) <= ECHO_MS &&
          write !== head &&
          value(write.body) === value(head.body),
      ),
    );
    if (alike.size) for (const seen of this.ancestors([head])) alike.delete(seen);
    const replacedAt = new Map<Entry<B>, number>();
    for (const write of alike.size ? this.writes : []) {
      for (const cause of this.causes(write)) {
        if (alike.has(cause)) {
          replacedAt.set(cause, Math.min(write.time, replacedAt.get(cause) ?? write.time));
        }
      }
    }
    return [...replacedAt.values()].some((time) => head.time <= time);
  }

  /** Unbroken runs of one value, newest first. `choose` picks a side where there are two. */
  *spells(from: Entry<B>[], value: Value<B>, choose: Chooser<B>): Generator<Entry<B>[], undefined> {
    const seen = new Set<Entry<B>>();
    for (let heads = from; heads.length; ) {
      const held = value(choose(heads).body);
      const continues = (entry: Entry<B>) => !seen.has(entry) && value(entry.body) === held;
      const last = heads.filter(continues);
      const spell = [...new Set([...last, ...this.ancestors(last, continues)])].sort(order);
      for (const entry of spell) seen.add(entry);
      yield spell;
      heads = spell.flatMap((entry) => this.causes(entry)).filter((cause) => !seen.has(cause));
    }
  }

  /** Every write in one total order: after its causes, and otherwise by time. */
  ordered(): Entry<B>[] {
    const waiting = new Map<Entry<B>, Entry<B>[]>();
    const placed = new Set<Entry<B>>();
    const byTime = this.writes.toSorted(order);
    for (const write of byTime) {
      const ready = [write];
      for (const entry of ready) {
        const cause = this.causes(entry).find((candidate) => !placed.has(candidate));
        if (cause) append(waiting, cause, entry);
        else {
          placed.add(entry);
          for (const next of waiting.get(entry) ?? []) ready.push(next);
        }
      }
    }
    return [...placed, ...byTime.filter((write) => !placed.has(write))];
  }

  /** Groups writes that record the same radio message, for facts that count each one. */
  echoes<E extends Entry<B>>(writes: E[], value: Value<B>): E[][] {
    const groups: E[][] = [];
    for (const write of writes) {
      const echoed = (other: E) =>
        Math.abs(write.time - other.time) <= ECHO_MS &&
        write.event.envelope.writer !== other.event.envelope.writer &&
        value(write.body) === value(other.body) &&
        this.concurrent(write, other);
      const group = groups
        .slice(-MOST_ECHOES)
        .find((g) => g.length < MOST_ECHOES && g.every(echoed));
      if (group) group.push(write);
      else groups.push([write]);
    }
    return groups;
  }
}
