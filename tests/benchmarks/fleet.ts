// Devices that are light enough to run by the thousand: the real log and exchange, on bare HTTP.

import { once } from "node:events";
import { Agent, request } from "node:http";
import { brotliDecompressSync } from "node:zlib";
import type { Event } from "../../pwa/src/sync/events/event.ts";
import { Log } from "../../pwa/src/sync/events/log.ts";
import { Peer, readable, unpacked } from "../../pwa/src/sync/exchange.ts";
import { enrol, url } from "./api.ts";

const { hostname: host, port } = new URL(url);

export function post(agent: Agent, path: string, body: object, token = ""): Promise<unknown> {
  const headers = { authorization: `Bearer ${token}`, "accept-encoding": "br" };
  return new Promise((resolve, reject) => {
    const sent = request({ host, port, path, agent, headers, method: "POST" }, (response) => {
      const pieces = [];
      response.on("data", (piece) => pieces.push(piece));
      response.on("end", () => {
        const bytes = Buffer.concat(pieces);
        if (response.statusCode !== 200)
          return reject(new Error(`${response.statusCode} ${bytes}`));
        resolve(
          JSON.parse(
            `${response.headers["content-encoding"] ? brotliDecompressSync(bytes) : bytes}`,
          ),
        );
      });
    });
    sent.on("error", reject).end(JSON.stringify(body));
  });
}

/** An agent's own port wins over a request's. */
export const connection = (to = url) =>
  new Agent({ keepAlive: true, maxSockets: 1, noDelay: true, port: Number(new URL(to).port) });

export class Device {
  readonly log: Log;
  readonly peer: Peer;
  gained = (_: Event) => {};
  requests = 0;
  readonly #incident: string;
  readonly #token: string;
  readonly #agent = connection();
  #running: Promise<void> | null = null;
  #again = false;

  static async enrolled(name: string, incident: string, events: Event[]): Promise<Device> {
    return new Device(await enrol(name), incident, events);
  }

  constructor(token: string, incident: string, events: Event[]) {
    this.#token = token;
    this.#incident = incident;
    this.log = new Log(events);
    this.peer = new Peer(this.log, {});
  }

  async exchange(): Promise<boolean> {
    const [sent, path] = [this.peer.request(), `/api/v1/incidents/${this.#incident}/sync`];
    const response = unpacked(await post(this.#agent, path, { ...sent, packing: 1 }, this.#token));
    if (response.refused?.length) throw new Error(response.refused[0].reason);
    this.requests++;
    this.#take(response.events ?? []);
    return this.peer.absorb(sent, response);
  }

  /** One request at a time, until it agrees with the server. */
  sync(): Promise<void> {
    this.#again = true;
    this.#running ??= (async () => {
      while (this.#again) {
        this.#again = false;
        if (await this.exchange()) this.#again = true;
      }
      this.#running = null;
    })();
    return this.#running;
  }

  /** Like the app, it follows whatever the stream brings with a sync. */
  async listen(): Promise<void> {
    const headers = { authorization: `Bearer ${this.#token}` };
    const path = `/api/v1/stream?incident=${this.#incident}`;
    const [stream] = await once(
      request({ host, port, path, headers, agent: false }).end(),
      "response",
    );
    if (stream.statusCode !== 200) throw new Error(`The stream gave ${stream.statusCode}.`);
    let partial = "";
    stream.setEncoding("utf8").on("data", (text) => {
      const frames = (partial + text).split("\n\n");
      partial = frames.pop();
      for (const frame of frames) {
        const { type, events = [] } = JSON.parse(frame.slice("data:".length));
        if (this.#take(events) || type === "changed") void this.sync();
      }
    });
  }

  #take(lines: string[]): number {
    const events = readable(lines);
    this.peer.heard(events);
    return this.log.add(events).map(this.gained).length;
  }
}
