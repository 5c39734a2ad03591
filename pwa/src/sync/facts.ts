/** Files each event under the facts that it writes, and applies undo and corrected times. */

import { type Body, NOT_WRITTEN_BY_SETTLING, type Retimed } from "../generated/board.ts";
import { type Event, kindOf } from "./event.ts";
import { append, favouring } from "./lists.ts";
import { type Entry, latest, Register } from "./register.ts";

/** The kind of fact, and which one. */
export type Address = [string, string];

type Field = { key: string } | string | boolean | null;

export function writtenBy(body: Body, settles: boolean): Address[] {
  const fields = body as unknown as Record<string, Field>;
  return kindOf(body)
    .writes.filter(({ fact }) => !(settles && NOT_WRITTEN_BY_SETTLING.includes(fact)))
    .filter(({ when }) => !(when && absent(fields[when], when)))
    .map(({ fact, of }) => [fact, of.map((field) => keyOf(fields[field])).join("/")]);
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
  private readonly byId = new Map<string, Entry<Body>[]>();
  private readonly undone = new Set<string>();

  get<B = Body>(fact: string, key = ""): Register<B> {
    return this.all<B>(fact).get(key) ?? new Register();
  }

  all<B = Body>(fact: string): Map<string, Register<B>> {
    return (this.registers.get(fact) ?? new Map()) as Map<string, Register<B>>;
  }

  find(eventId: string): Entry<Body>[] {
    return this.byId.get(eventId) ?? [];
  }

  /** Takes each event once. */
  add(events: Iterable<Event>): void {
    for (const event of events) {
      const { body, envelope, id } = event;
      if ((envelope.at - this.lastRecorded.at || envelope.tick - this.lastRecorded.tick) > 0) {
        this.lastRecorded = envelope;
      }
      if (body === null) {
        this.unreadable.push(event);
        continue;
      }
      const entry = {
        event,
        id,
        body,
        time: 0,
        undone: this.undone.has(id) && kindOf(body).undoable,
      };
      this.setTime(entry);
      this.entries.push(entry);
      append(this.byId, id, entry);
      for (const [fact, key] of writtenBy(body, envelope.settles)) {
        if (!this.registers.has(fact)) this.registers.set(fact, new Map());
        const registers = this.all(fact);
        if (!registers.has(key)) registers.set(key, new Register());
        registers.get(key)?.add(entry);
      }
      if (body.kind === "undone") this.undo(body.events);
      else if (body.kind === "retimed")
        for (const target of this.find(body.event)) this.setTime(target);
    }
  }

  private undo(ids: string[]): void {
    const touched = new Set<Register<Body>>();
    for (const id of ids) this.undone.add(id);
    for (const entry of ids.flatMap((id) => this.find(id))) {
      if (kindOf(entry.body).undoable && !entry.undone) {
        entry.undone = true;
        for (const address of writtenBy(entry.body, entry.event.envelope.settles)) {
          touched.add(this.get(...address));
        }
      }
    }
    for (const register of touched) register.rebuild();
  }

  private setTime(entry: Entry<Body>): void {
    const { happened, at } = entry.event.envelope;
    entry.time = happened ?? at;
    const corrections = this.registers.get("time")?.get(entry.id) as Register<Retimed> | undefined;
    if (corrections && entry.body.kind !== "retimed") {
      entry.time = latest(byOfficers(corrections.heads())).body.happened;
    }
  }
}

/** An officer's word on a time outranks a device's repair of its own clock. */
export const byOfficers = (corrections: Entry<Retimed>[]): Entry<Retimed>[] =>
  favouring(corrections, (entry) => !entry.body.by_clock);
