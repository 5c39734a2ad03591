// The Python server, and a link to it on which every message meets its own fate.

import { LinkError } from "../../pwa/src/link/errors.ts";
import type { Transport } from "../../pwa/src/link/transport.ts";
import { unpacked } from "../../pwa/src/sync/exchange.ts";
import { SimulatedServer } from "../pwa/link/network.ts";
import type { Dice } from "./dice.ts";
import { python } from "./python.ts";

const HEARTBEAT_MS = 15_000;
const LATEST_COPY_MS = 30_000;

/** Joining and the list of incidents are simulated. The sync request is Python's own. */
export class Server extends SimulatedServer {
  down = false;
  /** Every line that it has ever committed, even if it was later rolled back. */
  readonly committed = new Set<string>();
  incident = "";
  readonly #dice: Dice;

  constructor(dice: Dice) {
    super(dice);
    this.#dice = dice;
  }

  get digest(): bigint {
    return this.logs.get(this.incident)?.digest ?? 0n;
  }

  sync(_token: string, incident: string, request: object) {
    const { response, fresh } = python("serve", { ...request, packing: 1 }, this.#dice.now);
    if (fresh.length) {
      if (!this.logs.size) this.tell({ type: "incidents" });
      for (const line of fresh) this.committed.add(line);
      this.#list(response.digest);
      this.tell({ type: "events", incident, events: fresh });
    }
    return response;
  }

  /** To a backup made when it had this share of its events. Nobody is told. */
  rollBack(share: number): void {
    this.#list(python("roll_back", share));
  }

  #list(digest: string): void {
    this.logs.clear();
    if (Number(`0x${digest}`)) this.logs.set(this.incident, { digest: BigInt(`0x${digest}`) });
  }
}

export const SOUND = { out: true, back: true, silent: false, loss: 0, copies: 0, delay: 100 };

export class Link {
  /** Which ways it carries, whether it fails in silence, and what befalls each message. */
  weather = SOUND;
  readonly #server: Server;
  readonly #dice: Dice;

  constructor(server: Server, dice: Dice) {
    this.#server = server;
    this.#dice = dice;
  }

  /** It may answer twice, fail, or never be heard of again. */
  ask(serve: () => unknown, answered: (answer) => void, failed: () => void): void {
    const arrived = () => {
      if (this.#server.down) return failed();
      const answer = JSON.stringify(serve());
      this.carry("back", () => answered(JSON.parse(answer)), failed);
    };
    this.carry("out", arrived, failed);
  }

  transport(token: () => string, frozen: () => boolean): Transport {
    const server = this.#server;
    const connect = (signal: AbortSignal, work) =>
      new Promise<never>((resolve, reject) => {
        const failed = () => frozen() || reject(new LinkError());
        signal.addEventListener("abort", failed);
        work((value) => frozen() || resolve(value), failed);
      });
    const request = (signal: AbortSignal, serve) =>
      connect(signal, (answered, failed) => this.ask(serve, answered, failed));
    return {
      call: (_, path, body, signal) => request(signal, () => server.call(token(), path, body)),
      sync(incident, body, signal) {
        const sent = JSON.stringify(body);
        return request(signal, () => server.sync("", incident, JSON.parse(sent))).then(unpacked);
      },
      listen: (incidents, hear, signal) =>
        connect(signal, (_, failed) => {
          const open = () => !signal.aborted && !frozen();
          const send = (notice) =>
            server.down ? failed() : this.carry("back", () => open() && hear(notice), failed);
          const watcher = { incidents, send: (notice) => send({ v: 1, ...notice }) };
          const beat = () => {
            if (!open()) return server.watchers.delete(watcher);
            server.watchers.add(watcher);
            watcher.send({ type: "heartbeat" });
            this.#dice.after(HEARTBEAT_MS, beat);
          };
          this.carry("out", beat, failed);
        }),
    };
  }

  /** Each delay is drawn afresh, so messages overtake each other. */
  carry(way: "out" | "back", arrive: () => void, failed: () => void): void {
    const [dice, { silent, loss, copies, delay }] = [this.#dice, this.weather];
    if (!this.weather[way] || dice.chance(loss)) {
      if (!silent) dice.after(dice.below(delay), failed);
      return;
    }
    dice.after(1 + dice.below(delay), arrive);
    if (dice.chance(copies)) dice.after(dice.below(LATEST_COPY_MS), arrive);
  }
}
