import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive, World } from "./world.ts";

const watchedIds = (handset) => handset.store.watched.value.map(({ id }) => id);

/** A department's first incident, which a dozen later ones have pushed out of the live few. */
async function stormDay() {
  const world = new World();
  const tablet = await world.device("Tablet");
  const id = await tablet.store.startIncident({ type: "structure_fire" });
  const command = await tablet.open(id);
  await command.record(arrive("E1"));
  for (let count = 0; count < 12; count++) {
    await world.pass();
    await tablet.store.startIncident({ type: "structure_fire" });
  }
  await world.pass(5_000);
  return { world, id, command, phone: await world.device("Phone") };
}

test("an incident that was opened is watched after a restart, until it is terminated", async () => {
  const { world, id, command, phone } = await stormDay();
  phone.store.watch(id);
  await world.pass();
  await phone.restart();
  await world.pass(5_000);
  await command.record({ do: "mayday", label: "a" });
  await world.pass();
  assert.equal(phone.store.watched.value[0].board.value.maydays.length, 1);
  assert.equal(phone.store.hasOpenIncident.value, false);
  phone.link.state = "cut";
  const here = await phone.open(id);
  await here.record({ do: "clear_mayday", label: "a" });
  await here.record({ do: "terminate" });
  await world.pass();
  assert.deepEqual(watchedIds(phone), []);
});

test("an incident is watched while the device's unit is on it, however busy the day", async () => {
  const { world, id, command, phone } = await stormDay();
  await phone.restart();
  phone.store.ownUnit.value = "e-1";
  await world.pass(10_000);
  assert.deepEqual(watchedIds(phone), [id]);
  await command.record({ do: "evacuate" });
  await world.pass();
  assert.notEqual(phone.store.watched.value[0].board.value.evacuated_at, null);
  await command.record({ do: "release", unit: "E1" });
  await world.pass();
  assert.deepEqual(watchedIds(phone), []);
});

test("joined boards are watched as one", async () => {
  const { world, id, tablet, phone, command } = await new World().fire();
  const second = await tablet.open(await tablet.store.startIncident({ type: "structure_fire" }));
  await second.record(arrive("E2"));
  await command.record({ do: "join", incident: second.id });
  await second.record({ do: "join", incident: id });
  phone.store.ownUnit.value = "e-2";
  phone.store.watch(id);
  await world.pass(10_000);
  assert.deepEqual(watchedIds(phone), [id]);
  assert.equal(phone.store.watched.value[0].board.value.units[0].name, "E2");
});
