// Who this device is. It is kept in two places, so that losing either does not lock it out.

import { computed, signal } from "@preact/signals";
import type { Credentials, Identity } from "../generated/api.ts";
import type { Membership } from "../link/contact.ts";
import { DEVICE, type Storage } from "./storage.ts";
import type { Surroundings } from "./surroundings.ts";

const NOTE = "credentials";
const LONGEST_LABEL = 200;

export class Account implements Membership {
  readonly identity = signal<Identity | null>(null);
  /** A revoked device may still record: what it records is sent once it has joined again. */
  readonly canWrite = computed(
    () => (this.identity.value?.device.role ?? "observer") !== "observer",
  );
  readonly revoked = computed(() => this.identity.value?.device.revoked ?? false);
  token = "";
  readonly #pocket: Surroundings["pocket"];
  readonly #storage: () => Storage;

  constructor(pocket: Surroundings["pocket"], storage: () => Storage) {
    this.#pocket = pocket;
    this.#storage = storage;
  }

  readOnly(): boolean {
    return !this.canWrite.peek();
  }

  /** How the log names this device's entries. */
  author(): { by: string; device: string } {
    const { name = "", agency = "", id = "" } = this.identity.peek()?.device ?? {};
    return {
      by: (agency ? `${name} (${agency})` : name).slice(0, LONGEST_LABEL).toWellFormed(),
      device: id,
    };
  }

  /** Takes up the stored credentials. False if the storage had lost them. */
  async read(): Promise<boolean> {
    const stored = (await this.#storage().notes(DEVICE)).get(NOTE) as Credentials | undefined;
    const found = stored ?? this.#current() ?? (this.#pocket.read(NOTE) as Credentials | undefined);
    if (!found) return true;
    if (!stored)
      await this.adopt(found).catch(() => {}); // the next save reports a bad disk
    else if (found.token !== this.token) this.#use(found);
    return stored !== undefined;
  }

  async adopt(credentials: Credentials): Promise<void> {
    this.#use(credentials);
    await this.#storage().note(DEVICE, NOTE, credentials);
  }

  /** The server's latest word on this device, which may have been renamed. */
  update(identity: Identity): void {
    const held = this.#current();
    if (held?.device.id !== identity.device.id) return;
    const gist = ({ device, department }: Identity) =>
      JSON.stringify([{ ...device, last_seen_at: null }, department]);
    if (gist(held) !== gist(identity)) this.adopt({ ...held, ...identity }).catch(() => {});
  }

  revoke(): void {
    // In memory only: another tab may just have stored the credentials that replace these.
    const held = this.identity.peek();
    if (!held || held.device.revoked) return;
    this.identity.value = { ...held, device: { ...held.device, revoked: true } };
  }

  #current(): Credentials | null {
    const identity = this.identity.peek();
    return identity && { ...identity, token: this.token };
  }

  #use(credentials: Credentials): void {
    const { token, ...identity } = credentials;
    this.token = token;
    this.#pocket.write(NOTE, credentials);
    this.identity.value = identity;
  }
}
