// Records what this build leaves in a device's database, for every later build to open.
// At a release: node tests/pwa/store/release.ts > tests/pwa/store/released/VERSION.json

import "../../../pwa/node_modules/fake-indexeddb/auto/index.mjs";
import { openDB } from "../../../pwa/node_modules/idb/build/index.js";
import { IndexedStorage } from "../../../pwa/src/store/indexeddb.ts";
import { VirtualTime } from "../link/virtual-time.ts";
import { arrive, Handset, World } from "./world.ts";

/** Its disk runs in real time, so virtual time must pass in small steps for it to keep up. */
export function handsetOn(world: World, database: string): Handset {
  const disk = new IndexedStorage(database, new VirtualTime(), () => {});
  return Object.assign(new Handset(world, "E3"), { disk });
}

export async function until(world: World, done: () => unknown): Promise<void> {
  for (let step = 0; !done(); step++) {
    if (step > 10_000) throw new Error("It never happened.");
    await world.pass(5);
  }
}

if (import.meta.main) {
  const world = new World();
  const phone = handsetOn(world, "release");
  world.server.documents = { motto: "Everyone goes home" };
  phone.skew = 3_600_000;
  await phone.openTab();
  void phone.store.join({ code: "{}", name: phone.name });
  await until(world, () => phone.store.settings.value.motto);
  const session = await phone.open(await phone.store.startIncident({ type: "structure_fire" }));
  await session.record({ do: "detail", field: "address", value: "412 Main St" });
  await session.record(arrive("E1"));
  await until(world, () => session.link.value.state === "synced");
  phone.link.state = "cut";
  session.station.value = "command";
  await session.record(arrive("E2"));

  const database = await openDB("release");
  const stores = {};
  for (const name of database.objectStoreNames) {
    const [keys, values] = [await database.getAllKeys(name), await database.getAll(name)];
    stores[name] = keys.map((key, index) => [key, values[index]]);
  }
  console.log(JSON.stringify({ version: database.version, stores }, null, 2));
}
