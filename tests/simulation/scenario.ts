// One run: a spell of faults, then some links mend while others stay cut, and then all do.

import assert from "node:assert/strict";
import { allHold, eachUnitOnce, sameBoards, syncedMeansCommitted } from "./checks.ts";
import { App, type Device, Script } from "./devices.ts";
import { Dice } from "./dice.ts";
import { Server, SOUND } from "./network.ts";
import { python } from "./python.ts";

const STEPS = 60;
// Two idle pauses and their deadlines: one to notice a rolled-back server, one to hear the result.
const PATIENCE_MS = 150_000;
const HOUR = 3_600_000;
const CUT = { ...SOUND, out: false, back: false };
const WEATHER = {
  "a sound link": SOUND,
  "a slow link": { ...SOUND, delay: 6_000 },
  "a lossy link": { ...SOUND, loss: 0.3, silent: true, delay: 1_000 },
  "a link that resets": { ...SOUND, loss: 0.4 },
  "a link that repeats": { ...SOUND, copies: 0.4, delay: 2_000 },
  "no link": CUT,
  "a stalled link": { ...CUT, silent: true },
  "a link that only sends": { ...SOUND, back: false, silent: true },
  "a link that only receives": { ...SOUND, out: false, silent: true },
};

export class Scenario {
  readonly story: string[] = [];
  readonly #dice: Dice;
  readonly #server: Server;
  readonly #began: number;
  #devices: Device[] = [];

  constructor(seed: number) {
    this.#dice = new Dice(seed);
    this.#server = new Server(this.#dice);
    this.#began = this.#dice.now;
  }

  /** Returns the digest of the events, which says whether two runs went the same way. */
  async run(): Promise<string> {
    const [dice, server] = [this.#dice, this.#server];
    await this.#assemble();
    const moves = this.#moves();
    // The app has more that can go wrong, so it has twice the turns.
    const turns = [...this.#devices, ...this.#devices.filter((device) => device instanceof App)];
    for (let step = 0; step < STEPS; step++) {
      const device = dice.pick(turns);
      dice.pick(moves)(device);
      await dice.pass(dice.pick([0, 20, 20, 300, 2_000, 8_000]));
      syncedMeansCommitted(device, server);
    }
    await dice.pass(200);
    eachUnitOnce(dice.pick(this.#devices));

    server.down = false;
    const apart = this.#devices.filter(() => dice.chance(0.4));
    for (const device of apart) device.link.weather = { ...CUT, silent: dice.chance(0.5) };
    await this.#agree(this.#devices.filter((device) => !apart.includes(device)));
    if (apart.length > 1) await this.#meet(apart[0], apart[1]);
    await this.#agree(this.#devices);
    sameBoards(this.#devices);
    return server.digest.toString(16);
  }

  async #assemble(): Promise<void> {
    const scene = { dice: this.#dice, server: this.#server };
    const apps = ["Tablet", "Phone", "Second phone"]
      .slice(0, scene.dice.pick([1, 2, 2, 3]))
      .map((name) => new App(scene, name));
    for (const app of apps) {
      await app.openTab();
      await app.join();
    }
    const started = apps[0].store.startIncident({ type: "structure_fire" });
    started.then((id) => Object.assign(scene.server, { incident: id }));
    await scene.dice.pass(70);
    await Promise.all(apps.map((app) => app.show(app.tabs[0])));
    const scripts = ["Laptop", "Second laptop"].slice(0, scene.dice.pick([1, 1, 2]));
    this.#devices = [...apps, ...scripts.map((name) => new Script(scene, name))];
  }

  /** Each run leaves some kinds of fault out, so that those it has are not drowned by the rest. */
  #moves(): Array<(device: Device) => void> {
    const [dice, server] = [this.#dice, this.#server];
    const act = (device: Device) => {
      this.#tell(`${device.name} acts`);
      device.act();
    };
    const weather = (device: Device) => {
      const [name, chosen] = dice.pick(Object.entries(WEATHER));
      this.#tell(`${device.name} has ${name}`);
      device.link.weather = chosen;
    };
    const mishap = (device: Device) => {
      const [name, befall] = dice.pick(Object.entries(device.mishaps));
      this.#tell(`${device.name} ${name}`);
      device.mend();
      befall();
    };
    const clock = (device: Device) => {
      device.skew = dice.pick([0, 90_000, HOUR, -HOUR, -24 * HOUR, 24 * 365 * HOUR]);
      this.#tell(`${device.name}'s clock is off by ${device.skew} ms`);
    };
    const carry = (device: Device) => {
      const giver = dice.pick(this.#devices);
      this.#tell(`${device.name} is handed some of ${giver.name}'s events`);
      device.receive(giver.screens()[0]?.lines.filter(() => dice.chance(0.5)) ?? []);
    };
    const outage = () => {
      server.down = !server.down && dice.chance(0.6);
      this.#tell(`the server is ${server.down ? "down" : "up"}`);
    };
    const rollBack = () => {
      this.#tell("the server is rolled back");
      server.rollBack(dice.pick([0, dice.random(), dice.random()]));
    };
    const faults = [weather, weather, weather, mishap, mishap, clock, carry, outage, rollBack];
    return [...Array(9).fill(act), ...faults.filter(() => dice.chance(0.75))];
  }

  /** These devices must come to hold, with the server, everything that any of them has stored. */
  async #agree(devices: Device[]): Promise<void> {
    const names = devices.map(({ name }) => name).join(", ");
    this.#tell(`links and disks mend for: ${names}`);
    for (const device of devices) {
      device.link.weather = SOUND;
      device.mend();
    }
    const synced = (device: Device) => device.screens().every((screen) => screen.synced);
    for (let waited = 0; waited <= PATIENCE_MS; waited += 5_000) {
      await this.#dice.pass(5_000);
      for (const device of this.#devices) syncedMeansCommitted(device, this.#server);
      if (!devices.every(synced)) continue;
      const held = new Set<string>(python("lines"));
      if (!allHold(devices, held)) continue;
      for (const { name, stored } of devices) {
        assert.ok(stored.isSubsetOf(held), `An event that ${name} had stored is lost.`);
      }
      return;
    }
    assert.fail(`With sound links, these never agreed with the server: ${names}.`);
  }

  /** Two that are cut off need no server to learn what each other holds. */
  async #meet(...pair: Device[]): Promise<void> {
    this.#tell(`${pair[0].name} meets ${pair[1].name}`);
    const lines = pair.flatMap((device) => device.screens()[0].lines);
    for (const device of pair) device.receive(lines);
    await this.#dice.pass(200);
    for (const device of pair) {
      const held = new Set(device.screens()[0].lines);
      assert.ok(
        held.isSupersetOf(new Set(lines)),
        `${device.name} did not take what was handed over.`,
      );
    }
  }

  #tell(what: string): void {
    this.story.push(`${((this.#dice.now - this.#began) / 1_000).toFixed(3).padStart(9)}  ${what}`);
  }
}
