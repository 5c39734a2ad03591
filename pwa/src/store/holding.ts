// An incident that is in memory: because it is on screen, is live, or has a sync owed.

import { effect, signal } from "@preact/signals";
import type { IncidentSummary } from "../generated/api.ts";
import type { Channel } from "../link/channel.ts";
import type { Endpoint } from "../link/endpoint.ts";
import { detail } from "../sync/board/readings.ts";
import { FiregroundError } from "../sync/errors.ts";
import { hexadecimal } from "../sync/log.ts";
import type { Account } from "./account.ts";
import type { Card, Catalogue } from "./catalogue.ts";
import type { Ledger } from "./ledger.ts";
import type { Session } from "./types.ts";

export const HOME = "server";

export class Holding {
  readonly ledger: Ledger;
  readonly channel: Channel;
  readonly sessions = signal(0);
  readonly #endpoint: Endpoint;
  readonly #catalogue: Catalogue;
  readonly #stopFiling: () => void;

  constructor(ledger: Ledger, endpoint: Endpoint, catalogue: Catalogue) {
    this.ledger = ledger;
    this.#endpoint = endpoint;
    this.#catalogue = catalogue;
    this.channel = endpoint.attach(ledger, catalogue.card(ledger.id)?.links[HOME]);
    this.#stopFiling = effect(() => {
      if (ledger.size.value) catalogue.file(ledger.id, this.#card());
    });
  }

  /** Nobody is looking at it, and the disk and the server both have all that they will take. */
  get idle(): boolean {
    return !this.sessions.value && this.channel.agreed && !this.channel.due && this.ledger.allSaved;
  }

  sync(): void {
    this.#endpoint.sync(this.channel);
  }

  release(): void {
    this.#stopFiling();
    this.#endpoint.detach(this.channel);
  }

  open(account: Account): Session {
    const { ledger, channel } = this;
    const writing = <T>(write: () => Promise<T>): Promise<T> =>
      account.readOnly()
        ? Promise.reject(new FiregroundError("This device can watch, but not record."))
        : write();
    let open = true;
    this.#count(+1);
    return {
      id: ledger.id,
      board: ledger.board,
      get incident() {
        return ledger.replica.incident;
      },
      log: ledger.log,
      link: channel.status,
      devices: channel.devices,
      station: ledger.station,
      record: (action, happened) => writing(() => ledger.record(action, happened)),
      receive: (lines, via) => writing(() => ledger.receive(lines, via)),
      arrival: (event) => ledger.arrival(event),
      confirmed: (eventId) => channel.confirmed(eventId),
      close: () => {
        if (open) this.#count(-1);
        open = false;
      },
    };
  }

  #count(change: number): void {
    const before = this.sessions.peek();
    const after = before + change;
    if (!before || !after) this.#endpoint.setOpen(this.channel, after > 0);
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
    const ours = !listed || unsent > 0 || this.sessions.value > 0;
    return {
      summary: ours ? this.#summary(settled?.digest ?? "") : (old?.summary ?? listed),
      unsent,
      settled,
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
