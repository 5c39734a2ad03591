/**
 * A multi-value register: one fact, such as where E3 is, and every write to it.
 *
 * Each write names the writes that it replaces, which are those that its device was showing. The
 * *heads* are the writes that nothing replaces. One head is the fact's value. Several heads were
 * written apart, and if their values differ the board has a conflict.
 *
 *     a: E3 to Staging
 *     b: E3 to Division 2, replaces a      on a phone with no signal
 *     c: E3 to Rehab, replaces a           on the tablet
 *
 * The heads are now b and c. A write d that replaces both leaves one head again. If d is undone it
 * replaces nothing, so b and c are back. If a write e had already replaced d, then e is taken to
 * replace b and c as well.
 *
 * Heads depend on which writes are held, and never on their order of arrival or on a clock. Adding a
 * write costs the same however many there are. Only an undo or a corrected time starts afresh.
 */

import { append, bisect, insort, last, within } from "../lists.ts";
import { type Chooser, type Entry, order, type Value } from "./entry.ts";
import { Index } from "./index.ts";

export type Test<B = unknown> = (entry: Entry<B>) => boolean;

const MOST_CROSSINGS = 16; // only a forgery leads run after run back through one undone write

const bySeq = (one: Entry, other: Entry): number =>
  one.event.envelope.seq - other.event.envelope.seq || order(one, other);

export class Register<B> {
  /** In order of arrival, with those that were undone. */
  readonly entries: Entry<B>[] = [];
  private readonly byId = new Index(this.entries, (entry) => [entry.id]);
  private readonly byCause = new Index(this.entries, (entry) => entry.event.envelope.replaces);
  private admitted = 0;
  private anyUndone = false;
  private live: Entry<B>[] = [];
  private current: Entry<B>[] = [];
  private replaced = new Set<string>();
  private grouped = 0;
  private byWriter = new Map<string, Entry<B>[]>();
  private remembered = new Map<string, [terms: string, result: unknown]>();

  add(entry: Entry<B>): void {
    this.entries.push(entry);
    if (entry.undone) this.reset();
  }

  /** Call when one of its entries has been undone, or has a new time. */
  reset(): void {
    this.admitted = 0;
    this.anyUndone = false;
    this.live = [];
    this.current = [];
    this.replaced = new Set();
    this.grouped = 0;
    this.byWriter = new Map();
    this.remembered = new Map();
  }

  /** Takes in the entries that were added since the last question. */
  private admit(): void {
    if (this.admitted === this.entries.length) return;
    const added = this.entries.slice(this.admitted);
    const fresh = added.filter((entry) => !entry.undone);
    this.admitted = this.entries.length;
    this.anyUndone ||= fresh.length < added.length;
    this.remembered.clear();
    for (const entry of fresh) insort(this.live, entry, order);
    const queue = fresh.slice();
    for (let entry = queue.pop(); entry; entry = queue.pop()) {
      for (const name of entry.event.envelope.replaces) {
        if (this.anyUndone && !this.replaced.has(name)) {
          queue.push(...this.byId.find(name).filter((named) => named.undone));
        }
        this.replaced.add(name);
      }
    }
    const heads = this.current.concat(fresh).filter((head) => !this.replaced.has(head.id));
    this.current = heads.sort(order);
  }

  /** The entries that are not undone, oldest first. */
  get writes(): Entry<B>[] {
    this.admit();
    return this.live;
  }

  /** The writes that nothing replaces, oldest first. */
  heads(): Entry<B>[] {
    this.admit();
    // Only forged writes can replace each other in a ring, and they must not hide a crew.
    return this.current.length ? this.current : this.live.slice(-1);
  }

  /** The result of `work`, which is done again only if the register or `terms` changes. */
  remember<T>(name: string, terms: string, work: () => T): T {
    this.admit();
    if (this.remembered.get(name)?.[0] !== terms) this.remembered.set(name, [terms, work()]);
    return this.remembered.get(name)?.[1] as T;
  }

  /** The writes timed from `start` to `end`, both included. */
  between(start: number, end: number): Entry<B>[] {
    const { writes } = this;
    const low = bisect(writes, (write) => write.time < start);
    const high = bisect(writes, (write) => write.time <= end);
    return writes.slice(low, high);
  }

  /** The last write that is timed before another entry. */
  before(other: Entry): Entry<B> | undefined {
    return this.writes[bisect(this.writes, (write) => order(write, other) < 0) - 1];
  }

  /** Each writer's last write in a view. A view holds a writer's writes up to some point. */
  lastWithin(view: Test<B>): Entry<B>[] {
    for (const entry of this.entries.slice(this.grouped)) {
      if (!entry.undone) {
        const writes = within(this.byWriter, entry.event.envelope.writer, () => []);
        insort(writes, entry, bySeq);
      }
    }
    this.grouped = this.entries.length;
    const lasts = [...this.byWriter.values()].flatMap((writes) =>
      view(last(writes)) ? last(writes) : (writes[bisect(writes, view) - 1] ?? []),
    );
    return lasts.sort(order);
  }

  /** What the heads would be if only the writes in a view had been made. */
  headsWithin(view: Test<B>): Entry<B>[] {
    if (this.heads().every(view)) return this.heads();
    return this.lastWithin(view).filter((one) => !this.effects(one).some(view));
  }

  private readonly namedBy = (entry: Entry<B>): Entry<B>[] => {
    const named: Entry<B>[] = [];
    for (const name of entry.event.envelope.replaces) {
      // One id can come with two contents, and their order of arrival must not show.
      const found = this.byId.find(name);
      for (const one of found.length > 1 ? found.toSorted(order) : found) named.push(one);
    }
    return named;
  };

  private readonly naming = (entry: Entry<B>): readonly Entry<B>[] => this.byCause.find(entry.id);

  /** The writes one step from the start, and so on through each entry that is `onward`. */
  private walk(
    start: Iterable<Entry<B>>,
    step: (entry: Entry<B>) => readonly Entry<B>[],
    onward: Test<B>,
  ): Entry<B>[] {
    const found = new Set<Entry<B>>();
    const queue = [...start];
    for (let next = queue.pop(); next; next = queue.pop()) {
      for (const entry of step(next)) {
        if (!found.has(entry)) {
          found.add(entry);
          if (onward(entry)) queue.push(entry);
        }
      }
    }
    return [...found].filter((entry) => !entry.undone);
  }

  /** The writes that these replace. */
  causes(entries: Iterable<Entry<B>>): Entry<B>[] {
    return this.walk(entries, this.namedBy, (cause) => cause.undone);
  }

  /** The writes that replace this one, and those that replace any that passes `through`. */
  effects(entry: Entry<B>, through: Test<B> = () => false): Entry<B>[] {
    return this.walk([entry], this.naming, (effect) => effect.undone || through(effect));
  }

  /** The causes of these, and their causes, for as long as they pass `through`. */
  ancestors(entries: Iterable<Entry<B>>, through: Test<B> = () => true): Set<Entry<B>> {
    const reached = this.walk(entries, this.namedBy, (cause) => cause.undone || through(cause));
    return new Set(reached.filter(through));
  }

  /** Unbroken runs of one value, newest first. `choose` picks a side where there are two. */
  *runs(from: Entry<B>[], value: Value<B>, choose: Chooser<B>): Generator<Entry<B>[], undefined> {
    const passed = new Set<Entry<B>>();
    const crossings = new Map<Entry<B>, number>();
    let held: unknown;
    const continues = (entry: Entry<B>) => !passed.has(entry) && value(entry.body) === held;
    const onward = (entry: Entry<B>) => {
      if (!entry.undone) return continues(entry);
      const crossed = (crossings.get(entry) ?? 0) + 1;
      crossings.set(entry, crossed);
      return crossed <= MOST_CROSSINGS;
    };
    for (let heads = from; heads.length; ) {
      held = value(choose(heads).body);
      const lasts = heads.filter(continues);
      const reached = this.walk(lasts, this.namedBy, onward);
      const run = [...new Set(lasts.concat(reached.filter(continues)))].sort(order);
      for (const entry of run) passed.add(entry);
      yield run;
      heads = reached.filter((cause) => !passed.has(cause));
    }
  }

  /** Every write in one total order: after its causes, and otherwise by time. */
  ordered(): Entry<B>[] {
    return this.remember("ordered", "", () => this.sortByCause());
  }

  private sortByCause(): Entry<B>[] {
    // An undone write has no time of its own. It only passes on its causes.
    const undone = this.entries.filter((entry) => entry.undone).sort(order);
    const byTime = undone.concat(this.writes);
    const placed = new Set<Entry<B>>();
    const waiting = new Map<Entry<B>, Array<[Entry<B>, Entry<B>[]]>>();
    for (const write of byTime) {
      const ready: Array<[Entry<B>, Entry<B>[]]> = [[write, this.namedBy(write)]];
      for (const [entry, causes] of ready) {
        while (causes.length && placed.has(last(causes))) causes.pop();
        if (causes.length) append(waiting, last(causes), [entry, causes]);
        else {
          placed.add(entry);
          for (const next of waiting.get(entry) ?? []) ready.push(next);
        }
      }
    }
    // Those in a forged ring wait for ever, and go last.
    for (const write of byTime) placed.add(write);
    return [...placed].filter((entry) => !entry.undone);
  }
}
