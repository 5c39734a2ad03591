/** An order that this device's officer must answer, or an evacuation that Command must repeat. */

import "./orders.css";
import { useComputed } from "@preact/signals";
import type { Order } from "../../generated/board.ts";
import { act, board, session } from "../../shell/current.ts";
import { Button } from "../../ui/controls.tsx";
import { calling, isEvacuating, quiet } from "../alarm/emergencies.ts";
import { isCommand } from "../shared/maydays.ts";
import { type Owed, owedBy } from "./owed.ts";
import { evacuationOf, neediestFirst, stageOf } from "./progress.ts";

const MOST_NAMED = 3;

const acknowledge = (owed: Owed[]) =>
  act(
    ...owed.map(
      ({ order, receipt }) =>
        ({ do: "acknowledge_order", order: order.stamp.event, position: receipt.name }) as const,
    ),
  );

export function OrderStrip() {
  const shown = board();
  const evacuating = useComputed(() => isEvacuating(board())).value;
  const call = useComputed(
    () => calling.value.find((one) => one.session === session() && !one.mayday)?.call,
  ).value;
  const owed = owedBy(session(), shown);
  const evacuation = evacuationOf(shown);
  const toLeave = owed.filter(({ order }) => order === evacuation);
  if (call || toLeave.length) {
    const answer = () => {
      if (call) quiet([call]);
      if (toLeave.length) acknowledge(toLeave);
    };
    return (
      <section key="evacuation" aria-label="Order" class="strip order warning fresh">
        <strong class="grow">Everyone is ordered out. Answer on the radio.</strong>
        <Button onClick={answer}>{toLeave.length ? "Acknowledge" : "Silence here"}</Button>
      </section>
    );
  }
  if (evacuation && evacuating && isCommand()) return <WhomToCall order={evacuation} />;
  // A PAR is answered by its count, on the roll.
  const next =
    owed.find(({ order }) => order.kind === "strategy") ??
    owed.find(({ order }) => order.kind === "objective");
  if (!next || evacuating) return null;
  const { order } = next;
  const isStrategy = order.kind === "strategy";
  return (
    <section
      key={order.stamp.event}
      aria-label="Order"
      class={`strip order fresh ${isStrategy ? "warning" : "notice-level"}`}
    >
      <p class="grow">
        {isStrategy ? shown.profile.words.strategy : "New objective"}: <strong>{order.text}</strong>
      </p>
      <Button onClick={() => acknowledge(owed.filter((one) => one.order === order))}>
        Acknowledge
      </Button>
    </section>
  );
}

/** It stays once everyone has answered, so that the rows under it do not move. */
function WhomToCall({ order }: { order: Order }) {
  const waiting = neediestFirst(board(), order).filter(({ acknowledged }) => !acknowledged);
  const lacking = waiting.filter((receipt) => stageOf(receipt) === "not delivered");
  const names = (lacking.length ? lacking : waiting).map(({ name }) => name);
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  const who = `${names.slice(0, MOST_NAMED).join(", ")}${more} ${names.length > 1 ? "have" : "has"}`;
  return (
    <section aria-label="Order" class={`strip order ${waiting.length ? "warning" : ""}`}>
      {waiting.length ? (
        <p class="grow">
          <strong>
            {who} not {lacking.length ? "got the order" : "answered"}.
          </strong>{" "}
          Give it again by radio.
        </p>
      ) : (
        <strong class="grow good">✓ Every supervisor has the order.</strong>
      )}
    </section>
  );
}
