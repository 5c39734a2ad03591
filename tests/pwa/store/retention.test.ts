// Which incidents a device drops, against the real exchange.

import assert from "node:assert/strict";
import { test } from "node:test";
import { dropEnded } from "../../../pwa/src/store/retention.ts";
import { arrive, World } from "./world.ts";

const DAY = 86_400_000;

test("only an ended, old incident that the server holds whole right now is dropped", async () => {
  const { world, server, id, tablet, command } = await new World().fire();
  const sweep = async (daysLater: number, inUse = false) => {
    const done = dropEnded("city", 7, {
      storage: tablet.disk,
      catalogue: {
        claims: () => [],
        metadata: () => ({ summary: { started_at: 0 } }),
        forget: async () => {},
      },
      server: {
        sync: async (one, request) => server.sync(tablet.store.account.token, one, request),
      },
      timers: { after: () => () => {} },
      now: world.time.now + daysLater * DAY,
      inUse: () => inUse,
    });
    await done;
    return (await tablet.disk.sizes("city")).has(id) ? "kept" : "dropped";
  };
  await command.record(arrive("E1"));
  await world.pass(5_000);
  assert.equal(await sweep(8), "kept", "it has not ended");
  await command.record({ do: "terminate", release_all: true });
  assert.equal(await sweep(8), "kept", "the ending is unsent");
  await world.pass(5_000);
  assert.equal(await sweep(6), "kept", "it is too recent");
  assert.equal(await sweep(8, true), "kept", "it is in use");
  const whole = server.logs.get(id);
  server.logs.delete(id);
  assert.equal(await sweep(8), "kept", "a restore took it from the server");
  server.logs.set(id, whole);
  assert.equal(await sweep(8), "dropped");
});
