/** Where a unit is and has been. */

import type { Assigned, PositionRef, Released } from "../../generated/board.ts";
import { MINUTE } from "../fields.ts";
import { first, last, sum } from "../lists.ts";
import type { Entry, Register } from "../register.ts";
import { byHand, preferring } from "./reader.ts";
import type { Positions } from "./tree.ts";

export type Place = Assigned | Released;

// Stepping in and straight out again is not a work cycle.
const SHORTEST_CYCLE_MS = 5 * MINUTE;
const MOST_STAYS_WITHOUT_REST = 40;

export interface Spell {
  writes: Entry<Place>[];
  to: PositionRef | null;
  inside: boolean;
  start: number;
  end: number | null;
}

interface Work {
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

/** Newest first. Where there were two readings, it follows the one that the board showed. */
export function* spells(place: Register<Place>, positions: Positions): Generator<Spell, undefined> {
  const safer = preferring<Place>((body) => isInside(body, positions));
  let end: number | null = null;
  for (const writes of place.spells(byHand(place.standing(placeValue)), placeValue, safer)) {
    const { body, time } = first(writes);
    const assigned = body.kind === "assigned" ? body : null;
    const start: number = Math.min(time, assigned?.inside_since ?? time, end ?? time);
    yield { writes, to: assigned?.to ?? null, inside: isInside(body, positions), start, end };
    end = start;
  }
}

interface SpellAndWork {
  present: Spell | undefined;
  work: Work;
}

// By the standing writes, which are a new list whenever anything in their register changes.
const lastRead = new WeakMap<Entry<Place>[], [terms: string, SpellAndWork]>();

/** Gives a unit's present spell and its work. Most units have not moved since the last fold. */
export function stayReader(positions: Positions, restMinutes: number) {
  const zones = [...positions.values()].map(({ key, inside }) => [key, inside]);
  const terms = JSON.stringify([restMinutes, zones]);
  return (place: Register<Place>): SpellAndWork => {
    const standing = place.standing(placeValue);
    const known = lastRead.get(standing);
    if (known?.[0] === terms) return known[1];
    const history = spells(place, positions);
    const present = history.next().value;
    const stay = { present, work: workDone(present, history, restMinutes) };
    lastRead.set(standing, [terms, stay]);
    return stay;
  };
}

/** Adds up a unit's time inside, back to its last full rest. */
function workDone(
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
