/** A crew that comes out, answers a PAR or takes command is here, whatever was last recorded. */

import type { Action } from "../../generated/actions.ts";
import type { Unit } from "../../generated/board.ts";

export const arrivalOf = (unit: Unit | undefined): Action[] =>
  unit?.status === "en_route" ? [{ do: "arrive", unit: unit.name }] : [];

/** A crew that was inside must not go back to being en route, and drop off the next roll. */
export const sending = (unit: Unit, to: string | null): Action[] => [
  ...(unit.inside ? arrivalOf(unit) : []),
  { do: "assign", unit: unit.name, to },
];

export const answering = (unit: Unit, count: number): Action[] => [
  ...arrivalOf(unit),
  { do: "answer_par", unit: unit.name, count },
];
