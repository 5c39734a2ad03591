/**
 * Whether the words of a position's name put its crews in the hazard zone.
 *
 * Each word or phrase is a clue, from `CLUES` or from the profile's own positions. The strongest
 * decides, and a name is a guess if its clues pull both ways or it has none:
 *
 *     Interior Side C    indoors, side     inside, since a side cancels nothing
 *     Outside Vent       outdoors, task    outside
 *     Rear Sector        side              outside
 *     Rear Sanctuary     side, unknown     inside, as a guess
 */

import { CLUES } from "../../generated/spelling.ts";

const LONGEST_PHRASE = 4; // "two in two out"
const INWARD: Array<string | undefined> = ["indoors", "room", "task", "standby"];

export interface Zone {
  inside: boolean;
  guessed: boolean;
  /** As RIT, for as long as it is outside. */
  standsBy: boolean;
}

export const zone = (inside: boolean, guessed = false, standsBy = false): Zone => ({
  inside,
  guessed,
  standsBy,
});

export const isNumber = (part: string): boolean => /^[0-9]+$/.test(part);

/** `own` has the clues that the profile's positions give. */
export function readZone(parts: string[], own: Map<string, string>, letteredInside: boolean): Zone {
  const found = clues(parts, own, letteredInside);
  const has = (...wanted: string[]) => wanted.some((clue) => found.has(clue));
  // A branch's director is at the command post, whatever its crews do.
  if (parts.includes("branch")) return zone(has("indoors"), has("indoors"));
  if (has("indoors")) return zone(true, has("outdoors"));
  if (has("standby")) {
    if (has("sent")) return zone(true);
    // "RIT Division 2" may have gone there, or be waiting for it.
    const mayBeIn = !has("outdoors") && has("room", "task");
    return zone(mayBeIn, mayBeIn, true);
  }
  if (has("outdoors")) return zone(false, has("room"));
  if (has("room")) return zone(true, has("waiting", "support"));
  if (has("waiting")) return zone(false, has("task"));
  if (has("task")) return zone(true, has("support"));
  if (has("support")) return zone(false, has("unknown"));
  if (has("side") && !has("unknown", "sent")) return zone(false);
  return zone(true, true);
}

function clues(parts: string[], own: Map<string, string>, letteredInside: boolean): Set<string> {
  const found = new Set<string>();
  for (let at = 0; at < parts.length; ) {
    const phrase = (length: number) => lookUp(parts.slice(at, at + length).join(""), own);
    let length = Math.min(LONGEST_PHRASE, parts.length - at);
    while (length > 1 && !phrase(length)) length--;
    found.add(phrase(length) ?? mark(parts, at, letteredInside));
    at += length;
  }
  return found;
}

function lookUp(phrase: string, own: Map<string, string>): string | undefined {
  for (const ending of ["", "s", "es", "ing"]) {
    const stem = phrase.endsWith(ending) ? phrase.slice(0, phrase.length - ending.length) : phrase;
    const [usual, said] = [CLUES.get(stem), own.get(stem)];
    // A profile can move a word inside. It moves one outside only as a whole name.
    if (INWARD.includes(said) && !INWARD.includes(usual)) return said;
    if (usual ?? said) return usual ?? said;
  }
  return undefined;
}

/** A number after "Division" is a floor. A letter is a side, unless it tells teams apart. */
function mark(parts: string[], at: number, letteredInside: boolean): string {
  const part = parts[at] ?? "";
  const has = (...words: string[]) => words.some((word) => parts.includes(word));
  if (isNumber(part))
    return ["division", "sector"].includes(parts[at - 1] ?? "") ? "room" : "filler";
  if (part.length > 1) return "unknown";
  if (parts.some(isNumber) || has("team", "crew", "group", "force")) return "filler";
  const isDivision = has("division", "sector") || parts.length === 1;
  return letteredInside && isDivision && !has("side", "exposure") ? "room" : "side";
}
