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
  if (!draft.board.conflicts.some(({ choices }) => choices.some((c) => c.stamp.event === event))) {
    throw new BadAction("That has already been settled.");
  }
  if (body.kind === "assigned" && draft.releaseStands(body.unit)) {
    draft.say({ kind: "arrived", unit: body.unit });
  }
  draft.settled = draft.say(body);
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
