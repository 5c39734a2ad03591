/**
 * Whether the incident has a hazard zone, and which positions its type puts in it.
 *
 * A writer says whether a position is inside by the type of incident that it sees. The type may be
 * corrected later, and an older build knows fewer names, so the fold reads each name again. That
 * only ever adds to who is inside: a change of type brings nobody out.
 */

import type { Detail, PositionRef, Profile, Started } from "../../generated/board.ts";
import { MOST_RIVALS } from "../../generated/limits.ts";
import { byHand } from "../board/reader.ts";
import { hasHazardZone } from "../events/profile.ts";
import { byDispatch, type Entry } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import { positionZone } from "../text/names.ts";
import { type Zone, zone } from "../text/zones.ts";

const UNSAID = "other"; // what the dispatch feed records for a type that is missing or not understood

/** Of rival types, the one with a hazard zone counts. So does a type that nobody has said. */
export function hasZone(facts: Facts, profile: Profile): boolean {
  const heads = byHand(facts.get<Detail>("detail", "type").heads());
  return !heads.length || heads.some((head) => isHazardous(profile, head));
}

/** What its name says, supposing a hazard zone. With no profile yet, the writer's word holds. */
export function namedZone(facts: Facts, ref: PositionRef): Zone {
  const starts = facts.get<Started>("profile");
  const profile = starts.heads().at(-1)?.body.profile;
  if (!profile) return zone(ref.inside);
  return starts.remember(`${ref.type} ${ref.name}`, "", () => positionZone(profile, ref));
}

/** Whether a position is inside, until an officer says. `first` is its first mention. */
export const openedInside = (facts: Facts, first: Entry, ref: PositionRef): boolean =>
  ref.inside || (namedZone(facts, ref).inside && first.time < zoneUntil(facts));

/** When the incident last had a hazard zone. */
function zoneUntil(facts: Facts): number {
  const profile = facts.get<Started>("profile").heads().at(-1)?.body.profile;
  if (!profile || hasZone(facts, profile)) return Infinity;
  const types = facts.get<Detail>("detail", "type");
  return types.writes
    .slice(-MOST_RIVALS)
    .filter((write) => isHazardous(profile, write))
    .flatMap((write) => types.effects(write))
    .reduce((until, end) => Math.max(until, end.time), -Infinity);
}

const isHazardous = (profile: Profile, write: Entry<Detail>): boolean =>
  hasHazardZone(profile, write.body.value) || (write.body.value === UNSAID && byDispatch(write));
