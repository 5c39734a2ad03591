import type { Timers } from "../../../pwa/src/link/timers.ts";

/** A clock that moves only when told to, and dice that follow a seed. */
export class VirtualTime implements Timers {
  now = Date.UTC(2026, 0, 15, 14);
  #due: Array<{ at: number; run: () => void }> = [];
  #state: number;

  constructor(seed = 1) {
    this.#state = seed;
  }

  wall = () => this.now;

  random = () => {
    this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d) / 2 ** 32 + 0.5;
  };

  after = (ms: number, run: () => void) => {
    const timer = { at: this.now + Math.round(ms), run };
    this.#due.splice(this.#due.findLastIndex(({ at }) => at <= timer.at) + 1, 0, timer);
    return () => {
      this.#due = this.#due.filter((other) => other !== timer);
    };
  };

  /** Runs every timer that falls due, and every promise that follows from each. */
  async pass(ms = 0): Promise<void> {
    const end = this.now + ms;
    for (;;) {
      await new Promise(setImmediate);
      const [next] = this.#due;
      if (!next || next.at > end) break;
      this.#due.shift();
      this.now = Math.max(this.now, next.at);
      next.run();
    }
    this.now = end;
  }
}
