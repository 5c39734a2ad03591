import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive, Handset, unitsOf, World } from "../store/world.ts";
import { overTcp } from "./tcp.ts";

const probes = ({ link }: Handset) => link.requests.filter(({ path }) => path === "/me").length;

/** A fire, with a phone whose connections behave as TCP's do. */
async function fireOverTcp() {
  const fire = await new World().fire();
  const phone = new Handset(fire.world, "Division 2");
  overTcp(phone.link, fire.world.time);
  await phone.openTab();
  await phone.join();
  const division = await phone.open(fire.id);
  await fire.world.pass(10_000);
  return { ...fire, phone, division };
}

for (const seconds of [12, 20, 33, 47, 58, 70]) {
  test(`an order follows a dead zone of ${seconds} s within four seconds`, async () => {
    const { world, phone, command, division } = await fireOverTcp();
    phone.link.state = "stalled";
    await command.record({ do: "evacuate" });
    await world.pass(seconds * 1_000);
    assert.notEqual(division.log.digest, command.log.digest);
    phone.link.state = "up";
    await world.pass(4_000);
    assert.equal(division.log.digest, command.log.digest);
    assert.equal(division.link.value.state, "synced");
  });
}

test("a Mayday gets out, though its own copies have used up the usual connections", async () => {
  const { world, phone, command, division } = await fireOverTcp();
  phone.link.state = "stalled";
  await division.record({ do: "mayday" });
  await world.pass(45_000);
  phone.link.state = "up";
  await world.pass(4_000);
  assert.equal(command.board.value.maydays.length, 1);
  await division.record(arrive("E1"));
  await world.pass(500);
  assert.deepEqual(unitsOf(command), ["E1"], "and so does the next tap");
});

test("a phone on the list of incidents is caught up as quickly", async () => {
  const { world, id, phone, command, division } = await fireOverTcp();
  division.close();
  phone.link.state = "stalled";
  await command.record(arrive("E1"));
  await world.pass(40_000);
  phone.link.state = "up";
  await world.pass(4_000);
  assert.equal(phone.store.boardOf(id).units.length, 1);
});

test("a second dead zone, soon after the first, ends as quickly", async () => {
  const { world, phone, command, division } = await fireOverTcp();
  for (const unit of ["E1", "E2"]) {
    phone.link.state = "stalled";
    await command.record(arrive(unit));
    await world.pass(40_000);
    phone.link.state = "up";
    await world.pass(4_000);
    assert.ok(unitsOf(division).includes(unit));
    await world.pass(15_000);
  }
});

test("after ten minutes of silence, the stream comes back and probing stops", async () => {
  const { world, phone, command, division } = await fireOverTcp();
  phone.link.state = "stalled";
  await world.pass(600_000);
  phone.link.state = "up";
  await world.pass(90_000);
  phone.link.requests.length = 0;
  await world.pass(90_000);
  await command.record(arrive("E1"));
  await world.pass(200);
  assert.deepEqual([unitsOf(division), probes(phone)], [["E1"], 0]);
});

test("a device probes once, however many incidents and tabs it has open", async () => {
  const { world, id, phone } = await new World().fire();
  await (await phone.openTab()).store.openIncident(id);
  for (let n = 0; n < 3; n++) await phone.open(await phone.store.startIncident({ type: "ems" }));
  await world.pass(10_000);
  phone.link.state = "stalled";
  phone.link.requests.length = 0;
  await world.pass(57_000);
  assert.equal(probes(phone), 6);
});

test("with no incident open there are no pulses and no probes", async () => {
  const world = new World();
  const phone = await world.device("Phone");
  await world.pass(60_000);
  phone.link.requests.length = 0;
  phone.link.state = "stalled";
  await world.pass(60_000);
  assert.deepEqual([phone.link.pulsesCarried, probes(phone)], [0, 0]);
});

test("pulses stop when the incident is terminated, though it stays on screen", async () => {
  const { world, phone, command } = await new World().fire();
  await command.record({ do: "terminate" });
  await world.pass(5_000);
  const before = phone.link.pulsesCarried;
  await world.pass(60_000);
  assert.ok(before > 0);
  assert.equal(phone.link.pulsesCarried, before);
});

test("an old server, which sends no pulses, is not taken for a dead zone", async () => {
  const world = new World();
  world.server.pulses = false;
  const { phone, division } = await world.fire();
  phone.link.requests.length = 0;
  await world.pass(300_000);
  assert.deepEqual([probes(phone), division.link.value.state], [0, "synced"]);
});

test("a link that is merely slow still carries a change", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.link.latency = 4_500;
  await division.record(arrive("E1"));
  await world.pass(60_000);
  assert.deepEqual([unitsOf(command), division.link.value.state], [["E1"], "synced"]);
});

test("a device that is put to sleep stops probing", async () => {
  const { world, phone } = await new World().fire();
  phone.link.state = "stalled";
  await world.pass(15_000);
  phone.store.sleep();
  phone.link.requests.length = 0;
  await world.pass(60_000);
  assert.deepEqual([phone.link.requests, phone.link.connections], [[], 0]);
});

test("where every probe is turned away, probing stops once the link is back", async () => {
  const { world, id } = await new World().fire();
  const phone = new Handset(world, "Behind a proxy");
  const direct = phone.link.transport.bind(phone.link);
  let turnedAway = 0;
  const call = () => Promise.reject(new Error(`Sign in (${++turnedAway})`));
  phone.link.transport = (...given) => ({ ...direct(...given), spare: () => ({ call }) });
  await phone.openTab();
  await phone.join();
  const division = await phone.open(id);
  await world.pass(10_000);
  phone.link.state = "stalled";
  await world.pass(30_000);
  phone.link.state = "up";
  await world.pass(30_000);
  const before = turnedAway;
  await world.pass(120_000);
  assert.ok(before > 0);
  assert.deepEqual([turnedAway, division.link.value.state], [before, "synced"]);
});
