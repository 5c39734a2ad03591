/** One device's copy of one incident. It works the same with a server or without. */

import type { Action } from "../../generated/actions.ts";
import type { Board, Body } from "../../generated/board.ts";
import { ECHO_MS, LATEST_TIME, MOST_DOUBTS } from "../../generated/limits.ts";
import type { Event } from "../events/event.ts";
import { MINUTE } from "../events/fields.ts";
import { Log } from "../events/log.ts";
import { first } from "../lists.ts";
import { latest } from "../merge/entry.ts";
import type { Clock, Correction } from "./clock.ts";
import { Incident } from "./incident.ts";
import { Writer } from "./writer.ts";

const CLOCK_TOLERANCE_MS = MINUTE;

interface Options {
  by: string;
  clock: Clock;
  device?: string;
  events?: Iterable<Event>;
  writer?: string;
}

export class Replica {
  readonly clock: Clock;
  readonly writer: Writer;
  readonly log: Log;
  readonly incident: Incident;

  constructor({ by, clock, device, events, writer }: Options) {
    this.clock = clock;
    this.writer = new Writer(by, device, writer);
    this.log = new Log(events);
    this.incident = new Incident(this.log.events);
  }

  get board(): Board {
    return this.incident.board;
  }

  now(): number {
    return this.clock.now();
  }

  /** The action's events, not yet added: a device stores them first. */
  prepare(action: Action, happened: number | null = null): Event[] {
    return this.writer.prepare(this.incident, action, this.now(), happened);
  }

  /** Returns those that were new. */
  add(events: Iterable<Event>): Event[] {
    const added = this.log.add(events);
    if (added.length) this.incident.add(added);
    return added;
  }

  record(action: Action, happened: number | null = null): Event[] {
    return this.add(this.prepare(action, happened));
  }

  /**
   * Events that re-time those of `events` that this device made while its clock was wrong.
   *
   * A crew's timers would otherwise stand still until a fast clock's time came round. Only a
   * time that is impossible, being outside the span between two server contacts, is changed.
   * The rest are put in doubt, since nothing says when the clock went wrong.
   */
  mendTimes({ shift, since, now }: Correction, events: Iterable<Event>): Event[] {
    if (Math.abs(shift) <= CLOCK_TOLERANCE_MS) return [];
    const possible = (time: number) =>
      (since ?? 0) - CLOCK_TOLERANCE_MS <= time && time <= now + CLOCK_TOLERANCE_MS;
    const { facts } = this.incident;
    const bodies: Body[] = [];
    const doubts: string[] = [];
    for (const { id, envelope: made, body } of events) {
      const mended = made.at + shift;
      const ours =
        made.writer === this.writer.id || (made.device && made.device === this.writer.device);
      if (!ours || body === null || body.kind === "retimed") continue;
      const stated = made.happened !== null || facts.get("time", id).writes.length;
      if (!stated && !possible(made.at) && possible(mended)) {
        const happened = Math.min(Math.max(mended, 0), LATEST_TIME);
        bodies.push({ kind: "retimed", event: id, happened, by_clock: true, doubts: [] });
      } else if (Math.abs(shift) > ECHO_MS) doubts.push(id);
    }
    for (let start = 0; start < doubts.length; start += MOST_DOUBTS) {
      const some = doubts.slice(start, start + MOST_DOUBTS);
      // It keeps the first one's time as it is, which is all that an older build reads.
      const { id, time } = latest(facts.find(first(some)));
      bodies.push({ kind: "retimed", event: id, happened: time, by_clock: true, doubts: some });
    }
    return this.writer.write(this.incident, bodies, this.now());
  }
}
