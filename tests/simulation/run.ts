// Runs whichever seeds Python hands out, and tells it how each went.

import { PLANTED } from "./planted.ts";
import { python } from "./python.ts";
import { Scenario } from "./scenario.ts";

PLANTED[process.argv[2]]?.();

let stray: Error | null = null;
process.on("unhandledRejection", (error: Error) => {
  stray ??= error;
});

for (let seed = python("begin"); seed !== null; seed = python("begin")) {
  const scenario = new Scenario(seed);
  stray = null;
  const digest = await scenario.run().catch((error) => {
    stray ??= error;
    return "";
  });
  await new Promise(setImmediate);
  python("end", { seed, digest, fault: stray?.stack ?? "", story: scenario.story });
}
