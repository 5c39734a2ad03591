// A device that was reported lost erases its department's settings, and each entry that the server
// says it holds. A refusal only prompts the question: nothing is erased without the server's own
// answer, which names this device.

import type { Erasure, ErasureRequest } from "../generated/api.ts";
import { LinkError, WRONG_ANSWER } from "../link/errors.ts";
import { attempt } from "../link/loop.ts";
import type { Account } from "./account.ts";
import type { Department } from "./department.ts";
import type { Platform } from "./platform.ts";
import type { Storage } from "./storage.ts";

const ASK_MS = 60_000;
const erasing = new WeakSet<Department>();

/** Runs work while this tab is neither joining nor rereading the disk. */
type InTurn = (work: () => Promise<void>) => Promise<void>;

export async function eraseIfLost(
  department: Department | null,
  ...device: [Account, Storage, Platform, InTurn]
): Promise<void> {
  if (!department || erasing.has(department)) return;
  erasing.add(department);
  await askAndErase(department, ...device).finally(() => erasing.delete(department));
}

async function askAndErase(
  department: Department,
  account: Account,
  storage: Storage,
  platform: Platform,
  inTurn: InTurn,
): Promise<void> {
  const { token } = account;
  const identity = account.identity.peek();
  if (!identity) return;
  const transport = platform.transport(() => token);
  const held = async (about: Partial<ErasureRequest>): Promise<string[]> => {
    const ask = (signal: AbortSignal) =>
      transport.call("POST", "/erasure", { v: 1, ...about }, signal);
    const answer = (await attempt(platform.timers, ask, { ms: ASK_MS })) as Erasure | undefined;
    if (answer?.v !== 1 || answer.device !== identity.device.id || !Array.isArray(answer.held))
      throw new LinkError(WRONG_ANSWER);
    return answer.held;
  };
  /** Does nothing once any tab has joined again, since the data is then the new member's. */
  const whileLost = (work: () => Promise<void>) =>
    inTurn(async () => {
      await account.read();
      if (account.token === token) await work();
    });
  const eraseValues = async () => {
    for (const name of (await storage.readValues(department.id)).keys())
      await storage.eraseValue(department.id, name);
  };

  await held({});
  let inMemory = !identity.device.lost || Object.keys(department.settings.peek()).length > 0;
  await whileLost(eraseValues); // the roster goes first, in case the link does not last
  for (const incident of (await storage.sizes(department.id)).keys()) {
    const key = [department.id, incident] as const;
    const fingerprints = (await storage.load(key)).map(({ fingerprint }) => fingerprint);
    const safe = await held({ incident, fingerprints });
    if (!safe.length) continue;
    inMemory = true;
    await whileLost(() => storage.erase(key, safe));
  }
  if (!inMemory) return;
  await whileLost(async () => {
    await eraseValues(); // an open incident may have written its heading again
    // Restarting would lose an entry that is only in memory.
    const volatile = storage.volatile && (await storage.sizes(department.id)).size;
    if (volatile || !department.allSaved()) return;
    const lost = { ...identity.device, revoked: true, lost: true };
    await account.adopt({ ...identity, device: lost, token });
    platform.reload?.();
  });
}
