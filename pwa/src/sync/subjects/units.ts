/** Units: whether they are here, where they are, and calls to them. `fold/units` reads them. */

import type * as Do from "../../generated/actions.ts";
import type { NewBody, Unit, UnitRef } from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import { withCrew } from "../board/words.ts";
import type { Sentences } from "../events/body.ts";
import { unitLabel } from "../text/names.ts";
import { openPosition } from "./positions.ts";

export const sentences = {
  dispatched: (body) => `${unitLabel(body.unit)} dispatched${withCrew(body.crew)}`,
  arrived: (body) => `${unitLabel(body.unit)} on scene${withCrew(body.crew)}`,
  assigned: (body) => {
    if (!body.to) return `${unitLabel(body.unit)} ${body.out ? "is out" : "unassigned"}`;
    return `${unitLabel(body.unit)} ${body.lead ? "in charge of" : "to"} ${body.to.name}`;
  },
  released: (body) => `${unitLabel(body.unit)} ${body.rejoined ? "rejoined its crew" : "released"}`,
  counted: (body) => `${unitLabel(body.unit)} has a crew of ${body.crew}`,
  called: (body) => `${body.answered ? "Heard from" : "No answer from"} ${unitLabel(body.unit)}`,
} satisfies Partial<Sentences>;

export const actions = {
  dispatch: report,
  arrive: report,
  release,
  assign,
  appoint: assign,
  contact: call,
  no_answer: call,
} satisfies Partial<Performers>;

function report(draft: Draft, action: Do.Dispatch | Do.Arrive): void {
  const { crew = null, type } = action;
  const ref = draft.unit(action.unit, action.agency);
  const unit = draft.find(ref);
  const kind = action.do === "dispatch" ? "dispatched" : "arrived";
  if (unit?.status === "released") {
    // It comes back whole.
    for (const part of draft.board.units) {
      if (part.part_of === ref.key && part.status === "released" && !part.rejoined) {
        sayPlace(draft, { kind: "released", unit: part.ref, rejoined: true });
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

function release(draft: Draft, action: Do.Release): void {
  sayPlace(draft, { kind: "released", unit: draft.unit(action.unit) });
}

function assign(draft: Draft, action: Do.Assign | Do.Appoint): void {
  const unit = workingUnit(draft, action.unit);
  const to = action.to ? openPosition(draft, action.to) : null;
  const out = !to && draft.find(unit)?.inside === true;
  sayPlace(draft, { kind: "assigned", unit, to, lead: action.do === "appoint", out });
}

function call(draft: Draft, action: Do.Contact | Do.NoAnswer): void {
  draft.say({
    kind: "called",
    unit: knownUnit(draft, action.unit),
    answered: action.do === "contact",
  });
}

/** A unit that nobody had recorded is taken to be on scene. */
export function knownUnit(draft: Draft, name: string): UnitRef {
  const ref = draft.unit(name);
  if (!draft.find(ref)) draft.say({ kind: "arrived", unit: ref });
  return ref;
}

/** A unit that is given work is here, even if someone has released it. */
export function workingUnit(draft: Draft, name: string): UnitRef {
  const ref = knownUnit(draft, name);
  const unit = draft.find(ref);
  if (unit && (unit.status === "released" || releaseStands(draft, ref))) {
    draft.say({ kind: "arrived", unit: ref });
  }
  return ref;
}

export function releaseStands(draft: Draft, ref: UnitRef): boolean {
  const heads = draft.facts.get("status", ref.key).heads();
  return heads.some((head) => head.body.kind === "released");
}

/** Says where a unit is, with what an older build needs in order to follow a split crew. */
export function sayPlace(
  draft: Draft,
  body: Extract<NewBody, { kind: "assigned" | "released" }>,
): void {
  const parts = draft.board.units.filter((part) => part.part_of === body.unit.key);
  for (const part of parts) {
    // The order that took the part along is about to be replaced, and must not lose it.
    if (part.follows && !isPlaced(draft, part.ref) && !draft.disputed("place", part.key)) {
      carry(draft, part.ref, part);
    }
  }
  const saw = placesSeen(draft, draft.find(body.unit)?.part_of);
  const without = parts.map((part) => part.key);
  draft.say(body.kind === "assigned" ? { ...body, saw, without } : { ...body, saw });
}

export function carry(draft: Draft, unit: UnitRef, { position, inside_since }: Unit): void {
  if (!position) return;
  draft.say({
    kind: "assigned",
    unit,
    to: draft.positionAt(position),
    ordered: false,
    inside_since,
  });
}

export function placesSeen(draft: Draft, key?: string | null): string[] {
  return key
    ? draft.facts
        .get("place", key)
        .heads()
        .map(({ id }) => id)
    : [];
}

function isPlaced(draft: Draft, { key }: UnitRef): boolean {
  return draft.bodies.some(
    (b) => (b.kind === "assigned" || b.kind === "released") && b.unit.key === key,
  );
}
