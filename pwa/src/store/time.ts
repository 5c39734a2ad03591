import { signal } from "@preact/signals";
import type { CorrectedClock } from "../link/monitor.ts";
import { Timeout, type Timers } from "../link/timers.ts";
import { Clock, type Correction } from "../sync/replica/clock.ts";

const SAVE_EVERY_MS = 60_000;

/** What a clock has learned from the server. */
export type ClockSetting = Pick<Clock, "offset" | "lastContact">;

/** The corrected clock. It reads the wall clock, since every other clock stops during sleep. */
export class DeviceTime implements CorrectedClock {
  readonly clock: Clock;
  readonly ticking = signal(0);
  readonly offset = signal(0);
  readonly #timers: Timers;
  readonly #nextTick: Timeout;
  readonly #corrected: (correction: Correction) => void;
  #savedAt: number | null = null;

  constructor(timers: Timers, corrected: (correction: Correction) => void) {
    this.#timers = timers;
    this.#nextTick = new Timeout(timers);
    this.#corrected = corrected;
    this.clock = new Clock(() => timers.wall());
    this.ticking.value = this.now();
  }

  now(): number {
    return this.clock.now();
  }

  wall(): number {
    return this.#timers.wall();
  }

  tick(): void {
    this.ticking.value = this.now();
    this.#nextTick.set(1_000 - (this.now() % 1_000), () => this.tick());
  }

  stop(): void {
    this.#nextTick.clear();
  }

  get setting(): ClockSetting {
    return { offset: this.clock.offset, lastContact: this.clock.lastContact };
  }

  /** Applies a correction that was learned before this page load, or by another tab. */
  adopt({ offset, lastContact }: ClockSetting): void {
    this.#savedAt = this.clock.lastContact = lastContact;
    this.offset.value = this.clock.offset = offset;
    this.ticking.value = this.now();
  }

  correct(serverNow: number, sentWall: number): void {
    const correction = this.clock.correct(serverNow, sentWall);
    const recent = this.#savedAt !== null && correction.now - this.#savedAt < SAVE_EVERY_MS;
    if (recent && !correction.shift) return;
    this.adopt(this.setting);
    this.#corrected(correction);
  }
}
