import { createHash } from "node:crypto";
import { VirtualTime } from "../pwa/link/virtual-time.ts";

/** All of a run's time and chance. */
export class Dice extends VirtualTime {
  constructor(seed: number) {
    super(createHash("sha256").update(`${seed}`).digest().readUInt32BE()); // neighbours must differ
  }

  below(limit: number): number {
    return Math.floor(this.random() * limit);
  }

  chance(probability: number): boolean {
    return this.random() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  id(): string {
    return Array.from({ length: 12 }, () => this.below(36).toString(36)).join("");
  }
}
