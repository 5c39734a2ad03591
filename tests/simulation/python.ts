// Calls the Python half, over this process's own pipes. A call blocks, so no real time gets in.

import { readSync, writeSync } from "node:fs";

const buffer = Buffer.alloc(1 << 16);

export function python(method: string, ...given: unknown[]) {
  const question = Buffer.from(`${JSON.stringify([method, ...given])}\n`);
  for (let sent = 0; sent < question.length; ) sent += writeSync(1, question, sent);
  const pieces = [];
  while (pieces.at(-1)?.at(-1) !== 10) {
    const length = readSync(0, buffer);
    if (!length) process.exit(1);
    pieces.push(Buffer.from(buffer.subarray(0, length)));
  }
  const { value, error } = JSON.parse(Buffer.concat(pieces).toString());
  if (error) throw new Error(`Python raised an error.\n${error}`);
  return value;
}
