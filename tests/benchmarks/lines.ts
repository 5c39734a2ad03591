// Prints the events of 2,000 actions that end now, for the browser to open.

import { report } from "./api.ts";
import { Scribe } from "./peers/fireground.ts";
import { Workload } from "./workload.ts";

const [workload, scribe] = [new Workload(), new Scribe()];
const steps = [...workload.opening, ...workload.take(2_000)];
const shift = Date.now() - steps.at(-1).at;
const events = steps.flatMap((step) => scribe.record({ ...step, at: step.at + shift }));
report(events.map(({ line }) => line));
