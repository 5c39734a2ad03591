/** A unit's whole incident, as stretches of time that follow one another. */

import type { Unit } from "../../generated/board.ts";
import { type Positions, type Spell, spells } from "../../sync/fold/places.ts";
import { type Report, statusOf } from "../../sync/fold/statuses.ts";
import { byKey, least } from "../../sync/lists.ts";
import { order } from "../../sync/merge/entry.ts";
import type { Incident } from "../../sync/replica/incident.ts";

export interface Stretch {
  kind: "en_route" | "on_scene" | "assigned" | "inside";
  /** A position's name, or empty. */
  place: string;
  start: number;
  end: number;
}

export interface Lane {
  unit: Unit;
  stretches: Stretch[];
}

export function lanes(incident: Incident, end: number): Lane[] {
  const positions = byKey(incident.board.positions);
  return incident.board.units.map((unit) => {
    const stretches: Stretch[] = [];
    let running = null as Stretch | null;
    for (const [time, kind, place] of changes(incident, unit, positions)) {
      if (running?.kind === kind && running.place === place) continue;
      if (running) running.end = time;
      running = kind && { kind, place, start: time, end };
      if (running) stretches.push(running);
    }
    return { unit, stretches };
  });
}

/** What the unit was doing from each moment on. With no kind, it was off the incident. */
function* changes(
  { facts, board }: Incident,
  unit: Unit,
  positions: Positions,
): Generator<[number, Stretch["kind"] | null, string]> {
  const reports = [...facts.get<Report>("status", unit.key).writes].sort(order);
  const statuses = new Map(reports.map(({ time, body }) => [time, statusOf(body)]));
  const stays = [...spells(facts, unit.key, positions)].reverse();
  const places = new Map(stays.map((stay) => [stay.start, stay]));
  const tenures = new Map(
    board.command.history.map(({ stamp, holders }) => [
      stamp.at,
      holders.some(({ key }) => key === unit.key),
    ]),
  );
  const own = [...statuses.keys(), ...places.keys()];
  const first = least(own) ?? Number.POSITIVE_INFINITY;
  let [status, commands] = ["on_scene", false];
  let stay: Spell | undefined;
  for (const time of [...new Set([...own, ...tenures.keys()])].sort((a, b) => a - b)) {
    commands = tenures.get(time) ?? commands;
    if (time < first) continue;
    status = statuses.get(time) ?? status;
    stay = places.get(time) ?? stay;
    const place = stay?.to ? (positions.get(stay.to.key) ?? stay.to).name : "";
    if (stay?.inside) yield [time, "inside", place];
    else if (status === "en_route") yield [time, "en_route", place];
    // As on the board, an assignment outlives a release that it did not see.
    else if (place) yield [time, "assigned", place];
    else if (status === "released") yield [time, null, ""];
    else yield commands ? [time, "assigned", "Command"] : [time, "on_scene", ""];
  }
}
