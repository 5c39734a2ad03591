/** Reviews the Python tests' incidents in TypeScript: JSON in, JSON out. */

import { text } from "node:stream/consumers";
import { history } from "../../../pwa/src/screens/review/history.ts";
import { lanes } from "../../../pwa/src/screens/review/lanes.ts";
import { period } from "../../../pwa/src/screens/review/period.ts";
import { readable } from "../../../pwa/src/sync/exchange.ts";
import { Incident } from "../../../pwa/src/sync/replica/incident.ts";

function review({ lines, most_folds }) {
  const incident = new Incident(readable(lines));
  const { start, end } = period(incident);
  const folds = history(incident, most_folds);
  let step = folds.next();
  while (!step.done) step = folds.next();
  const stretches = lanes(incident, end).map((lane) => lane.stretches);
  return { period: [start, end], history: step.value, lanes: stretches };
}

console.log(JSON.stringify(JSON.parse(await text(process.stdin)).map(review)));
