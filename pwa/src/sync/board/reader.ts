/** Reads facts for one fold, and collects every disagreement that it meets on the way. */

import type { Body, Conflict, Profile, Stamp } from "../../generated/board.ts";
import type { Facts } from "../facts.ts";
import { compareText, favouring, last } from "../lists.ts";
import {
  type Chooser,
  disagree,
  type Entry,
  earliest,
  latest,
  MOST_ECHOES,
  order,
  type Register,
  type Value,
} from "../register.ts";
import { describe } from "./sentences.ts";

/** What a conflict would be about. */
export type Topic = [fact: string, about: string, name: string, question: string];

type Label<B> = (body: B) => string;

export const topic = (fact: string, question: string): Topic => [fact, fact, fact, question];

export function stamp({ id, time, event }: Entry): Stamp {
  return { event: id, at: time, by: event.envelope.by, device: event.envelope.device };
}

export function byFirstWrite<B>(registers: Map<string, Register<B>>): Array<[string, Register<B>]> {
  return [...registers]
    .filter(([, register]) => register.writes.length)
    .map(([key, register]) => ({ key, register, first: earliest(register.writes) }))
    .sort((one, other) => order(one.first, other.first) || compareText(one.key, other.key))
    .map(({ key, register }) => [key, register]);
}

const FEED = "dispatch"; // the device that the dispatch feed writes as

/** What an officer recorded outranks the dispatch feed, which is not on scene to dispute it. */
export const byHand = <B>(heads: Entry<B>[]): Entry<B>[] =>
  favouring(heads, (head) => head.event.envelope.device !== FEED);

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
  if (heads.length < 2 || heads.length > MOST_ECHOES || begins(last(heads).body)) return heads;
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

  constructor(facts: Facts, profile: Profile) {
    this.facts = facts;
    this.profile = profile;
  }

  /** The write that the board shows, for a fact whose value is its label. */
  read<B extends Body>(
    register: Register<B>,
    about: Topic,
    label: Label<B>,
    choose: Chooser<B> = latest,
  ): Entry<B> | null {
    return this.decide(register.standing(label), about, label, label, choose);
  }

  decide<B extends Body>(
    standing: Entry<B>[],
    about: Topic,
    value: Value<B>,
    label: Label<B>,
    choose: Chooser<B> = latest,
  ): Entry<B> | null {
    if (!standing.length) return null;
    const heads = byHand(standing);
    const shown = choose(heads);
    if (disagree(heads, value)) {
      const sides = new Map([...heads, shown].map((head) => [value(head.body), head]));
      this.dispute(about, sides.values(), shown, label);
    }
    return shown;
  }

  dispute<B extends Body>(
    [fact, about, name, question]: Topic,
    sides: Iterable<Entry<B>>,
    shown: Entry<B>,
    label: Label<B>,
  ): void {
    const choices = [...sides].sort(order).map((side) => ({
      label: label(side.body),
      sentence: describe(side.body, this.profile),
      stamp: stamp(side),
      shown: side === shown,
    }));
    this.conflicts.push({ fact, about, about_name: name, question, choices });
  }
}

/** Chooses the safer reading, and then the later. */
export const preferring =
  <B>(safer: (body: B) => boolean): Chooser<B> =>
  (heads) =>
    latest(favouring(heads, (head) => safer(head.body)));
