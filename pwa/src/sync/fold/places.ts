/** Where a unit is and has been. */

import type {
  Assigned,
  Closed,
  Opened,
  Position,
  PositionRef,
  Released,
} from "../../generated/board.ts";
import { preferring } from "../board/reader.ts";
import { MINUTE } from "../events/fields.ts";
import { first, last, sum } from "../lists.ts";
import { ends, standing } from "../merge/dangers.ts";
import type { Entry } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Test } from "../merge/register.ts";
import { openedInside } from "./hazard-zone.ts";

export type Positions = Map<string, Position>;
export type Place = Assigned | Released;

// Stepping in and straight out again is not a work cycle.
const SHORTEST_CYCLE_MS = 5 * MINUTE;
export const MOST_STAYS_WITHOUT_REST = 16; // no crew is moved so often, and each tap reads them all again

export interface Spell {
  writes: Entry<Place>[];
  to: PositionRef | null;
  inside: boolean;
  start: number;
  end: number | null;
}

export interface Work {
  insideSince: number | null;
  finishedMs: number;
  cycles: number;
  restMs: number;
}

export const placeValue = (body: Place): string =>
  body.kind === "released" ? "/released" : (body.to?.key ?? "");

export function placeLabel(body: Place): string {
  if (body.kind === "released") return body.rejoined ? "Rejoined" : "Released";
  return body.to?.name ?? "Unassigned";
}

export function isInside(body: Place, positions: Positions): boolean {
  if (body.kind === "released" || !body.to) return false;
  return (positions.get(body.to.key) ?? body.to).inside;
}

/** What officers have said of whether a position is inside. */
export const zoneMarks = (facts: Facts, key: string): Entry<Opened>[] =>
  standing(
    facts,
    facts.get<Opened>("inside", key),
    (body) => body.inside,
    (zone) => zone.body.inside === true,
  );

/**
 * Whether an order puts a crew inside.
 *
 * It does if its writer took the position to be inside, until someone who has seen the order says
 * that the position is outside.
 */
export function sendsInside(facts: Facts, entry: Entry<Place>): boolean {
  const to = entry.body.kind === "assigned" ? entry.body.to : null;
  if (!to) return false;
  const marks = zoneMarks(facts, to.key);
  if (!marks.length) {
    const [opened] = facts.get<Opened | Closed>("open", to.key).writes;
    return to.inside || openedInside(facts, opened ?? entry, opened?.body.position ?? to);
  }
  if (marks.some((mark) => mark.body.inside)) return true;
  return to.inside && !marks.some((mark) => ends(facts, mark, entry));
}

/** The standing orders that were given to the unit itself. */
export function ownPlaces(facts: Facts, key: string, view?: Test): Entry<Place>[] {
  const places = facts.get<Place>("place", key);
  const heads = view && places.headsWithin(view);
  return standing(facts, places, placeValue, (place) => sendsInside(facts, place), heads);
}

/** The orders that had a crew inside, as the writer of an entry about that crew knew it. */
export function insideOrdersSeen(
  facts: Facts,
  entry: Entry<{ unit: { key: string } }>,
): Entry<Place>[] {
  const seen = ownPlaces(facts, entry.body.unit.key, (place) => facts.sight.saw(entry, place));
  return seen.filter((place) => sendsInside(facts, place));
}

/** Newest first. Where there were two readings, it follows the one that the board showed. */
export function* spells(
  facts: Facts,
  key: string,
  positions: Positions,
  heads = ownPlaces(facts, key),
): Generator<Spell, undefined> {
  const safer = preferring<Place>(({ body }) => isInside(body, positions));
  let end: number | null = null;
  for (const writes of facts.get<Place>("place", key).runs(heads, placeValue, safer)) {
    const { body, time } = first(writes);
    const assigned = body.kind === "assigned" ? body : null;
    const start: number = Math.min(time, assigned?.inside_since ?? time, end ?? time);
    yield { writes, to: assigned?.to ?? null, inside: isInside(body, positions), start, end };
    end = start;
  }
}

/** Adds up a unit's time inside, back to its last full rest. */
export function workDone(
  present: Spell | undefined,
  earlier: Iterator<Spell, undefined>,
  restMinutes: number,
): Work {
  const entries: Array<Pick<Spell, "start" | "end">> = []; // each time inside, newest first
  let [restMs, wasInside, count] = [0, false, 0];
  for (let spell = present; spell; spell = earlier.next().value) {
    if (count++ === MOST_STAYS_WITHOUT_REST || first(spell.writes).body.kind === "released") break;
    if (spell.inside && wasInside) last(entries).start = spell.start;
    else if (spell.inside) entries.push({ start: spell.start, end: spell.end });
    else if (spell.to?.type === "rehab" && spell.end !== null) {
      restMs ||= spell.end - spell.start;
      if (spell.end - spell.start >= restMinutes * MINUTE) break;
    }
    wasInside = spell.inside;
  }
  const insideSince = entries[0]?.end === null ? entries[0].start : null;
  const lengths = entries.flatMap(({ start, end }) => (end === null ? [] : end - start));
  const cycles = lengths.filter((length) => length >= SHORTEST_CYCLE_MS).length;
  return {
    insideSince,
    finishedMs: sum(lengths),
    cycles: cycles + Number(insideSince !== null),
    restMs,
  };
}
