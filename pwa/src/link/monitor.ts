import { type ReadonlySignal, signal } from "@preact/signals";
import { computedByValue } from "./by-value.ts";
import { isRevocation, Refused } from "./errors.ts";
import type { LinkStatus } from "./status.ts";
import type { Timers } from "./timers.ts";
import type { Requests } from "./transport.ts";

export interface CorrectedClock {
  /** The corrected clock, as a signal that ticks. */
  readonly ticking: ReadonlySignal<number>;
  now(): number;
  wall(): number;
  /** Corrects the clock. The server said `serverNow` in answer to a request sent at `sentWall`. */
  correct(serverNow: number, sentWall: number): void;
}

/** This device, as one server knows it. */
export interface Membership {
  readonly revoked: ReadonlySignal<boolean>;
  readOnly(): boolean;
  revoke(): void;
}

/** Everything that is needed to make requests to one server. */
export interface ServerAccess {
  transport: Requests;
  timers: Timers;
  monitor: ServerMonitor;
}

/** Learns from each request to one server whether it is reachable, and what time it has. */
export class ServerMonitor {
  /** The server's name, which is stored as the `via` of events that come from it. */
  readonly name: string;
  readonly heardAt = signal<number | null>(null);
  readonly #time: CorrectedClock;
  readonly #membership: Membership;

  constructor(name: string, time: CorrectedClock, membership: Membership) {
    this.name = name;
    this.#time = time;
    this.#membership = membership;
  }

  now(): number {
    return this.#time.now();
  }

  readOnly(): boolean {
    return this.#membership.readOnly();
  }

  heard(): void {
    this.heardAt.value = this.now();
  }

  async ask<T extends object>(request: () => Promise<T>): Promise<T> {
    const sentWall = this.#time.wall();
    try {
      const answer = await request();
      if ("now" in answer && typeof answer.now === "number") {
        this.#time.correct(answer.now, sentWall);
      }
      this.heard();
      return answer;
    } catch (error) {
      if (isRevocation(error)) this.#membership.revoke();
      throw error;
    }
  }

  /** The server's reason for refusing a request, or null for a failed link or a revocation. */
  rejection(error: unknown): string | null {
    return error instanceof Refused && !isRevocation(error) ? error.message : null;
  }

  /** When a link that has just failed was last known to work. */
  lostAt(syncedAt: number | null): number {
    return this.heardAt.peek() ?? syncedAt ?? this.now();
  }

  /**
   * Whether `time` is recent. It subscribes to the clock, so a device that slept finds it stale.
   */
  isWithin(ms: number, time: number | null): boolean {
    void this.#time.ticking.value;
    return time !== null && Math.abs(this.now() - time) <= ms;
  }

  status(read: () => Omit<LinkStatus, "state"> & { agreed: boolean }): ReadonlySignal<LinkStatus> {
    return computedByValue((): LinkStatus => {
      const { agreed, ...facts } = read();
      if (this.#membership.revoked.value) return { state: "revoked", ...facts };
      if (facts.offlineSince !== null) return { state: "offline", ...facts };
      return { state: agreed ? "synced" : "sending", ...facts };
    });
  }
}
