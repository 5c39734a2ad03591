import { unwrap } from "idb";
import { type Database, journalScope, STRICT, withPrefix } from "./indexeddb-layout.ts";
import type { LogKey } from "./storage.ts";

/** Also drops the log's snapshot, and starts its journal again from the events that are left. */
export async function eraseEvents(database: Database, key: LogKey, fingerprints: string[]) {
  const transaction = database.transaction(["events", "sizes", "notes"], "readwrite", STRICT);
  const write = async () => {
    const events = transaction.objectStore("events");
    const sizes = unwrap(transaction.objectStore("sizes"));
    const notes = unwrap(transaction.objectStore("notes"));
    for (const fingerprint of fingerprints) unwrap(events).delete([...key, fingerprint]);
    for (const scope of [key.join("/"), journalScope(key)]) notes.delete(withPrefix(scope));
    const kept = (await events.getAllKeys(withPrefix(...key))).map(([, , one]) => one);
    if (!kept.length) return void sizes.delete([...key]);
    sizes.put([key[1], kept.length], [...key]);
    notes.put(["", kept], [journalScope(key), kept.length]);
  };
  await Promise.all([transaction.done, write()]);
}
