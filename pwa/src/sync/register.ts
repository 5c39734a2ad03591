/**
 * A multi-value register: one fact, and every write to it.
 *
 * Its heads are the writes that nothing replaces. They depend on which writes it holds and never on
 * their order of arrival. Clocks only order writes that were made without sight of each other.
 * Each question costs about one pass over the writes, however they were made to name each other.
 */

import { ECHO_MS } from "../generated/limits.ts";
import type { Event } from "./event.ts";
import { append, compareText, favouring, first, last } from "./lists.ts";

// Looking for echoes is quadratic. Past this many heads they are all shown, which is safe.
export const MOST_ECHOES = 16;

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

type Test<B> = (entry: Entry<B>) => boolean;

const NONE: readonly never[] = [];

/** Finds entries by id in a growing list. Most lists are never searched, so it waits to be asked. */
export class Index<B> {
  private readonly entries: readonly Entry<B>[];
  private readonly byId = new Map<string, Entry<B>[]>();
  private indexed = 0;

  constructor(entries: readonly Entry<B>[]) {
    this.entries = entries;
  }

  find(id: string): readonly Entry<B>[] {
    while (this.indexed < this.entries.length) {
      const entry = this.entries[this.indexed++] as Entry<B>;
      const twins = this.byId.get(entry.id);
      // The order in which twins came must not show in `ordered`.
      this.byId.set(entry.id, twins ? [...twins, entry].sort(byFingerprint) : [entry]);
    }
    return this.byId.get(id) ?? NONE;
  }
}

const byFingerprint = (one: Entry, other: Entry): number =>
  Number(one.event.fingerprint - other.event.fingerprint);

export function order(one: Entry, other: Entry): number {
  if (one.time !== other.time) return one.time - other.time;
  const [ours, theirs] = [one.event.envelope, other.event.envelope];
  return (
    ours.at - theirs.at ||
    ours.tick - theirs.tick ||
    compareText(ours.writer, theirs.writer) ||
    ours.seq - theirs.seq ||
    (one === other ? 0 : byFingerprint(one, other))
  );
}

export const earliest = <B>(entries: readonly Entry<B>[]): Entry<B> => entries.reduce(earlier);

const earlier = <B>(best: Entry<B> | null, entry: Entry<B>): Entry<B> =>
  !best || order(entry, best) < 0 ? entry : best;

export const latest = <B>(entries: readonly Entry<B>[]): Entry<B> =>
  entries.reduce((best, entry) => (order(entry, best) > 0 ? entry : best));

export const disagree = <B>(entries: Entry<B>[], value: Value<B>): boolean =>
  entries.length > 1 && new Set(entries.map((entry) => value(entry.body))).size > 1;

export class Register<B> {
  private readonly entries: Entry<B>[] = [];
  private readonly byId = new Index(this.entries);
  private anyUndone = false;
  private admitted = 0;
  private live: Entry<B>[] = [];
  private current: Entry<B>[] = [];
  private replaced = new Set<string>();
  /** Writes that are not the newest by the clock, yet to be checked. Null once out of step. */
  private late: Entry<B>[] | null = [];
  private sorted: Entry<B>[] = [];
  // A device folds again at every tap, so answers are kept for as long as they hold.
  private tallies: Map<unknown, { counted: number; total: unknown }> | null = null;
  /** The latest time among the entries up to each, so that a search for recent ones can stop. */
  private peaks: number[] = [];
  private stood: { value: Value<B>; heads: Entry<B>[] } | null = null;

  add(entry: Entry<B>): void {
    this.entries.push(entry);
    this.notePeak(entry);
    this.stood = null;
    if (entry.undone) this.reconsider();
    else if (!this.anyUndone) this.admitAtOnce(entry);
  }

  /** After an undo, what the undone write replaced stands again, unless it was built on. */
  reconsider(): void {
    this.anyUndone = true;
    this.admitted = 0;
    this.live = [];
    this.current = [];
    this.replaced = new Set();
    this.forget();
  }

  /** Needed when a write's time has changed. */
  forget(): void {
    this.tallies = this.stood = this.late = null;
    this.peaks = [];
  }

  private notePeak(entry: Entry<B>): void {
    if (this.peaks.length !== this.entries.length - 1) return;
    const peak = this.peaks.length ? last(this.peaks) : -Infinity;
    this.peaks.push(Math.max(entry.time, peak));
    if (entry.time <= peak) this.late?.push(entry);
  }

  /** Whether the clocks put every write after its causes, which spares following them all. */
  private get inStep(): boolean {
    const follows = (write: Entry<B>) => this.named(write).every((one) => order(one, write) < 0);
    this.late = this.late?.every(follows) ? [] : null;
    return this.late !== null;
  }

  private since(time: number): Entry<B>[] {
    let from = this.peaks.length;
    while (from && (this.peaks[from - 1] as number) >= time) from--;
    return this.entries.slice(from).filter((entry) => entry.time >= time && !entry.undone);
  }

  /** Reduces the writes, in any order, taking up where it left off with the same `step`. */
  tally<T>(step: (total: T, write: Entry<B>) => T, none: T): T {
    this.tallies ??= new Map();
    const { writes } = this;
    const known = this.tallies.get(step) ?? { counted: 0, total: none };
    let total = known.total as T;
    for (let index = known.counted; index < writes.length; index++) {
      total = step(total, writes[index] as Entry<B>);
    }
    this.tallies.set(step, { counted: writes.length, total });
    return total;
  }

  /** The earliest write. */
  get first(): Entry<B> | null {
    return this.tally<Entry<B> | null>(earlier, null);
  }

  /** Those not undone. */
  get writes(): readonly Entry<B>[] {
    if (!this.anyUndone) return this.entries;
    this.admit();
    return this.live;
  }

  heads(): Entry<B>[] {
    this.admit();
    this.current = this.current.filter((head) => !this.replaced.has(head.id));
    const [writes, heads] = [this.writes, this.current];
    // Only forged writes can replace each other in a ring, and they must not hide a crew.
    return heads.length || !writes.length ? heads.toSorted(order) : [latest(writes)];
  }

  /** Spares a second pass, by when the write has left the processor's cache. */
  private admitAtOnce(entry: Entry<B>): void {
    const { current, replaced } = this;
    for (const name of entry.event.envelope.replaces) {
      replaced.add(name);
      if (current.length && last(current).id === name) current.pop();
    }
    if (replaced.has(entry.id)) this.late = null;
    else current.push(entry);
  }

  /** Once any is undone: takes in what came since the last question, looking through those. */
  private admit(): void {
    if (!this.anyUndone || this.admitted === this.entries.length) return;
    const fresh = this.entries.slice(this.admitted).filter((entry) => !entry.undone);
    this.admitted = this.entries.length;
    this.live = this.live.concat(fresh);
    this.current = this.current.concat(fresh);
    for (let entry = fresh.pop(); entry; entry = fresh.pop()) {
      for (const name of entry.event.envelope.replaces) {
        if (this.replaced.has(name)) continue;
        this.replaced.add(name);
        for (const twin of this.byId.find(name)) if (twin.undone) fresh.push(twin);
      }
    }
  }

  private named(entry: Entry<B>): readonly Entry<B>[] {
    const names = entry.event.envelope.replaces;
    if (names.length === 1) return this.byId.find(first(names));
    const named = [];
    for (const name of names) for (const twin of this.byId.find(name)) named.push(twin);
    return named;
  }

  /** The writes that these name, and so on back through each that is `onward`. */
  private reach(entries: Iterable<Entry<B>>, onward: Test<B>): Entry<B>[] {
    const found = new Set<Entry<B>>();
    const queue = [...entries];
    for (let next = queue.pop(); next; next = queue.pop()) {
      for (const cause of this.named(next)) {
        if (!found.has(cause)) {
          found.add(cause);
          if (onward(cause)) queue.push(cause);
        }
      }
    }
    return [...found].filter((cause) => !cause.undone);
  }

  /** What these replace, looking through writes that were undone. */
  causes(entries: Iterable<Entry<B>>): Entry<B>[] {
    return this.reach(entries, (cause) => cause.undone);
  }

  ancestors(entries: Iterable<Entry<B>>, through: Test<B> = () => true): Set<Entry<B>> {
    return new Set(this.reach(entries, (cause) => cause.undone || through(cause)).filter(through));
  }

  concurrent(one: Entry<B>, other: Entry<B>): boolean {
    return !this.ancestors([other]).has(one) && !this.ancestors([one]).has(other);
  }

  /** The heads, oldest first, without echoes of writes that have since been replaced. */
  standing(value: Value<B>): Entry<B>[] {
    if (this.stood?.value !== value) this.stood = { value, heads: this.withoutEchoes(value) };
    return this.stood.heads;
  }

  private withoutEchoes(value: Value<B>): Entry<B>[] {
    const heads = this.heads();
    if (heads.length > MOST_ECHOES || !disagree(heads, value)) return heads;
    const recent = this.since(first(heads).time - ECHO_MS);
    const genuine = heads.filter((head) => !this.isEcho(head, value, recent));
    const values = new Set(genuine.map((head) => value(head.body)));
    return favouring(heads, (head) => values.has(value(head.body)));
  }

  /** A like write, made without sight of it, was replaced, and not before its time. */
  private isEcho(head: Entry<B>, value: Value<B>, recent: Entry<B>[]): boolean {
    const near = recent.filter((write) => Math.abs(write.time - head.time) <= ECHO_MS);
    let alike = near.filter((write) => write !== head && value(write.body) === value(head.body));
    if (alike.length) {
      const replacedSince = new Set(this.causes(recent.filter(({ time }) => time >= head.time)));
      const direct = new Set(this.causes([head]));
      alike = alike.filter((write) => replacedSince.has(write) && !direct.has(write));
    }
    if (!alike.length) return false;
    const from = this.inStep ? head.time - ECHO_MS : -Infinity;
    const seen = this.ancestors([head], (write) => write.time >= from);
    // What it saw can name nothing else, which spares a second pass over all of them.
    const unseen = this.since(from).filter((write) => write.time < head.time && !seen.has(write));
    const replacedBefore = new Set(this.causes(unseen));
    return alike.some((write) => !seen.has(write) && !replacedBefore.has(write));
  }

  /** Unbroken runs of one value, newest first. `choose` picks a side where there are two. */
  *spells(from: Entry<B>[], value: Value<B>, choose: Chooser<B>): Generator<Entry<B>[], undefined> {
    const seen = new Set<Entry<B>>();
    const crossings = new Map<Entry<B>, number>();
    let held: unknown;
    const continues = (entry: Entry<B>) => !seen.has(entry) && value(entry.body) === held;
    const onward = (entry: Entry<B>) => {
      if (!entry.undone) return continues(entry);
      const crossed = crossings.get(entry) ?? 0;
      crossings.set(entry, crossed + 1); // only a forgery leads every spell back through one write
      return crossed < MOST_ECHOES;
    };
    for (let heads = from; heads.length; ) {
      held = value(choose(heads).body);
      const last = heads.filter(continues);
      const reached = this.reach(last, onward);
      const spell = [...new Set(last.concat(reached.filter(continues)))].sort(order);
      for (const entry of spell) seen.add(entry);
      yield spell;
      heads = reached.filter((cause) => !seen.has(cause));
    }
  }

  /** Every write in one total order: after its causes, and otherwise by time. */
  ordered(): Entry<B>[] {
    if (!this.inStep) return [...this.ranks().keys()].filter((entry) => !entry.undone);
    const fresh = this.entries.slice(this.sorted.length);
    if (fresh.length) this.sorted = this.sorted.concat(fresh).sort(order);
    return this.sorted;
  }

  /** An undone write has no time of its own: it only passes on its causes. */
  private ranks(): Map<Entry<B>, number> {
    const ranks = new Map<Entry<B>, number>();
    const waiting = new Map<Entry<B>, Array<{ entry: Entry<B>; unchecked: Entry<B>[] }>>();
    const placed = (entry: Entry<B>) => ranks.has(entry);
    const byTime = this.entries.toSorted(
      (one, other) => Number(other.undone) - Number(one.undone) || order(one, other),
    );
    for (const write of byTime) {
      const causes = this.named(write);
      if (!waiting.has(write) && causes.every(placed)) {
        ranks.set(write, ranks.size); // as nearly all are, so it is worth the short cut
        continue;
      }
      const ready = [{ entry: write, unchecked: causes.toReversed() }];
      for (const turn of ready) {
        let cause = turn.unchecked.pop();
        while (cause && placed(cause)) cause = turn.unchecked.pop();
        if (cause) append(waiting, cause, turn);
        else {
          ranks.set(turn.entry, ranks.size);
          for (const next of waiting.get(turn.entry) ?? []) ready.push(next);
        }
      }
    }
    for (const write of byTime) if (!placed(write)) ranks.set(write, ranks.size);
    return ranks;
  }

  /** Groups `ordered` writes that record one radio message, for facts that count each one. */
  echoes<E extends Entry<B>>(writes: E[], value: Value<B>): E[][] {
    const groups: E[][] = [];
    const ranks = writes.length > 1 ? this.ranks() : new Map();
    for (const write of writes) {
      const echoed = (other: E) =>
        Math.abs(write.time - other.time) <= ECHO_MS &&
        write.event.envelope.writer !== other.event.envelope.writer &&
        value(write.body) === value(other.body);
      const alike = groups
        .slice(-MOST_ECHOES)
        .filter((group) => group.length < MOST_ECHOES && group.every(echoed));
      const oldest = alike[0]?.[0];
      const seen = oldest ? this.seenSince(write, oldest, ranks) : new Set();
      const group = alike.find((others) => !others.some((other) => seen.has(other)));
      if (group) group.push(write);
      else groups.push([write]);
    }
    return groups;
  }

  /** A write's ancestors, looking no further back than it must to find `oldest`. */
  private seenSince(write: Entry<B>, oldest: Entry<B>, ranks: Map<Entry<B>, number>) {
    const rank = (entry: Entry<B>) => ranks.get(entry) as number;
    const between = (cause: Entry<B>) => rank(oldest) < rank(cause) && rank(cause) < rank(write);
    return new Set(this.reach([write], between));
  }
}
