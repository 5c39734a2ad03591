import { LinkError } from "./errors.ts";
import { backoff, Timeout, type Timers, within } from "./timers.ts";

export const DEADLINE_MS = 10_000;
const TIMED_OUT = "timed out";

/** Runs one request, and aborts it if it outlasts its deadline. */
export function attempt<T>(
  timers: Timers,
  request: (signal: AbortSignal) => Promise<T>,
  { ms = DEADLINE_MS, control = new AbortController() } = {},
): Promise<T> {
  return within(ms, timers, request(control.signal), () => {
    control.abort(TIMED_OUT);
    return new LinkError();
  });
}

/** Whether a request was dropped for a newer one, which says nothing about the link. */
export function overtaken(signal: AbortSignal): boolean {
  return signal.aborted && signal.reason !== TIMED_OUT;
}

/** One run of a loop. It resolves to the milliseconds to wait, or null to wait until woken. */
export type Task = (signal: AbortSignal) => Promise<number | null>;

/** Repeats a task one run at a time, with a deadline, and retries it until it succeeds. */
export class Loop {
  readonly #timers: Timers;
  readonly #task: Task;
  readonly #timeout: Timeout;
  #running: AbortController | null = null;
  #again = false;
  #failures = 0;

  constructor(timers: Timers, task: Task) {
    this.#timers = timers;
    this.#task = task;
    this.#timeout = new Timeout(timers);
  }

  /** Runs now, or straight after the run in flight. */
  wake(): void {
    if (this.#running) this.#again = true;
    else void this.#run();
  }

  /** Runs now. The run in flight is aborted or, if spared, left to finish by itself. */
  overtake({ spare = false } = {}): void {
    if (!spare) this.#running?.abort();
    void this.#run();
  }

  /** Aborts the run in flight, and waits until woken. */
  stop(): void {
    this.#running?.abort();
    this.#running = null;
    this.#timeout.clear();
  }

  async #run(): Promise<void> {
    const control = new AbortController();
    this.#running = control;
    this.#again = false;
    this.#timeout.clear();
    const rest = await attempt(this.#timers, this.#task, { control }).catch(() => undefined);
    if (this.#running !== control) return;
    this.#running = null;
    this.#failures = rest === undefined ? this.#failures + 1 : 0;
    if (rest === undefined) this.#rest(backoff(this.#failures, this.#timers));
    else if (this.#again || rest === 0) void this.#run();
    else if (rest !== null) this.#rest(rest);
  }

  #rest(ms: number): void {
    this.#timeout.set(ms, () => this.wake());
  }
}
