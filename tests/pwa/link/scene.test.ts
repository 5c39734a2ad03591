import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { arrive, type Handset, unitsOf, World } from "../store/world.ts";
import { SimulatedLink, SimulatedServer } from "./network.ts";

const hashed = (text: string) => createHash("sha256").update(text).digest("hex");

async function onScene({ clockOff = 0 } = {}) {
  const fire = await new World().fire();
  const { time } = fire.world;
  const laptop = new SimulatedServer(
    Object.create(time, { now: { get: () => time.now + clockOff } }),
  );
  for (const [token, identity] of fire.server.devices) {
    laptop.devices.set(hashed(`on-scene:${hashed(token)}`), identity);
  }
  const connect = (handset: Handset) => {
    const [dead, wifi] = [new SimulatedLink(laptop, time), new SimulatedLink(laptop, time)];
    dead.state = "stalled";
    handset.wifi.value = { "https://10.0.0.9": dead, "https://192.168.8.10": wifi };
    return wifi;
  };
  const wifi = [fire.tablet, fire.phone].map(connect);
  await fire.world.pass(5_000);
  return { ...fire, laptop, wifi };
}

test("with no signal the laptop carries a change, and the board says whose word that is", async () => {
  const { world, tablet, phone, command, division, server, id } = await onScene();
  assert.equal(command.link.value.onScene, undefined);
  tablet.link.state = phone.link.state = "cut";
  const [event] = await division.record(arrive("E7"));
  await world.pass(20_000);
  assert.deepEqual(unitsOf(command), ["E7"]);
  const { state, onScene: only, unsent } = division.link.value;
  assert.deepEqual([state, only, unsent], ["synced", true, 0]);
  assert.equal(command.arrival(event).via, "the on-scene server");
  tablet.link.state = "up";
  await world.pass(10_000);
  assert.ok(server.has(id, "E7"), "whoever has signal carries it on");
  assert.equal(command.link.value.onScene, undefined);
});

test("an incident started on scene reaches a device that has no signal", async () => {
  const { world, tablet, phone } = await onScene();
  tablet.link.state = phone.link.state = "cut";
  const id = await tablet.store.startIncident({ type: "structure_fire" });
  await world.pass(20_000);
  assert.ok(phone.store.incidents.value.some((one) => one.id === id));
  assert.ok(phone.store.boardOf(id));
});

test("with neither in reach, what only the laptop has confirmed counts as unsent", async () => {
  const { world, phone, division, wifi } = await onScene();
  phone.link.state = "cut";
  await division.record(arrive("E7"));
  await world.pass(5_000);
  wifi[1].state = "stalled";
  await world.pass(40_000);
  const { state, onScene: only, unsent } = division.link.value;
  assert.deepEqual([state, only, unsent], ["offline", undefined, 1]);
  wifi[1].state = "up";
  await world.pass(10_000);
  assert.equal(division.link.value.onScene, true);
});

test("a laptop that does not know the device does not revoke it", async () => {
  const { world, laptop, phone, division } = await onScene();
  laptop.devices.clear();
  await division.record(arrive("E7"));
  await world.pass(20_000);
  assert.deepEqual(phone.store.onScene.value, { address: null, stranger: true });
  assert.deepEqual([phone.troubles, division.link.value.state], [[], "synced"]);
});

test("a laptop's wrong clock does not move the device's", async () => {
  const { world, phone, division } = await onScene({ clockOff: 3_600_000 });
  phone.link.state = "cut";
  await world.pass(20_000);
  assert.equal(division.link.value.onScene, true);
  assert.ok(Math.abs(phone.store.time.now() - world.time.now) < 1_000);
});

test("a laptop that stays out of reach is sought about once a minute", async () => {
  const { world, wifi } = await onScene();
  wifi[0].state = "cut";
  await world.pass(300_000);
  const before = wifi[0].requests.length;
  await world.pass(600_000);
  assert.ok(wifi[0].requests.length - before <= 11);
});

test("a laptop found again on slow Wi-Fi is given time to answer", async () => {
  const { world, phone, division, wifi, laptop, id } = await onScene();
  phone.link.state = wifi[1].state = "cut";
  await division.record(arrive("E7"));
  await world.pass(20_000);
  Object.assign(wifi[1], { state: "up", latency: 1_500 });
  await world.pass(30_000);
  assert.ok(laptop.has(id, "E7"));
  assert.equal(division.link.value.onScene, true);
});
