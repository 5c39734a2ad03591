import assert from "node:assert/strict";
import { test } from "node:test";
import { World } from "./world.ts";

test("a receipt that is carried by hand reaches Command, and is there after a restart", async () => {
  const { world, id, tablet, phone, command, division } = await new World().fire();
  await command.record({ do: "appoint", unit: "L2", to: "Roof" });
  await world.pass();
  phone.link.state = "cut";
  const lines = (events) => events.map(({ line }) => line);
  await division.receive(lines(await command.record({ do: "evacuate" })), "a QR code");
  const receipt = await division.record({
    do: "receive_order",
    order: "evacuation",
    position: "Roof",
  });
  await command.receive(lines(receipt), "a QR code");
  // These are enough for the store to open the incident from its packed copy.
  for (let count = 0; count < 40; count++) await command.record({ do: "note", text: `${count}` });
  await world.pass();
  await tablet.restart();
  const [order] = (await tablet.open(id)).board.value.orders;
  assert.equal(order.receipts[0].delivered.by, "Phone");
});
