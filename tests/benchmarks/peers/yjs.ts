// Yjs, in its second update format, which is the smaller.

import * as Y from "yjs";
import { changesOf, type Entry, entryOf, idOf, type Peer, worded } from "./peer.ts";

function open(stored?: Uint8Array): Y.Doc {
  const doc = new Y.Doc();
  if (stored) Y.applyUpdateV2(doc, stored);
  return doc;
}

export const peer: Peer = {
  history(stored) {
    const doc = open(stored);
    return {
      record(step) {
        doc.clientID = Number.parseInt(idOf("writer", step.device).slice(0, 8), 16);
        doc.transact(() => {
          for (const [table, name, field, value] of changesOf(step.deed)) {
            const rows = doc.getMap<Y.Map<string>>(table);
            const row = rows.get(name) ?? rows.set(name, new Y.Map());
            if (value === null) row.delete(field);
            else row.set(field, value);
          }
          doc.getArray("log").push([entryOf(step)]);
        });
      },
      stored: () => Y.encodeStateAsUpdateV2(doc),
      request: () => Y.encodeStateVector(doc),
      response: (request) => Y.encodeStateAsUpdateV2(doc, request),
    };
  },

  load(stored) {
    const doc = open(stored);
    return {
      board: () => ({
        units: doc.getMap("units").toJSON(),
        positions: doc.getMap("positions").toJSON(),
      }),
      log: () => worded(doc.getArray<Entry>("log").toArray()),
      merge: (response) => Y.applyUpdateV2(doc, response),
    };
  },
};
