/** The people on a unit: their number and names, splits, and moves. `fold/crews` reads them. */

import type * as Do from "../../generated/actions.ts";
import type { UnitRef } from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import { withCrew } from "../board/words.ts";
import { BadAction } from "../errors.ts";
import type { Sentences } from "../events/body.ts";
import { slug, tidy, unitLabel } from "../text/names.ts";
import { carry, knownUnit, placesSeen, sayPlace, workingUnit } from "./units.ts";

export const sentences = {
  listed: (body) => `On ${unitLabel(body.unit)}: ${body.names.join(", ") || "no names"}`,
  split_off: (body) =>
    `${unitLabel(body.unit)} split from ${unitLabel(body.source)}${withCrew(body.count)}`,
  member_moved: (body) => {
    const who = body.member?.name ?? body.count;
    return `${who} moved from ${unitLabel(body.source)} to ${unitLabel(body.unit)}`;
  },
} satisfies Partial<Sentences>;

export const actions = {
  crew: setCrew,
  split,
  rejoin,
  move_member: moveMember,
} satisfies Partial<Performers>;

function setCrew(draft: Draft, { unit: name, crew = null, names }: Do.SetCrew): void {
  if (crew === null && !names) throw new BadAction("Give the crew's size or its names.");
  const ref = knownUnit(draft, name);
  const unit = draft.find(ref);
  if (crew !== null) {
    draft.say({ kind: "counted", unit: ref, crew, lent: unit ? unit.lent + unit.overdrawn : 0 });
  }
  if (names) draft.say({ kind: "listed", unit: ref, names: names.map(tidy) });
}

function split(draft: Draft, action: Do.Split): void {
  const source = workingUnit(draft, action.unit);
  const whole = draft.find(source);
  const parts = Object.entries(action.into).map(
    ([name, count]) => [draft.unit(name, source.agency), count] as const,
  );
  if (new Set([source.key, ...parts.map(([part]) => part.key)]).size <= parts.length) {
    throw new BadAction(`Each part of ${unitLabel(source)} needs a name of its own.`);
  }
  let leaving = 0;
  for (const [ref, count] of parts) {
    const part = draft.find(ref);
    const held = part?.part_of === source.key ? (part.crew ?? 0) + part.returned : 0;
    leaving += count - (part && !part.rejoined ? held : 0);
    if (!part) {
      draft.say({
        kind: "split_off",
        unit: ref,
        source,
        count,
        en_route: whole?.status === "en_route",
        heard_at: whole?.last_contact,
        missed_at: whole?.missed_call_at,
        saw: placesSeen(draft, source.key),
      });
    } else {
      if (part.status === "released") draft.say({ kind: "arrived", unit: ref });
      if (count !== held) {
        const [giver, taker] = count > held ? [source, ref] : [ref, source];
        draft.say({
          kind: "member_moved",
          source: giver,
          unit: taker,
          count: Math.abs(count - held),
        });
      }
    }
    if (whole) carry(draft, ref, whole);
  }
  makeRoom(draft, source, leaving);
}

function rejoin(draft: Draft, action: Do.Rejoin): void {
  const ref = draft.unit(action.unit);
  if (!draft.find(ref)?.part_of) {
    throw new BadAction(`${unitLabel(ref)} is not part of a split crew.`);
  }
  sayPlace(draft, { kind: "released", unit: ref, rejoined: true });
}

function moveMember(draft: Draft, { count = 1, name, ...action }: Do.MoveMember): void {
  const [source, to] = [knownUnit(draft, action.unit), workingUnit(draft, action.to)];
  if (source.key === to.key) throw new BadAction(`They are already on ${unitLabel(to)}.`);
  const member = name ? { key: slug(name), name: tidy(name) } : null;
  draft.say({ kind: "member_moved", source, unit: to, count, member });
  makeRoom(draft, source, count);
}

/** An officer who moves more people than the board shows has seen that there are more. */
function makeRoom(draft: Draft, ref: UnitRef, leaving: number): void {
  const unit = draft.find(ref);
  if (unit && unit.crew !== null && leaving > unit.crew) {
    draft.bodies.unshift({ kind: "counted", unit: ref, crew: leaving, lent: unit.lent });
  }
}
