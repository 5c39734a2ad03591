import assert from "node:assert/strict";
import { test } from "node:test";
import { arrive, unitsOf, World } from "./world.ts";

const SEEDS = Number(process.env.FIREGROUND_SEEDS ?? 20);

for (let seed = 1; seed <= SEEDS; seed++) {
  test(`no run of faults loses a recorded entry or leaves a device behind (seed ${seed})`, async () => {
    const { world, server, id, tablet, phone, command, division } = await new World(seed).fire();
    const pick = (choices) => choices[Math.floor(world.time.random() * choices.length)];
    const sessions = new Map([
      [tablet, [command]],
      [phone, [division]],
    ]);
    const recorded: string[] = [];
    let backup = server.backUp();

    for (let step = 1; step <= 60; step++) {
      const device = pick([tablet, phone]);
      const record = () =>
        pick(sessions.get(device))
          .record(arrive(`E${step}`))
          .then(
            () => recorded.push(`E${step}`),
            (error) => assert.ok(device.diskFault, error),
          );
      await pick([
        record,
        record,
        record,
        () =>
          Object.assign(device.link, { state: pick(["up", "up", "cut", "stalled", "one-way"]) }),
        () => Object.assign(device.link, { streams: pick(["up", "blocked", "silent"]) }),
        () => Object.assign(device.link, { latency: pick([5, 300, 3_000]) }),
        () => Object.assign(device, { diskFault: pick([null, null, new Error("Broken")]) }),
        () => Object.assign(device, { skew: pick([0, 3_600_000, -86_400_000]) }),
        () => pick(device.tabs).store.wake(),
        () => {
          [server.logs, backup] = [pick([server.logs, backup]), server.backUp()];
        },
        async () =>
          sessions.get(device).push(await (await device.openTab()).store.openIncident(id)),
        async () => {
          await device.restart();
          sessions.set(device, [await device.open(id)]);
        },
      ])();
      await world.pass(pick([0, 20, 500, 8_000]));
    }

    for (const device of sessions.keys()) {
      Object.assign(device.link, { state: "up", streams: "up", latency: 50 });
      device.diskFault = null;
    }
    await world.pass(100_000);
    for (const session of [...sessions.values()].flat()) {
      assert.deepEqual(unitsOf(session), recorded.sort());
      assert.equal(session.log.digest, server.logs.get(id).digest);
    }
    for (const device of sessions.keys()) assert.equal(device.store.link.value.unsent, 0);
  });
}
