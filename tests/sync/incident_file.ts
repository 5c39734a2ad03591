// Reads each file with the app's reader, and writes it again. Files are given in base 64.

import { readFileSync } from "node:fs";
import { readable } from "../../pwa/src/sync/exchange.ts";
import { claims } from "../../pwa/src/sync/replica/joining.ts";
import { BadFile, readFile, writeFile } from "../../pwa/src/sync/sharing/incident-file.ts";

const results = JSON.parse(readFileSync(0, "utf8")).map((encoded: string) => {
  try {
    const file = readFile(Buffer.from(encoded, "base64"));
    const claimed = file.logs.map(({ lines }) => claims(readable(lines)));
    return { written: Buffer.from(writeFile(file)).toString(), claimed };
  } catch (error) {
    if (error instanceof BadFile) return error.message;
    throw error;
  }
});
process.stdout.write(JSON.stringify(results));
