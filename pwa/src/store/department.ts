// One department's data on this device, and the link that keeps it current.

import { computed, effect, signal, untracked } from "@preact/signals";
import type { IncidentSummary } from "../generated/api.ts";
import type { Board } from "../generated/board.ts";
import { Contact } from "../link/contact.ts";
import { Endpoint } from "../link/endpoint.ts";
import { Scene } from "../link/scene.ts";
import type { LinkStatus } from "../link/status.ts";
import type { Correction } from "../sync/clock.ts";
import { group } from "../sync/joining.ts";
import { hexadecimal } from "../sync/log.ts";
import { Replica } from "../sync/replica.ts";
import type { Account } from "./account.ts";
import { Catalogue } from "./catalogue.ts";
import { HOME, Holding } from "./holding.ts";
import { openSession } from "./joint.ts";
import { HERE, Ledger } from "./ledger.ts";
import type { Storage } from "./storage.ts";
import type { Surroundings, TabMessage } from "./surroundings.ts";
import type { DeviceTime } from "./time.ts";
import { entriesRefused, syncRefused, type Troubles } from "./troubles.ts";
import type { Session, Trouble } from "./types.ts";

const SETTINGS = "settings";
const STATION = "station/";

export interface Services {
  account: Account;
  storage: Storage;
  time: DeviceTime;
  around: Surroundings;
  troubles: Troubles;
  tellTabs(message: TabMessage): void;
}

export class Department {
  readonly id: string;
  readonly catalogue: Catalogue;
  readonly endpoint: Endpoint;
  readonly scene: Scene;
  readonly settings = signal<Record<string, unknown>>({});
  readonly #services: Services;
  readonly #holdings = signal<Holding[]>([]);
  readonly #loading = new Map<string, Promise<Holding>>();
  readonly #entering: string[] = [];
  readonly #stations = new Map<string, string | null>();
  readonly #live = signal<string[]>([]);
  // Its own copy: these events must never travel under another department's token.
  #token = "";

  readonly link = computed((): LinkStatus => {
    const [home, nearby] = [this.endpoint.status.value, this.scene.endpoint.status];
    return this.scene.standsIn(home, nearby) ? { ...nearby.value, onScene: true } : home;
  });

  readonly busy = computed(() => this.#holdings.value.some((one) => one.sessions.value > 0));

  readonly troubles = computed((): Trouble[] => {
    const objection = this.#holdings.value.map((one) => one.channel.objection.value).find(Boolean);
    const refusals = this.#holdings.value.flatMap(({ ledger, channel }) =>
      channel.refusals.length ? [entriesRefused(ledger.id, channel.refusals)] : [],
    );
    return objection ? [syncRefused(objection), ...refusals] : refusals;
  });

  constructor(id: string, services: Services) {
    const { account, storage, time, around, tellTabs } = services;
    this.id = id;
    this.#services = services;
    this.catalogue = new Catalogue(id, storage, () => this.#invitedTo());
    this.endpoint = new Endpoint({
      transport: around.transport(() => this.#token),
      timers: around.timers,
      contact: new Contact(HOME, time, account),
      membership: account,
      readers: {
        me: (identity) => account.update(identity),
        incidents: (list) => this.#listed(list),
        settings: ({ documents }) => {
          if (JSON.stringify(documents) === JSON.stringify(this.settings.peek())) return;
          this.settings.value = documents;
          storage.note(id, SETTINGS, documents).catch(() => {});
        },
      },
      tellTabs: (message) => tellTabs({ type: "live", department: id, message }),
    });
    this.scene = new Scene({
      department: id,
      timers: around.timers,
      time,
      membership: account,
      token: () => this.#token,
      transport: around.transport,
      addresses: around.addresses ?? signal([]),
      home: this.endpoint.status,
      listed: (list) => this.#listedNearby(list),
    });
    effect(() => this.#tidy());
    account.revoked.subscribe(() => this.restart());
  }

  /** Catches up with the disk, which other tabs write to and the browser may have emptied. */
  async read(): Promise<void> {
    const { storage } = this.#services;
    const [notes, sizes] = await Promise.all([storage.notes(this.id), storage.sizes(this.id)]);
    this.catalogue.read(notes);
    const documents = notes.get(SETTINGS) as Record<string, unknown> | undefined;
    if (documents && !Object.keys(this.settings.peek()).length) this.settings.value = documents;
    for (const [name, station] of notes) {
      if (name.startsWith(STATION))
        this.#stations.set(name.slice(STATION.length), station as string);
    }
    const stale = this.#holdings.peek().filter(({ ledger }) => {
      return !ledger.allSaved || ledger.size.peek() !== (sizes.get(ledger.id) ?? 0);
    });
    await Promise.all([
      ...stale.map(({ ledger }) => ledger.reconcile()),
      this.#fetch(this.catalogue.owed(sizes)),
    ]);
  }

  /** Of an incident that is live or has a sync owed. It costs no request. Subscribes. */
  boardOf(id: string): Board | undefined {
    const ledger = this.#holdings.value.find((one) => one.ledger.id === id)?.ledger;
    return ledger?.size.value ? ledger.board.value : undefined;
  }

  open(id: string): Promise<Session> {
    return openSession(id, {
      account: this.#services.account,
      enter: (one) => this.#enter(one),
      claims: (one) => this.catalogue.claims(one),
    });
  }

  async #enter(id: string): Promise<Holding> {
    this.#entering.push(id); // or it could be let go between the promise and the next line
    try {
      return (await this.#hold(id)).enter();
    } finally {
      this.#entering.splice(this.#entering.indexOf(id), 1);
    }
  }

  /** Starts the link, or starts it afresh if the device has joined again. */
  connect(token: string): void {
    if (token === this.#token) return;
    this.#token = token;
    for (const { channel, nearby } of this.#holdings.peek()) {
      channel.renew();
      nearby.renew();
    }
    this.restart();
  }

  restart(): void {
    if (this.#token !== this.#services.account.token) return;
    this.endpoint.start();
    this.scene.start();
  }

  stop(): void {
    this.endpoint.stop();
    this.scene.stop();
  }

  /** Times that the server has not yet seen were taken since the clock was last checked. */
  mendTimes(correction: Correction): void {
    for (const { ledger, channel } of this.#holdings.peek()) {
      const ours = channel.unsent.peek().filter((event) => ledger.arrival(event)?.via === HERE);
      if (ours.length) void ledger.mendTimes(correction, ours);
    }
  }

  async fromTab(message: Extract<TabMessage, { department: string }>): Promise<void> {
    if (message.type === "live") this.endpoint.stream.fromTab(message.message);
    if (message.type === "station") {
      this.#stations.set(message.incident, message.station);
      const holding = await this.#loading.get(message.incident);
      if (holding) holding.ledger.station.value = message.station;
    }
    if (message.type === "events") {
      const fromServer = message.events.every(({ via }) => via === HOME);
      if (fromServer && !this.#loading.has(message.incident)) return;
      const holding = await this.#hold(message.incident);
      const added = holding.ledger.show(message.events);
      if (fromServer) holding.channel.heard(added);
      if (added.length) holding.sync(); // the other tab may be closed before it has sent them
    }
  }

  #listed(list: IncidentSummary[]): void {
    const now = this.#services.time.now();
    this.catalogue.list(list, now);
    this.#live.value = this.catalogue.live(now);
    for (const holding of this.#holdings.peek()) {
      const theirs = this.catalogue.listed(holding.ledger.id)?.digest;
      const behind = theirs !== hexadecimal(holding.ledger.log.digest);
      if ((behind || !holding.channel.agreed) && !holding.sessions.peek()) holding.sync();
    }
    void this.#fetch([...this.#live.peek(), ...this.catalogue.differing(now)]);
  }

  #listedNearby(list: IncidentSummary[]): void {
    this.catalogue.listNearby(list);
    this.#live.value = this.catalogue.live(this.#services.time.now());
    void this.#fetch(this.#live.peek());
  }

  #invitedTo(): string | null | undefined {
    return this.#services.account.identity.peek()?.device.incident;
  }

  /** A guest's device syncs its own incident, and what is joined to it. */
  #mayReach(id: string): boolean {
    const only = this.#invitedTo();
    const listed =
      only && this.catalogue.listed(only)?.joined?.includes(id) && !this.catalogue.card(id);
    return !only || listed || group(only, (one) => this.catalogue.claims(one)).includes(id);
  }

  async #fetch(ids: string[]): Promise<void> {
    // One that cannot be read now is tried again on waking, and says so if it is opened.
    await Promise.allSettled(ids.filter((id) => this.#mayReach(id)).map((id) => this.#hold(id)));
  }

  #hold(id: string): Promise<Holding> {
    const holding = this.#loading.get(id) ?? this.#load(id);
    this.#loading.set(id, holding);
    return holding;
  }

  async #load(id: string): Promise<Holding> {
    const { account, storage, time, troubles, tellTabs, around } = this.#services;
    const where = { department: this.id, incident: id };
    const replica = new Replica({ by: "", clock: time.clock, writer: around.randomId() });
    const ledger = new Ledger([this.id, id], replica, {
      storage,
      troubles,
      author: () => account.author(),
      gained: (events) => {
        tellTabs({ type: "events", ...where, events });
        holding.sync(events[0]?.via);
      },
    });
    try {
      await ledger.reconcile();
    } catch (error) {
      this.#loading.delete(id);
      throw error;
    }
    ledger.station.value = this.#stations.get(id) ?? null;
    const holding = new Holding(ledger, this.endpoint, this.scene, this.catalogue);
    ledger.station.subscribe((station) => {
      if (station === (this.#stations.get(id) ?? null)) return;
      this.#stations.set(id, station);
      storage.note(this.id, STATION + id, station).catch(() => {});
      tellTabs({ type: "station", ...where, station });
      holding.sync();
    });
    this.#holdings.value = [...this.#holdings.peek(), holding];
    holding.sync();
    return holding;
  }

  /** Follows on the stream what is on screen or live, and lets go of what needs nothing more. */
  #tidy(): void {
    const live = this.#live.value.filter((id) => this.#mayReach(id));
    const all = this.#holdings.value;
    const open = all.filter((one) => one.sessions.value).map((one) => one.ledger.id);
    const barred = (one: Holding) =>
      !one.sessions.value && one.ledger.allSaved && !this.#mayReach(one.ledger.id);
    const done = all
      .filter((one) => (one.idle && !live.includes(one.ledger.id)) || barred(one))
      .filter((one) => !this.#entering.includes(one.ledger.id));
    untracked(() => {
      const watched = [...new Set([...open, ...live])].sort();
      for (const { stream } of [this.endpoint, this.scene.endpoint]) stream.watch(watched);
      for (const holding of done) {
        holding.release();
        this.#loading.delete(holding.ledger.id);
      }
      if (done.length) this.#holdings.value = all.filter((one) => !done.includes(one));
    });
  }
}
