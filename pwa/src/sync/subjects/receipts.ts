/**
 * Who has an order, and whether Command's device has a Mayday. `fold/receipts` reads the orders.
 *
 * A receipt names a position and no unit, so it is never word from a crew. An older build reads it
 * as a checklist tick, which it files away without asking for an update.
 */

import type * as Do from "../../generated/actions.ts";
import type { Acknowledged, Delivered, Named, NewBody, Order } from "../../generated/board.ts";
import { COMMAND } from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import { BadAction } from "../errors.ts";
import type { Sentences, StandIns } from "../events/body.ts";
import type { Facts } from "../merge/facts.ts";
import { COMMAND_REF } from "../text/names.ts";

const LONGEST_ABOUT = 80;

// The first release wrote a Mayday's receipt as this tick, and still looks for it.
const MAYDAY_TICK = {
  key: "mayday-shown-on-command-s-device",
  name: "Mayday shown on Command's device",
};

export const sentences = {
  delivered: delivery,
  acknowledged: acknowledgement,
} satisfies Partial<Sentences>;

export const standIns = {
  delivered: (body) =>
    tick(
      body,
      body.position.key === COMMAND ? MAYDAY_TICK : { key: "receipt", name: delivery(body) },
    ),
  acknowledged: (body) => tick(body, { key: "receipt", name: acknowledgement(body) }),
} satisfies StandIns;

export const actions = {
  receive_order: (draft, action) => draft.say({ kind: "delivered", ...receipt(draft, action) }),
  acknowledge_order: (draft, action) =>
    draft.say({ kind: "acknowledged", ...receipt(draft, action), by_radio: action.by_radio }),
  receive_mayday: receiveMayday,
} satisfies Partial<Performers>;

function tick({ order }: Delivered | Acknowledged, item: Named): NewBody {
  return { kind: "checked", checklist: order, item };
}

function delivery({ position, about }: Delivered): string {
  return `On the device of ${position.name}: ${about}`;
}

function acknowledgement({ position, about, by_radio }: Acknowledged): string {
  return `${position.name} acknowledged${by_radio ? " by radio" : ""}: ${about}`;
}

function receiveMayday(draft: Draft, { label }: Do.ReceiveMayday): void {
  const mayday = draft.board.maydays.find((known) => [known.key, known.label].includes(label));
  if (!mayday) throw new BadAction(`There is no Mayday "${label}" on this device.`);
  const [order, about] = [mayday.call, draft.board.profile.words.mayday];
  draft.say({ kind: "delivered", order, position: COMMAND_REF, about, life_safety: true });
}

function receipt(draft: Draft, action: Do.ReceiveOrder | Do.AcknowledgeOrder) {
  const to = draft.position(action.position);
  const isMeant = ({ events, kind, text, receipts }: Order) =>
    [...events, kind, text].includes(action.order) &&
    receipts.some(({ position }) => position === to.key);

  const order = draft.board.orders.findLast(isMeant);
  if (!order) throw new BadAction(`${to.name} has no such order standing.`);
  return {
    order: order.stamp.event,
    position: to,
    about: [...order.text].slice(0, LONGEST_ABOUT).join(""),
    life_safety: order.kind === "evacuation",
  };
}

export function hasReachedCommand(facts: Facts, call: string): boolean {
  const ticks = facts.get("check", `${call}/${MAYDAY_TICK.key}`);
  return facts.get("receipt", `${call}/${COMMAND}`).writes.length + ticks.writes.length > 0;
}
