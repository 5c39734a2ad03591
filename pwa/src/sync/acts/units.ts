/** Actions on units and their crews. */

import type * as Do from "../../generated/actions.ts";
import type { UnitRef } from "../../generated/board.ts";
import { BadAction } from "../errors.ts";
import { slug, tidy, unitLabel } from "../names.ts";
import type { Draft } from "./draft.ts";

export function report(draft: Draft, action: Do.Dispatch | Do.Arrive): void {
  const { crew = null, type } = action;
  const ref = draft.unit(action.unit, action.agency);
  const unit = draft.find(ref);
  const kind = action.do === "dispatch" ? "dispatched" : "arrived";
  if (unit?.status === "released") {
    // It comes back whole.
    for (const part of draft.board.units) {
      if (part.part_of === ref.key && part.status === "released" && !part.rejoined) {
        draft.place({ kind: "released", unit: part.ref, rejoined: true });
      }
    }
  }
  if (unit?.part_of) {
    draft.say({ kind, unit: ref, type });
    if (crew !== null && crew !== unit.crew) {
      draft.say({ kind: "counted", unit: ref, crew, lent: unit.lent });
    }
  } else draft.say({ kind, unit: ref, crew, type });
}

export function release(draft: Draft, action: Do.Release): void {
  draft.place({ kind: "released", unit: draft.unit(action.unit) });
}

export function assign(draft: Draft, action: Do.Assign | Do.Appoint): void {
  const unit = draft.workingUnit(action.unit);
  const to = action.to ? draft.openPosition(action.to) : null;
  const out = !to && draft.find(unit)?.inside === true;
  draft.place({ kind: "assigned", unit, to, lead: action.do === "appoint", out });
}

export function setCrew(draft: Draft, { unit: name, crew = null, names }: Do.SetCrew): void {
  if (crew === null && !names) throw new BadAction("Give the crew's size or its names.");
  const ref = draft.knownUnit(name);
  const unit = draft.find(ref);
  if (crew !== null) {
    draft.say({ kind: "counted", unit: ref, crew, lent: unit ? unit.lent + unit.overdrawn : 0 });
  }
  if (names) draft.say({ kind: "listed", unit: ref, names: names.map(tidy) });
}

export function split(draft: Draft, action: Do.Split): void {
  const source = draft.workingUnit(action.unit);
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
        saw: draft.placesSeen(source.key),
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
    if (whole) draft.carry(ref, whole);
  }
  makeRoom(draft, source, leaving);
}

export function rejoin(draft: Draft, action: Do.Rejoin): void {
  const ref = draft.unit(action.unit);
  if (!draft.find(ref)?.part_of) {
    throw new BadAction(`${unitLabel(ref)} is not part of a split crew.`);
  }
  draft.place({ kind: "released", unit: ref, rejoined: true });
}

export function moveMember(draft: Draft, { count = 1, name, ...action }: Do.MoveMember): void {
  const [source, to] = [draft.knownUnit(action.unit), draft.workingUnit(action.to)];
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

export function call(draft: Draft, action: Do.Contact | Do.NoAnswer): void {
  draft.say({
    kind: "called",
    unit: draft.knownUnit(action.unit),
    answered: action.do === "contact",
  });
}
