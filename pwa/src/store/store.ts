// The whole device, with no DOM: a browser or a simulation supplies its surroundings.

import { computed, signal } from "@preact/signals";
import type { Credentials, JoinRequest } from "../generated/api.ts";
import { type Board, type Profile, readProfile } from "../generated/board.ts";
import { DEFAULT_PROFILE } from "../generated/default-profile.ts";
import { isRevocation, LinkError, WRONG_ANSWER } from "../link/errors.ts";
import { attempt } from "../link/loop.ts";
import type { LinkStatus } from "../link/status.ts";
import type { Transport } from "../link/transport.ts";
import type { Correction } from "../sync/clock.ts";
import { FiregroundError } from "../sync/errors.ts";
import { Account } from "./account.ts";
import { Department } from "./department.ts";
import { MemoryStorage } from "./memory.ts";
import { DEVICE, type Storage } from "./storage.ts";
import type { Surroundings, TabMessage } from "./surroundings.ts";
import { DeviceTime, type Setting } from "./time.ts";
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
  readonly #around: Surroundings;
  readonly #transport: Transport;
  readonly #department = signal<Department | null>(null);
  #storage: Storage;
  #tellTabs: (message: TabMessage) => void = () => {};
  #turn: Promise<unknown> = Promise.resolve();

  readonly settings = computed(() => this.#department.value?.settings.value ?? {});
  readonly incidents = computed(() => this.#department.value?.catalogue.incidents.value ?? []);
  readonly link = computed(() => this.#department.value?.link.value ?? NO_LINK);
  readonly scene = computed(() => {
    const { address, stranger } = this.#department.value?.scene ?? {};
    return { address: address?.value ?? null, stranger: stranger?.value ?? false };
  });
  /** An incident is open in this tab. */
  readonly busy = computed(() => this.#department.value?.busy.value ?? false);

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

  constructor(around: Surroundings) {
    this.#around = around;
    this.#storage = around.storage(() => void this.#catchUp());
    this.#transport = around.transport(() => this.account.token);
    this.account = new Account(around.pocket, () => this.#storage);
    this.time = new DeviceTime(around.timers, (correction) => this.#corrected(correction));
  }

  /** Resolves once the disk is read. It never waits for the network. */
  async start(): Promise<void> {
    try {
      const clock = (await this.#storage.notes(DEVICE)).get(CLOCK) as Setting | undefined;
      if (clock) this.time.adopt(clock);
    } catch {
      this.#storage = new MemoryStorage();
      this.raised.raise(NO_STORAGE);
    }
    this.#tellTabs = this.#around.tabs((message) => this.#fromTab(message));
    this.time.tick();
    await this.#catchUp();
  }

  /** After sleep or a change of network, nothing in flight can be trusted. */
  async wake(): Promise<void> {
    this.time.tick();
    this.#department.peek()?.restart();
    await this.#catchUp();
  }

  /** Until the next `wake`. */
  sleep(): void {
    this.time.stop();
    this.#department.peek()?.stop();
  }

  async join(request: JoinRequest): Promise<void> {
    const sentWall = this.time.wall();
    const credentials = (await this.#send("POST", "/join", request)) as Credentials | undefined;
    if (typeof credentials?.token !== "string") throw new LinkError(WRONG_ANSWER);
    this.time.correct(credentials.now, sentWall);
    await this.#inTurn(async () => {
      this.#department.peek()?.stop();
      await this.account.adopt(credentials).catch((error) => this.raised.raise(saveFailed(error)));
      await this.#enter();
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

  boardOf(id: string): Board | undefined {
    return this.#department.value?.boardOf(id);
  }

  async startIncident({ type, drill }: { type: string; drill?: boolean }): Promise<string> {
    if (this.account.identity.peek()?.device.incident) {
      throw new FiregroundError(
        "This device was invited to one incident, and cannot start another.",
      );
    }
    const session = await this.openIncident(this.#around.randomId());
    try {
      const { zone } = this.#around;
      await session.record({ do: "start", profile: this.profile.peek(), type, zone, drill });
      return session.id;
    } finally {
      session.close();
    }
  }

  #send(method: string, path: string, body: unknown): Promise<unknown> {
    const request = (signal: AbortSignal) => this.#transport.call(method, path, body, signal);
    return attempt(this.#around.timers, request, { ms: CALL_MS });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#turn.then(work).catch((error) => this.raised.raise(saveFailed(error)));
    this.#turn = done;
    return done;
  }

  #catchUp(): Promise<void> {
    return this.#inTurn(async () => {
      const intact = await this.account.read();
      if (!intact && !(this.#storage instanceof MemoryStorage)) {
        this.raised.raise(STORAGE_LOST);
        this.#around.timers.after(LOSS_SHOWN_MS, () => this.raised.clear(STORAGE_LOST.id));
      }
      await this.#enter();
    });
  }

  /** Brings the department in line with the credentials, and with the disk. */
  async #enter(): Promise<void> {
    const id = this.account.identity.peek()?.department.id;
    if (!id) return;
    let department = this.#department.peek();
    if (department?.id !== id) {
      department?.stop(); // its events stay on the disk, for when the device returns
      department = new Department(id, {
        account: this.account,
        storage: this.#storage,
        time: this.time,
        around: this.#around,
        troubles: this.raised,
        tellTabs: (message) => this.#tellTabs(message),
      });
      this.#department.value = department;
    }
    const { token } = this.account;
    await department.read().finally(() => department.connect(token));
  }

  #corrected(correction: Correction): void {
    const { setting } = this.time;
    this.#storage.note(DEVICE, CLOCK, setting).catch(() => {});
    this.#tellTabs({ type: "clock", setting });
    this.#department.peek()?.mendTimes(correction);
  }

  #fromTab(message: TabMessage): void {
    const department = this.#department.peek();
    if (message.type === "joined") void this.#catchUp();
    else if (message.type === "clock") this.time.adopt(message.setting);
    else if (message.department === department?.id) department.fromTab(message).catch(() => {});
  }
}
