import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive, unitsOf, World } from "./world.ts";

test("two tabs see each other with no network, and do not share a writer", async () => {
  const { world, id, phone, command, division } = await new World().fire();
  const other = await (await phone.openTab()).store.openIncident(id);
  phone.link.state = "cut";
  const [[one], [two]] = await Promise.all([
    division.record(arrive("E1")),
    other.record(arrive("E2")),
  ]);
  await world.pass(10);
  assert.notEqual(one.envelope.writer, two.envelope.writer);
  for (const session of [division, other]) assert.deepEqual(unitsOf(session), ["E1", "E2"]);
  phone.link.state = "up";
  await world.pass(5_000);
  assert.deepEqual(unitsOf(command), ["E1", "E2"]);
});

test("ten tabs hold one stream, and all hear it", async () => {
  const { world, id, phone, command } = await new World().fire();
  const tabs = await Promise.all(Array.from({ length: 9 }, () => phone.openTab()));
  const sessions = await Promise.all(tabs.map(({ store }) => store.openIncident(id)));
  await world.pass(60_000);
  assert.equal(phone.link.listening, 1);
  await command.record(arrive("E1"));
  await world.pass(150);
  for (const session of sessions) assert.deepEqual(unitsOf(session), ["E1"]);
});

test("a frozen tab does not keep the stream from the others", async () => {
  const { world, phone, command, division } = await new World().fire();
  const front = await phone.openTab();
  await world.pass();
  front.frozen = true;
  await world.pass(22_000);
  await command.record(arrive("E1"));
  await world.pass(150);
  assert.deepEqual(unitsOf(division), ["E1"]);
});

test("what a closed tab never sent is sent by another", async () => {
  const { world, server, phone } = await new World().fire();
  const tab = await phone.openTab();
  phone.link.state = "cut";
  const started = await tab.store.startIncident({ type: "structure_fire" });
  await world.pass(10);
  tab.frozen = true;
  phone.link.state = "up";
  await world.pass(5_000);
  assert.ok(server.logs.has(started));
});

test("a tab that was frozen catches up from the disk", async () => {
  const { world, id, phone, division } = await new World().fire();
  const other = await (await phone.openTab()).store.openIncident(id);
  phone.link.state = "cut";
  phone.tabs[0].frozen = true;
  await other.record(arrive("E1"));
  await world.pass();
  phone.tabs[0].frozen = false;
  await phone.store.wake();
  assert.deepEqual(unitsOf(division), ["E1"]);
});
