/** A set of events, and what they add up to. Same events, same board, in any order of arrival. */

import type { Board, LogLine, Order, Stay } from "../../generated/board.ts";
import type { Event } from "../events/event.ts";
import { fold } from "../fold/fold.ts";
import { logLines } from "../fold/lines.ts";
import { spells } from "../fold/places.ts";
import { everyOrder } from "../fold/receipts.ts";
import { byKey } from "../lists.ts";
import { Facts } from "../merge/facts.ts";

export class Incident {
  readonly facts = new Facts();
  private folded: Board | null = null;

  constructor(events: Iterable<Event> = []) {
    this.add(events);
  }

  /** Takes each event once: a `Log` says which are new. */
  add(events: Iterable<Event>): void {
    this.facts.add(events);
    this.folded = null;
  }

  get board(): Board {
    this.folded ??= fold(this.facts);
    return this.folded;
  }

  /** Oldest first. A screen asks only for the `newest` that it shows. */
  lines(newest?: number): LogLine[] {
    return logLines(this.facts, this.board.profile, newest);
  }

  /** Every order that was given, oldest first, with when each supervisor had it. */
  orders(): Order[] {
    return everyOrder(this.facts, this.board);
  }

  /** Where the unit with this key has been, oldest first. */
  stays(unit: string): Stay[] {
    return [...spells(this.facts, unit, byKey(this.board.positions))]
      .map(({ to, start, end }) => ({ position: to?.key ?? null, start, end }))
      .reverse();
  }

  /** What had happened by then, with the benefit of every later correction. */
  asOf(time: number): Incident {
    const timeless = ["started", "undone", "retimed"];
    const known = this.facts.entries.filter(
      (e) => e.time <= time || timeless.includes(e.body.kind),
    );
    return new Incident(known.map((entry) => entry.event));
  }
}
