/** Files each event under the facts that it writes, and applies undo and corrected times. */

import { type Body, NOT_WRITTEN_BY_SETTLING, type Retimed } from "../generated/board.ts";
import { type Event, kindOf } from "./event.ts";
import { favouring, first } from "./lists.ts";
import { type Entry, Index, latest, Register } from "./register.ts";

/** The kind of fact, and which one. */
export type Address = [string, string];

type Field = { key: string } | string | boolean | null;

export function writtenBy(body: Body, settles: boolean): Address[] {
  const fields = body as unknown as Record<string, Field>;
  const addresses: Address[] = [];
  for (const { fact, of, when } of kindOf(body).writes) {
    if (settles && NOT_WRITTEN_BY_SETTLING.includes(fact)) continue;
    if (when && absent(fields[when], when)) continue;
    const keys = of.map((field) => keyOf(fields[field]));
    addresses.push([fact, keys.length === 1 ? first(keys) : keys.join("/")]);
  }
  return addresses;
}

// `inside: false` is an answer; any other flag that is false was simply not raised.
const absent = (value: unknown, field: string): boolean =>
  value === null || (value === false && field !== "inside");

const keyOf = (value: Field | undefined): string =>
  typeof value === "string" ? value : ((value as { key: string } | null)?.key ?? "");

export class Facts {
  readonly entries: Entry<Body>[] = [];
  readonly unreadable: Event[] = [];
  /** The greatest time and tick. */
  lastRecorded = { at: 0, tick: 0 };
  private readonly registers = new Map<string, Map<string, Register<Body>>>();
  private readonly byId = new Index(this.entries);
  private readonly undone = new Set<string>();

  get<B = Body>(fact: string, key = ""): Register<B> {
    return this.all<B>(fact).get(key) ?? new Register();
  }

  all<B = Body>(fact: string): Map<string, Register<B>> {
    return (this.registers.get(fact) ?? new Map()) as Map<string, Register<B>>;
  }

  find(eventId: string): readonly Entry<Body>[] {
    return this.byId.find(eventId);
  }

  /** Takes each event once. */
  add(events: Iterable<Event>): void {
    const retimed = new Set<string>();
    const filed = new Map<Body, Register<Body>[]>(); // events read from a snapshot share bodies
    for (const event of events) {
      const { body, envelope, id } = event;
      if ((envelope.at - this.lastRecorded.at || envelope.tick - this.lastRecorded.tick) > 0) {
        this.lastRecorded = envelope;
      }
      if (body === null) {
        this.unreadable.push(event);
        continue;
      }
      const undone = this.undone.size > 0 && this.undone.has(id) && kindOf(body).undoable;
      const entry = { event, id, body, time: envelope.happened ?? envelope.at, undone };
      this.entries.push(entry);
      const registers = envelope.settles
        ? this.registersOf(body, true)
        : within(filed, body, this.registersOf);
      for (const register of registers) register.add(entry);
      if (body.kind === "undone") this.undo(body.events);
      else if (body.kind === "retimed") retimed.add(body.event);
      if (this.registers.get("time")?.has(id)) retimed.add(id);
    }
    for (const id of retimed) this.retime(id);
  }

  private readonly registersOf = (body: Body, settles = false): Register<Body>[] =>
    writtenBy(body, settles).map(([fact, key]) => {
      const registers = within(this.registers, fact, () => new Map());
      return within(registers, key, () => new Register());
    });

  private undo(ids: string[]): void {
    for (const id of ids) this.undone.add(id);
    for (const entry of ids.flatMap((id) => this.find(id))) {
      if (kindOf(entry.body).undoable && !entry.undone) {
        entry.undone = true;
        for (const register of this.registersOf(entry.body, entry.event.envelope.settles)) {
          register.reconsider();
        }
      }
    }
  }

  private retime(id: string): void {
    const corrections = this.get<Retimed>("time", id);
    for (const entry of this.find(id)) {
      if (entry.body.kind !== "retimed") {
        entry.time = latest(byOfficers(corrections.heads())).body.happened;
        for (const register of this.registersOf(entry.body, entry.event.envelope.settles)) {
          register.forget();
        }
      }
    }
  }
}

export function within<K, V>(map: Map<K, V>, key: K, make: (key: K) => V): V {
  const found = map.get(key);
  if (found !== undefined) return found;
  const made = make(key);
  map.set(key, made);
  return made;
}

/** An officer's word on a time outranks a device's repair of its own clock. */
export const byOfficers = (corrections: Entry<Retimed>[]): Entry<Retimed>[] =>
  favouring(corrections, (entry) => !entry.body.by_clock);
