// Fireground, through the device's own stored log and the sync request.

import { deserialize, serialize } from "node:v8";
import { DEFAULT_PROFILE } from "../../../pwa/src/generated/default-profile.ts";
import { MemoryStorage } from "../../../pwa/src/store/memory.ts";
import { StoredLog } from "../../../pwa/src/store/stored-log.ts";
import { Troubles } from "../../../pwa/src/store/troubles.ts";
import type { Event } from "../../../pwa/src/sync/events/event.ts";
import {
  answer,
  Peer as Link,
  packed,
  readable,
  unpacked,
} from "../../../pwa/src/sync/exchange.ts";
import { byKey } from "../../../pwa/src/sync/lists.ts";
import { Clock } from "../../../pwa/src/sync/replica/clock.ts";
import type { Incident } from "../../../pwa/src/sync/replica/incident.ts";
import { Replica } from "../../../pwa/src/sync/replica/replica.ts";
import { Writer } from "../../../pwa/src/sync/replica/writer.ts";
import { DEVICES, type Step, Workload } from "../workload.ts";
import { idOf, type Peer } from "./peer.ts";

const encode = (value: unknown) => Buffer.from(JSON.stringify(value));
const decode = (bytes: Uint8Array) => JSON.parse(new TextDecoder().decode(bytes));
const id = (purpose: string, device: number) =>
  BigInt(`0x${idOf(purpose, device)}`)
    .toString(36)
    .slice(-12);
const OPENING = 2 + new Workload().opening.length; // events, with the profile and the type
const blank = () => new Replica({ by: "", clock: new Clock(Date.now) });

/** Twelve real writers on one replica. */
export class Writers {
  readonly replica = blank();
  readonly #writers: Writer[];
  #board = this.replica.board;

  /** Each page load has writers of its own. */
  constructor(events: Event[] = [], load = events.length) {
    this.#writers = DEVICES.map(
      (name, device) => new Writer(name, id("device", device), id(`writer ${load}`, device)),
    );
    this.replica.add(events.slice(0, OPENING));
    this.#board = this.replica.board;
    this.replica.add(events);
  }

  record({ device, at, deed }: Step): Event[] {
    const [writer, { replica }] = [this.#writers[device], this];
    const start = { do: "start", profile: DEFAULT_PROFILE } as const;
    const started = replica.log.size
      ? []
      : replica.add(writer.prepare(replica.incident, start, at));
    // The board only lends these actions its names, which the opening settles.
    const incident = { board: this.#board, facts: replica.incident.facts } as Incident;
    const events = replica.add(writer.prepare(incident, deed, at));
    if (replica.log.size <= OPENING) this.#board = replica.board;
    return [...started, ...events];
  }
}

/** IndexedDB keeps each value in the engine's own serialization, and reads only those asked for. */
class Disk extends MemoryStorage {
  rows = [];
  records = new Map<string, Uint8Array>();

  async append(_, rows) {
    this.rows.push(...rows);
  }

  async load(_, skip = 0) {
    return this.rows.slice(skip).map((row) => (row instanceof Uint8Array ? deserialize(row) : row));
  }

  async readValues() {
    return new Map([...this.records].map(([name, record]) => [name, deserialize(record)]));
  }

  async writeValue(_, name, value) {
    this.records.set(name, serialize(value));
  }
}

async function open(storage: Disk): Promise<StoredLog> {
  const services = { storage, troubles: new Troubles(), author: () => null, onNewEvents() {} };
  const storedLog = new StoredLog(["department", "incident"], blank(), services);
  await storedLog.reconcile();
  return storedLog;
}

const mount = (stored?: Uint8Array): Disk =>
  Object.assign(new Disk(), stored && deserialize(stored));

export const peer: Peer = {
  mount,

  async history(stored) {
    const disk = mount(stored);
    const storedLog = await open(disk);
    const { log } = storedLog;
    const writers = new Writers(log.events);
    return {
      async record(step) {
        await storedLog.take(writers.record(step), "server");
        await new Promise(setImmediate);
      },
      stored: () =>
        serialize({
          rows: disk.rows.map((row) => (row instanceof Uint8Array ? row : serialize(row))),
          records: disk.records,
        }),
      request: () => encode({ ...new Link(log, log.holdings()).request(), packing: 1 }),
      response(sent) {
        const request = decode(sent);
        return encode(packed(request, answer(log, request, [], log.events.at(-1).envelope.at)));
      },
    };
  },

  async load(disk) {
    const storedLog = await open(disk);
    return {
      board() {
        const { units, positions } = storedLog.board.value;
        const named = byKey(positions);
        const table = (rows, cells) =>
          Object.fromEntries(rows.map((row) => [row.name, cells(row)]));
        return {
          units: table(units, ({ status, position }) =>
            position ? { status, position: named.get(position).name } : { status },
          ),
          positions: table(positions, ({ parent }) => ({
            parent: named.get(parent)?.name ?? "Command",
          })),
        };
      },
      log: () => storedLog.replica.incident.lines(),
      async merge(response) {
        await storedLog.take(readable(unpacked(decode(response)).events), "server");
      },
    };
  },
};
