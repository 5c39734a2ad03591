// The acceptance suite for every implementation of Storage, then what only IndexedDB can suffer.

import "../../../pwa/node_modules/fake-indexeddb/auto/index.mjs";
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { describe, test } from "node:test";
import { IndexedStorage } from "../../../pwa/src/store/indexeddb.ts";
import { MemoryStorage } from "../../../pwa/src/store/memory.ts";
import { VirtualTime } from "../link/virtual-time.ts";

const FIRE = ["city", "fire"] as const;
const row = (name: string, at = 1, via = "here") => ({ fingerprint: name, line: name, at, via });
const lines = async (storage, key) => (await storage.load(key)).map(({ line }) => line).sort();
const indexed = (name = randomUUID(), dropped = () => {}, time = new VirtualTime()) =>
  new IndexedStorage(name, time, dropped);
const finished = (request) =>
  new Promise((resolve, reject) => Object.assign(request, { onsuccess: resolve, onerror: reject }));

for (const [name, make] of Object.entries({ memory: () => new MemoryStorage(), indexed })) {
  describe(`${name} storage`, () => {
    test("a repeat neither doubles an event nor rewrites its arrival", async () => {
      const storage = make();
      await storage.append(FIRE, [row("a", 1, "qr"), row("a", 2)]);
      await storage.append(FIRE, [row("a", 3, "server"), row("b")]);
      assert.deepEqual(await storage.load(FIRE), [row("a", 1, "qr"), row("b")]);
      assert.deepEqual(await storage.sizes("city"), new Map([["fire", 2]]));
    });

    test("nothing leaks to a department or incident with a similar name", async () => {
      const storage = make();
      await storage.append(FIRE, [row("ours")]);
      await storage.append(["city", "fire2"], [row("next door")]);
      await storage.append(["city2", "fire"], [row("theirs")]);
      await storage.writeValue("city2", "roster", 1);
      assert.deepEqual(await lines(storage, FIRE), ["ours"]);
      assert.deepEqual([...(await storage.sizes("city2"))], [["fire", 1]]);
      assert.deepEqual(await storage.readValues("city"), new Map());
      assert.deepEqual(await storage.load(["town", "fire"]), []);
    });

    test("erasing takes the named events and the log's values, and nothing else", async () => {
      const storage = make();
      await storage.append(FIRE, [row("a"), row("b"), row("c")]);
      await storage.append(["city", "fire2"], [row("a")]);
      await storage.writeValue("city/fire", "snapshot", 1);
      await storage.erase(FIRE, ["a", "c", "never stored"]);
      await storage.append(FIRE, [row("d")]);
      assert.deepEqual(await storage.load(FIRE, 0), [row("b"), row("d")]);
      assert.deepEqual(await storage.readValues("city/fire"), new Map());
      await storage.erase(FIRE, ["b", "d"]);
      assert.deepEqual([...(await storage.sizes("city"))], [["fire2", 1]]);
      assert.deepEqual(await lines(storage, ["city", "fire2"]), ["a"]);
    });

    test("writes made at once are all kept and counted", async () => {
      const storage = make();
      await Promise.all([..."abcabd"].map((letter) => storage.append(FIRE, [row(letter)])));
      assert.deepEqual(await lines(storage, FIRE), [..."abcd"]);
      assert.equal((await storage.sizes("city")).get("fire"), 4);
    });

    test("a line comes back exactly as it went in", async () => {
      const storage = make();
      const odd = row("\0 \u2028 Nguyễn 🚒 \ud83d");
      await storage.append(FIRE, [odd]);
      assert.deepEqual(await storage.load(FIRE), [odd]);
    });

    test("a note is a copy, and the last one stands", async () => {
      const storage = make();
      const card = { unsent: 2 };
      await storage.writeValue("city", "card", { unsent: 1 });
      await storage.writeValue("city", "card", card);
      card.unsent = 3;
      assert.deepEqual(await storage.readValues("city"), new Map([["card", { unsent: 2 }]]));
    });
  });
}

test("a connection that was dropped without a word is opened again", async (t) => {
  const transactions = t.mock.method(IDBDatabase.prototype, "transaction");
  const storage = indexed();
  await storage.append(FIRE, [row("a")]);
  transactions.mock.calls[0].this.close();
  await storage.append(FIRE, [row("b")]);
  assert.deepEqual(await lines(storage, FIRE), ["a", "b"]);
});

test("an open that never answers does not hang the app", async (t) => {
  const time = new VirtualTime();
  t.mock.method(indexedDB, "open").mock.mockImplementationOnce(() => new IDBOpenDBRequest());
  const storage = indexed(randomUUID(), () => {}, time);
  const saved = storage.append(FIRE, [row("a")]);
  await time.pass(10_000);
  await saved;
  assert.deepEqual(await lines(storage, FIRE), ["a"]);
});

test("a save is not called done before it is on disk", async (t) => {
  const transactions = t.mock.method(IDBDatabase.prototype, "transaction");
  await indexed().append(FIRE, [row("a")]);
  assert.deepEqual(transactions.mock.calls[0].arguments[2], { durability: "strict" });
});

test("half of a tap is never kept", async () => {
  const storage = indexed();
  const unstorable = { ...row("b"), via: () => {} };
  await assert.rejects(storage.append(FIRE, [row("a"), unstorable]));
  assert.deepEqual(await storage.load(FIRE), []);
});

test("an old tab neither blocks a newer build's upgrade nor stops saving after it", async () => {
  const name = randomUUID();
  const storage = indexed(name);
  await storage.append(FIRE, [row("a")]);
  await finished(indexedDB.open(name, 99));
  await storage.append(FIRE, [row("b")]);
  assert.deepEqual(await lines(storage, FIRE), ["a", "b"]);
});

test("an erased database is reported, and works again", async () => {
  const name = randomUUID();
  let reports = 0;
  const storage = indexed(name, () => reports++);
  await storage.append(FIRE, [row("a")]);
  await finished(indexedDB.deleteDatabase(name));
  await storage.append(FIRE, [row("b")]);
  assert.deepEqual([reports, await lines(storage, FIRE)], [1, ["b"]]);
});

/** Erases the database as a browser does in the middle of a save: with no event for the page. */
async function eraseSilently(name: string, transactions) {
  transactions.mock.calls.at(-1).this.close();
  await finished(indexedDB.deleteDatabase(name));
}

test("an erasure is reported when a failed save is the only sign of it", async (t) => {
  const transactions = t.mock.method(IDBDatabase.prototype, "transaction");
  const [name, dropped] = [randomUUID(), t.mock.fn()];
  const storage = indexed(name, dropped);
  await storage.append(FIRE, [row("a")]);
  await eraseSilently(name, transactions);
  await indexed(name).readValues("city"); // another tab has made the new database already
  await storage.append(FIRE, [row("b")]);
  assert.deepEqual([dropped.mock.callCount(), await lines(storage, FIRE)], [1, ["b"]]);
});

test("an erasure is reported even if the save fails again", async (t) => {
  const transactions = t.mock.method(IDBDatabase.prototype, "transaction");
  const [name, dropped] = [randomUUID(), t.mock.fn()];
  const storage = indexed(name, dropped);
  await storage.append(FIRE, [row("a")]);
  await eraseSilently(name, transactions);
  await assert.rejects(storage.append(FIRE, [{ ...row("b"), via: () => {} }]));
  assert.equal(dropped.mock.callCount(), 1);
});

test("a save that always fails is not reported as a loss, which would start another", async (t) => {
  const dropped = t.mock.fn();
  const storage = indexed(randomUUID(), dropped);
  await assert.rejects(storage.append(FIRE, [{ ...row("a"), via: () => {} }]));
  await storage.readValues("city");
  assert.equal(dropped.mock.callCount(), 0);
});

test("a save waits for an erasure that is still under way, and reports it", async (t) => {
  const transactions = t.mock.method(IDBDatabase.prototype, "transaction");
  const [name, dropped, time] = [randomUUID(), t.mock.fn(), new VirtualTime()];
  const storage = indexed(name, dropped, time);
  await storage.append(FIRE, [row("a")]);
  await eraseSilently(name, transactions);
  const opens = t.mock.method(indexedDB, "open", () => {
    throw new DOMException("The connection was closed.", "AbortError");
  });
  const saved = storage.append(FIRE, [row("b")]);
  await time.pass(200);
  opens.mock.restore();
  await time.pass(200);
  await saved;
  assert.deepEqual([dropped.mock.callCount(), await lines(storage, FIRE)], [1, ["b"]]);
});
