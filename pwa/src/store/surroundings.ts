import type { ReadonlySignal } from "@preact/signals";
import type { StreamMessage } from "../link/stream.ts";
import type { Timers } from "../link/timers.ts";
import type { Transport } from "../link/transport.ts";
import type { Held, Storage } from "./storage.ts";
import type { Setting } from "./time.ts";

/** Tabs may be of different builds, so each ignores what it does not know. */
export type TabMessage =
  | { type: "events"; department: string; incident: string; events: Held[] }
  | { type: "station"; department: string; incident: string; station: string | null }
  | { type: "live"; department: string; message: StreamMessage }
  | { type: "clock"; setting: Setting }
  | { type: "joined" };

/** All that the store touches outside itself: a browser's, or a simulation's. */
export interface Surroundings {
  timers: Timers;
  /** `dropped` is to be called if the storage may have lost what it held. */
  storage(dropped: () => void): Storage;
  /** To the main server, unless given an on-scene one's address. */
  transport(token: () => string, origin?: string): Transport;
  /** The on-scene addresses that may be called. */
  addresses?: ReadonlySignal<string[]>;
  /** `hear` gets what other tabs tell. The result tells them. */
  tabs(hear: (message: TabMessage) => void): (message: TabMessage) => void;
  /** A second place for the credentials, which may outlive the storage. */
  pocket: { read(name: string): unknown; write(name: string, value: unknown): void };
  /** Lower-case letters and digits that no other device will come up with. */
  randomId(): string;
  zone: string;
}
