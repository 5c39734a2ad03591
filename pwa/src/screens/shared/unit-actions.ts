/** A crew that comes out, answers a PAR or takes command is here, whatever was last recorded. */

import type { Action } from "../../generated/actions.ts";
import type { Unit } from "../../generated/board.ts";

export const arriveActions = (unit: Unit | undefined): Action[] =>
  unit?.status === "en_route" ? [{ do: "arrive", unit: unit.name }] : [];

/** A crew that was inside must not go back to being en route, and drop off the next roll. */
export const assignActions = (unit: Unit, to: string | null): Action[] => [
  ...(unit.inside ? arriveActions(unit) : []),
  { do: "assign", unit: unit.name, to },
];

export const answerParActions = (unit: Unit, count: number): Action[] => [
  ...arriveActions(unit),
  { do: "answer_par", unit: unit.name, count },
];
