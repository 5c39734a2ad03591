// What is asked of each contender, and the model that the three libraries share: a map of units, a
// map of positions with parent pointers, and a list that keeps who did what and when.

import { createHash } from "node:crypto";
import { DEVICES, type Deed, type Step } from "../workload.ts";

export interface View {
  /** Each unit's status and position. */
  units: Record<string, { status: string; position?: string }>;
  positions: Record<string, { parent: string }>;
}

export interface Line {
  by: string;
  at: number;
  sentence: string;
}

/** A document that every device writes to in turn, each having heard the one before. */
export interface History {
  record(step: Step): void | Promise<void>;
  /** As a device would keep it. */
  stored(): Uint8Array;
  /** What a device that holds this much sends to catch up. */
  request(): Uint8Array;
  response(request: Uint8Array): Uint8Array;
}

export interface Loaded {
  board(): View;
  log(): Line[];
  merge(response: Uint8Array): void | Promise<void>;
}

export interface Peer {
  history(stored?: Uint8Array): History | Promise<History>;
  /** Lays the stored bytes out as a disk would, if they are not one value. It is not timed. */
  mount?(stored: Uint8Array): unknown;
  load(stored): Loaded | Promise<Loaded>;
}

export type Entry = Deed & { by: string; at: number };

export const entryOf = ({ device, at, deed }: Step): Entry => ({
  by: DEVICES[device],
  at,
  ...deed,
});

const STATUS = { dispatch: "en_route", arrive: "on_scene", release: "released" };

/** The fields that an action sets. A null is deleted. */
export function changesOf(deed: Deed): Array<[keyof View, string, string, string | null]> {
  switch (deed.do) {
    case "note":
      return [];
    case "assign":
      return [["units", deed.unit, "position", deed.to]];
    case "open":
      return [["positions", deed.position, "parent", "Command"]];
    case "move":
      return [["positions", deed.position, "parent", deed.under]];
    case "release":
      return [
        ["units", deed.unit, "status", STATUS.release],
        ["units", deed.unit, "position", null],
      ];
    default:
      return [["units", deed.unit, "status", STATUS[deed.do]]];
  }
}

/** The log as an officer reads it: in words, and in order of time. */
export const worded = (entries: Entry[]): Line[] =>
  entries
    .map((entry) => ({ by: entry.by, at: entry.at, sentence: sentence(entry) }))
    .sort((one, other) => one.at - other.at);

function sentence(deed: Deed): string {
  switch (deed.do) {
    case "note":
      return deed.text;
    case "assign":
      return `${deed.unit} to ${deed.to}`;
    case "open":
      return `${deed.position} opened`;
    case "move":
      return `${deed.position} reports to ${deed.under}`;
    case "dispatch":
      return `${deed.unit} dispatched`;
    case "arrive":
      return `${deed.unit} on scene`;
    case "release":
      return `${deed.unit} released`;
  }
}

/** Hexadecimal digits that look as random as a real id, and are the same in every run. */
export const idOf = (purpose: string, device: number): string =>
  createHash("sha256").update(`${purpose} ${device}`).digest("hex");
