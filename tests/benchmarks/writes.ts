// Fifty clients, each sending its next action as soon as the last is confirmed. The two servers take
// short turns, so that a machine whose speed wanders treats them alike.

import { Peer } from "../../pwa/src/sync/exchange.ts";
import { randomId } from "../../pwa/src/sync/replica/writer.ts";
import { enrol, given, report } from "./api.ts";
import { connection, post } from "./fleet.ts";
import { Writers } from "./peers/fireground.ts";
import { type Step, Workload } from "./workload.ts";

const [CLIENTS, TURNS, TURN_MS, MOST_EACH] = [50, 20, 500, 3_000];
const [bareUrl] = given;

const [workload, writers] = [new Workload(), new Writers()];
const peer = new Peer(writers.replica.log, {});

/** Made beforehand, so that the clients cost the machine the same for either server. */
function requestFor(steps: Step[]) {
  const events = steps.flatMap((step) => writers.record(step));
  const request = { ...peer.request(), packing: 1 };
  peer.heard(events);
  return request;
}

const opening = requestFor(workload.opening);
const requests = workload.take(MOST_EACH, [0]).map((step) => requestFor([step]));

async function ourClient() {
  const [token, path] = [await enrol("Client"), `/api/v1/incidents/${randomId()}/sync`];
  const [agent, unsent] = [connection(), requests.values()];
  const write = async (request = unsent.next().value) => {
    if (!request) throw new Error("A client ran out of actions.");
    const { digest } = await post(agent, path, request, token);
    if (digest !== request.digest) throw new Error("A sync was not confirmed.");
  };
  await write(opening);
  return write;
}

function bareClient() {
  const agent = connection(bareUrl);
  let sent = 0;
  return () => post(agent, "/", { line: requests[sent++ % MOST_EACH].events[0] });
}

/** Writes confirmed a second. */
async function turn(clients: (() => Promise<unknown>)[]): Promise<number> {
  const began = performance.now();
  let confirmed = 0;
  await Promise.all(
    clients.map(async (write) => {
      for (; performance.now() - began < TURN_MS; confirmed++) await write();
    }),
  );
  return (confirmed * 1_000) / (performance.now() - began);
}

const clients = {
  fireground: await Promise.all(Array.from({ length: CLIENTS }, ourClient)),
  bare: Array.from({ length: CLIENTS }, bareClient),
};
const rates = { fireground: 0, bare: 0 };
// The first two turns are for warming up.
for (let number = -2; number < TURNS; number++) {
  for (const name of Object.keys(clients)) {
    const rate = await turn(clients[name]);
    if (number >= 0) rates[name] += rate / TURNS;
  }
}
report({
  server_writes: rates.fireground / rates.bare,
  "server_writes.fireground_a_second": rates.fireground,
  "server_writes.bare_a_second": rates.bare,
});
