/** Files each event under the facts that it writes, and applies undo and corrected times. */

import {
  type Body,
  type Envelope,
  NOT_WRITTEN_BY_DISPATCH,
  NOT_WRITTEN_BY_SETTLING,
  type Retimed,
} from "../../generated/board.ts";
import { ECHO_MS } from "../../generated/limits.ts";
import { isGiven, kindOf } from "../events/body.ts";
import type { Event } from "../events/event.ts";
import { append, favouring, within } from "../lists.ts";
import { DISPATCH_DEVICE, type Entry, latest } from "./entry.ts";
import { Index } from "./index.ts";
import { Register } from "./register.ts";
import { Sight } from "./sight.ts";

/** The kind of fact, and which one. */
export type Address = [string, string];

type Field = { key: string } | string | boolean | null;

const UNWRITTEN = new Register<never>();

/** The facts that an event writes, given these fields of its envelope. */
export function writtenBy(
  body: Body,
  { device, settles, only }: Pick<Envelope, "device" | "settles" | "only">,
): Address[] {
  const fields = body as unknown as Record<string, Field>;
  const addresses: Address[] = [];
  for (const { fact, of, when } of kindOf(body).writes) {
    if (when && !isGiven(body, when)) continue;
    if (only.length ? !only.includes(fact) : settles && sparedBySettling(body, fact)) continue;
    if (device === DISPATCH_DEVICE && NOT_WRITTEN_BY_DISPATCH.includes(fact)) continue;
    // The feed gives a unit's usual crew, which never replaces an officer's count.
    const filed = device === DISPATCH_DEVICE && fact === "crew" ? "usual_crew" : fact;
    addresses.push([filed, of.map((field) => keyOf(fields[field])).join("/")]);
  }
  return addresses;
}

/** An older build settles by repeating a whole event, and does not say which fact it meant. */
function sparedBySettling(body: Body, fact: string): boolean {
  const ambiguous = body.kind === "opened" && body.under !== null && body.inside === false;
  return NOT_WRITTEN_BY_SETTLING.includes(fact) || (ambiguous && fact === "inside");
}

const keyOf = (value: Field | undefined): string =>
  typeof value === "string" ? value : ((value as { key: string } | null)?.key ?? "");

function unitsNamed({ body }: Entry<Body>): string[] {
  if (body.kind === "par_called") return body.inside_only ? body.roll : [];
  const units = ["unit" in body && body.unit, "source" in body && body.source];
  return units.flatMap((unit) => (unit ? unit.key : []));
}

const destination = ({ body }: Entry<Body>): string[] =>
  body.kind === "assigned" && body.to ? [body.to.key] : [];

export class Facts {
  readonly entries: Entry<Body>[] = [];
  readonly unreadable: Event[] = [];
  /** The greatest time and tick. */
  lastRecorded = { at: 0, tick: 0 };
  private readonly events: Event[] = [];
  readonly sight = new Sight(this.events);
  private readonly registers = new Map<string, Map<string, Register<Body>>>();
  private readonly byId = new Index(this.entries, (entry) => [entry.id]);
  private readonly byUnit = new Index(this.entries, unitsNamed);
  private readonly byDestination = new Index(this.entries, destination);
  private readonly undoingsOf = new Map<string, Entry<Body>[]>();
  private readonly doubted = new Set<string>();

  get<B = Body>(fact: string, key = ""): Register<B> {
    return (this.registers.get(fact)?.get(key) ?? UNWRITTEN) as unknown as Register<B>;
  }

  all<B = Body>(fact: string): Map<string, Register<B>> {
    return (this.registers.get(fact) ?? new Map()) as unknown as Map<string, Register<B>>;
  }

  /** The entry with this id. There are several only if the id came with several contents. */
  find(eventId: string): readonly Entry<Body>[] {
    return this.byId.find(eventId);
  }

  naming(unit: string): readonly Entry<Body>[] {
    return this.byUnit.find(unit);
  }

  sentTo(position: string): readonly Entry<Body>[] {
    return this.byDestination.find(position);
  }

  undoings(entry: Entry): readonly Entry<Body>[] {
    return this.undoingsOf.get(entry.id) ?? [];
  }

  /** Takes each event once. */
  add(events: Iterable<Event>): void {
    const retimed = new Set<string>();
    const filed = new Map<Body, Register<Body>[]>(); // events read from a snapshot share bodies
    for (const event of events) {
      const { body, envelope, id } = event;
      this.events.push(event);
      if ((envelope.at - this.lastRecorded.at || envelope.tick - this.lastRecorded.tick) > 0) {
        this.lastRecorded = envelope;
      }
      if (body === null) {
        this.unreadable.push(event);
        continue;
      }
      const time = envelope.happened ?? envelope.at;
      const undone = this.undoingsOf.has(id) && kindOf(body).undoable;
      const entry = { event, id, body, time, undone, doubted: this.doubted.has(id) };
      this.entries.push(entry);
      // A shared body has one `settles` and `only`, but it can come from any device.
      const registers =
        envelope.device === DISPATCH_DEVICE
          ? this.registersOf(entry)
          : within(filed, body, () => this.registersOf(entry));
      for (const register of registers) register.add(entry);
      if (body.kind === "undone") this.undo(entry, body.events);
      else if (body.kind === "retimed") {
        retimed.add(body.event);
        this.doubt(body.doubts);
      }
      if (this.registers.get("time")?.has(id)) retimed.add(id);
    }
    for (const id of retimed) this.retime(id);
  }

  private registersOf({ body, event }: Entry<Body>): Register<Body>[] {
    return writtenBy(body, event.envelope).map(([fact, key]) => {
      const registers = within(this.registers, fact, () => new Map());
      return within(registers, key, () => new Register());
    });
  }

  private undo(undoing: Entry<Body>, ids: string[]): void {
    for (const id of ids) {
      append(this.undoingsOf, id, undoing);
      for (const entry of this.find(id)) {
        if (kindOf(entry.body).undoable && !entry.undone) {
          entry.undone = true;
          for (const register of this.registersOf(entry)) register.reset();
        }
      }
    }
  }

  private doubt(ids: string[]): void {
    for (const id of ids) {
      this.doubted.add(id);
      for (const entry of this.find(id)) entry.doubted = true;
    }
  }

  private retime(id: string): void {
    const corrections = this.get<Retimed>("time", id);
    const repairs = corrections.writes.filter(({ body }) => body.by_clock);
    for (const entry of this.find(id)) {
      if (entry.body.kind !== "retimed") {
        entry.time = latest(byOfficers(corrections.heads())).body.happened;
        const { at } = entry.event.envelope;
        if (repairs.some(({ body }) => Math.abs(body.happened - at) > ECHO_MS))
          entry.doubted = true;
        for (const register of this.registersOf(entry)) register.reset();
      }
    }
  }
}

/** An officer's word on a time outranks a device's repair of its own clock. */
export const byOfficers = (corrections: Entry<Retimed>[]): Entry<Retimed>[] =>
  favouring(corrections, (entry) => !entry.body.by_clock);
