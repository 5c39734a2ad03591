/**
 * What each writer had seen when it wrote.
 *
 * An event's `seen` lists the ranges of other writers' events that its device held, such as
 * `k3j9x0q2m1ab.1-57.9f86d081`. The last part is the start of the fingerprint of event 57, so that
 * sight cannot be claimed of an event that has yet to be written. A writer states a range once, and
 * it holds for all of that writer's later events.
 *
 * Most events are *routine*: assignments, notes and the like. Between two of those `replaces` says
 * all that the merge asks, so a routine event states only the ranges that bring news of another kind.
 *
 * `saw` never claims too much. While an event that states a range, or ends one, has yet to arrive,
 * it answers no, and so a danger stands.
 */

import type { Body } from "../../generated/board.ts";
import { SEEN_RANGES } from "../../generated/limits.ts";
import { isGiven, kindOf } from "../events/body.ts";
import type { Event } from "../events/event.ts";
import { hexadecimal, include, type Ranges } from "../events/log.ts";
import { append, bisect, compareText, insort, within } from "../lists.ts";
import type { Entry } from "./entry.ts";

const MARK_DIGITS = 8;

export function isRoutine(body: Body | null): boolean {
  const fields = body && kindOf(body).routineUnless;
  return body !== null && fields !== null && !fields.some((field) => isGiven(body, field));
}

const markOf = (event: Event): string => hexadecimal(event.fingerprint).slice(0, MARK_DIGITS);

/** That a viewer, from one of its events on, held a range that ends with some other event. */
interface Claim {
  viewer: string;
  since: number;
  first: number;
  /** Null if it was inferred from an older build's event. */
  mark: string | null;
}

/** How far along one range a viewer had got at each of its events. Both numbers only rise. */
class Steps {
  private readonly steps: Array<[seq: number, last: number]> = [];

  reach(seq: number): number {
    return this.steps[bisect(this.steps, (step) => step[0] <= seq) - 1]?.[1] ?? -1;
  }

  add(seq: number, last: number): void {
    if (this.reach(seq) < last) {
      const low = bisect(this.steps, (step) => step[0] < seq);
      const high = bisect(this.steps, (step) => step[1] <= last);
      this.steps.splice(low, Math.max(high - low, 0), [seq, last]);
    }
  }
}

export class Sight {
  private readonly events: readonly Event[];
  private filed = 0;
  private readonly byId = new Map<string, Event[]>();
  /** By the id that ends the range. */
  private readonly claims = new Map<string, Claim[]>();
  /** By viewer and writer, then by the range's start. */
  private readonly steps = new Map<string, Map<number, Steps>>();
  private readonly held = new Map<string, Ranges>();
  /** Each writer's events that are not routine. */
  private readonly notable = new Map<string, number[]>();

  constructor(events: readonly Event[]) {
    this.events = events;
  }

  /** Whether one entry was made with another in view. */
  saw(viewer: Entry, other: Entry): boolean {
    const [ours, theirs] = [viewer.event.envelope, other.event.envelope];
    if (ours.writer === theirs.writer) return theirs.seq < ours.seq;
    if (ours.replaces.includes(other.id)) return true;
    if (ours.seen === null && ours.device && ours.device === theirs.device) {
      return theirs.at < ours.at; // an older build, on the same device before a reload
    }
    this.catchUp();
    return this.covers(ours.writer, ours.seq, theirs.writer, theirs.seq);
  }

  /** The `seen` of a writer's next event. */
  unstated(viewer: string, seq: number, { routine }: { routine: boolean }): string[] {
    this.catchUp();
    const ends: Array<[at: number, text: string]> = [];
    for (const [writer, ranges] of this.held) {
      for (const [first, last] of writer === viewer ? [] : ranges) {
        const notable = this.notable.get(writer) ?? [];
        const needed = routine ? (notable[bisect(notable, (n) => n <= last) - 1] ?? -1) : last;
        if (needed >= first && !this.covers(viewer, seq, writer, needed)) {
          const end = (this.byId.get(`${writer}.${last}`) as Event[]).reduce((one, other) =>
            other.fingerprint < one.fingerprint ? other : one,
          );
          ends.push([end.envelope.at, `${writer}.${first}-${last}.${markOf(end)}`]);
        }
      }
    }
    // The newest go first. If there are too many, the writer's next event states the rest.
    ends.sort((one, other) => other[0] - one[0] || compareText(one[1], other[1]));
    return ends.slice(0, SEEN_RANGES).map(([, text]) => text);
  }

  private covers(viewer: string, since: number, writer: string, seq: number): boolean {
    const ranges = [...(this.steps.get(`${viewer} ${writer}`) ?? [])];
    return ranges.some(([first, steps]) => first <= seq && seq <= steps.reach(since));
  }

  private catchUp(): void {
    while (this.filed < this.events.length) {
      const event = this.events[this.filed++] as Event;
      const { writer, seq } = event.envelope;
      append(this.byId, event.id, event);
      const ranges = within(this.held, writer, () => []);
      include(ranges, seq);
      if (!isRoutine(event.body)) {
        const notable = within(this.notable, writer, () => []);
        insort(notable, seq, (one, other) => one - other);
      }
      for (const claim of this.claims.get(event.id) ?? []) this.accept(claim, event);
      for (const [endId, claim] of claimsOf(event)) {
        append(this.claims, endId, claim);
        for (const end of this.byId.get(endId) ?? []) this.accept(claim, end);
      }
    }
  }

  private accept(claim: Claim, end: Event): void {
    // An urgent event travels ahead of the rest, so holding it says nothing of those before it.
    const inTurn = end.body !== null && !kindOf(end.body).urgent;
    if (claim.mark === null ? inTurn : claim.mark === markOf(end)) {
      const ranges = within(this.steps, `${claim.viewer} ${end.envelope.writer}`, () => new Map());
      within(ranges, claim.first, () => new Steps()).add(claim.since, end.envelope.seq);
    }
  }
}

function claimsOf({ envelope, body }: Event): Array<[string, Claim]> {
  const { writer: viewer, seq: since, seen, replaces } = envelope;
  if (seen === null) {
    // An older build states no ranges, but it held each event that it names, and those before.
    const named = body && "saw" in body ? replaces.concat(body.saw) : replaces;
    return named.map((name) => [name, { viewer, since, first: 0, mark: null }]);
  }
  return seen.map((text) => {
    const [writer, first, last, mark = ""] = text.split(/[.-]/);
    return [`${writer}.${last}`, { viewer, since, first: Number(first), mark }];
  });
}
