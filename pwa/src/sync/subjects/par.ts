/** Calls of a PAR, and the counts that answer them. `fold/par` reads them. */

import type * as Do from "../../generated/actions.ts";
import type { Draft, Performers } from "../board/draft.ts";
import type { Sentences } from "../events/body.ts";
import { unitLabel } from "../text/names.ts";
import { knownUnit } from "./units.ts";

export const sentences = {
  par_called: (body, { words }) =>
    `${words.par} called${body.inside_only ? " for crews inside" : ""}`,
  par_answered: (body, { words }) =>
    `${unitLabel(body.unit)} counts ${body.count} for ${words.par}`,
} satisfies Partial<Sentences>;

export const actions = {
  call_par: callPar,
  answer_par: answerPar,
} satisfies Partial<Performers>;

function callPar(draft: Draft, { inside_only }: Do.CallPar): void {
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

function answerPar(draft: Draft, { unit: name, count }: Do.AnswerPar): void {
  const unit = knownUnit(draft, name);
  const call = draft.board.par?.stamp.event;
  const { lent, expected: size = null } = draft.find(unit) ?? {};
  const expected = size && Math.min(size, 999);
  draft.say({ kind: "par_answered", unit, count, lent, call, expected });
}
