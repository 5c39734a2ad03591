/** An event as the merge reads it, and the one order in which every device sorts events. */

import type { Event } from "../events/event.ts";
import { compareText } from "../lists.ts";

/** The device that the dispatch feed writes as. */
export const DISPATCH_DEVICE = "dispatch";

/** An event, as later corrections have left it. */
export interface Entry<B = unknown> {
  readonly event: Event;
  readonly id: string;
  readonly body: B;
  /** When it happened. */
  time: number;
  undone: boolean;
  /** Its device has since found that its clock was wrong. */
  doubted: boolean;
}

export type Value<B> = (body: B) => unknown;
export type Chooser<B> = (heads: Entry<B>[]) => Entry<B>;

export function order(one: Entry, other: Entry): number {
  if (one.time !== other.time) return one.time - other.time;
  const [ours, theirs] = [one.event.envelope, other.event.envelope];
  return (
    ours.at - theirs.at ||
    ours.tick - theirs.tick ||
    compareText(ours.writer, theirs.writer) ||
    ours.seq - theirs.seq ||
    (one === other ? 0 : Number(one.event.fingerprint - other.event.fingerprint))
  );
}

export const earliest = <B>(entries: readonly Entry<B>[]): Entry<B> =>
  entries.reduce((best, entry) => (order(entry, best) < 0 ? entry : best));

export const latest = <B>(entries: readonly Entry<B>[]): Entry<B> =>
  entries.reduce((best, entry) => (order(entry, best) > 0 ? entry : best));

export const disagree = <B>(entries: Entry<B>[], value: Value<B>): boolean =>
  entries.length > 1 && new Set(entries.map((entry) => value(entry.body))).size > 1;

export const byDispatch = (entry: Entry): boolean =>
  entry.event.envelope.device === DISPATCH_DEVICE;
