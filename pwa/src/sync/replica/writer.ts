/** Makes events. A writer's id is random and never resumed, so nothing can fork its sequence. */

import type { Action } from "../../generated/actions.ts";
import type { Body } from "../../generated/board.ts";
import { EVENT_CAUSES } from "../../generated/limits.ts";
import { Draft } from "../board/draft.ts";
import { BadAction, BadEvent } from "../errors.ts";
import { type Event, VERSION } from "../events/event.ts";
import { type Facts, writtenBy } from "../merge/facts.ts";
import { isRoutine } from "../merge/sight.ts";
import { perform } from "../subjects/all.ts";
import { writeEvent } from "./codec.ts";
import type { Incident } from "./incident.ts";

export const randomId = (length = 12): string =>
  [...crypto.getRandomValues(new Uint32Array(length))].map((n) => (n % 36).toString(36)).join("");

export class Writer {
  by: string;
  device: string;
  readonly id: string;
  private seq = 0;

  constructor(by: string, device = "", writerId = randomId()) {
    this.by = by;
    this.device = device;
    this.id = writerId;
  }

  prepare(
    incident: Incident,
    action: Action,
    now: number,
    happened: number | null = null,
  ): Event[] {
    const draft = new Draft(
      incident.board,
      incident.facts,
      now,
      () => `${this.id}-${this.seq + 1}`,
    );
    try {
      perform(draft, action);
      return this.write(incident, draft.bodies, now, happened, draft.settles);
    } catch (error) {
      throw error instanceof BadEvent
        ? new BadAction(`That could not be recorded. ${error.message}`)
        : error;
    }
  }

  /**
   * Each event replaces the heads of every fact that it writes. All are made, or none.
   *
   * With `settles`, the last body repeats a side of a conflict, and writes only those facts.
   */
  write(
    { facts }: Incident,
    bodies: Body[],
    now: number,
    happened: number | null = null,
    settles: string[] = [],
  ): Event[] {
    const written = new Map<string, string[]>(); // by earlier events of this same tap
    const tick = facts.lastRecorded.at === now ? facts.lastRecorded.tick + 1 : 0;
    const seen = bodies.length ? this.seen(facts, bodies) : [];
    const events = bodies.map((body, index) => {
      const only = index === bodies.length - 1 ? settles : [];
      const addresses = writtenBy(body, { device: this.device, settles: only.length > 0, only });
      const replaces = addresses.flatMap(
        (address) =>
          written.get(`${address}`) ??
          facts
            .get(...address)
            .heads()
            .map(({ id }) => id),
      );
      const event = writeEvent({
        v: VERSION,
        writer: this.id,
        device: this.device,
        by: this.by,
        seq: this.seq + 1 + index,
        at: now,
        happened,
        tick: Math.min(tick, 2 ** 31 - 1),
        settles: only.length > 0,
        only,
        seen: index ? [] : seen,
        body,
        replaces: [...new Set(replaces)].slice(0, EVENT_CAUSES),
      });
      for (const address of addresses) written.set(`${address}`, [event.id]);
      return event;
    });
    this.seq += events.length;
    return events;
  }

  private seen(facts: Facts, bodies: Body[]): string[] {
    // Once people have changed crews, an order to one crew can bear on an order to another.
    const mixed = facts.all("part").size > 0 || facts.all("loan").size > 0;
    const routine = !mixed && bodies.every(isRoutine);
    return facts.sight.unstated(this.id, this.seq + 1, { routine });
  }
}
