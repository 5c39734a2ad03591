import type { ReadonlySignal } from "@preact/signals";
import type { StreamMessage } from "../link/stream.ts";
import type { Timers } from "../link/timers.ts";
import type { Transport } from "../link/transport.ts";
import type { Storage, StoredEvent } from "./storage.ts";
import type { ClockSetting } from "./time.ts";

/**
 * What one tab tells the others. Tabs may be of different builds, so each ignores unknown types.
 */
export type TabMessage =
  | { type: "events"; department: string; incident: string; events: StoredEvent[] }
  | { type: "station"; department: string; incident: string; station: string | null }
  | { type: "live"; department: string; message: StreamMessage }
  | { type: "clock"; setting: ClockSetting }
  | { type: "joined" };

/** Everything that the store uses outside itself. A browser or a simulation supplies it. */
export interface Platform {
  timers: Timers;
  /** Opens the storage, which must call `dropped` whenever it may have lost what it held. */
  storage(dropped: () => void): Storage;
  /** Returns a transport to the main server, or to the on-scene server at `origin`. */
  transport(token: () => string, origin?: string): Transport;
  /** The on-scene addresses that may be called. */
  addresses?: ReadonlySignal<string[]>;
  /** Passes other tabs' messages to `hear`, and returns a function that sends them one. */
  tabs(hear: (message: TabMessage) => void): (message: TabMessage) => void;
  /** A second place for the credentials, which may outlive the storage. */
  localValues: { read(name: string): unknown; write(name: string, value: unknown): void };
  /** Returns an id of lower-case letters and digits that no other device will generate. */
  randomId(): string;
  zone: string;
  /** Starts the app again, which forgets whatever is only in memory. */
  reload?(): void;
}
