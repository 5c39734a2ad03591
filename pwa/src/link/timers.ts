/** Time and chance are passed in, so that a simulation can replay any failure from a seed. */
export interface Timers {
  /** The device's own clock, right or wrong. */
  wall(): number;
  /** Runs it after a delay, and returns a function that cancels it. */
  after(ms: number, run: () => void): () => void;
  random(): number;
}

/** A timeout that has at most one call pending. Setting it again replaces that call. */
export class Timeout {
  readonly #timers: Timers;
  #cancel: (() => void) | undefined;

  constructor(timers: Timers) {
    this.#timers = timers;
  }

  set(ms: number, run: () => void): void {
    this.clear();
    this.#cancel = this.#timers.after(ms, run);
  }

  clear(): void {
    this.#cancel?.();
  }
}

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 4_000;

/**
 * The delay before a retry. It is jittered, so devices do not all hit a restarted server at once.
 */
export function backoff(failures: number, timers: Timers): number {
  const longest = Math.min(FIRST_RETRY_MS * 2 ** failures, LAST_RETRY_MS);
  return (longest * (1 + timers.random())) / 2;
}

/** Gives up on `work` when time runs out, whether or not the work itself notices. */
export function within<T>(
  ms: number,
  timers: Timers,
  work: Promise<T>,
  late: () => Error,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = timers.after(ms, () => reject(late()));
    work.then(resolve, reject).finally(cancel);
  });
}
