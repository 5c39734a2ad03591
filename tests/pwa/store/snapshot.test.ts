import "../../../pwa/node_modules/fake-indexeddb/auto/index.mjs";
import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { IndexedStorage } from "../../../pwa/src/store/indexeddb.ts";
import { MemoryStorage } from "../../../pwa/src/store/memory.ts";
import { Snapshot, toStoredEvent } from "../../../pwa/src/store/snapshot.ts";
import { Log } from "../../../pwa/src/sync/events/log.ts";
import { readEvent } from "../../../pwa/src/sync/replica/codec.ts";
import { VirtualTime } from "../link/virtual-time.ts";
import { arrive, World } from "./world.ts";

const FIRE = ["city", "fire"] as const;
const notes = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, index) => {
    const [seq, body] = [from + index, { kind: "noted", text: "Smoke" }];
    return readEvent(JSON.stringify({ v: 1, writer: "aaaaaaaa", by: "E1", seq, at: seq, body }));
  });
const arrival = ({ envelope: { seq } }) => ({ at: 1_000 + seq, via: seq % 2 ? "qr" : "here" });
const rows = (events) => events.map((event) => toStoredEvent(event, arrival(event)));

async function reopened(storage) {
  const snapshot = new Snapshot(storage, FIRE);
  const loose = await snapshot.read();
  const packed = snapshot.events.map((event) => toStoredEvent(event, snapshot.arrival(event)));
  const byLine = new Map([...packed, ...loose].map((row) => [row.line, row]));
  return { loose: loose.length, rows: [...byLine.values()].sort((a, b) => a.at - b.at) };
}

let databases = 0;
const DISKS = {
  memory: () => new MemoryStorage(),
  IndexedDB: () => new IndexedStorage(`snapshot${++databases}`, new VirtualTime(), () => {}),
};

for (const [name, disk] of Object.entries(DISKS)) {
  /** Its first 40 events are in a snapshot. */
  async function packed() {
    const storage = disk();
    await storage.append(FIRE, rows(notes(0, 25)));
    await storage.append(FIRE, rows(notes(20, 40)));
    await new Snapshot(storage, FIRE).update(new Log(notes(0, 40)), arrival);
    return storage;
  }

  test(`what came after a snapshot is read with it, and no more (${name})`, async () => {
    const storage = await packed();
    await storage.append(FIRE, rows(notes(38, 45)));
    assert.deepEqual(await reopened(storage), { loose: 5, rows: rows(notes(0, 45)) });
  });

  test(`a snapshot does not hide a row that its tab had not heard of (${name})`, async () => {
    const storage = disk();
    await storage.append(FIRE, rows(notes(0, 50)));
    const heard = new Log([...notes(0, 45), ...notes(46, 50)]);
    await new Snapshot(storage, FIRE).update(heard, arrival);
    assert.deepEqual(await reopened(storage), { loose: 5, rows: rows(notes(0, 50)) });
  });

  test(`a stale, damaged or newer snapshot gives way to the rows (${name})`, async () => {
    const stored = (await (await packed()).readValues(FIRE.join("/"))).get("snapshot");
    const damaged = { ...stored, pack: { ...stored.pack, tables: {} } };
    for (const [snapshot, first] of [
      [stored, 100],
      [damaged, 0],
      [{ ...stored, v: 2 }, 0],
    ]) {
      const [storage, held] = [disk(), rows(notes(first, first + 45))];
      await storage.append(FIRE, held);
      await storage.writeValue(FIRE.join("/"), "snapshot", snapshot);
      assert.deepEqual(await reopened(storage), { loose: 45, rows: held });
    }
  });
}

test("the snapshot is saved once for many entries, and not for each", async () => {
  const { world, tablet, command } = await new World().fire();
  const writes = mock.method(tablet.disk, "writeValue");
  const renewals = () =>
    writes.mock.calls.filter((call) => call.arguments[1] === "snapshot").length;
  for (let unit = 1; unit <= 40; unit++) await command.record(arrive(`E${unit}`));
  await world.pass();
  assert.equal(command.board.value.units.length, 40);
  assert.equal(renewals(), 1);
});
