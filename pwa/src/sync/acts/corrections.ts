/** Actions on the log itself. Each is a new event: nothing is edited or deleted. */

import type * as Do from "../../generated/actions.ts";
import type { Body } from "../../generated/board.ts";
import { BadAction } from "../errors.ts";
import { kindOf } from "../event.ts";
import { type Entry, latest } from "../register.ts";
import type { Draft } from "./draft.ts";

function entryOf(draft: Draft, eventId: string): Entry<Body> {
  const entries = draft.facts.find(eventId);
  if (!entries.length) throw new BadAction("That entry is not on this device.");
  return latest(entries);
}

/** Says the chosen side again, now with both in view. */
export function settle(draft: Draft, { event }: Do.Settle): void {
  const { body } = entryOf(draft, event);
  const conflicts = draft.board.conflicts.filter(({ choices }) =>
    choices.some(({ stamp }) => stamp.event === event),
  );
  if (!conflicts.length) throw new BadAction("That has already been settled.");
  if (body.kind !== "assigned" && body.kind !== "released") {
    draft.settled.push(draft.say(body));
    return;
  }
  // An order to a whole crew can be a side of each of its parts' conflicts.
  const about = conflicts.filter(({ fact }) => fact === "place").map((conflict) => conflict.about);
  for (const { key, ref: unit } of draft.board.units.toReversed()) {
    if (about.length ? about.includes(key) : key === body.unit.key) {
      if (body.kind === "assigned" && draft.releaseStands(unit))
        draft.say({ kind: "arrived", unit });
      draft.settled.push(draft.place({ ...body, unit }));
    }
  }
}

export function undo(draft: Draft, action: Do.Undo): void {
  const events = action.events.filter((id) => kindOf(entryOf(draft, id).body).undoable);
  if (!events.length) {
    throw new BadAction("That entry cannot be undone. Record what is right instead.");
  }
  draft.say({ kind: "undone", events });
}

export function correctTime(draft: Draft, { event, happened }: Do.CorrectTime): void {
  draft.say({ kind: "retimed", event: entryOf(draft, event).id, happened });
}
