// A thousand devices in a hundred incidents, each acting every ten seconds.

import { setTimeout as sleep } from "node:timers/promises";
import { randomId } from "../../pwa/src/sync/replica/writer.ts";
import { percentile, report } from "./api.ts";
import { Device } from "./fleet.ts";
import { Writers } from "./peers/fireground.ts";
import { Workload } from "./workload.ts";

const [INCIDENTS, DEVICES, PERIOD_MS, ROUNDS] = [100, [...Array(10).keys()], 10_000, 4];

const [workload, writers] = [new Workload(), new Writers()];
const record = (steps) => steps.flatMap((step) => writers.record(step));
const earlier = record([...workload.opening, ...workload.take(200, DEVICES)]);
const rounds = Array.from({ length: ROUNDS }, () =>
  DEVICES.map((device) => record(workload.take(1, [device]))),
);

const delays: number[] = [];
const incidents = [];
while (incidents.length < INCIDENTS) {
  const [id, acted] = [randomId(), new Map<string, number>()];
  const devices = await Promise.all(
    DEVICES.map((n) => Device.enrolled(`Device ${n}`, id, earlier)),
  );
  await devices[0].sync();
  for (const device of devices) {
    device.peer.heard(earlier);
    device.gained = ({ id }) => delays.push(performance.now() - acted.get(id));
  }
  await Promise.all(devices.map((device) => device.listen().then(() => device.sync())));
  incidents.push({ devices, acted });
}

const all = incidents.flatMap(({ devices }) => devices);
for (const device of all) device.requests = 0;
const began = performance.now();
await Promise.all(
  incidents.flatMap(({ devices, acted }) =>
    devices.map(async (device, number) => {
      const phase = Math.random() * PERIOD_MS;
      for (const [round, actions] of rounds.entries()) {
        // From when it was due, so that a generator that falls behind cannot hide the delay.
        const due = began + phase + round * PERIOD_MS;
        await sleep(Math.max(due - performance.now(), 0));
        for (const { id } of device.log.add(actions[number])) acted.set(id, due);
        void device.sync();
      }
    }),
  ),
);
await Promise.all(all.map((device) => device.sync()));
await Promise.all(all.map((device) => device.sync()));

const expected = INCIDENTS * rounds.flat(2).length * (DEVICES.length - 1);
if (delays.length !== expected) throw new Error(`${delays.length} of ${expected} arrived.`);
report({
  fanout_ms: percentile(delays, 0.99),
  "fanout_ms.median": percentile(delays, 0.5),
  "fanout_ms.syncs_a_second":
    all.reduce((sum, { requests }) => sum + requests - 2, 0) / ((ROUNDS * PERIOD_MS) / 1_000),
});
