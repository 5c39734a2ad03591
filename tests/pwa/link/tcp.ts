// A browser's connections, as Chromium and Linux keep them while packets are dropped.

import { LinkError } from "../../../pwa/src/link/errors.ts";
import type { Transport } from "../../../pwa/src/link/transport.ts";
import type { SimulatedLink } from "./network.ts";
import type { VirtualTime } from "./virtual-time.ts";

const CONNECTIONS = 6;
const SECONDS_BETWEEN_TRIES = [1, 1, 1, 1, 1, 2, 4, 8, 16, 32, 64];

/** A connection goes on opening, and keeps its place, after its request is aborted. */
class Pool {
  readonly #link: SimulatedLink;
  readonly #time: VirtualTime;
  #waiting: Array<() => void> = [];
  #idle = 0;
  #busy = 0;
  #opening = 0;

  constructor(link: SimulatedLink, time: VirtualTime) {
    this.#link = link;
    this.#time = time;
  }

  use<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const start = () =>
        work()
          .then((answer) => {
            this.#idle++;
            resolve(answer);
          }, reject)
          .finally(() => {
            this.#busy--;
            this.#serve();
          });
      signal.addEventListener("abort", () => {
        this.#waiting = this.#waiting.filter((other) => other !== start);
        reject(new LinkError());
      });
      this.#waiting.push(start);
      if (!this.#idle) this.#open();
      this.#serve();
    });
  }

  #serve(): void {
    for (; this.#idle && this.#waiting.length; this.#idle--, this.#busy++) this.#waiting.shift()();
    if (this.#waiting.length > this.#opening) this.#open();
  }

  #open(): void {
    if (this.#idle + this.#busy + this.#opening >= CONNECTIONS) return;
    this.#opening++;
    const attempt = (tries: number) => {
      const up = this.#link.state === "up";
      if (!up && tries < SECONDS_BETWEEN_TRIES.length) {
        this.#time.after(SECONDS_BETWEEN_TRIES[tries] * 1_000, () => attempt(tries + 1));
        return;
      }
      this.#opening--;
      if (up) this.#idle++;
      this.#serve();
    };
    this.#time.after(1, () => attempt(0));
  }
}

/** Call before a tab opens. While the link is stalled, a stream that loses anything dies unseen. */
export function overTcp(link: SimulatedLink, time: VirtualTime): void {
  const [usual, spare] = [new Pool(link, time), new Pool(link, time)];
  const direct = link.transport.bind(link);
  link.transport = (token, frozen): Transport => {
    const { call, sync, listen } = direct(token, frozen);
    const requests = (pool: Pool) => ({
      call: (method, path, body, signal) =>
        pool.use(signal, () => call(method, path, body, signal)),
      sync: (incident, request, signal) => pool.use(signal, () => sync(incident, request, signal)),
    });
    return {
      ...requests(usual),
      spare: () => requests(spare),
      listen: (incidents, hear, signal, pulse) =>
        usual.use(signal, () => {
          let dead = false;
          const check = () => {
            dead ||= link.state !== "up";
            if (!dead && !signal.aborted) time.after(1_000, check);
          };
          check();
          const hearIfAlive = (notice) => dead || hear(notice);
          return listen(incidents, hearIfAlive, signal, pulse && (() => dead || pulse()));
        }),
    };
  };
}
