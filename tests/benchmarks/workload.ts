// One incident's actions, the same for every peer: 12 devices, 60 units and 25 positions, with
// 45% assignments, 30% status changes, 20% notes and 5% tree edits.

import { VirtualTime } from "../pwa/link/virtual-time.ts";

export type Deed =
  | { do: "assign"; unit: string; to: string }
  | { do: "dispatch" | "arrive" | "release"; unit: string }
  | { do: "note"; text: string }
  | { do: "open"; position: string }
  | { do: "move"; position: string; under: string };

export interface Step {
  device: number;
  at: number;
  deed: Deed;
}

const numbered = (name: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${name} ${index + 1}`);

export const DEVICES = [...numbered("Battalion", 4), ...numbered("Captain", 8)];
const UNITS = [
  ...numbered("Engine", 30),
  ...numbered("Ladder", 12),
  ...numbered("Medic", 12),
  ...numbered("Rescue", 6),
];
const BRANCHES = ["Fire Branch", "East Branch", "West Branch", "Medical Branch"];
const PLACES = [
  ...numbered("Division", 10),
  ...["Division A", "Division B", "Division C", "Division D", "Roof", "Basement"],
  ...["Vent", "Search", "RIT", "Staging", "Rehab"],
];
// biome-ignore format: a list of phrases
const SEEN = ["Heavy smoke", "Fire showing", "Water on the fire", "Knockdown", "No extension",
  "High heat", "Ceiling down", "Search complete", "Utilities secured", "Ladder placed"];
// biome-ignore format: a list of phrases
const WHERE = ["in the stairwell", "on the Charlie side", "in the attic", "at the loading dock",
  "in the rear hallway", "on floor", "in apartment", "near exposure"];
const NEEDS = ["", "", ", need a second line", ", need relief", ", holding", ", backing out"];
const NEXT = { arrive: "release", release: "dispatch", dispatch: "arrive" } as const;
const MEAN_GAP_MS = 4_000;

export class Workload {
  /** Every unit arrives and every position opens. It is not counted among the actions. */
  readonly opening: Step[];
  #dice: VirtualTime;
  #status = new Map<string, keyof typeof NEXT>(UNITS.map((unit) => [unit, "arrive"]));

  constructor(seed = 1) {
    this.#dice = new VirtualTime(seed);
    this.opening = [
      ...UNITS.map((unit): Deed => ({ do: "arrive", unit })),
      ...[...BRANCHES, ...PLACES].map((position): Deed => ({ do: "open", position })),
    ].map((deed) => this.#step(0, deed));
  }

  /** The next actions, by any of these devices. */
  take(count: number, devices = [...DEVICES.keys()], gap = MEAN_GAP_MS): Step[] {
    return Array.from({ length: count }, () => this.#step(this.#pick(devices), this.#deed(), gap));
  }

  /** Goes on from here without hearing what this one does next. */
  fork(seed: number): Workload {
    const other = new Workload(seed);
    other.#dice.now = this.#dice.now;
    other.#status = new Map(this.#status);
    return other;
  }

  #step(device: number, deed: Deed, gap = MEAN_GAP_MS): Step {
    this.#dice.now += 1 + this.#below(2 * gap);
    return { device, at: this.#dice.now, deed };
  }

  #deed(): Deed {
    const roll = this.#below(100);
    if (roll < 45) {
      const unit = this.#pick(UNITS.filter((name) => this.#status.get(name) !== "release"));
      return { do: "assign", unit, to: this.#pick(PLACES) };
    }
    if (roll < 75) {
      const unit = this.#pick(UNITS);
      this.#status.set(unit, NEXT[this.#status.get(unit)]);
      return { do: this.#status.get(unit), unit };
    }
    if (roll < 95) {
      const where = `${this.#pick(WHERE)} ${1 + this.#below(40)}`;
      return { do: "note", text: `${this.#pick(SEEN)} ${where}${this.#pick(NEEDS)}` };
    }
    return { do: "move", position: this.#pick(PLACES), under: this.#pick(BRANCHES) };
  }

  #below(limit: number): number {
    return Math.floor(this.#dice.random() * limit);
  }

  #pick<T>(choices: T[]): T {
    return choices[this.#below(choices.length)];
  }
}
