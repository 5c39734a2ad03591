// The two kinds of device: the app's whole store and link, and a Python replica.

import assert from "node:assert/strict";
import { DEADLINE_MS } from "../../pwa/src/link/loop.ts";
import { MemoryStorage } from "../../pwa/src/store/memory.ts";
import type { Session } from "../../pwa/src/store/types.ts";
import { FiregroundError } from "../../pwa/src/sync/errors.ts";
import { isUrgent } from "../../pwa/src/sync/exchange.ts";
import { Handset } from "../pwa/store/world.ts";
import type { Dice } from "./dice.ts";
import { Link, type Server } from "./network.ts";
import { python } from "./python.ts";
import { randomAction } from "./taps.ts";

export interface Scene {
  dice: Dice;
  server: Server;
}

/** One tab, or one process, as the checks see it. */
export interface Screen {
  lines: string[];
  synced: boolean;
}

export interface Device {
  readonly name: string;
  readonly link: Link;
  /** The lines that its disk has taken. */
  readonly stored: Set<string>;
  skew: number;
  act(): void;
  receive(lines: string[]): void;
  /** What can befall this kind of device, by name. */
  readonly mishaps: Record<string, () => void>;
  mend(): void;
  screens(): Screen[];
  boards(): object[];
}

/** A write takes time, and a crash may come on either side of its commit. */
class Disk extends MemoryStorage {
  crashes = 0;
  readonly #dice: Dice;
  readonly #stored: Set<string>;

  constructor(dice: Dice, stored: Set<string>) {
    super();
    this.#dice = dice;
    this.#stored = stored;
  }

  async append(key, events) {
    const { crashes } = this;
    const pause = () => new Promise((done) => this.#dice.after(this.#dice.below(30), done));
    await pause();
    if (this.crashes !== crashes) return new Promise<void>(() => {});
    await super.append(key, events);
    for (const { line } of events) this.#stored.add(line);
    await pause();
  }
}

export class App extends Handset implements Device {
  stored = new Set<string>();
  sessions: Session[] = [];
  readonly #scene: Scene;

  constructor(scene: Scene, name: string) {
    const { dice, server } = scene;
    super({ time: dice, server, pass: () => dice.pass(1_000) }, name);
    this.#scene = scene;
    Object.assign(this, { link: new Link(server, dice), disk: new Disk(dice, this.stored) });
  }

  readonly mishaps = {
    crashes: () => {
      for (const tab of this.tabs.splice(0)) tab.frozen = true;
      this.disk.crashes++;
      this.sessions = [];
      void this.show();
    },
    "opens another tab": () => this.tabs.length < 2 && void this.show(),
    wakes: () => void this.#scene.dice.pick(this.tabs).store.wake(),
    "has a disk that fails": () => {
      this.diskFault = new Error("The disk failed.");
    },
    "has its storage emptied": () => {
      this.stored = new Set();
      this.disk = new Disk(this.#scene.dice, this.stored);
      for (const tab of this.tabs) tab.dropped();
    },
  };

  /** Opens the incident, in a new tab unless given one. */
  async show(given?): Promise<void> {
    const tab = given ?? (await this.openTab());
    const session = await tab.store.openIncident(this.#scene.server.incident);
    if (!tab.frozen) this.sessions.push(session);
  }

  act(): void {
    const { dice } = this.#scene;
    const [session, { stored }] = [dice.pick(this.sessions), this];
    session?.record(randomAction(dice, session)).then(
      (events) => {
        const kept = events.every(({ line }) => stored.has(line) || this.stored.has(line));
        assert.ok(kept || events.some(isUrgent), "An entry was shown that was never stored.");
      },
      (error) => assert.ok(error instanceof FiregroundError, error),
    );
  }

  receive(lines: string[]): void {
    void this.sessions[0]?.receive(lines, "hand");
  }

  mend(): void {
    this.diskFault = null;
  }

  screens(): Screen[] {
    return this.sessions.map(({ log, link }) => ({
      lines: log.events.map(({ line }) => line),
      synced: link.value.state === "synced",
    }));
  }

  boards(): object[] {
    return this.sessions.map(({ board }) => ({
      ...board.value,
      profile: board.value.profile.title,
    }));
  }
}

const POLL_MS = 8_000;

export class Script implements Device {
  readonly name: string;
  readonly link: Link;
  readonly stored = new Set<string>();
  skew = 0;
  readonly #scene: Scene;
  #writer = "";
  #synced = false;
  #cancel = () => {};
  #waiting = false;

  constructor(scene: Scene, name: string) {
    this.name = name;
    this.link = new Link(scene.server, scene.dice);
    this.#scene = scene;
    this.#boot(scene.dice.id());
  }

  readonly mishaps = {
    crashes: () => this.#boot(this.#scene.dice.id()),
    "crashes, and reuses its numbers": () => this.#boot(this.#writer),
  };

  act(): void {
    this.#call("act", this.#scene.dice.below(2 ** 32));
    if (!this.#waiting) this.#step("sync");
  }

  receive(lines: string[]): void {
    this.#call("receive", lines);
  }

  mend(): void {}

  screens(): Screen[] {
    return [{ lines: [...this.stored], synced: this.#synced }];
  }

  boards(): object[] {
    return [this.#call("board")];
  }

  #call(method: string, ...given: unknown[]) {
    const wall = this.#scene.dice.now + this.skew;
    const { value, gained, synced } = python("device", this.name, wall, method, ...given);
    for (const line of gained) this.stored.add(line);
    this.#synced = synced;
    return value;
  }

  #boot(writer: string): void {
    this.#writer = writer;
    this.#call("boot", writer);
    this.#step("sync");
  }

  /** Runs Python's own loop as far as its next request, and carries that. */
  #step(method: "sync" | "resume", ...given: unknown[]): void {
    const { dice, server } = this.#scene;
    this.#cancel();
    const request = this.#call(method, ...given);
    this.#waiting = request !== null;
    if (!request) {
      this.#cancel = dice.after(dice.below(POLL_MS * 2), () => this.#step("sync"));
      return;
    }
    let over = false;
    const resume = (response = null) => over || this.#step("resume", response);
    const cancel = dice.after(DEADLINE_MS, resume);
    this.#cancel = () => {
      over = true;
      cancel();
    };
    this.link.ask(() => server.sync("", server.incident, request), resume, resume);
  }
}
