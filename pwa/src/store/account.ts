// Who this device is. It is kept in two places, so that losing either does not lock it out.

import { computed, signal } from "@preact/signals";
import type { Credentials, Identity } from "../generated/api.ts";
import type { Membership } from "../link/monitor.ts";
import type { Platform } from "./platform.ts";
import { DEVICE, type Storage } from "./storage.ts";

const VALUE_NAME = "credentials";
const LONGEST_LABEL = 200;

export class Account implements Membership {
  readonly identity = signal<Identity | null>(null);
  /** A revoked device may still record: what it records is sent once it has joined again. */
  readonly canWrite = computed(
    () => (this.identity.value?.device.role ?? "observer") !== "observer",
  );
  readonly revoked = computed(() => this.identity.value?.device.revoked ?? false);
  /** Goes up each time that the server turns the token down. */
  readonly refusals = signal(0);
  token = "";
  readonly #localValues: Platform["localValues"];
  readonly #storage: () => Storage;

  constructor(localValues: Platform["localValues"], storage: () => Storage) {
    this.#localValues = localValues;
    this.#storage = storage;
  }

  readOnly(): boolean {
    return !this.canWrite.peek();
  }

  /** The name and device id that go on this device's entries. */
  author(): { by: string; device: string } {
    const { name = "", agency = "", id = "" } = this.identity.peek()?.device ?? {};
    return {
      by: (agency ? `${name} (${agency})` : name).slice(0, LONGEST_LABEL).toWellFormed(),
      device: id,
    };
  }

  /** Loads the credentials. Returns false if the database had lost them and a copy was used. */
  async read(): Promise<boolean> {
    const stored = (await this.#storage().readValues(DEVICE)).get(VALUE_NAME) as
      | Credentials
      | undefined;
    const found =
      stored ?? this.#current() ?? (this.#localValues.read(VALUE_NAME) as Credentials | undefined);
    if (!found) return true;
    if (!stored)
      await this.adopt(found).catch(() => {}); // the next save reports a bad disk
    else if (found.token !== this.token) this.#use(found);
    return stored !== undefined;
  }

  async adopt(credentials: Credentials): Promise<void> {
    this.#use(credentials);
    await this.#storage().writeValue(DEVICE, VALUE_NAME, credentials);
  }

  /** Applies the server's latest description of this device, which may have been renamed. */
  update(identity: Identity): void {
    const current = this.#current();
    if (current?.device.id !== identity.device.id) return;
    const comparable = ({ device, department }: Identity) =>
      JSON.stringify([{ ...device, last_seen_at: null }, department]);
    if (comparable(current) !== comparable(identity))
      this.adopt({ ...current, ...identity }).catch(() => {});
  }

  revoke(): void {
    this.refusals.value++;
    // In memory only: another tab may just have stored the credentials that replace these.
    const current = this.identity.peek();
    if (!current || current.device.revoked) return;
    this.identity.value = { ...current, device: { ...current.device, revoked: true } };
  }

  #current(): Credentials | null {
    const identity = this.identity.peek();
    return identity && { ...identity, token: this.token };
  }

  #use(credentials: Credentials): void {
    const { token, ...identity } = credentials;
    this.token = token;
    this.#localValues.write(VALUE_NAME, credentials);
    this.identity.value = identity;
  }
}
