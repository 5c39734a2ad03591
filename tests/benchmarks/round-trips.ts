// The app's own store catches up, both ways, through a link that takes 300 ms each way.

import assert from "node:assert/strict";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { LinkError } from "../../pwa/src/link/errors.ts";
import { Http } from "../../pwa/src/link/http.ts";
import { MemoryStorage } from "../../pwa/src/store/memory.ts";
import { Store } from "../../pwa/src/store/store.ts";
import { randomId } from "../../pwa/src/sync/replica/writer.ts";
import { enrol, forever, invite, report, url } from "./api.ts";
import { Writers } from "./peers/fireground.ts";
import { Workload } from "./workload.ts";

const [ROUND_TRIP_MS, ACTIONS, TRIALS, INCIDENT] = [600, 50, 3, randomId()];

const link = createServer({ noDelay: true }, (near) => {
  const far = connect({ host: "127.0.0.1", port: Number(new URL(url).port), noDelay: true });
  for (const [from, to] of [
    [near, far],
    [far, near],
  ]) {
    from.on("data", (data) => setTimeout(() => to.write(data), ROUND_TRIP_MS / 2));
    from.on("error", () => to.destroy());
  }
}).listen(0, "127.0.0.1");
await once(link, "listening");

/** It has no stream, which would bring half of the news early. Its syncs can be held back. */
class Gate extends Http {
  shut = false;
  opened = 0;

  async sync(...given) {
    if (this.shut) throw new LinkError();
    this.opened ||= performance.now();
    return super.sync(...given);
  }

  listen() {
    return new Promise<void>(() => {});
  }
}

let gate: Gate;
const store = new Store({
  timers: {
    wall: Date.now,
    random: Math.random,
    after(ms, run) {
      const timer = setTimeout(run, ms);
      return () => clearTimeout(timer);
    },
  },
  storage: () => new MemoryStorage(),
  transport(token) {
    gate = new Gate(`http://127.0.0.1:${link.address().port}`, token);
    return gate;
  },
  tabs: () => () => {},
  localValues: { read() {}, write() {} },
  randomId,
  zone: "UTC",
});

const token = await enrol("Others");
const [others, workload, writers] = [new Http(url, () => token), new Workload(), new Writers()];
async function othersRecord(steps) {
  const events = steps.flatMap((step) => writers.record(step)).map(({ line }) => line);
  await others.sync(
    INCIDENT,
    { v: 1, have: writers.replica.log.holdings(), digest: "", events },
    forever,
  );
}
await othersRecord([...workload.opening, ...workload.take(2_000)]);
await store.start();
await store.join({ code: await invite("Phone") });
const session = await store.openIncident(INCIDENT);

async function caughtUp(): Promise<void> {
  const level = () => writers.replica.log.events.every((event) => session.log.has(event));
  while (!(session.link.value.state === "synced" && level())) await sleep(2);
}

const trials = [];
while (trials.length < TRIALS) {
  await caughtUp();
  gate.shut = true;
  await othersRecord(workload.take(ACTIONS));
  for (const { deed } of workload.fork(trials.length + 2).take(ACTIONS)) await session.record(deed);
  assert.ok(session.link.value.unsent > 0);
  Object.assign(gate, { shut: false, opened: 0 });
  await caughtUp();
  trials.push((performance.now() - gate.opened) / ROUND_TRIP_MS);
}
report({ catchup_round_trips: trials.sort()[1] });
