// One department's data on this device, and the link that keeps it current.

import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { IncidentSummary } from "../generated/api.ts";
import type { Board } from "../generated/board.ts";
import { Endpoint } from "../link/endpoint.ts";
import { ServerMonitor } from "../link/monitor.ts";
import { OnSceneLink } from "../link/on-scene.ts";
import type { LinkStatus } from "../link/status.ts";
import { hexadecimal } from "../sync/events/log.ts";
import type { Correction } from "../sync/replica/clock.ts";
import { group } from "../sync/replica/joining.ts";
import { Replica } from "../sync/replica/replica.ts";
import type { Account } from "./account.ts";
import { Catalogue } from "./catalogue.ts";
import { LoadedIncident, MAIN_SERVER } from "./loaded-incident.ts";
import type { Platform, TabMessage } from "./platform.ts";
import { openSession } from "./session.ts";
import type { Storage } from "./storage.ts";
import { StoredLog, THIS_DEVICE } from "./stored-log.ts";
import type { DeviceTime } from "./time.ts";
import { entriesRefused, syncRefused, type Troubles } from "./troubles.ts";
import type { Session, Trouble } from "./types.ts";
import { Watchlist } from "./watchlist.ts";

const SETTINGS = "settings";
const STATION = "station/";
const STREAMED_AT_ONCE = 32; // the server refuses a stream of more

/** Counts one more or one fewer of whatever keeps an incident in memory. */
type Count = (loaded: LoadedIncident) => unknown;

export interface DepartmentServices {
  account: Account;
  storage: Storage;
  time: DeviceTime;
  platform: Platform;
  troubles: Troubles;
  ownUnit: ReadonlySignal<string | null>;
  tellTabs(message: TabMessage): void;
}

export class Department {
  readonly id: string;
  readonly catalogue: Catalogue;
  readonly endpoint: Endpoint;
  readonly onScene: OnSceneLink;
  readonly watchlist: Watchlist;
  readonly settings = signal<Record<string, unknown>>({});
  readonly #services: DepartmentServices;
  readonly #loaded = signal<LoadedIncident[]>([]);
  readonly #loading = new Map<string, Promise<LoadedIncident>>();
  readonly #acquiring: string[] = [];
  readonly #stations = new Map<string, string | null>();
  readonly #live = signal<string[]>([]);
  // The department keeps its own token, so its events never travel under another department's.
  #token = "";

  readonly link = computed((): LinkStatus => {
    const [main, laptop] = [this.endpoint.status.value, this.onScene.endpoint.status];
    return this.onScene.standsIn(main, laptop) ? { ...laptop.value, onScene: true } : main;
  });

  readonly hasOpenIncident = computed(() =>
    this.#loaded.value.some((one) => one.sessions.value > 0),
  );

  readonly allSaved = () => this.#loaded.peek().every(({ storedLog }) => storedLog.allSaved);

  readonly troubles = computed((): Trouble[] => {
    const rejection = this.#loaded.value
      .map((one) => one.mainChannel.rejection.value)
      .find(Boolean);
    const refusals = this.#loaded.value.flatMap(({ storedLog, mainChannel }) =>
      mainChannel.refusals.length ? [entriesRefused(storedLog.id, mainChannel.refusals)] : [],
    );
    return rejection ? [syncRefused(rejection), ...refusals] : refusals;
  });

  constructor(id: string, services: DepartmentServices) {
    const { account, storage, time, platform, ownUnit, tellTabs } = services;
    this.id = id;
    this.#services = services;
    this.catalogue = new Catalogue(id, storage, () => this.#invitedTo());
    this.endpoint = new Endpoint({
      transport: platform.transport(() => this.#token),
      timers: platform.timers,
      monitor: new ServerMonitor(MAIN_SERVER, time, account),
      membership: account,
      readers: {
        me: (identity) => account.update(identity),
        incidents: (list) => this.#onMainList(list),
        settings: ({ documents }) => {
          if (JSON.stringify(documents) === JSON.stringify(this.settings.peek())) return;
          this.settings.value = documents;
          storage.writeValue(id, SETTINGS, documents).catch(() => {});
          this.#dropEnded();
        },
      },
      tellTabs: (message) => tellTabs({ type: "live", department: id, message }),
    });
    this.onScene = new OnSceneLink({
      department: id,
      timers: platform.timers,
      time,
      membership: account,
      token: () => this.#token,
      transport: platform.transport,
      addresses: platform.addresses ?? signal([]),
      main: this.endpoint.status,
      listed: (list) => this.#onSceneList(list),
    });
    this.watchlist = new Watchlist(id, {
      storage,
      ownUnit,
      catalogue: this.catalogue,
      now: () => time.now(),
      loaded: () => this.#loaded.value.map(({ storedLog }) => storedLog),
      mayReach: (one) => this.#mayReach(one),
      open: (one) =>
        this.#openSession(
          one,
          (loaded) => loaded.watchers.value++,
          (loaded) => loaded.watchers.value--,
        ),
    });
    effect(() => this.#streamAndUnload());
    account.revoked.subscribe(() => this.restart());
  }

  /** Catches up with the disk, which other tabs write to and the browser may have emptied. */
  async read(): Promise<void> {
    const { storage } = this.#services;
    const [values, sizes] = await Promise.all([
      storage.readValues(this.id),
      storage.sizes(this.id),
    ]);
    this.catalogue.read(values);
    const documents = values.get(SETTINGS) as Record<string, unknown> | undefined;
    if (documents && !Object.keys(this.settings.peek()).length) this.settings.value = documents;
    for (const [name, station] of values) {
      if (name.startsWith(STATION))
        this.#stations.set(name.slice(STATION.length), station as string);
    }
    this.watchlist.read(values);
    const stale = this.#loaded.peek().filter(({ storedLog }) => {
      return !storedLog.allSaved || storedLog.size.peek() !== (sizes.get(storedLog.id) ?? 0);
    });
    await Promise.all([
      ...stale.map(({ storedLog }) => storedLog.reconcile()),
      this.#loadAll(this.catalogue.unconfirmed(sizes)),
    ]);
  }

  /** The board of an incident that is already in memory. It subscribes the caller. */
  boardOf(id: string): Board | undefined {
    const storedLog = this.#loaded.value.find((one) => one.storedLog.id === id)?.storedLog;
    return storedLog?.size.value ? storedLog.board.value : undefined;
  }

  open(id: string): Promise<Session> {
    return this.#openSession(
      id,
      (loaded) => loaded.addSession(),
      (loaded) => loaded.removeSession(),
    );
  }

  #openSession(id: string, hold: Count, release: Count): Promise<Session> {
    return openSession(id, {
      account: this.#services.account,
      acquire: (one) => this.#acquire(one, hold),
      release,
      claims: (one) => this.catalogue.claims(one),
    });
  }

  async #acquire(id: string, hold: Count): Promise<LoadedIncident> {
    this.#acquiring.push(id); // so that it is not unloaded before the session is counted
    try {
      const loaded = await this.#load(id);
      hold(loaded);
      return loaded;
    } finally {
      this.#acquiring.splice(this.#acquiring.indexOf(id), 1);
    }
  }

  /** Starts the link, or starts it afresh if the device has joined again. */
  connect(token: string): void {
    if (token === this.#token) return;
    this.#token = token;
    for (const { mainChannel, onSceneChannel } of this.#loaded.peek()) {
      mainChannel.resetPeer();
      onSceneChannel.resetPeer();
    }
    this.restart();
  }

  restart(): void {
    if (this.#token !== this.#services.account.token) return;
    this.endpoint.start();
    this.onScene.start();
  }

  stop(): void {
    this.endpoint.stop();
    this.onScene.stop();
  }

  /** Corrects the times of unsent entries, which were made before the clock's error was known. */
  mendTimes(correction: Correction): void {
    for (const { storedLog, mainChannel } of this.#loaded.peek()) {
      const ours = mainChannel.unsent
        .peek()
        .filter((event) => storedLog.arrival(event)?.via === THIS_DEVICE);
      if (ours.length) void storedLog.mendTimes(correction, ours);
    }
  }

  async fromTab(message: Extract<TabMessage, { department: string }>): Promise<void> {
    if (message.type === "live") this.endpoint.stream.fromTab(message.message);
    if (message.type === "station") {
      this.#stations.set(message.incident, message.station);
      const loaded = await this.#loading.get(message.incident);
      if (loaded) loaded.storedLog.station.value = message.station;
    }
    if (message.type === "events") {
      const fromServer = message.events.every(({ via }) => via === MAIN_SERVER);
      if (fromServer && !this.#loading.has(message.incident)) return;
      const loaded = await this.#load(message.incident);
      const added = loaded.storedLog.addStored(message.events);
      if (fromServer) loaded.mainChannel.heard(added);
      if (added.length) loaded.sync(); // the other tab may be closed before it has sent them
    }
  }

  #onMainList(list: IncidentSummary[]): void {
    const now = this.#services.time.now();
    this.catalogue.setList(list, now);
    this.#live.value = this.catalogue.live(now);
    for (const loaded of this.#loaded.peek()) {
      const theirs = this.catalogue.listed(loaded.storedLog.id)?.digest;
      const behind = theirs !== hexadecimal(loaded.storedLog.log.digest);
      if ((behind || !loaded.mainChannel.agreed) && !loaded.sessions.peek()) loaded.sync();
    }
    const unread = this.#services.ownUnit.peek() ? this.catalogue.unread(now) : [];
    void this.#loadAll([...this.#live.peek(), ...this.catalogue.differing(now), ...unread]);
    this.#dropEnded();
  }

  #dropEnded(): void {
    if (!this.settings.peek().retention) return;
    import("./retention.ts")
      .then(({ dropWhenDue }) => dropWhenDue(this, this.#services, this.#token, this.#loading))
      .catch(() => {}); // what is left is tried again next time
  }

  #onSceneList(list: IncidentSummary[]): void {
    this.catalogue.setOnSceneList(list);
    this.#live.value = this.catalogue.live(this.#services.time.now());
    void this.#loadAll(this.#live.peek());
  }

  #invitedTo(): string | null | undefined {
    return this.#services.account.identity.peek()?.device.incident;
  }

  /** A guest's device syncs its own incident, and what is joined to it. */
  #mayReach(id: string): boolean {
    const only = this.#invitedTo();
    const listed =
      only && this.catalogue.listed(only)?.joined?.includes(id) && !this.catalogue.metadata(id);
    return !only || listed || group(only, (one) => this.catalogue.claims(one)).includes(id);
  }

  async #loadAll(ids: string[]): Promise<void> {
    // One that cannot be read now is tried again on waking, and says so if it is opened.
    await Promise.allSettled(ids.filter((id) => this.#mayReach(id)).map((id) => this.#load(id)));
  }

  #load(id: string): Promise<LoadedIncident> {
    const loaded = this.#loading.get(id) ?? this.#readFromDisk(id);
    this.#loading.set(id, loaded);
    return loaded;
  }

  async #readFromDisk(id: string): Promise<LoadedIncident> {
    const { account, storage, time, troubles, tellTabs, platform } = this.#services;
    const where = { department: this.id, incident: id };
    const replica = new Replica({ by: "", clock: time.clock, writer: platform.randomId() });
    const storedLog = new StoredLog([this.id, id], replica, {
      storage,
      troubles,
      author: () => account.author(),
      onNewEvents: (events) => {
        tellTabs({ type: "events", ...where, events });
        loaded.sync(events[0]?.via);
      },
    });
    try {
      await storedLog.reconcile();
    } catch (error) {
      this.#loading.delete(id);
      throw error;
    }
    storedLog.station.value = this.#stations.get(id) ?? null;
    const loaded = new LoadedIncident(storedLog, this.endpoint, this.onScene, this.catalogue);
    storedLog.station.subscribe((station) => {
      if (station === (this.#stations.get(id) ?? null)) return;
      this.#stations.set(id, station);
      storage.writeValue(this.id, STATION + id, station).catch(() => {});
      tellTabs({ type: "station", ...where, station });
      loaded.sync();
    });
    this.#loaded.value = [...this.#loaded.peek(), loaded];
    loaded.sync();
    return loaded;
  }

  /** Streams the incidents that are open, watched or live, and unloads those that are done. */
  #streamAndUnload(): void {
    const live = this.#live.value.filter((id) => this.#mayReach(id));
    const all = this.#loaded.value;
    const open = all.filter((one) => one.sessions.value).map((one) => one.storedLog.id);
    const watched = all.filter((one) => one.watchers.value).map((one) => one.storedLog.id);
    const working = (id: string) => !this.catalogue.metadata(id)?.summary?.terminated;
    const eager = live.length > 0 || watched.length > 0 || open.some(working);
    const barred = (one: LoadedIncident) =>
      !one.sessions.value &&
      !one.watchers.value &&
      one.storedLog.allSaved &&
      !this.#mayReach(one.storedLog.id);
    const done = all
      .filter((one) => (one.idle && !live.includes(one.storedLog.id)) || barred(one))
      .filter((one) => !this.#acquiring.includes(one.storedLog.id));
    untracked(() => {
      const streamed = [...new Set([...open, ...watched, ...live])]
        .slice(0, STREAMED_AT_ONCE)
        .sort();
      for (const endpoint of [this.endpoint, this.onScene.endpoint])
        endpoint.watch(streamed, eager);
      for (const loaded of done) {
        loaded.release();
        this.#loading.delete(loaded.storedLog.id);
      }
      if (done.length) this.#loaded.value = all.filter((one) => !done.includes(one));
    });
  }
}
