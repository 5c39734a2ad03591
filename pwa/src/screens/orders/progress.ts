/** How far an order has got, for Command. */

import type { Board, Order, Receipt } from "../../generated/board.ts";

export type Stage = "not delivered" | "on their phone" | "acknowledged";
const STAGES: Stage[] = ["not delivered", "on their phone", "acknowledged"];

export const stageOf = ({ delivered, acknowledged }: Receipt): Stage =>
  acknowledged ? "acknowledged" : delivered ? "on their phone" : "not delivered";

/** Whoever lacks it comes first, and among those, whoever is inside. */
export function neediestFirst(board: Board, { receipts }: Order): Receipt[] {
  const rank = (receipt: Receipt) =>
    2 * STAGES.indexOf(stageOf(receipt)) +
    Number(!board.units.some(({ inside, position }) => inside && position === receipt.position));
  return receipts.toSorted((one, other) => rank(one) - rank(other));
}

export const evacuationOf = ({ orders }: Board): Order | undefined =>
  orders.find(({ kind }) => kind === "evacuation");
