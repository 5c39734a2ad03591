// Writes one peer's histories into a folder: node histories.ts PEER FOLDER

import { writeFileSync } from "node:fs";
import type { History, Peer } from "./peers/peer.ts";
import { DEVICES, type Step, Workload } from "./workload.ts";

const [name, folder] = process.argv.slice(2);
const { peer }: { peer: Peer } = await import(`./peers/${name}.ts`);
const keep = (file: string, bytes: Uint8Array) => writeFileSync(`${folder}/${file}`, bytes);

async function play(history: History, steps: Step[]): Promise<void> {
  for (const step of steps) await history.record(step);
}

const workload = new Workload();
const history = await peer.history();
await play(history, [...workload.opening, ...workload.take(1_800)]);
const behind = history.request();
await play(history, workload.take(200));
keep("catchup", history.response(behind));
keep("2000", history.stored());

// One device loses its signal, and makes 200 actions while the others make their last 2,000.
await play(history, workload.take(16_000));
const [parted, apart] = [history.request(), await peer.history(history.stored())];
const [absent, ...present] = DEVICES.keys();
await play(apart, workload.fork(2).take(200, [absent], 40_000));
await play(history, workload.take(2_000, present));
keep("late", apart.response(parted));
keep("20000", history.stored());
