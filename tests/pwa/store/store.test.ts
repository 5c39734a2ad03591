import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive, unitsOf, World } from "./world.ts";

const HOUR = 3_600_000;
const FULL = new DOMException("No room", "QuotaExceededError");

test("quick taps each see the one before", async () => {
  const { command } = await new World().fire();
  await Promise.all([
    command.record(arrive("E1")),
    command.record({ do: "assign", unit: "E1", to: "Division 1" }),
    command.record({ do: "assign", unit: "E1", to: "Division 2" }),
  ]);
  const { units, positions, conflicts } = command.board.value;
  assert.equal(positions.find(({ key }) => key === units[0].position).name, "Division 2");
  assert.deepEqual(conflicts, []);
});

test("an entry that was not saved is neither shown nor sent, and the officer is told", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.diskFault = FULL;
  await assert.rejects(division.record(arrive("E1")), /Not recorded\. This device is full/);
  assert.deepEqual(phone.troubles, ["This device is full and cannot save"]);
  phone.diskFault = null;
  await division.record(arrive("E2"));
  await world.pass();
  assert.deepEqual([unitsOf(division), unitsOf(command), phone.troubles], [["E2"], ["E2"], []]);
  assert.equal(division.link.value.state, "synced");
});

test("a full disk silences no Mayday and hides nobody else's changes", async () => {
  const { world, id, phone, command, division } = await new World().fire();
  phone.diskFault = FULL;
  await division.record({ do: "mayday" });
  await command.record(arrive("E1"));
  await world.pass();
  assert.deepEqual([command.board.value.maydays.length, unitsOf(division)], [1, ["E1"]]);
  phone.diskFault = null;
  await division.record(arrive("E2"));
  assert.equal((await phone.disk.load(["city", id])).length, command.log.size + 1);
});

test("unsent events drain after a restart with their incident closed", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.link.state = "cut";
  await division.record(arrive("E1"));
  const started = await phone.store.startIncident({ type: "structure_fire" });
  await phone.restart();
  await world.pass();
  assert.equal(phone.store.incidents.value[0].id, started);
  assert.deepEqual([phone.store.link.value.state, phone.store.link.value.unsent], ["offline", 2]);
  phone.link.state = "up";
  await world.pass(5_000);
  assert.deepEqual([unitsOf(command), world.server.logs.has(started)], [["E1"], true]);
});

test("a live incident that was never opened here opens with no signal, up to date", async () => {
  const { world, id, command } = await new World().fire();
  const late = await world.device("Second chief");
  await command.record(arrive("E1"));
  await world.pass();
  late.link.state = "cut";
  await late.restart();
  assert.deepEqual(unitsOf(await late.open(id)), ["E1"]);
});

test("unsent events outlive revocation, and are sent after joining again", async () => {
  const { world, server, phone, command, division } = await new World().fire();
  server.devices.delete(phone.store.account.token);
  await division.record(arrive("E1"));
  await world.pass();
  assert.equal(division.link.value.state, "revoked");
  assert.deepEqual(phone.troubles, ["This device no longer has access"]);
  phone.link.requests.length = 0;
  await world.pass(300_000);
  assert.ok(phone.link.requests.length <= 10); // each minute: is it known again, and is it lost?
  await phone.join();
  await world.pass();
  assert.deepEqual([unitsOf(command), division.link.value.state], [["E1"], "synced"]);
  assert.deepEqual(phone.troubles, []);
});

test("one department's events are never shown or sent to another", async () => {
  const { world, phone, command, division } = await new World().fire();
  phone.link.syncs = "cut";
  await division.record(arrive("E1"));
  division.close();
  await phone.join({ department: "county" });
  phone.link.syncs = "up";
  await world.pass(60_000);
  assert.deepEqual([phone.store.incidents.value, unitsOf(command)], [[], []]);
  await phone.join({ department: "city" });
  assert.deepEqual(unitsOf(command), ["E1"]);
});

test("a revoked device that joins another department does not send it the old one's events", async (t) => {
  const { world, server, phone, division } = await new World().fire();
  server.devices.delete(phone.store.account.token);
  await division.record(arrive("E1"));
  await world.pass();
  t.mock.method(
    phone.disk,
    "writeValue",
    () => new Promise((saved) => world.time.after(500, saved)),
  );
  const syncs = t.mock.method(server, "sync");
  await phone.join({ department: "county" });
  assert.deepEqual(
    syncs.mock.calls.filter(({ error }) => !error),
    [],
  );
  assert.equal(phone.store.link.value.state, "synced");
});

test("closing an incident in an outage does not leave the list saying no signal", async () => {
  const { world, phone, division } = await new World().fire();
  phone.link.syncs = "cut";
  await world.pass(46_000);
  division.close();
  phone.link.syncs = "up";
  await world.pass(5_000);
  assert.equal(phone.store.link.value.state, "synced");
});

test("what was evicted is fetched again, and the loss is said", async () => {
  const { world, id, phone, command } = await new World().fire();
  await command.record(arrive("E1"));
  await world.pass();
  phone.tabs[0].frozen = true;
  phone.evict();
  await phone.restart();
  await world.pass();
  assert.deepEqual(phone.troubles, ["This device's saved incidents were erased"]);
  assert.deepEqual(unitsOf(await phone.open(id)), ["E1"]);
});

test("an eviction under an open incident loses nothing, even with no signal", async () => {
  const { world, id, phone, division } = await new World().fire();
  phone.link.state = "cut";
  await division.record(arrive("E1"));
  phone.evict();
  await world.pass();
  await phone.restart();
  assert.deepEqual(unitsOf(await phone.open(id)), ["E1"]);
});

test("a phone restored from its own backup does not reuse event ids", async () => {
  const { world, id, phone, command, division } = await new World().fire();
  const backup = await phone.disk.load(["city", id]);
  await division.record(arrive("E1"));
  await world.pass();
  phone.tabs[0].frozen = true;
  phone.link.state = "cut";
  phone.evict();
  await phone.disk.append(["city", id], backup);
  await phone.restart();
  const restored = await phone.open(id);
  await restored.record(arrive("E2"));
  phone.link.state = "up";
  await world.pass(5_000);
  assert.deepEqual(unitsOf(restored), ["E1", "E2"]);
  assert.equal(new Set(command.log.events.map((event) => event.id)).size, command.log.size);
});

for (const [skew, word] of [
  [HOUR, "fast"],
  [-HOUR, "slow"],
] as const) {
  test(`a clock that goes an hour ${word} with no signal is explained, and its times mended`, async () => {
    const { world, id, phone, command, division } = await new World().fire();
    phone.link.state = "cut";
    phone.skew = skew;
    const arrived = world.time.now;
    await division.record(arrive("E1"));
    await phone.restart();
    phone.link.state = "up";
    await world.pass(10_000);
    assert.ok(Math.abs(command.board.value.units[0].arrived_at - arrived) < 1_000);
    assert.deepEqual(phone.troubles, [`This device's clock is 60 min ${word}`]);
    phone.link.state = "cut";
    await phone.restart();
    const [event] = await (await phone.open(id)).record(arrive("E2"));
    assert.ok(Math.abs(event.envelope.at - world.time.now) < 1_000);
  });
}

test("events that come by hand are checked, kept with their way in, and relayed", async () => {
  const { world, id, tablet, phone, command, division } = await new World().fire();
  phone.link.state = "cut";
  const [event] = await division.record(arrive("E1"));
  const at = world.time.now;
  const { added, refused } = await command.receive([event.line, "{", event.line], "qr");
  assert.deepEqual([added, refused.length], [1, 1]);
  await world.pass();
  assert.ok(world.server.has(id, "arrived"));
  await tablet.restart();
  assert.deepEqual((await tablet.open(id)).arrival(event), { at, via: "qr" });
});

test("an observer cannot record", async () => {
  const { world, id } = await new World().fire();
  const observer = await world.device("Dispatch", { role: "observer" });
  await assert.rejects((await observer.open(id)).record(arrive("E1")), /can watch, but not record/);
});

test("the station and the settings are there after a restart with no signal", async () => {
  const { world, server, id, phone, division } = await new World().fire();
  division.station.value = "division-2";
  server.documents = { roster: ["E1"], profile: "not a profile" };
  server.tell({ type: "settings" });
  await world.pass();
  assert.ok(phone.link.requests.some(({ body }) => body?.station === "division-2"));
  phone.link.state = "cut";
  await phone.restart();
  assert.equal((await phone.open(id)).station.value, "division-2");
  assert.deepEqual(phone.store.settings.value.roster, ["E1"]);
  assert.ok(await phone.store.startIncident({ type: "structure_fire" }));
});

test("closing one of two sessions leaves the other live", async () => {
  const { world, id, phone, command, division } = await new World().fire();
  const second = await phone.open(id);
  second.close();
  second.close();
  await command.record(arrive("E1"));
  await world.pass();
  assert.deepEqual([unitsOf(division), phone.store.hasOpenIncident.value], [["E1"], true]);
  division.close();
  assert.equal(phone.store.hasOpenIncident.value, false);
});
