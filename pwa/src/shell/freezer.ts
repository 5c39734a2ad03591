import { computed, type ReadonlySignal, signal } from "@preact/signals";

/** Holds values still for a moment. It always thaws by itself, so no board is left out of date. */
export class Freezer {
  readonly #frozen = signal(false);
  readonly #waiting: Array<() => void> = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  freezeFor(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.thaw, ms);
    this.#frozen.value = true;
  }

  readonly thaw = (): void => {
    clearTimeout(this.#timer);
    this.#frozen.value = false;
    for (const run of this.#waiting.splice(0)) run();
  };

  /** Runs it at the next thaw, or now if nothing is frozen. */
  whenThawed(run: () => void): void {
    if (this.#frozen.peek()) this.#waiting.push(run);
    else run();
  }

  /** Follows `live`, but keeps its last value while frozen, unless `owner` has been replaced. */
  follow<T>(live: ReadonlySignal<T>, owner?: ReadonlySignal<unknown>): ReadonlySignal<T> {
    let last: { owner: unknown; value: T } | undefined;
    return computed(() => {
      if (!this.#frozen.value || !last || last.owner !== owner?.value) {
        last = { owner: owner?.value, value: live.value };
      }
      return last.value;
    });
  }
}
