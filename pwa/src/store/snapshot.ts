// A packed copy of an incident's events, which opens several times faster than their rows.
//
// It is only a cache. The rows stay the record, and are read instead if it is missing, of another
// version, or out of step with them.

import type { Envelope } from "../generated/board.ts";
import type { Pack } from "../generated/protocol.ts";
import { type Event, VERSION } from "../sync/events/event.ts";
import { hexadecimal, type Log } from "../sync/events/log.ts";
import { type Head, join, Packer, readRows } from "../sync/packing.ts";
import { readBody, readEvent } from "../sync/replica/codec.ts";
import type { LogKey, Storage, StoredEvent } from "./storage.ts";
import type { EventArrival } from "./types.ts";

const VALUE_NAME = "snapshot";
// The snapshot is rewritten once the events outside it reach both this count and this share.
const MIN_UNCOVERED = 32;
const UNCOVERED_SHARE = 1 / 64;
const PACKED_AT_ONCE = 100; // besides the events that have just come

/** The snapshot covers the first `rows` stored events. `last` is the last one's fingerprint. */
interface Coverage {
  rows: number;
  last: string;
}

interface StoredSnapshot extends Coverage {
  v: 1;
  pack: Pack;
  fingerprints: BigUint64Array;
  arrivals: Float64Array;
  ways: string[];
  way: Uint32Array;
}

type Middle = Pick<Envelope, "happened" | "tick" | "settles" | "only" | "seen"> &
  Pick<Event, "body" | "fault"> & { text: string; rawBody: unknown };

/** An event read from the snapshot. It was checked on arrival, and its line is built on demand. */
class PackedEvent implements Event {
  readonly id: string;
  readonly envelope: Envelope;
  readonly body: Event["body"];
  readonly #stored: StoredSnapshot;
  readonly #row: number;
  readonly #head: Head;
  readonly #middle: Middle;

  constructor(
    stored: StoredSnapshot,
    row: number,
    id: string,
    head: Head,
    at: number,
    middle: Middle,
    replaces: string[],
  ) {
    const { v, writer, device, by, seq } = head;
    const { happened, tick, settles, only, seen, rawBody: body } = middle;
    this.id = id;
    this.envelope = {
      v,
      writer,
      device,
      by,
      seq,
      at,
      happened,
      tick,
      settles,
      only,
      seen,
      body,
      replaces,
    };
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

  get arrival(): EventArrival {
    return arrivalAt(this.#stored, this.#row);
  }
}

const arrivalAt = ({ arrivals, ways, way }: StoredSnapshot, row: number): EventArrival => ({
  at: arrivals[row] as number,
  via: ways[way[row] as number] as string,
});

function readMiddle(text: string): Middle {
  const given = JSON.parse(`{${text}}`);
  const { happened = null, tick = 0, settles = false, only = [], seen = null } = given;
  const envelope = { v: VERSION, body: given.body };
  const { body, fault } = readBody(envelope);
  return { happened, tick, settles, only, seen, body, fault, text, rawBody: envelope.body };
}

export class Snapshot {
  /** The events that were read from the snapshot. */
  events: Event[] = [];
  lastArrival = 0;
  readonly #storage: Storage;
  readonly #key: LogKey;
  readonly #unpackedArrivals = new Map<Event, EventArrival>();
  #coverage: Coverage = { rows: 0, last: "" };
  #sizeWhenSaved = 0;
  #sizeLastSeen = 0;
  readonly #packer = new Packer();
  readonly #fingerprints: bigint[] = [];
  readonly #arrivals: EventArrival[] = [];

  constructor(storage: Storage, key: LogKey) {
    this.#storage = storage;
    this.#key = key;
  }

  arrival(event: Event): EventArrival | undefined {
    return event instanceof PackedEvent ? event.arrival : this.#unpackedArrivals.get(event);
  }

  /** Fills `events`, and returns the stored events that the snapshot may not cover. */
  async read(): Promise<StoredEvent[]> {
    try {
      const stored = (await this.#storage.readValues(this.#scope)).get(VALUE_NAME) as
        | StoredSnapshot
        | undefined;
      const uncovered = stored?.v === 1 && (await this.#rowsAfter(stored));
      if (uncovered) {
        this.#unpack(stored);
        return uncovered;
      }
    } catch {} // the rows are read instead, and that reports a bad disk
    return this.#storage.load(this.#key);
  }

  /**
   * Call it whenever the log grows. It packs a few events, and saves the snapshot once it is due.
   */
  async update(log: Log, arrival: (event: Event) => EventArrival): Promise<void> {
    const gained = log.size - Math.max(this.#sizeLastSeen, this.#sizeWhenSaved);
    this.#sizeLastSeen = log.size;
    if (log.size - this.#sizeWhenSaved < Math.max(MIN_UNCOVERED, log.size * UNCOVERED_SHARE))
      return;
    const pack = (count: number) => {
      for (const event of log.events.slice(this.#packer.rows, this.#packer.rows + count)) {
        this.#packer.add(event);
        this.#fingerprints.push(event.fingerprint);
        this.#arrivals.push(arrival(event));
      }
    };
    pack(gained + PACKED_AT_ONCE);
    if (log.size - this.#packer.rows > log.size * UNCOVERED_SHARE * 2) return;
    this.#sizeWhenSaved = log.size;
    const uncovered = await this.#rowsAfter(this.#coverage);
    let coverage = uncovered ? this.#coverage : { rows: 0, last: "" };
    for (const row of uncovered ?? (await this.#storage.load(this.#key, 0))) {
      if (!log.has(readEvent(row.line))) break; // another tab stored it, unknown to this one
      coverage = { rows: coverage.rows + 1, last: row.fingerprint };
    }
    pack(log.size);
    const arrivals = this.#arrivals;
    const ways = [...new Set(arrivals.map(({ via }) => via))];
    const stored: StoredSnapshot = {
      v: 1,
      ...coverage,
      pack: this.#packer.packed,
      fingerprints: new BigUint64Array(this.#fingerprints),
      arrivals: new Float64Array(arrivals.map(({ at }) => at)),
      ways,
      way: new Uint32Array(arrivals.map(({ via }) => ways.indexOf(via))),
    };
    this.#coverage = coverage;
    await this.#storage.writeValue(this.#scope, VALUE_NAME, stored);
  }

  get #scope(): string {
    return this.#key.join("/");
  }

  /**
   * The stored events after those covered, or null if the disk has since been emptied or refilled.
   */
  async #rowsAfter({ rows, last }: Coverage): Promise<StoredEvent[] | null> {
    const found = rows ? await this.#storage.load(this.#key, rows - 1) : [];
    return found.shift()?.fingerprint === last ? found : null;
  }

  #unpack(stored: StoredSnapshot): void {
    this.events = readRows<Middle, Event>(stored.pack, {
      middle: readMiddle,
      packed: (row, id, head, at, middle, replaces) =>
        new PackedEvent(stored, row, id, head, at, middle, replaces),
      whole: (row, line) => {
        const event = readEvent(line);
        this.#unpackedArrivals.set(event, arrivalAt(stored, row));
        return event;
      },
    });
    this.lastArrival = stored.arrivals.reduce((one, other) => Math.max(one, other), 0);
    this.#coverage = { rows: stored.rows, last: stored.last };
    this.#sizeWhenSaved = this.events.length;
  }
}

export const toStoredEvent = (event: Event, { at, via }: EventArrival): StoredEvent => ({
  fingerprint: hexadecimal(event.fingerprint),
  line: event.line,
  at,
  via,
});
