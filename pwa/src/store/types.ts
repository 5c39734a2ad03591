import type { ReadonlySignal, Signal } from "@preact/signals";
import type { Action } from "../generated/actions.ts";
import type { Board } from "../generated/board.ts";
import type { Presence } from "../generated/protocol.ts";
import type { LinkStatus } from "../link/status.ts";
import type { Event } from "../sync/events/event.ts";
import type { Log } from "../sync/events/log.ts";
import type { Incident } from "../sync/replica/incident.ts";

export interface Trouble {
  id: string;
  title: string;
  advice: string;
}

/** When this device first had an event. `via` is `here`, `server`, or whatever relayed it. */
export interface EventArrival {
  at: number;
  via: string;
}

export interface Received {
  added: number;
  /** A reason for each line that was not taken. */
  refused: string[];
}

/** One of the logs that a board is made of. */
export interface JoinedLog {
  readonly id: string;
  readonly log: Log;
  /** The board that this log would give alone. */
  readonly board: ReadonlySignal<Board>;
}

/** One open incident, with any that are joined to it. */
export interface Session {
  readonly id: string;
  readonly board: ReadonlySignal<Board>;
  /** The current fold. Read `board.value` to subscribe to it. */
  readonly incident: Incident;
  readonly log: Log;
  /** The logs of the board, its own first. That one takes a `join` action and received events. */
  readonly logs: ReadonlySignal<JoinedLog[]>;
  readonly link: ReadonlySignal<LinkStatus>;
  readonly devices: ReadonlySignal<Presence[]>;
  /** The key of the position that this device is working. */
  readonly station: Signal<string | null>;
  /** Stores, then shows, then sends. Rejects with a message that can be shown. */
  record(action: Action, happened?: number): Promise<Event[]>;
  /** Takes events that came by hand, such as in a QR code or a file. */
  receive(lines: string[], via: string): Promise<Received>;
  arrival(event: Event): EventArrival | undefined;
  /** Whether the server has the event. It subscribes the caller. */
  confirmed(eventId: string): boolean;
  close(): void;
}
