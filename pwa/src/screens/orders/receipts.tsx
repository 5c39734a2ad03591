/** Command's view of its orders: who has each, and whom to call on the radio. */

import "./orders.css";
import { useComputed } from "@preact/signals";
import type { Order, Receipt } from "../../generated/board.ts";
import { act, board, session } from "../../shell/current.ts";
import { canWrite, identity, now } from "../../store/index.ts";
import { MINUTE } from "../../sync/events/fields.ts";
import { most } from "../../sync/lists.ts";
import { Button, Notice, Row, Section } from "../../ui/controls.tsx";
import { clockTime, roughly } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { isEvacuating } from "../alarm/emergencies.ts";
import { evacuationOf, neediestFirst, stageOf } from "./progress.ts";

/** An idle device syncs more often than this, so longer is a loss of signal. */
const STALE_MS = 2 * MINUTE;
/** After this, an order that nobody has answered is listed only under More. */
const RECENT_MS = 5 * MINUTE;
const MOST_RECENT = 3;
const MARKS = { "not delivered": "⚠", "on their phone": "✓", acknowledged: "✓✓" };

/** It stays while the evacuation is being carried out. */
export function WhoHasTheEvacuation() {
  const evacuating = useComputed(() => isEvacuating(board())).value;
  const order = evacuationOf(board());
  return order && evacuating ? <Receipts title="Who has the order" order={order} /> : null;
}

/** A line for each other order that has just been given, until everyone has answered it. */
export function RecentOrders() {
  const isWaiting = ({ kind, stamp, receipts }: Order) =>
    kind !== "evacuation" &&
    now.value - stamp.at < RECENT_MS &&
    receipts.some(({ acknowledged }) => !acknowledged);
  const orders = board().orders.filter(isWaiting).slice(-MOST_RECENT);
  if (!orders.length) return null;
  return (
    <Section title="Orders not yet answered">
      {orders.map((order) => (
        <Row
          key={order.stamp.event}
          title={order.text}
          note={neediestFirst(board(), order)
            .filter(({ acknowledged }) => !acknowledged)
            .map((receipt) => `${receipt.name}: ${stageOf(receipt)}`)
            .join(" · ")}
          onClick={() => openSheet(<OrdersSheet first={order.stamp.event} />)}
        />
      ))}
    </Section>
  );
}

export function OrdersSheet({ first = "" }: { first?: string }) {
  const rank = ({ events, kind }: Order) =>
    events.includes(first) ? 0 : kind === "evacuation" ? 1 : 2;
  const orders = board()
    .orders.toReversed()
    .sort((one, other) => rank(one) - rank(other));
  return (
    <Sheet title="Who has each order">
      {orders.map((order) => (
        <Receipts
          key={order.stamp.event}
          title={`${order.text}, ${clockTime(order.stamp.at)}`}
          order={order}
        />
      ))}
      {!orders.length && <Notice>No order to a supervisor is standing.</Notice>}
    </Sheet>
  );
}

function Receipts({ title, order }: { title: string; order: Order }) {
  return (
    <Section title={title} class="roll receipts">
      {neediestFirst(board(), order).map((receipt) => (
        // A row that moves is a new row, so that the second half of a double tap is ignored.
        <ReceiptRow
          key={`${receipt.position} ${stageOf(receipt)}`}
          order={order}
          receipt={receipt}
        />
      ))}
    </Section>
  );
}

function ReceiptRow({ order, receipt }: { order: Order; receipt: Receipt }) {
  const { name, acknowledged } = receipt;
  const stage = stageOf(receipt);
  const heard = () =>
    act({ do: "acknowledge_order", order: order.stamp.event, position: name, by_radio: true });
  return (
    <div
      class={`row receipt ${acknowledged ? "good" : stage === "not delivered" ? "lacking" : ""}`}
    >
      <span class="mark" aria-hidden="true">
        {MARKS[stage]}
      </span>
      <span class="grow">
        {name}
        <small>{inWords(receipt)}</small>
      </span>
      {!acknowledged && canWrite.value && (
        <Button label={`Heard by radio: ${name}`} onClick={heard}>
          Heard
        </Button>
      )}
    </div>
  );
}

function inWords({ position, delivered, acknowledged, by_radio }: Receipt): string {
  if (acknowledged) {
    const age = roughly(now.value - acknowledged.at);
    return `${by_radio ? "Heard by radio" : "Acknowledged"} ${age} ago`;
  }
  if (delivered) return "On their phone, not answered";
  return ["Not delivered", whyNot(position)].filter(Boolean).join(" · ");
}

function whyNot(position: string): string {
  if (session().link.value.state === "offline") return "no signal here";
  const phones = session().devices.value.filter(
    ({ station, device }) => station === position && device !== identity.value?.device.id,
  );
  const syncedAt = most(phones.map((phone) => phone.synced_at));
  if (syncedAt === null) return "no phone there";
  return now.value - syncedAt > STALE_MS ? `no signal ${roughly(now.value - syncedAt)}` : "";
}
