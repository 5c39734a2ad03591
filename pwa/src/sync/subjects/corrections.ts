/** Settling, undoing and re-timing. Each is a new event: nothing is edited or deleted. */

import type * as Do from "../../generated/actions.ts";
import type {
  Assigned,
  Body,
  Conflict,
  NewBody,
  Released,
  Retimed,
  Unit,
} from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import type { Reader } from "../board/reader.ts";
import { byFirstWrite } from "../board/reader.ts";
import { BadAction } from "../errors.ts";
import type { Sentences } from "../events/body.ts";
import { kindOf } from "../events/body.ts";
import { least } from "../lists.ts";
import type { Entry } from "../merge/entry.ts";
import { latest } from "../merge/entry.ts";
import { byOfficers } from "../merge/facts.ts";
import type { Register } from "../merge/register.ts";
import { releaseStands, sayPlace } from "./units.ts";

const GO_TOGETHER = new Map([
  ["place", ["status"]],
  ["status", ["place"]],
  ["parent", ["tree"]],
  ["member", ["loan"]],
]);

export const sentences = {
  undone: () => "Undid an entry",
  retimed: (body) => {
    if (body.doubts.length) return "A clock was wrong, so times are in doubt from this entry on";
    return body.by_clock ? "Corrected a time for a wrong clock" : "Corrected a time";
  },
} satisfies Partial<Sentences>;

export const actions = {
  settle,
  undo,
  correct_time: correctTime,
} satisfies Partial<Performers>;

/** Says the chosen side again, now with both in view. It settles that one fact and no other. */
function settle(draft: Draft, { event, fact, about }: Do.Settle): void {
  const side = entryOf(draft, event).body;
  const conflict = draft.board.conflicts.find(
    (one) =>
      one.choices.some(({ stamp }) => stamp.event === event) &&
      (!fact || fact === one.fact) &&
      (!about || about === one.about),
  );
  if (!conflict) throw new BadAction("That has already been settled.");
  draft.settles = [conflict.fact, ...(GO_TOGETHER.get(conflict.fact) ?? [])];
  if (conflict.fact === "supervisor" && side.kind === "assigned") {
    // An older build reads any appointment as a place too, so it is one here if that is safe.
    if (!draft.disputed("place", side.unit.key)) draft.settles.push("place");
  }
  if (conflict.fact === "place" && (side.kind === "assigned" || side.kind === "released")) {
    settlePlace(draft, conflict, side);
  } else if (side.kind === "injured") {
    const records = conflict.choices.map(({ stamp }) => stamp.event);
    draft.say({ kind: "injured", unit: side.unit, records, people: records.indexOf(event) + 1 });
  } else if (side.kind === "air_reported") {
    // It may have come with people from another crew.
    const unit = draft.board.units.find(({ key }) => key === conflict.about) as Unit;
    draft.say({ kind: "air_reported", unit: unit.ref, level: side.level });
  } else draft.say(only(conflict.fact, side));
}

function undo(draft: Draft, action: Do.Undo): void {
  const events = action.events.filter((id) => kindOf(entryOf(draft, id).body).undoable);
  if (!events.length) {
    throw new BadAction("That entry cannot be undone. Record what is right instead.");
  }
  draft.say({ kind: "undone", events });
}

function correctTime(draft: Draft, { event, happened }: Do.CorrectTime): void {
  draft.say({ kind: "retimed", event: entryOf(draft, event).id, happened });
}

function entryOf(draft: Draft, eventId: string): Entry<Body> {
  const entries = draft.facts.find(eventId);
  if (!entries.length) throw new BadAction("That entry is not on this device.");
  return latest(entries);
}

/** The side may be an order to another crew, which some of these people came from. */
function settlePlace(draft: Draft, conflict: Conflict, side: Assigned | Released): void {
  const unit = draft.board.units.find(({ key }) => key === conflict.about) as Unit;
  if (side.kind === "released") {
    sayPlace(draft, { ...side, unit: unit.ref });
    return;
  }
  if (releaseStands(draft, unit.ref)) draft.say({ kind: "arrived", unit: unit.ref });
  const since = side.to && side.to.key === unit.position ? unit.inside_since : null;
  sayPlace(draft, {
    kind: "assigned",
    unit: unit.ref,
    to: side.to,
    out: side.out,
    inside_since: since,
  });
}

/** The part of an entry that bears on one fact, since an older build would apply all of it. */
function only(fact: string, side: Body): NewBody {
  if (side.kind === "opened") {
    const { position, under, inside } = side;
    if (fact === "parent" && under) return { kind: "moved", position, under };
    if (fact === "open") return { kind: "opened", position };
    if (fact === "inside") return { kind: "opened", position, inside };
  }
  if (fact === "inside" && side.kind === "assigned" && side.to) {
    return { kind: "opened", position: side.to, inside: true };
  }
  if (side.kind === "dispatched" || side.kind === "arrived") {
    if (fact === "crew") return { kind: "counted", unit: side.unit, crew: side.crew ?? 0 };
    if (fact === "status") return { ...side, crew: null };
  }
  if (fact === "mayday" && side.kind === "mayday_reported") {
    return { kind: "mayday_reported", mayday: side.mayday, location: side.location };
  }
  return side;
}

export function disputeTimes(reader: Reader): void {
  for (const [eventId, corrections] of byFirstWrite(reader.facts.all<Retimed>("time"))) {
    disputeTime(reader, eventId, corrections);
  }
}

function disputeTime(reader: Reader, eventId: string, corrections: Register<Retimed>): void {
  const heads = byOfficers(corrections.heads());
  const soonest = least(heads.map((head) => head.body.happened));
  reader.decide(
    heads,
    ["time", eventId, "time", "Two officers corrected one time. Which is right?"],
    (body) => body.happened,
    (body) => (body.happened === soonest ? "The earlier" : "The later"),
  );
}
