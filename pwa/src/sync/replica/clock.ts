/** A device's wall clock, corrected by the offset from its last server contact. */

import { LATEST_TIME } from "../../generated/limits.ts";

export interface Correction {
  /** How far the corrected time jumped. */
  shift: number;
  /** The contact before, when the clock was last known to be right. */
  since: number | null;
  now: number;
}

export class Clock {
  readonly wall: () => number;
  offset: number;
  lastContact: number | null;

  constructor(wall: () => number, offset = 0, lastContact: number | null = null) {
    this.wall = wall;
    this.offset = offset;
    this.lastContact = lastContact;
  }

  now(): number {
    return Math.min(Math.max(this.wall() + this.offset, 0), LATEST_TIME);
  }

  /** The server read its clock at some moment between the request and now. */
  correct(serverNow: number, sentWall: number): Correction {
    const [lowest, highest] = [serverNow - this.wall(), serverNow - sentWall];
    const [before, since] = [this.offset, this.lastContact];
    // An offset that fits is kept, so that a slow answer cannot make timers jump.
    if (!(lowest <= this.offset && this.offset <= highest)) {
      this.offset = lowest <= highest ? Math.floor((lowest + highest) / 2) : lowest;
    }
    this.lastContact = this.now();
    return { shift: this.offset - before, since, now: this.lastContact };
  }
}
