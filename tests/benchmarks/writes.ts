// Fifty clients, each sending its next action as soon as the last is confirmed.

import { randomId } from "../../pwa/src/sync/writer.ts";
import { given, report } from "./api.ts";
import { connection, Device, post } from "./fleet.ts";
import { Scribe } from "./peers/fireground.ts";
import { Workload } from "./workload.ts";

const [CLIENTS, SECONDS, MOST_EACH] = [50, 3, 2_000];
const [target] = given;

const [workload, scribe] = [new Workload(), new Scribe()];
const opening = workload.opening.flatMap((step) => scribe.record(step));
const events = workload.take(MOST_EACH, [0]).flatMap((step) => scribe.record(step));

async function client() {
  if (target === "bare") {
    const agent = connection();
    return ({ line }) => post(agent, "/", { line });
  }
  const device = await Device.enrolled("Client", randomId(), opening);
  await device.sync();
  return async (event) => {
    device.log.add([event]);
    await device.exchange();
    if (!device.peer.synced) throw new Error("A sync was not confirmed.");
  };
}

const clients = await Promise.all(Array.from({ length: CLIENTS }, client));
const from = performance.now() + 1_000; // the first second is for warming up
let confirmed = 0;
await Promise.all(
  clients.map(async (write) => {
    for (const event of events) {
      await write(event);
      const elapsed = performance.now() - from;
      if (elapsed > SECONDS * 1_000) return;
      if (elapsed > 0) confirmed++;
    }
    throw new Error("A client ran out of actions.");
  }),
);
report({ per_second: confirmed / SECONDS });
