/** Actions that account for people. */

import type * as Do from "../../generated/actions.ts";
import type { MaydayState, Named } from "../../generated/board.ts";
import type { Word } from "../board/maydays.ts";
import { BadAction } from "../errors.ts";
import { first } from "../lists.ts";
import type { Draft } from "./draft.ts";

export function callPar(draft: Draft, { inside_only }: Do.CallPar): void {
  const owing = draft.board.par?.waiting ?? []; // a new call lets nobody off
  const roll = draft.board.units
    .filter(
      ({ key, inside, status }) =>
        inside ||
        (status === "on_scene" && !inside_only) ||
        (status !== "released" && owing.includes(key)),
    )
    .map((unit) => unit.key);
  draft.say({ kind: "par_called", inside_only, roll });
}

export function answerPar(draft: Draft, { unit: name, count }: Do.AnswerPar): void {
  const unit = draft.knownUnit(name);
  const call = draft.board.par?.stamp.event;
  const { lent, expected: size = null } = draft.find(unit) ?? {};
  const expected = size && Math.min(size, 999);
  draft.say({ kind: "par_answered", unit, count, lent, call, expected });
}

function handleOf(draft: Draft, label: string): Named {
  const mayday = draft.board.maydays.find((known) => [known.key, known.label].includes(label));
  if (!mayday) throw new BadAction(`There is no Mayday "${label}" on this device.`);
  return first(draft.facts.get<Word>("mayday", mayday.key).writes).body.mayday;
}

export function reportMayday(draft: Draft, action: Do.DeclareMayday | Do.UpdateMayday): void {
  const { label = "", location, name, air, needs } = action;
  const declares = action.do === "mayday";
  const mayday = declares ? { key: draft.newKey(), name: label } : handleOf(draft, label);
  const unit = action.unit ? draft.knownUnit(action.unit) : null;
  draft.say({ kind: "mayday_reported", mayday, declares, unit, location, name, air, needs });
}

export function markMayday(draft: Draft, label: string, state: MaydayState): void {
  draft.say({ kind: "mayday_marked", mayday: handleOf(draft, label), state });
}
