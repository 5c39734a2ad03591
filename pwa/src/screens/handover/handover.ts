/**
 * What two devices hand each other with no server between them, by QR code or by file.
 *
 * Each showing says what its device holds, so the next brings only what the other lacks. The
 * first also carries the newest events that no server has, so two showings are usually enough.
 */

import type { Identity } from "../../generated/api.ts";
import type { Board } from "../../generated/board.ts";
import type { Session } from "../../store/types.ts";
import { title } from "../../sync/board/readings.ts";
import { FiregroundError } from "../../sync/errors.ts";
import type { Event } from "../../sync/events/event.ts";
import { hexadecimal, Log, rangesOf } from "../../sync/events/log.ts";
import { batch, isUrgent, readable } from "../../sync/exchange.ts";
import { Incident } from "../../sync/replica/incident.ts";
import { claims, group, INCIDENT_ID, MOST_JOINED } from "../../sync/replica/joining.ts";
import type { FiledLog, IncidentFile, Source } from "../../sync/sharing/incident-file.ts";

const FIRST_SHOWING_EVENTS = 50;
const SHOWING_BYTES = 1_000_000;
const NOT_INVITED = "That is from another incident. This device was invited to only one.";

export interface Device {
  identity: Identity;
  open(id: string): Promise<Session>;
}

/** What an officer must agree to before it is taken. */
export interface ConsentNeeded {
  /** Incidents other than the one that is open. */
  others: Array<{ id: string; board: Board }>;
  /** The boards that it would join to one another. */
  joins: Array<{ id: string; board: Board }>;
}

export interface Outcome {
  added: number;
  refused: string[];
  /** True if the other device has more for this one. */
  lacking: boolean;
  /** True if this device has more for the other. */
  owing: boolean;
}

export class Handover {
  readonly #device: Device;
  readonly #sessions = new Map<string, Session>();
  readonly #root: Session | null;
  #theirs: Map<string, FiledLog["held"]> | null = null;

  /** `root` is the incident that is open, if one is. */
  constructor(device: Device, root: Session | null) {
    this.#device = device;
    this.#root = root;
  }

  /** The first incident in the handover. */
  get incident(): string | undefined {
    return [...this.#logs().keys()][0];
  }

  close(): void {
    for (const session of this.#sessions.values()) session.close();
    this.#sessions.clear();
  }

  /** Returns every event, as a file needs. */
  whole(): IncidentFile {
    return this.#file(([id, log]) => ({ id, lines: linesOf(log.events) }));
  }

  /** Returns what to show to a device that has never seen the incident. */
  assumeNothingHeld(): void {
    this.#theirs = new Map();
  }

  showing(): IncidentFile {
    const room = SHOWING_BYTES / this.#logs().size;
    return this.#file(([id, log]) => {
      const events = this.#theirs ? fitting(this.#owed(id, log), room) : this.#newest(log);
      const held = { have: log.holdings(), digest: hexadecimal(log.digest) };
      return { id, lines: linesOf(events), held };
    });
  }

  /** What the officer must agree to first, or null if the file only adds to the open incident. */
  async needsConsent({ logs }: IncidentFile): Promise<ConsentNeeded | null> {
    const ours = this.#logs();
    const merged = new Map<string, Event[]>();
    const joining = new Set<string>();
    const invitedTo = this.#device.identity.device.incident;
    if (invitedTo && !logs.some(({ id }) => id === invitedTo || ours.has(id))) {
      throw new FiregroundError(NOT_INVITED);
    }
    for (const { id, lines } of logs) {
      const [held, brought] = [await this.#held(id), readable(lines)];
      merged.set(id, new Log([...held, ...brought]).events);
      const known = new Log(held);
      for (const event of brought.filter((one) => isJoin(one) && !known.has(one))) {
        // Such an event opens this log to the other's guests, and anyone can write a file.
        if (event.body?.kind === "joined" && !claims(held).includes(event.body.incident)) {
          joining.add(id).add(event.body.incident);
        }
      }
    }
    const describe = async (id: string) => {
      // An incident is described from this device's own events if it has any, as a file can lie.
      const held = await this.#held(id);
      return { id, board: new Incident(held.length ? held : (merged.get(id) ?? [])).board };
    };
    const others = this.#root ? [...merged.keys()].filter((id) => !ours.has(id)) : [];
    if (!others.length && !joining.size) return null;
    const joined = [...joining].filter((id) => INCIDENT_ID.test(id)).slice(0, 2 * MOST_JOINED);
    return {
      others: await Promise.all(others.map(describe)),
      joins: await Promise.all(joined.map(describe)),
    };
  }

  /** Takes in a file. Unless `agreed`, it leaves out whatever `needsConsent` would list. */
  async take(file: IncidentFile, via: string, { agreed = true } = {}): Promise<Outcome> {
    const ours = this.#logs();
    const logs = file.logs.filter(({ id }) => agreed || !this.#root || ours.has(id));
    let [added, refused] = [0, [] as string[]];
    for (const { id, lines } of await this.#permitted(logs)) {
      const taken = agreed ? lines : lines.filter((line) => !readable([line]).some(isJoin));
      const session = this.#sessions.get(id) ?? (await this.#device.open(id));
      this.#sessions.set(id, session);
      const received = await session.receive(taken, via);
      added += received.added;
      refused = refused.concat(received.refused);
    }
    this.#theirs = new Map(file.logs.map(({ id, held }) => [id, held]));
    const now = [...this.#logs()];
    const lacking = now.some(([id, log]) => lacks(log, this.#theirs?.get(id)));
    const owing = now.some(([id, log]) => this.#owed(id, log).length > 0);
    return { added, refused, lacking, owing };
  }

  /** A guest's device keeps only its own incident, and those that are joined to it. */
  async #permitted(logs: FiledLog[]): Promise<FiledLog[]> {
    const invitedTo = this.#device.identity.device.incident;
    if (!invitedTo) return logs;
    const claimed = new Map<string, string[]>();
    for (const { id, lines } of logs) {
      claimed.set(id, claims([...(await this.#held(id)), ...readable(lines)]));
    }
    const joined = [...this.#logs().keys(), ...group(invitedTo, (id) => claimed.get(id) ?? [])];
    return logs.filter(({ id }) => joined.includes(id));
  }

  async #held(id: string): Promise<Event[]> {
    const session = await this.#device.open(id);
    session.close();
    return [...(session.logs.peek()[0]?.log.events ?? [])];
  }

  #open(): Session[] {
    return [...(this.#root ? [this.#root] : []), ...this.#sessions.values()];
  }

  #logs(): Map<string, Log> {
    const parts = this.#open().flatMap((session) => session.logs.peek());
    return new Map([...new Map(parts.map(({ id, log }) => [id, log]))].slice(0, MOST_JOINED));
  }

  #owed(id: string, log: Log): Event[] {
    const theirs = this.#theirs?.get(id);
    const beyond = log.beyond(theirs?.have ?? {});
    if (beyond.length || !theirs || lacks(log, theirs)) return beyond;
    // The same ids with a different digest mean that one id was written with two contents.
    return theirs.digest === hexadecimal(log.digest) ? [] : log.events;
  }

  #newest(log: Log): Event[] {
    const unsent = log.events
      .slice(-FIRST_SHOWING_EVENTS)
      .filter(({ id }) => !this.#root?.confirmed(id));
    // A Mayday goes in the first showing whatever else does, in case there is no second.
    return new Log([...log.events.filter(isUrgent).slice(-FIRST_SHOWING_EVENTS), ...unsent]).events;
  }

  #file(filed: (log: [string, Log]) => FiledLog): IncidentFile {
    const { device, department } = this.#device.identity;
    const board = this.#open()[0]?.board.peek();
    const source: Source = {
      title: board ? title(board) : "",
      sender: device.name,
      department: department.id,
      department_name: department.name,
    };
    return { source, logs: [...this.#logs()].map(filed) };
  }
}

const linesOf = (events: Event[]): string[] => events.map(({ line }) => line);

const isJoin = ({ body }: Event): boolean => body?.kind === "joined" && body.joined;

/** Picks what fits in one showing: urgent events, then the oldest. The next brings the rest. */
function fitting(events: Event[], room: number): Event[] {
  const [urgent, rest] = [events.filter(isUrgent), events.filter((event) => !isUrgent(event))];
  const chosen = new Set([...batch(urgent, room), ...batch(rest, room)]);
  return events.filter((event) => chosen.has(event)); // a writer's events compress best together
}

function lacks(log: Log, theirs: FiledLog["held"]): boolean {
  const ours = log.holdings();
  return Object.entries(theirs?.have ?? {}).some(([writer, spans]) =>
    spans.some(
      ([from, to]) => !rangesOf(ours, writer).some(([low, high]) => low <= from && to <= high),
    ),
  );
}
