// Automerge, with immutable strings, since its plain ones are collaborative text.

import * as A from "@automerge/automerge";
import { changesOf, type Entry, entryOf, idOf, type Peer, worded } from "./peer.ts";

const mapped = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));
const plain = (row) => mapped(row, (value) => (A.isImmutableString(value) ? value.val : value));

const SCRIBE = "00";

/**
 * Changing who writes means copying the document, and this workload would take minutes. So one
 * scribe makes every change, and each is then signed over to the device whose turn it was.
 */
class Signer {
  readonly #doc;
  readonly #owners = new Map<string, string>(); // of the scribe's operations, by counter
  readonly #seqs = new Map<string, number>();
  #heads: string[];
  #signed: Uint8Array[] = [];

  constructor(doc) {
    this.#doc = doc;
    this.#heads = doc.getHeads();
    for (const { actor, seq } of doc.getChangesMeta([])) this.#seqs.set(actor, seq);
  }

  get doc() {
    this.#doc.applyChanges(this.#signed.splice(0));
    return this.#doc;
  }

  sign(written: Uint8Array, actor: string): void {
    const { ops, startOp } = A.decodeChange(written);
    const seq = (this.#seqs.get(actor) ?? 0) + 1;
    for (const index of ops.keys()) this.#owners.set(`${startOp + index}`, actor);
    const owned = JSON.stringify(ops).replace(
      new RegExp(`"(\\d+)@${SCRIBE}"`, "g"),
      (_, counter) => `"${counter}@${this.#owners.get(counter)}"`,
    );
    const change = { actor, seq, startOp, time: 0, message: null, deps: this.#heads };
    this.#signed.push(A.encodeChange({ ...change, ops: JSON.parse(owned) }));
    this.#heads = [A.decodeChange(this.#signed.at(-1)).hash];
    this.#seqs.set(actor, seq);
  }
}

export const peer: Peer = {
  history(stored = A.save(A.from({ units: {}, positions: {}, log: [] }))) {
    const doc = A.getBackend(A.load(stored, { actor: SCRIBE }));
    const signer = new Signer(A.getBackend(A.load(stored)));
    const inner = (object, key) => doc.getWithType(object, key)?.[1] as string;
    return {
      record(step) {
        for (const [table, name, field, value] of changesOf(step.deed)) {
          const rows = inner("_root", table);
          const row = inner(rows, name) ?? doc.putObject(rows, name, {});
          if (value === null) doc.delete(row, field);
          else doc.put(row, field, value);
        }
        const entry = doc.pushObject(inner("_root", "log"), {});
        for (const [field, value] of Object.entries(entryOf(step))) doc.put(entry, field, value);
        doc.commit();
        signer.sign(doc.getLastLocalChange(), idOf("writer", step.device).slice(0, 32));
      },
      stored: () => signer.doc.save(),
      request: () => Buffer.from(signer.doc.getHeads().join(""), "hex"),
      response(request) {
        const heads = Buffer.from(request).toString("hex").match(/.{64}/g);
        return signer.doc.saveBundle(signer.doc.getChangesMeta(heads).map(({ hash }) => hash));
      },
    };
  },

  load(stored) {
    let doc = A.load<{ units: object; positions: object; log: object[] }>(stored);
    return {
      board: () => ({ units: mapped(doc.units, plain), positions: mapped(doc.positions, plain) }),
      log: () => worded(doc.log.map(plain) as Entry[]),
      merge(response) {
        doc = A.loadIncremental(doc, response);
      },
    };
  },
};
