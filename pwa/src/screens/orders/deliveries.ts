/** Records that an order or a Mayday has reached this device, whichever screen is showing. */

import { effect, untracked } from "@preact/signals";
import type { Action } from "../../generated/actions.ts";
import { COMMAND } from "../../generated/board.ts";
import { canWrite, type Session } from "../../store/index.ts";
import { sessions } from "../alarm/emergencies.ts";
import { owedBy } from "./owed.ts";

/** The receipts that are due, each under a name for it. */
function dueFrom(session: Session): Array<[string, Action]> {
  const board = session.board.value;
  const orders = owedBy(session, board).filter(({ receipt }) => !receipt.delivered);
  const atCommand = canWrite.value && session.station.value === COMMAND;
  const maydays = board.maydays.filter(
    ({ state, delivered }) => atCommand && state === "unacknowledged" && !delivered,
  );
  return [
    ...maydays.map(({ key, call }): [string, Action] => [
      call,
      { do: "receive_mayday", label: key },
    ]),
    ...orders.map(({ order, receipt }): [string, Action] => [
      `${order.stamp.event} ${receipt.position}`,
      { do: "receive_order", order: order.stamp.event, position: receipt.name },
    ]),
  ];
}

export function recordDeliveries(): void {
  const recorded = new Set<string>();
  effect(() => {
    for (const session of sessions.value) {
      for (const [name, action] of dueFrom(session)) {
        if (recorded.has(name)) continue;
        recorded.add(name);
        // It is tried again when the board next changes. The store itself reports a bad disk.
        untracked(() => session.record(action)).catch(() => recorded.delete(name));
      }
    }
  });
}
