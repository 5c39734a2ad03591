/** One device's copy of one incident. It works the same with a server or without. */

import type { Action } from "../generated/actions.ts";
import type { Board, Body } from "../generated/board.ts";
import { LATEST_TIME } from "../generated/limits.ts";
import type { Clock, Correction } from "./clock.ts";
import type { Event } from "./event.ts";
import { MINUTE } from "./fields.ts";
import { Incident } from "./incident.ts";
import { Log } from "./log.ts";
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
   */
  mendTimes({ shift, since, now }: Correction, events: Iterable<Event>): Event[] {
    if (Math.abs(shift) <= CLOCK_TOLERANCE_MS) return [];
    const possible = (time: number) =>
      (since ?? 0) - CLOCK_TOLERANCE_MS <= time && time <= now + CLOCK_TOLERANCE_MS;
    const bodies: Body[] = [];
    for (const { id, envelope: made, body } of events) {
      const mended = made.at + shift;
      const ours =
        made.writer === this.writer.id || (made.device && made.device === this.writer.device);
      const stated = made.happened !== null || this.incident.facts.get("time", id).writes.length;
      if (ours && !possible(made.at) && possible(mended) && !stated && body?.kind !== "retimed") {
        const happened = Math.min(Math.max(mended, 0), LATEST_TIME);
        bodies.push({ kind: "retimed", event: id, happened, by_clock: true });
      }
    }
    return this.writer.write(this.incident, bodies, this.now());
  }
}
