// Opens a history several times, and merges into it: node open.ts PEER FOLDER SIZE TIMES

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Peer } from "./peers/peer.ts";

const [name, folder, size, times] = process.argv.slice(2);
const { peer }: { peer: Peer } = await import(`./peers/${name}.ts`);
const [bytes, late] = [readFileSync(`${folder}/${size}`), readFileSync(`${folder}/late`)];

/** By the clock: Linux counts a thread's own time in ticks that are as long as a whole merge. */
async function timed<T>(work: () => Promise<T>): Promise<[number, T]> {
  const before = performance.now();
  const result = await work();
  return [performance.now() - before, result];
}

function memory(): number {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

async function trial() {
  const stored = peer.mount?.(bytes) ?? bytes;
  const empty = memory();
  const [load_ms, [loaded, board, log]] = await timed(async () => {
    const loaded = await peer.load(stored);
    return [loaded, loaded.board(), loaded.log()] as const;
  });
  const megabytes = memory() - empty;
  const [merge_ms] = await timed(async () => {
    if (size !== "20000") return;
    await loaded.merge(late);
    loaded.board();
  });

  // For checking that the peers show the same thing, and that the merge took.
  const rows = Object.values(board).flatMap((table) => Object.entries(table));
  const cells = rows.map(([key, row]) => `${key} ${Object.entries(row).sort()}`).sort();
  const sentences = log.slice(-1_000).map(({ sentence }) => sentence);
  const shown = createHash("sha256").update([cells, sentences].join()).digest("hex");
  return { load_ms, merge_ms, megabytes, shown, merged: loaded.log().length - log.length };
}

const trials = [];
while (trials.length < Number(times)) trials.push(await trial());
console.log(JSON.stringify(trials));
