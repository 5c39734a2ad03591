import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive, unitsOf, World } from "../store/world.ts";

const MAYDAY = { do: "mayday" } as const;
const stateOf = (session) => [session.link.value.state, session.link.value.unsent];
const count = (log, kind) => log.events.filter(({ body }) => body.kind === kind).length;
const noise = (world: World) => ({
  do: "note" as const,
  text: Array.from({ length: 300 }, () => world.time.random().toString(36).slice(2)).join(""),
});

test("a change is not called synced before the server confirms it", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.link.state = "one-way";
  const [event] = await division.record(arrive("E1"));
  await world.pass();
  assert.deepEqual(unitsOf(command), ["E1"]);
  assert.deepEqual([...stateOf(division), division.confirmed(event.id)], ["sending", 1, false]);
  phone.link.state = "up";
  await world.pass(15_000);
  assert.deepEqual([...stateOf(division), division.confirmed(event.id)], ["synced", 0, true]);
});

test("a failed upload does not wait for the next write, however long the outage", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.link.state = "cut";
  await division.record(arrive("E1"));
  await world.pass(600_000);
  assert.deepEqual(stateOf(division), ["offline", 1]);
  phone.link.state = "up";
  await world.pass(4_500);
  assert.deepEqual([unitsOf(command), stateOf(division)], [["E1"], ["synced", 0]]);
});

test("a half-open link does not look alive for minutes", async () => {
  const { world, phone, division } = await new World().fire();
  const lost = world.time.now;
  phone.link.state = "stalled";
  await world.pass(20_000);
  assert.notEqual(division.link.value.state, "synced");
  await world.pass(10_000);
  assert.equal(division.link.value.state, "offline");
  assert.equal(phone.store.link.value.state, "offline");
  assert.ok(division.link.value.offlineSince <= lost);
});

test("a healthy stream does not show green while syncs fail", async () => {
  const { world, phone, division } = await new World().fire();
  phone.link.syncs = "cut";
  await world.pass(46_000);
  assert.equal(division.link.value.state, "offline");
  assert.equal(phone.store.link.value.state, "offline");
});

test("a device that slept does not wake up saying synced", async () => {
  const { world, phone, division } = await new World().fire();
  phone.tabs[0].frozen = true;
  await world.pass(120_000);
  phone.tabs[0].frozen = false;
  const waking = phone.store.wake();
  assert.equal(division.link.value.state, "sending");
  await waking;
  await world.pass();
  assert.equal(division.link.value.state, "synced");
});

for (const streams of ["blocked", "silent"] as const) {
  test(`a stream that is ${streams} gives way to polling`, async () => {
    const { world, phone, command, division } = await new World().fire();
    phone.link.streams = streams;
    await world.pass(60_000);
    await command.record(arrive("E1"));
    await world.pass(3_500);
    assert.deepEqual([unitsOf(division), stateOf(division)], [["E1"], ["synced", 0]]);
  });
}

test("a Mayday waits neither for a request in flight nor for a backlog", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.link.state = "stalled";
  for (let n = 0; n < 100; n++) await division.record(noise(world));
  phone.link.state = "up";
  await division.record(MAYDAY);
  await world.pass(100);
  assert.equal(command.board.value.maydays.length, 1);
  assert.equal(count(command.log, "noted"), 0);
});

test("a Mayday does not wait out a deadline on each dead connection", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.link.deadConnections = 5;
  await division.record(MAYDAY);
  await world.pass(5_200);
  assert.deepEqual([command.board.value.maydays.length, stateOf(division)], [1, ["synced", 0]]);
  assert.equal(phone.link.connections, 1);
});

test("a second Mayday does not call back the first", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.link.latency = 3_000;
  await division.record(MAYDAY);
  await world.pass(2_000);
  await division.record(MAYDAY);
  await world.pass(1_100);
  assert.equal(command.board.value.maydays.length, 1);
  await world.pass(2_000);
  assert.equal(command.board.value.maydays.length, 2);
});

test("a backlog too large for the link still drains", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.link.state = "cut";
  for (let n = 0; n < 100; n++) await division.record(noise(world));
  Object.assign(phone.link, { state: "up", mostBytes: 40_000 });
  await world.pass(300_000);
  assert.deepEqual([count(command.log, "noted"), stateOf(division)], [100, ["synced", 0]]);
});

test("a server restored from a backup is refilled, even with incidents that are closed", async () => {
  const { world, server, id, tablet, command, division } = await new World().fire();
  const backup = server.backUp();
  await command.record(arrive("E1"));
  const later = await tablet.store.startIncident({ type: "structure_fire" });
  await world.pass();
  for (const session of [command, division]) session.close();
  server.logs = backup;
  await tablet.restart();
  await world.pass(5_000);
  assert.ok(server.has(id, "arrived"));
  assert.ok(server.has(later, "started"));
});

test("an idle check notices what the stream missed", async () => {
  const { world, server, id, command } = await new World().fire();
  const backup = server.backUp();
  await command.record(arrive("E1"));
  await world.pass();
  server.logs = backup;
  await world.pass(46_000);
  assert.ok(server.has(id, "arrived"));
});

test("a refused entry is explained, and holds up nothing after it", async () => {
  const { world, server, phone, command, division } = await new World().fire();
  server.distaste = "unwelcome";
  const [refused] = await division.record({ do: "note", text: "unwelcome" });
  await division.record(arrive("E1"));
  await world.pass();
  assert.deepEqual([unitsOf(command), division.confirmed(refused.id)], [["E1"], false]);
  const [{ title, advice }] = phone.store.troubles.value;
  assert.equal(title, "The server would not take 1 entry");
  assert.match(advice, /damaged/);
});

test("an idle device makes one small request every 45 seconds", async () => {
  const { world, phone, division } = await new World().fire();
  phone.link.requests.length = 0;
  await world.pass(20 * 45_000);
  assert.equal(phone.link.requests.length, 20);
  assert.ok(phone.link.requests.every(({ body }) => JSON.stringify(body).length < 120));
  assert.equal(division.link.value.state, "synced");
});

test("a backlog of incidents cannot take all of a browser's connections", async () => {
  const { world, server, phone } = await new World().fire();
  phone.link.state = "stalled";
  for (let n = 0; n < 12; n++) await phone.store.startIncident({ type: "structure_fire" });
  await world.pass(25_000);
  assert.ok(phone.link.connections <= 4, `${phone.link.connections} connections`);
  phone.link.state = "up";
  await world.pass(20_000);
  assert.deepEqual([server.logs.size, phone.store.link.value.state], [13, "synced"]);
});
