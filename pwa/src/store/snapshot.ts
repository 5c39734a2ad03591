// A packed copy of an incident's events, which opens several times faster than their rows.
//
// It is only a cache. The rows stay the record, and are read instead if it is missing, of another
// version, or out of step with them.

import type { Envelope } from "../generated/board.ts";
import type { Pack } from "../generated/protocol.ts";
import { type Event, readBody, readEvent, VERSION } from "../sync/event.ts";
import { hexadecimal, type Log } from "../sync/log.ts";
import { type Head, join, Packer, readRows } from "../sync/packing.ts";
import type { Held, Shelf, Storage } from "./storage.ts";
import type { Arrival } from "./types.ts";

const NOTE = "snapshot";
// It is made afresh once the events outside it are this many, and this share of the whole.
const FEWEST_LOOSE = 32;
const LOOSE_SHARE = 1 / 64;
const PACKED_AT_ONCE = 100; // beyond those that have just come

/** It has every one of the first so many rows, the last of which has this fingerprint. */
interface Reach {
  rows: number;
  last: string;
}

interface Stored extends Reach {
  v: 1;
  pack: Pack;
  fingerprints: BigUint64Array;
  arrivals: Float64Array;
  ways: string[];
  way: Uint32Array;
}

type Middle = Pick<Envelope, "happened" | "tick" | "settles"> &
  Pick<Event, "body" | "fault"> & { text: string; said: unknown };

/** Its line is put together only if asked for, and it was checked when it first came. */
class PackedEvent implements Event {
  readonly id: string;
  readonly envelope: Envelope;
  readonly body: Event["body"];
  readonly #stored: Stored;
  readonly #row: number;
  readonly #head: Head;
  readonly #middle: Middle;

  constructor(
    stored: Stored,
    row: number,
    id: string,
    head: Head,
    at: number,
    middle: Middle,
    replaces: string[],
  ) {
    const { v, writer, device, by, seq } = head;
    const { happened, tick, settles, said: body } = middle;
    this.id = id;
    this.envelope = { v, writer, device, by, seq, at, happened, tick, settles, body, replaces };
    this.body = middle.body;
    this.#stored = stored;
    this.#row = row;
    this.#head = head;
    this.#middle = middle;
  }

  get line(): string {
    const { seq, at, replaces } = this.envelope;
    return join(this.#head.text, seq, at, this.#middle.text, replaces);
  }

  get fault(): string | null {
    return this.#middle.fault;
  }

  get fingerprint(): bigint {
    return this.#stored.fingerprints[this.#row] as bigint;
  }

  get arrival(): Arrival {
    return arrivalAt(this.#stored, this.#row);
  }
}

const arrivalAt = ({ arrivals, ways, way }: Stored, row: number): Arrival => ({
  at: arrivals[row] as number,
  via: ways[way[row] as number] as string,
});

function readMiddle(text: string): Middle {
  const { happened = null, tick = 0, settles = false, body: given } = JSON.parse(`{${text}}`);
  const envelope = { v: VERSION, body: given };
  const { body, fault } = readBody(envelope);
  return { happened, tick, settles, body, fault, text, said: envelope.body };
}

export class Snapshot {
  /** Those that came from it. */
  events: Event[] = [];
  lastArrival = 0;
  readonly #storage: Storage;
  readonly #shelf: Shelf;
  readonly #whole = new Map<Event, Arrival>();
  #reach: Reach = { rows: 0, last: "" };
  #size = 0; // of the log, when it was last made
  #seen = 0;
  readonly #packer = new Packer();
  readonly #fingerprints: bigint[] = [];
  readonly #arrivals: Arrival[] = [];

  constructor(storage: Storage, shelf: Shelf) {
    this.#storage = storage;
    this.#shelf = shelf;
  }

  arrival(event: Event): Arrival | undefined {
    return event instanceof PackedEvent ? event.arrival : this.#whole.get(event);
  }

  /** Fills `events`, and returns the rows that they may not cover. */
  async read(): Promise<Held[]> {
    try {
      const stored = (await this.#storage.notes(this.#scope)).get(NOTE) as Stored | undefined;
      const loose = stored?.v === 1 && (await this.#rowsAfter(stored));
      if (loose) {
        this.#revive(stored);
        return loose;
      }
    } catch {} // a bad disk will say so again
    return this.#storage.load(this.#shelf);
  }

  /** Does a little towards making it afresh, each time that the log has gained events. */
  async renew(log: Log, arrival: (event: Event) => Arrival): Promise<void> {
    const gained = log.size - Math.max(this.#seen, this.#size);
    this.#seen = log.size;
    if (log.size - this.#size < Math.max(FEWEST_LOOSE, log.size * LOOSE_SHARE)) return;
    const pack = (count: number) => {
      for (const event of log.events.slice(this.#packer.rows, this.#packer.rows + count)) {
        this.#packer.add(event);
        this.#fingerprints.push(event.fingerprint);
        this.#arrivals.push(arrival(event));
      }
    };
    pack(gained + PACKED_AT_ONCE);
    if (log.size - this.#packer.rows > log.size * LOOSE_SHARE * 2) return;
    this.#size = log.size;
    const loose = await this.#rowsAfter(this.#reach);
    let reach = loose ? this.#reach : { rows: 0, last: "" };
    for (const row of loose ?? (await this.#storage.load(this.#shelf, 0))) {
      if (!log.has(readEvent(row.line))) break; // another tab's, which this one has yet to hear of
      reach = { rows: reach.rows + 1, last: row.fingerprint };
    }
    pack(log.size);
    const arrivals = this.#arrivals;
    const ways = [...new Set(arrivals.map(({ via }) => via))];
    const stored: Stored = {
      v: 1,
      ...reach,
      pack: this.#packer.packed,
      fingerprints: new BigUint64Array(this.#fingerprints),
      arrivals: new Float64Array(arrivals.map(({ at }) => at)),
      ways,
      way: new Uint32Array(arrivals.map(({ via }) => ways.indexOf(via))),
    };
    this.#reach = reach;
    await this.#storage.note(this.#scope, NOTE, stored);
  }

  get #scope(): string {
    return this.#shelf.join("/");
  }

  /** Null if the disk has since been emptied, and perhaps filled in another order. */
  async #rowsAfter({ rows, last }: Reach): Promise<Held[] | null> {
    const found = rows ? await this.#storage.load(this.#shelf, rows - 1) : [];
    return found.shift()?.fingerprint === last ? found : null;
  }

  #revive(stored: Stored): void {
    this.events = readRows<Middle, Event>(stored.pack, {
      middle: readMiddle,
      packed: (row, id, head, at, middle, replaces) =>
        new PackedEvent(stored, row, id, head, at, middle, replaces),
      whole: (row, line) => {
        const event = readEvent(line);
        this.#whole.set(event, arrivalAt(stored, row));
        return event;
      },
    });
    this.lastArrival = stored.arrivals.reduce((one, other) => Math.max(one, other), 0);
    this.#reach = { rows: stored.rows, last: stored.last };
    this.#size = this.events.length;
  }
}

export const rowOf = (event: Event, { at, via }: Arrival): Held => ({
  fingerprint: hexadecimal(event.fingerprint),
  line: event.line,
  at,
  via,
});
