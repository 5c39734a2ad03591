// Loro, stored as a snapshot, which it loads fastest.

import { LoroDoc, LoroMap, VersionVector } from "loro-crdt";
import { changesOf, entryOf, idOf, type Peer, worded } from "./peer.ts";

export const peer: Peer = {
  history(stored) {
    const doc = stored ? LoroDoc.fromSnapshot(stored) : new LoroDoc();
    return {
      record(step) {
        doc.setPeerId(BigInt(`0x${idOf("writer", step.device).slice(0, 16)}`));
        for (const [table, name, field, value] of changesOf(step.deed)) {
          const rows = doc.getMap(table);
          const row = (rows.get(name) as LoroMap) ?? rows.setContainer(name, new LoroMap());
          if (value === null) row.delete(field);
          else row.set(field, value);
        }
        doc.getList("log").push(entryOf(step));
        doc.commit();
      },
      stored: () => doc.export({ mode: "snapshot" }),
      request: () => doc.oplogVersion().encode(),
      response: (request) => doc.export({ mode: "update", from: VersionVector.decode(request) }),
    };
  },

  load(stored) {
    const doc = LoroDoc.fromSnapshot(stored);
    return {
      board: () => ({
        units: doc.getMap("units").toJSON(),
        positions: doc.getMap("positions").toJSON(),
      }),
      log: () => worded(doc.getList("log").toJSON()),
      merge: (response) => void doc.import(response),
    };
  },
};
