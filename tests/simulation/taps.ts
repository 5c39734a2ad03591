import type { Action } from "../../pwa/src/generated/actions.ts";
import type { Session } from "../../pwa/src/store/types.ts";
import type { Dice } from "./dice.ts";

// Few, and the ones that the Python devices use, so that officers collide often.
const UNITS = ["E1", "Engine 1", "E3", "e-03", "L2", "BC1", "E1A"];
const PLACES = ["Division 1", "Div 2", "Division 2", "Staging", "RIC", "Fire Branch", "Operations"];

/** It may be one that the board refuses. */
export function randomAction(dice: Dice, { board, log }: Session): Action {
  const [unit, to, position] = [dice.pick(UNITS), dice.pick(PLACES), dice.pick(PLACES)];
  const recent = dice.pick(log.events.slice(-8))?.id ?? "";
  const side = dice.pick(board.value.conflicts.flatMap(({ choices }) => choices));
  return dice.pick<Action>([
    { do: "assign", unit, to },
    { do: "assign", unit, to },
    { do: "assign", unit, to },
    { do: "appoint", unit, to },
    { do: "arrive", unit, crew: 1 + dice.below(4) },
    { do: "dispatch", unit },
    { do: "release", unit },
    { do: "split", unit, into: { E1B: 2 } },
    { do: "move", position, under: to },
    { do: "close", position },
    { do: "assume_command", unit },
    { do: "call_par" },
    { do: "mayday", unit },
    { do: "note", text: "Heavy smoke 🔥 ".repeat(dice.pick([1, 250])) },
    { do: "undo", events: [recent] },
    { do: "settle", event: side?.stamp.event ?? recent },
  ]);
}
