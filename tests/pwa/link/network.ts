// A server in memory, around the real exchange, and a link to it that fails to order.

import type { Notice, SyncRequest } from "../../../pwa/src/generated/protocol.ts";
import { LinkError, Refused } from "../../../pwa/src/link/errors.ts";
import type { Transport } from "../../../pwa/src/link/transport.ts";
import { hexadecimal, Log } from "../../../pwa/src/sync/events/log.ts";
import { answer, screen } from "../../../pwa/src/sync/exchange.ts";
import { claims, group } from "../../../pwa/src/sync/replica/joining.ts";
import type { VirtualTime } from "./virtual-time.ts";

const HEARTBEAT_MS = 15_000;
const PULSE_MS = 4_000;

interface Watcher {
  incidents: string[];
  send(notice: Omit<Notice, "v">): void;
}

export class SimulatedServer {
  logs = new Map<string, Log>();
  documents: Record<string, unknown> = {};
  /** Events with this in them are refused. */
  distaste = "\0never";
  /** An old release sends none. */
  pulses = true;
  readonly watchers = new Set<Watcher>();
  readonly devices = new Map<string, object>(); // by token
  readonly #time: VirtualTime;
  #joins = 0;

  constructor(time: VirtualTime) {
    this.#time = time;
  }

  has(incident: string, text: string): boolean {
    return this.logs.get(incident)?.events?.some(({ line }) => line.includes(text)) ?? false;
  }

  backUp(): Map<string, Log> {
    return new Map([...this.logs].map(([id, log]) => [id, new Log(log.events)]));
  }

  tell(notice: Omit<Notice, "v">): void {
    for (const watcher of this.watchers) {
      if (!notice.incident || watcher.incidents.includes(notice.incident)) watcher.send(notice);
    }
  }

  admit(token: string): object {
    const identity = this.devices.get(token);
    if (!identity) throw new Refused(401, "This device is not known.");
    return { ...identity, now: this.#time.now };
  }

  call(token: string, path: string, body) {
    if (path === "/join") {
      const { role = "member", department = "city", incident = null } = JSON.parse(body.code);
      const id = `device${++this.#joins}`;
      const device = { id, name: body.name, role, agency: "", incident, revoked: false };
      this.devices.set(id, { device, department: { id: department, name: department } });
      return { ...this.admit(id), token: id };
    }
    const identity = this.admit(token);
    if (path === "/me") return identity;
    if (path === "/settings") return { documents: this.documents };
    if (identity.department.id !== "city") return [];
    return [...this.logs].map(([id, { digest }]) => {
      const times = { started_at: 0, updated_at: this.#time.now };
      const terminated = this.has(id, `"kind":"terminated"`);
      return { id, digest: hexadecimal(digest), terminated, ...times };
    });
  }

  sync(token: string, incident: string, request: SyncRequest) {
    this.admit(token);
    const log = this.logs.get(incident) ?? new Log();
    const lines = (request.events ?? []).map((line) => (line.includes(this.distaste) ? "" : line));
    const [fresh, refused] = screen(log, lines);
    if (log.add(fresh).length) {
      const ends = fresh.some(({ body }) => body.kind === "terminated");
      if (ends || !this.logs.has(incident)) this.tell({ type: "incidents" });
      this.logs.set(incident, log);
      this.tell({ type: "events", incident, events: fresh.map(({ line }) => line) });
    }
    const [, ...joined] = group(incident, (id) => claims(this.logs.get(id)?.events ?? []));
    return { ...answer(log, request, refused, this.#time.now), joined };
  }
}

export class SimulatedLink {
  /** `stalled` loses requests in silence, and `one-way` their answers. */
  state: "up" | "cut" | "stalled" | "one-way" = "up";
  streams: "up" | "blocked" | "silent" = "up";
  syncs: "up" | "cut" = "up";
  latency = 50;
  /** Each swallows one request. */
  deadConnections = 0;
  /** A request larger than this never arrives. */
  mostBytes = Number.POSITIVE_INFINITY;
  readonly requests: Array<{ path: string; body: unknown }> = [];
  connections = 0;
  listening = 0;
  pulsesCarried = 0;
  readonly #server: SimulatedServer;
  readonly #time: VirtualTime;

  constructor(server: SimulatedServer, time: VirtualTime) {
    this.#server = server;
    this.#time = time;
  }

  transport(token: () => string, frozen: () => boolean): Transport {
    const carry = (path, body, signal, serve) =>
      this.#connect(signal, frozen, (resolve, reject) => {
        const sent = token();
        const lost = this.state === "stalled" || JSON.stringify(body ?? "").length > this.mostBytes;
        const dead = this.deadConnections-- > 0;
        this.requests.push({ path, body });
        this.#later(() => {
          if (this.state === "cut" || (path === "sync" && this.syncs === "cut")) return reject();
          if (lost || dead || signal.aborted) return;
          try {
            const reply = JSON.stringify(serve(sent));
            if (this.state === "up") this.#later(() => resolve(JSON.parse(reply)));
          } catch (error) {
            reject(error);
          }
        });
      });
    return {
      call: (_, path, body, signal) =>
        carry(path, body, signal, (sent) => this.#server.call(sent, path, body)),
      sync: (incident, request, signal) =>
        carry("sync", request, signal, (sent) => this.#server.sync(sent, incident, request)),
      listen: (incidents, hear, signal, pulse) =>
        this.#listen(token(), incidents, hear, signal, pulse, frozen),
    };
  }

  #listen(token, incidents, hear, signal, pulse, frozen) {
    let open = true;
    let watcher: Watcher;
    this.listening++;
    return this.#connect(signal, frozen, (_, reject) => {
      const carry = (arrive) =>
        this.#later(() => {
          if (!open || frozen()) return;
          const known = this.#server.devices.has(token);
          if (this.state === "cut" || this.streams === "blocked" || !known) reject();
          else if (this.state === "up" && this.streams === "up") arrive();
        });
      const send = (notice) => carry(() => hear({ v: 1, ...notice }));
      const sendPulse = () => {
        if (!open || frozen()) return;
        this.pulsesCarried++;
        carry(pulse);
        this.#time.after(PULSE_MS, sendPulse);
      };
      if (pulse && this.#server.pulses) this.#time.after(PULSE_MS, sendPulse);
      const beat = () => {
        send({ type: "heartbeat" });
        if (open && !frozen()) this.#time.after(HEARTBEAT_MS, beat);
      };
      watcher = { incidents, send };
      this.#server.watchers.add(watcher);
      beat();
    }).finally(() => {
      open = false;
      this.listening--;
      this.#server.watchers.delete(watcher);
    });
  }

  #connect(signal: AbortSignal, frozen: () => boolean, work) {
    this.connections++;
    return new Promise<never>((resolve, reject) => {
      const fail = (error = new LinkError("No link.")) => frozen() || reject(error);
      signal.addEventListener("abort", () => fail());
      work((value) => frozen() || resolve(value), fail);
    }).finally(() => this.connections--);
  }

  #later(run: () => void): void {
    this.#time.after(this.latency, run);
  }
}
