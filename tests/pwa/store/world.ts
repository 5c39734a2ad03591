// Real stores, on a simulated disk, link and clock, around the real exchange. A seed replays it.

import { computed, signal } from "../../../pwa/node_modules/@preact/signals/dist/signals.mjs";
import { MemoryStorage } from "../../../pwa/src/store/memory.ts";
import { Store } from "../../../pwa/src/store/store.ts";
import { SimulatedLink, SimulatedServer } from "../link/network.ts";
import { VirtualTime } from "../link/virtual-time.ts";

export class World {
  readonly time: VirtualTime;
  readonly server: SimulatedServer;

  constructor(seed = 1) {
    this.time = new VirtualTime(seed);
    this.server = new SimulatedServer(this.time);
  }

  pass(ms = 1_000): Promise<void> {
    return this.time.pass(ms);
  }

  /** A device that has joined and has the app open. */
  async device(name: string, enrolment = {}): Promise<Handset> {
    const handset = new Handset(this, name);
    await handset.openTab();
    await handset.join(enrolment);
    return handset;
  }

  /** A tablet and a phone with one incident open, and synced. */
  async fire() {
    const [tablet, phone] = [await this.device("Tablet"), await this.device("Phone")];
    const id = await tablet.store.startIncident({ type: "structure_fire" });
    const [command, division] = [await tablet.open(id), await phone.open(id)];
    await this.pass(5_000);
    return { world: this as World, server: this.server, id, tablet, phone, command, division };
  }
}

export class Handset {
  readonly link: SimulatedLink;
  disk = new MemoryStorage();
  /** What every write throws, while it is set. */
  diskFault: Error | null = null;
  skew = 0;
  /** Its links to on-scene servers, by address. */
  readonly wifi = signal<Record<string, SimulatedLink>>({});
  tabs: Tab[] = [];
  readonly localValues = new Map<string, unknown>();
  readonly world: World;
  readonly name: string;

  constructor(world: World, name: string) {
    this.world = world;
    this.name = name;
    this.link = new SimulatedLink(world.server, world.time);
  }

  get store(): Store {
    return this.tabs[0].store;
  }

  get troubles(): string[] {
    return this.store.troubles.value.map(({ title }) => title);
  }

  open(id: string) {
    return this.store.openIncident(id);
  }

  async join(enrolment = {}): Promise<void> {
    const joined = this.store.join({ code: JSON.stringify(enrolment), name: this.name });
    await this.world.pass();
    await joined;
  }

  async openTab(): Promise<Tab> {
    const tab = new Tab(this);
    this.tabs.push(tab);
    await tab.store.start();
    return tab;
  }

  /** Every tab dies where it stands, and one is opened. */
  async restart(): Promise<void> {
    for (const tab of this.tabs.splice(0)) tab.frozen = true;
    await this.openTab();
  }

  evict(): void {
    this.disk = new MemoryStorage();
    for (const tab of this.tabs) tab.dropped();
  }
}

class Tab {
  readonly store: Store;
  /** It runs no timers and hears nothing, and nobody is told. */
  frozen = false;
  dropped = () => {};
  hear = (_: unknown) => {};

  constructor(handset: Handset) {
    const { time } = handset.world;
    const after = (ms, run) => time.after(ms, () => this.frozen || run());
    const onDisk =
      (method, writes = false) =>
      async (...given) => {
        if (this.frozen) await new Promise(() => {});
        if (writes && handset.diskFault) throw handset.diskFault;
        return handset.disk[method](...given);
      };
    this.store = new Store({
      timers: { wall: () => time.now + handset.skew, random: time.random, after },
      zone: "America/New_York",
      randomId: () => Array.from({ length: 12 }, () => time.random().toString(36)[2]).join(""),
      localValues: {
        read: (name) => handset.localValues.get(name),
        write: (n, v) => handset.localValues.set(n, v),
      },
      addresses: computed(() => Object.keys(handset.wifi.value)),
      transport: (token, origin) =>
        (origin ? handset.wifi.peek()[origin] : handset.link).transport(token, () => this.frozen),
      storage: (dropped) => {
        this.dropped = dropped;
        return {
          append: onDisk("append", true),
          writeValue: onDisk("writeValue", true),
          erase: onDisk("erase", true),
          eraseValue: onDisk("eraseValue", true),
          load: onDisk("load"),
          sizes: onDisk("sizes"),
          readValues: onDisk("readValues"),
        };
      },
      tabs: (hear) => {
        this.hear = hear;
        return (message) => {
          const copy = structuredClone(message);
          for (const tab of handset.tabs) {
            if (tab !== this && !this.frozen) time.after(1, () => tab.frozen || tab.hear(copy));
          }
        };
      },
    });
  }
}

export const arrive = (unit: string) => ({ do: "arrive", unit }) as const;
export const unitsOf = (session): string[] =>
  session.board.value.units.map(({ name }) => name).sort();
