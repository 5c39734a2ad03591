/** Folds each line of input, a device's events, and answers with its board and alerts. */

import { createInterface } from "node:readline";
import { alerts } from "../../pwa/src/sync/alerts/ranked.ts";
import { readable } from "../../pwa/src/sync/exchange.ts";
import { Incident } from "../../pwa/src/sync/replica/incident.ts";

for await (const job of createInterface({ input: process.stdin })) {
  const { lines, now } = JSON.parse(job);
  const incident = new Incident();
  incident.add(readable(lines));
  console.log(JSON.stringify([{ ...incident.board, profile: null }, alerts(incident.board, now)]));
}
