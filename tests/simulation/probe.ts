// Answers the Python tests' questions about the TypeScript twin: JSON in, JSON out.

import { Session } from "node:inspector/promises";
import { text } from "node:stream/consumers";

const { job, inputs } = JSON.parse(await text(process.stdin));

// Counting must begin before the code to be counted is loaded.
const inspector = new Session();
inspector.connect();
if (job === "steps") {
  await inspector.post("Profiler.enable");
  await inspector.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
}
const { MemoryStorage } = await import("../../pwa/src/store/memory.ts");
const { toStoredEvent, Snapshot } = await import("../../pwa/src/store/snapshot.ts");
const { alerts } = await import("../../pwa/src/sync/alerts/ranked.ts");
const { readable } = await import("../../pwa/src/sync/exchange.ts");
const { Incident } = await import("../../pwa/src/sync/replica/incident.ts");
const { Log } = await import("../../pwa/src/sync/events/log.ts");
const { pack, unpack } = await import("../../pwa/src/sync/packing.ts");

/** How many times any block of code has run since it was last asked. */
async function counted(): Promise<number> {
  const { result } = await inspector.post("Profiler.takePreciseCoverage");
  const functions = result.filter(({ url }) => url.includes("/pwa/")).flatMap((s) => s.functions);
  return functions.flatMap(({ ranges }) => ranges).reduce((sum, { count }) => sum + count, 0);
}

const described = ({ id, envelope, body, fault, fingerprint }) => ({
  id,
  envelope: { ...envelope, body },
  faulty: fault !== null,
  mark: `${fingerprint}`,
});

const JOBS = {
  async steps({ lines, now }) {
    const events = readable(lines);
    await counted();
    const incident = new Incident(new Log(events).events);
    alerts(incident.board, now);
    incident.lines();
    return counted();
  },

  read: (line: string) => readable([line]).map(described)[0] ?? null,

  async reopen(lines: string[]) {
    const [storage, log] = [new MemoryStorage(), new Log(readable(lines))];
    const [key, arrival] = [["department", "incident"] as const, { at: 1, via: "here" }];
    await storage.append(
      key,
      log.events.map((event) => toStoredEvent(event, arrival)),
    );
    await new Snapshot(storage, key).update(log, () => arrival);
    const reopened = new Snapshot(storage, key);
    await reopened.read();
    return reopened.events.map((event) => ({ ...described(event), line: event.line }));
  },

  pack: ({ lines, theirs }) => ({ packed: pack(readable(lines)), unpacked: unpack(theirs) }),
};

const outputs = [];
for (const input of inputs) outputs.push(await JOBS[job](input));
console.log(JSON.stringify(outputs));
