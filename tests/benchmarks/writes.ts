// Fifty clients, each sending its next action as soon as the last is confirmed.

import { Peer } from "../../pwa/src/sync/exchange.ts";
import { randomId } from "../../pwa/src/sync/writer.ts";
import { enrol, given, report } from "./api.ts";
import { connection, post } from "./fleet.ts";
import { Scribe } from "./peers/fireground.ts";
import { type Step, Workload } from "./workload.ts";

const [CLIENTS, SECONDS, MOST_EACH] = [50, 3, 1_000];
const [target] = given;

const [workload, scribe] = [new Workload(), new Scribe()];
const peer = new Peer(scribe.replica.log, {});

/** Made beforehand, so that the clients cost the machine the same for either server. */
function requestFor(steps: Step[]) {
  const events = steps.flatMap((step) => scribe.record(step));
  const request = { ...peer.request(), packing: 1 };
  peer.heard(events);
  return request;
}

const opening = requestFor(workload.opening);
const requests = workload.take(MOST_EACH, [0]).map((step) => requestFor([step]));

async function client() {
  const agent = connection();
  if (target === "bare") return ({ events: [line] }) => post(agent, "/", { line });
  const [token, path] = [await enrol("Client"), `/api/v1/incidents/${randomId()}/sync`];
  const write = async (request) => {
    const { digest } = await post(agent, path, request, token);
    if (digest !== request.digest) throw new Error("A sync was not confirmed.");
  };
  await write(opening);
  return write;
}

const clients = await Promise.all(Array.from({ length: CLIENTS }, client));
const from = performance.now() + 1_000; // the first second is for warming up
let confirmed = 0;
await Promise.all(
  clients.map(async (write) => {
    for (const request of requests) {
      await write(request);
      const elapsed = performance.now() - from;
      if (elapsed > SECONDS * 1_000) return;
      if (elapsed > 0) confirmed++;
    }
    throw new Error("A client ran out of actions.");
  }),
);
report({ per_second: confirmed / SECONDS });
