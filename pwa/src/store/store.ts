// Everything that a device holds and does, with no DOM. A browser or a simulation supplies its
// platform.

import { computed, signal } from "@preact/signals";
import type { Credentials, JoinRequest } from "../generated/api.ts";
import { type Board, type Profile, readProfile } from "../generated/board.ts";
import { DEFAULT_PROFILE } from "../generated/default-profile.ts";
import { isRevocation, LinkError, WRONG_ANSWER } from "../link/errors.ts";
import { attempt } from "../link/loop.ts";
import type { LinkStatus } from "../link/status.ts";
import type { Transport } from "../link/transport.ts";
import { FiregroundError } from "../sync/errors.ts";
import type { Correction } from "../sync/replica/clock.ts";
import { Account } from "./account.ts";
import { Department } from "./department.ts";
import type { Platform, TabMessage } from "./platform.ts";
import { DEVICE, type Storage } from "./storage.ts";
import { type ClockSetting, DeviceTime } from "./time.ts";
import { NO_STORAGE, REVOKED, STORAGE_LOST, saveFailed, skewed, Troubles } from "./troubles.ts";
import type { Session } from "./types.ts";

const CLOCK = "clock";
const CALL_MS = 60_000; // reports and imports take longer than a sync
const NOTICEABLE_SKEW_MS = 120_000;
const LOSS_SHOWN_MS = 10 * 60_000;
const NO_LINK: LinkStatus = { state: "sending", unsent: 0, syncedAt: null, offlineSince: null };

export class Store {
  readonly account: Account;
  readonly time: DeviceTime;
  readonly raised = new Troubles();
  /** The key of the unit that this device rides on. The incidents that it is on are watched. */
  readonly ownUnit = signal<string | null>(null);
  readonly #platform: Platform;
  readonly #transport: Transport;
  readonly #department = signal<Department | null>(null);
  #storage: Storage;
  #tellTabs: (message: TabMessage) => void = () => {};
  #queue: Promise<unknown> = Promise.resolve();

  readonly settings = computed(() => this.#department.value?.settings.value ?? {});
  readonly incidents = computed(() => this.#department.value?.catalogue.incidents.value ?? []);
  readonly watched = computed(() => this.#department.value?.watchlist.sessions.value ?? []);
  readonly link = computed(() => this.#department.value?.link.value ?? NO_LINK);
  readonly onScene = computed(() => {
    const { address, unrecognized } = this.#department.value?.onScene ?? {};
    return { address: address?.value ?? null, stranger: unrecognized?.value ?? false };
  });
  /** True while an incident is open in this tab. */
  readonly hasOpenIncident = computed(() => this.#department.value?.hasOpenIncident.value ?? false);

  readonly troubles = computed(() => {
    const offset = this.time.offset.value;
    return [
      ...(this.account.revoked.value ? [REVOKED] : []),
      ...this.raised.all.value,
      ...(this.#department.value?.troubles.value ?? []),
      ...(Math.abs(offset) >= NOTICEABLE_SKEW_MS ? [skewed(offset)] : []),
    ];
  });

  /** A profile that this build cannot read must not stop an incident from being started. */
  readonly profile = computed((): Profile => {
    const { profile } = this.settings.value;
    try {
      return profile ? readProfile(profile) : DEFAULT_PROFILE;
    } catch {
      return DEFAULT_PROFILE;
    }
  });

  constructor(platform: Platform) {
    this.#platform = platform;
    this.#storage = platform.storage(() => void this.#rereadDisk());
    this.#transport = platform.transport(() => this.account.token);
    this.account = new Account(platform.localValues, () => this.#storage);
    this.time = new DeviceTime(platform.timers, (correction) => this.#corrected(correction));
    this.account.refusals.subscribe((count) => void (count && this.#eraseIfLost()));
  }

  /** Resolves once the disk is read. It never waits for the network. */
  async start(): Promise<void> {
    try {
      const clock = (await this.#storage.readValues(DEVICE)).get(CLOCK) as ClockSetting | undefined;
      if (clock) this.time.adopt(clock);
    } catch {
      this.#storage = new (await import("./memory.ts")).MemoryStorage();
      this.raised.raise(NO_STORAGE);
    }
    this.#tellTabs = this.#platform.tabs((message) => this.#fromTab(message));
    this.time.tick();
    await this.#rereadDisk();
  }

  /**
   * Restarts the link and rereads the disk. After sleep or a new network, neither can be trusted.
   */
  async wake(): Promise<void> {
    this.time.tick();
    this.#department.peek()?.restart();
    await this.#rereadDisk();
  }

  /** Stops the clock and the link until the next `wake`. */
  sleep(): void {
    this.time.stop();
    this.#department.peek()?.stop();
  }

  async join(request: JoinRequest): Promise<void> {
    const sentWall = this.time.wall();
    const credentials = (await this.#send("POST", "/join", request)) as Credentials | undefined;
    if (typeof credentials?.token !== "string") throw new LinkError(WRONG_ANSWER);
    this.time.correct(credentials.now, sentWall);
    await this.#enqueue(async () => {
      this.#department.peek()?.stop();
      await this.account.adopt(credentials).catch((error) => this.raised.raise(saveFailed(error)));
      await this.#loadDepartment();
    });
    this.#tellTabs({ type: "joined" });
  }

  async call<T>(method: string, path: string, body?: unknown): Promise<T> {
    try {
      return (await this.#send(method, path, body)) as T;
    } catch (error) {
      if (isRevocation(error)) this.account.revoke();
      throw error;
    }
  }

  async openIncident(id: string): Promise<Session> {
    const department = this.#department.peek();
    if (!department) throw new FiregroundError("Join a department first.");
    return department.open(id).catch(() => {
      throw new FiregroundError("This device could not read the incident. Reopen the app.");
    });
  }

  /** Keeps watch over an incident for as long as it is working, even after a restart. */
  watch(id: string): void {
    this.#department.peek()?.watchlist.add(id);
  }

  boardOf(id: string): Board | undefined {
    return this.#department.value?.boardOf(id);
  }

  async startIncident({ type, drill }: { type: string; drill?: boolean }): Promise<string> {
    if (this.account.identity.peek()?.device.incident) {
      throw new FiregroundError(
        "This device was invited to one incident, and cannot start another.",
      );
    }
    const session = await this.openIncident(this.#platform.randomId());
    try {
      const { zone } = this.#platform;
      await session.record({ do: "start", profile: this.profile.peek(), type, zone, drill });
      return session.id;
    } finally {
      session.close();
    }
  }

  /** If it fails, the next refusal starts it again, and one comes every minute. */
  #eraseIfLost(): void {
    const department = this.#department.peek();
    const inTurn = this.#enqueue.bind(this);
    import("./lost.ts")
      .then((lost) =>
        lost.eraseIfLost(department, this.account, this.#storage, this.#platform, inTurn),
      )
      .catch(() => {});
  }

  #send(method: string, path: string, body: unknown): Promise<unknown> {
    const request = (signal: AbortSignal) => this.#transport.call(method, path, body, signal);
    return attempt(this.#platform.timers, request, { ms: CALL_MS });
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work).catch((error) => this.raised.raise(saveFailed(error)));
    this.#queue = done;
    return done;
  }

  #rereadDisk(): Promise<void> {
    return this.#enqueue(async () => {
      const intact = await this.account.read();
      if (!intact && !this.#storage.volatile) {
        this.raised.raise(STORAGE_LOST);
        this.#platform.timers.after(LOSS_SHOWN_MS, () => this.raised.clear(STORAGE_LOST.id));
      }
      await this.#loadDepartment();
    });
  }

  /** Brings the department in line with the credentials, and with the disk. */
  async #loadDepartment(): Promise<void> {
    const id = this.account.identity.peek()?.department.id;
    if (!id) return;
    let department = this.#department.peek();
    if (department?.id !== id) {
      department?.stop(); // its events stay on the disk, for when the device returns
      department = new Department(id, {
        account: this.account,
        storage: this.#storage,
        time: this.time,
        platform: this.#platform,
        troubles: this.raised,
        ownUnit: this.ownUnit,
        tellTabs: (message) => this.#tellTabs(message),
      });
      this.#department.value = department;
    }
    const { token } = this.account;
    await department.read().finally(() => department.connect(token));
  }

  #corrected(correction: Correction): void {
    const { setting } = this.time;
    this.#storage.writeValue(DEVICE, CLOCK, setting).catch(() => {});
    this.#tellTabs({ type: "clock", setting });
    this.#department.peek()?.mendTimes(correction);
  }

  #fromTab(message: TabMessage): void {
    const department = this.#department.peek();
    if (message.type === "joined") void this.#rereadDisk();
    else if (message.type === "clock") this.time.adopt(message.setting);
    else if (message.department === department?.id) department.fromTab(message).catch(() => {});
  }
}
