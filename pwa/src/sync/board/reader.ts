/** Reads facts for one fold, and collects every disagreement that it meets on the way. */

import type { Body, Conflict, Profile, Stamp } from "../../generated/board.ts";
import { MOST_RIVALS } from "../../generated/limits.ts";
import { compareText, favouring, first, last, within } from "../lists.ts";
import { harmless, standing } from "../merge/dangers.ts";
import {
  byDispatch,
  type Chooser,
  disagree,
  type Entry,
  latest,
  order,
  type Value,
} from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Register, Test } from "../merge/register.ts";

/** What a conflict would be about. */
export type Topic = [fact: string, about: string, name: string, question: string];

type Describe = (body: Body, profile: Profile) => string;
type Label<B> = (body: B) => string;

export const topic = (fact: string, question: string): Topic => [fact, fact, fact, question];

export function stamp({ id, time, event }: Entry): Stamp {
  return { event: id, at: time, by: event.envelope.by, device: event.envelope.device };
}

export function byFirstWrite<B>(registers: Map<string, Register<B>>): Array<[string, Register<B>]> {
  return [...registers]
    .filter(([, register]) => register.writes.length)
    .sort(
      ([oneKey, one], [otherKey, other]) =>
        order(first(one.writes), first(other.writes)) || compareText(oneKey, otherKey),
    );
}

/** What an officer recorded outranks the dispatch feed, which is not on scene to dispute it. */
export const byHand = <B>(heads: Entry<B>[]): Entry<B>[] =>
  favouring(heads, (head) => !byDispatch(head));

/** Chooses the safer reading, and then the later. */
export const preferring =
  <B>(safer: Test<B>): Chooser<B> =>
  (heads) =>
    latest(favouring(heads, safer));

/**
 * Leaves out a first word that something is there, if another officer knew, and ended it later.
 *
 * An officer with no signal adds a unit or a position that Command has had for a while. That is no
 * dispute of its later release or closing.
 */
export function withoutLateNews<B>(
  register: Register<B>,
  heads: Entry<B>[],
  begins: (body: B) => boolean,
): Entry<B>[] {
  if (heads.length < 2 || heads.length > MOST_RIVALS || begins(last(heads).body)) return heads;
  const rest = heads.filter((head) => !begins(head.body) || head.event.envelope.replaces.length);
  const knew = () => register.causes([last(heads)]).some((cause) => begins(cause.body));
  return rest.length < heads.length && knew() ? rest : heads;
}

/** Two keys can come with one name, and each must still be told from the other. */
export function unique(name: string, taken: Map<string, number>): string {
  let candidate = name;
  for (let count = (taken.get(name) ?? 0) + 1; taken.has(candidate); count++) {
    taken.set(name, count);
    candidate = `${name} #${count}`;
  }
  taken.set(candidate, 1);
  return candidate;
}

export class Reader {
  readonly facts: Facts;
  profile: Profile;
  readonly conflicts: Conflict[] = [];
  private readonly causesOf = new Map<string, Entry[]>();

  private readonly describe: Describe;

  constructor(facts: Facts, profile: Profile, describe: Describe) {
    this.describe = describe;
    this.facts = facts;
    this.profile = profile;
  }

  /** The write that the board shows, for a fact whose value is its label. */
  read<B extends Body>(
    register: Register<B>,
    about: Topic,
    label: Label<B>,
    dangerous: Test<B> = harmless,
  ): Entry<B> | null {
    const heads = standing(this.facts, register, label, dangerous);
    return this.decide(heads, about, label, label, preferring(dangerous));
  }

  /** Chooses the write to show, and raises a conflict if their values differ. */
  decide<B extends Body>(
    writes: Entry<B>[],
    about: Topic,
    value: Value<B>,
    label: Label<B>,
    choose: Chooser<B> = latest,
  ): Entry<B> | null {
    if (writes.length < 2) return writes[0] ?? null;
    const heads = byHand(writes);
    const shown = choose(heads);
    if (disagree(heads, value)) {
      const sides = new Map([...heads, shown].map((head) => [value(head.body), head]));
      this.dispute(about, [...sides.values()], shown, label);
    }
    return shown;
  }

  /** `label` gives each side's button: by its body, or as a list with the oldest first. */
  dispute<B extends Body>(
    [fact, about, name, question]: Topic,
    sides: Entry<B>[],
    shown: Entry<B>,
    label: Label<B> | string[],
  ): void {
    const choices = sides.toSorted(order).map((side, index) => ({
      label: Array.isArray(label) ? (label[index] ?? "") : label(side.body),
      sentence: this.describe(side.body, this.profile),
      stamp: stamp(side),
      shown: side === shown,
    }));
    this.conflicts.push({ fact, about, about_name: name, question, choices });
    this.noteCauses("conflict", about, sides);
  }

  /**
   * Says what lies behind an alert, so that a snooze covers it only if it had seen them.
   *
   * Causes that are noted with no `about` lie behind every alert with that code.
   */
  noteCauses(code: string, about: string | null, entries: Entry[]): void {
    const causes = within(this.causesOf, `${code} ${about ?? ""}`, () => []);
    for (const entry of entries) causes.push(entry);
  }

  causes(code: string, about: string | null): Entry[] {
    const own = about ? (this.causesOf.get(`${code} ${about}`) ?? []) : [];
    return (this.causesOf.get(`${code} `) ?? []).concat(own);
  }

  /** For marks that are no one's account of the incident, and so cannot be in dispute. */
  lastWrites<B>(fact: string): Entry<B>[] {
    return byFirstWrite(this.facts.all<B>(fact)).map(([, register]) => last(register.heads()));
  }
}
