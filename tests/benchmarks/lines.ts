// Prints the events of 2,000 actions that end now, for the browser to open.

import { report } from "./api.ts";
import { Writers } from "./peers/fireground.ts";
import { Workload } from "./workload.ts";

const [workload, writers] = [new Workload(), new Writers()];
const steps = [...workload.opening, ...workload.take(2_000)];
const shift = Date.now() - steps.at(-1).at;
const events = steps.flatMap((step) => writers.record({ ...step, at: step.at + shift }));
report(events.map(({ line }) => line));
