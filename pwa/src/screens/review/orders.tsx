/** How long each order took to reach each supervisor. A tap on one shows the board at that moment. */

import { useMemo } from "preact/hooks";
import type { Order, Receipt } from "../../generated/board.ts";
import { most } from "../../sync/lists.ts";
import { Row, Section } from "../../ui/controls.tsx";
import { exactTime, length, type Moment } from "./moment.ts";

function outcome({ stamp, receipts }: Order): string {
  const silent = receipts.filter(({ acknowledged }) => !acknowledged).map(({ name }) => name);
  if (silent.length) return `never acknowledged by ${silent.join(", ")}`;
  const last = most(receipts.flatMap(({ acknowledged }) => acknowledged?.at ?? [])) ?? stamp.at;
  return `everyone had it in ${length(last - stamp.at)}`;
}

function journey({ stamp }: Order, { name, delivered, acknowledged, by_radio }: Receipt): string {
  const steps = [
    delivered && `on the phone in ${length(delivered.at - stamp.at)}`,
    acknowledged &&
      `${by_radio ? "heard by radio" : "acknowledged"} in ${length(acknowledged.at - stamp.at)}`,
  ];
  return `${name}: ${steps.filter(Boolean).join(", ") || "not delivered"}`;
}

export function OrderTimes({ moment: { incident, show } }: { moment: Moment }) {
  const orders = useMemo(() => incident.orders(), [incident]);
  return (
    <Section title="How long each order took">
      {orders.map((order) => (
        <Row
          key={order.stamp.event}
          title={`${order.text}: ${outcome(order)}`}
          note={order.receipts.map((receipt) => (
            <small key={receipt.position}>{journey(order, receipt)}</small>
          ))}
          onClick={() => show(order.stamp.at)}
        >
          {exactTime(order.stamp.at)}
        </Row>
      ))}
      {!orders.length && <p class="muted">None was given to a supervisor.</p>}
    </Section>
  );
}
