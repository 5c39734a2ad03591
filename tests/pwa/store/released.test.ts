import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { openDB } from "../../../pwa/node_modules/idb/build/index.js";
import { handsetOn, until } from "./release.ts";
import { unitsOf, World } from "./world.ts";

const RELEASED = new URL("released/", import.meta.url);

for (const file of readdirSync(RELEASED)) {
  test(`an update loses nothing that release ${file.replace(".json", "")} left on a device`, async () => {
    const { version, stores } = JSON.parse(readFileSync(new URL(file, RELEASED), "utf8"));
    const database = await openDB(file, version, {
      upgrade(created) {
        for (const [name, rows] of Object.entries(stores)) {
          const store = created.createObjectStore(name);
          for (const [key, value] of rows) store.put(value, key);
        }
      },
    });
    database.close();

    const world = new World(2);
    const phone = handsetOn(world, file);
    phone.skew = 3_600_000;
    phone.link.state = "cut";
    const { store } = await phone.openTab();
    assert.equal(store.account.identity.value.device.name, "E3");
    assert.equal(store.settings.value.motto, "Everyone goes home");
    assert.ok(Math.abs(store.time.now() - world.time.now) < 1_000);
    const [{ id, address }] = store.incidents.value;
    const session = await phone.open(id);
    assert.deepEqual(
      [address, unitsOf(session), session.station.value, session.link.value.unsent],
      ["412 Main St", ["E1", "E2"], "command", 1],
    );

    world.server.devices.set(store.account.token, store.account.identity.value);
    phone.link.state = "up";
    await until(world, () => session.link.value.state === "synced");
    assert.equal(world.server.logs.get(id).digest, session.log.digest);
  });
}
