// An incident that is in memory: because it is on screen, is live, or has a sync owed.

import { computed, effect, signal } from "@preact/signals";
import type { IncidentSummary } from "../generated/api.ts";
import type { Channel } from "../link/channel.ts";
import type { Endpoint } from "../link/endpoint.ts";
import { SCENE, type Scene } from "../link/scene.ts";
import type { LinkStatus } from "../link/status.ts";
import { detail } from "../sync/board/readings.ts";
import { isUrgent } from "../sync/exchange.ts";
import { hexadecimal } from "../sync/log.ts";
import type { Card, Catalogue } from "./catalogue.ts";
import type { Ledger } from "./ledger.ts";

export const HOME = "server";

export class Holding {
  readonly ledger: Ledger;
  readonly channel: Channel;
  /** With the on-scene server. */
  readonly nearby: Channel;
  readonly sessions = signal(0);
  readonly #endpoint: Endpoint;
  readonly #scene: Scene;
  readonly #catalogue: Catalogue;
  readonly #stopFiling: () => void;

  /** The channel whose word is shown: the main server's, unless only the laptop can be reached. */
  readonly reporting = computed(() =>
    this.#scene.standsIn(this.channel.status.value, this.nearby.status)
      ? this.nearby
      : this.channel,
  );
  readonly status = computed((): LinkStatus => {
    const status = this.reporting.value.status.value;
    return this.reporting.value === this.nearby ? { ...status, onScene: true } : status;
  });
  readonly joinedElsewhere = computed(() =>
    [this.channel, this.nearby]
      .flatMap(({ joined }) => joined.value)
      .filter((id) => this.ledger.claims.value.includes(id)),
  );
  /** A later sync by Command is taken to mean that it has a Mayday, so that server must. */
  readonly devices = computed(() => {
    const told = [this.channel, this.nearby].filter(
      (one) =>
        one.devices.value.length &&
        (one === this.reporting.value || !one.unsent.value.some(isUrgent)),
    );
    return told.flatMap((one) => {
      const skew = one === this.nearby ? this.#scene.skew : 0;
      return one.devices.value.map((seen) => ({ ...seen, synced_at: seen.synced_at + skew }));
    });
  });

  constructor(ledger: Ledger, endpoint: Endpoint, scene: Scene, catalogue: Catalogue) {
    this.ledger = ledger;
    this.#endpoint = endpoint;
    this.#catalogue = catalogue;
    this.channel = endpoint.attach(ledger, catalogue.card(ledger.id)?.links[HOME]);
    this.#scene = scene;
    this.nearby = scene.endpoint.attach(ledger);
    this.#stopFiling = effect(() => {
      if (ledger.size.value) catalogue.file(ledger.id, this.#card());
    });
  }

  /** Nobody is looking at it, and the disk and the server both have all that they will take. */
  get idle(): boolean {
    return !this.sessions.value && this.channel.agreed && !this.channel.due && this.ledger.allSaved;
  }

  /** With each server, but for one that has just brought all that is new. */
  sync(except?: string): void {
    if (except !== HOME) this.#endpoint.sync(this.channel);
    if (except !== SCENE) this.#scene.endpoint.sync(this.nearby);
  }

  release(): void {
    this.#stopFiling();
    this.#endpoint.detach(this.channel);
    this.#scene.endpoint.detach(this.nearby);
  }

  /** It is on screen, or part of a board that is, until `leave`. */
  enter(): this {
    this.#count(+1);
    return this;
  }

  leave(): void {
    this.#count(-1);
  }

  #count(change: number): void {
    const before = this.sessions.peek();
    const after = before + change;
    if (!before || !after) {
      this.#endpoint.setOpen(this.channel, after > 0);
      this.#scene.endpoint.setOpen(this.nearby, after > 0);
    }
    this.sessions.value = after;
  }

  #card(): Card {
    const { ledger, channel } = this;
    const old = this.#catalogue.card(ledger.id);
    const { unsent } = channel.status.value;
    const settled =
      channel.agreed && !channel.refusals.length && ledger.allSaved
        ? { size: ledger.size.value, digest: hexadecimal(ledger.log.digest) }
        : (old?.settled ?? null);
    // Folding an incident that nobody is looking at is left to the server.
    const listed = this.#catalogue.listed(ledger.id);
    const ours = !listed || listed.joined?.length || unsent > 0 || this.sessions.value > 0;
    return {
      summary: ours ? this.#summary(settled?.digest ?? "") : (old?.summary ?? listed),
      unsent,
      settled,
      ...(ledger.claims.value.length > 0 && { claims: ledger.claims.value }),
      links: { ...old?.links, [HOME]: channel.recollection },
    };
  }

  #summary(digest: string): IncidentSummary {
    const { id, lastArrival } = this.ledger;
    const board = this.ledger.board.value;
    return {
      id,
      name: detail(board, "name"),
      address: detail(board, "address"),
      type: board.type,
      started_at: board.started_at ?? lastArrival,
      updated_at: lastArrival,
      terminated: board.terminated,
      drill: board.drill,
      digest,
    };
  }
}
