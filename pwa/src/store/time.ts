import { signal } from "@preact/signals";
import type { Time } from "../link/contact.ts";
import { Alarm, type Timers } from "../link/timers.ts";
import { Clock, type Correction } from "../sync/clock.ts";

const KEEP_EVERY_MS = 60_000;

/** What a clock has learned from the server. */
export type Setting = Pick<Clock, "offset" | "lastContact">;

/** The corrected clock. It reads the wall clock, since every other clock stops during sleep. */
export class DeviceTime implements Time {
  readonly clock: Clock;
  readonly ticking = signal(0);
  readonly offset = signal(0);
  readonly #timers: Timers;
  readonly #alarm: Alarm;
  readonly #corrected: (correction: Correction) => void;
  #kept: number | null = null;

  constructor(timers: Timers, corrected: (correction: Correction) => void) {
    this.#timers = timers;
    this.#alarm = new Alarm(timers);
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
    this.#alarm.set(1_000 - (this.now() % 1_000), () => this.tick());
  }

  stop(): void {
    this.#alarm.clear();
  }

  get setting(): Setting {
    return { offset: this.clock.offset, lastContact: this.clock.lastContact };
  }

  /** Takes up what was learned before this page load, or by another tab. */
  adopt({ offset, lastContact }: Setting): void {
    this.#kept = this.clock.lastContact = lastContact;
    this.offset.value = this.clock.offset = offset;
    this.ticking.value = this.now();
  }

  correct(serverNow: number, sentWall: number): void {
    const correction = this.clock.correct(serverNow, sentWall);
    const recent = this.#kept !== null && correction.now - this.#kept < KEEP_EVERY_MS;
    if (recent && !correction.shift) return;
    this.adopt(this.setting);
    this.#corrected(correction);
  }
}
