/** Which orders this device's officer has to answer. */

import type { Board, Order, Position, Receipt } from "../../generated/board.ts";
import { canWrite, ownUnit, type Session } from "../../store/index.ts";

export interface Owed {
  order: Order;
  receipt: Receipt;
}

/**
 * Whether this device is the supervisor's. A crew's phone opens on its division too, and must not
 * tell Command that the supervisor has an order.
 */
function speaksFor(position: Position, board: Board, station: string | null): boolean {
  const unit = board.units.find(({ key }) => key === ownUnit.value);
  if (unit && position.supervisor) return position.supervisor === unit.key;
  return [station, unit?.position].includes(position.key);
}

/** The standing orders to this device's positions that are not yet acknowledged, oldest first. */
export function owedBy({ station }: Session, board: Board): Owed[] {
  if (!canWrite.value || !board.orders.length) return [];
  const mine = board.positions.filter((position) => speaksFor(position, board, station.value));
  return board.orders.flatMap((order) =>
    order.receipts
      .filter(
        ({ position, acknowledged }) => !acknowledged && mine.some(({ key }) => key === position),
      )
      .map((receipt) => ({ order, receipt })),
  );
}
