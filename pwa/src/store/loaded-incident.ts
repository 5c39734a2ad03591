// An incident that is in memory, because it is on screen, watched or live, or needs a sync. It ties
// the incident's stored log to its channels, and keeps its metadata in the catalogue current.

import { computed, effect, signal } from "@preact/signals";
import type { IncidentSummary } from "../generated/api.ts";
import type { Channel } from "../link/channel.ts";
import type { Endpoint } from "../link/endpoint.ts";
import { ON_SCENE_SERVER, type OnSceneLink } from "../link/on-scene.ts";
import type { LinkStatus } from "../link/status.ts";
import { detail } from "../sync/board/readings.ts";
import { hexadecimal } from "../sync/events/log.ts";
import { isUrgent } from "../sync/exchange.ts";
import type { Catalogue, IncidentMetadata } from "./catalogue.ts";
import type { StoredLog } from "./stored-log.ts";

export const MAIN_SERVER = "server";

export class LoadedIncident {
  readonly storedLog: StoredLog;
  readonly mainChannel: Channel;
  /** The channel to the on-scene server. */
  readonly onSceneChannel: Channel;
  readonly sessions = signal(0);
  /** How many of the watchlist's sessions hold it. Those do not make it open. */
  readonly watchers = signal(0);
  readonly #endpoint: Endpoint;
  readonly #onScene: OnSceneLink;
  readonly #catalogue: Catalogue;
  readonly #stopCataloguing: () => void;

  /**
   * The channel whose status is shown: the main server's, unless only the laptop can be reached.
   */
  readonly shownChannel = computed(() =>
    this.#onScene.standsIn(this.mainChannel.status.value, this.onSceneChannel.status)
      ? this.onSceneChannel
      : this.mainChannel,
  );
  readonly status = computed((): LinkStatus => {
    const status = this.shownChannel.value.status.value;
    return this.shownChannel.value === this.onSceneChannel ? { ...status, onScene: true } : status;
  });
  readonly joinedElsewhere = computed(() =>
    [this.mainChannel, this.onSceneChannel]
      .flatMap(({ joined }) => joined.value)
      .filter((id) => this.storedLog.claims.value.includes(id)),
  );
  /**
   * When each other device last synced. Screens take a later sync by Command to mean that Command
   * has a Mayday, so a second server counts only once it has every urgent event.
   */
  readonly devices = computed(() => {
    const informed = [this.mainChannel, this.onSceneChannel].filter(
      (one) =>
        one.devices.value.length &&
        (one === this.shownChannel.value || !one.unsent.value.some(isUrgent)),
    );
    return informed.flatMap((one) => {
      const skew = one === this.onSceneChannel ? this.#onScene.skew : 0;
      return one.devices.value.map((seen) => ({ ...seen, synced_at: seen.synced_at + skew }));
    });
  });

  constructor(
    storedLog: StoredLog,
    endpoint: Endpoint,
    onScene: OnSceneLink,
    catalogue: Catalogue,
  ) {
    this.storedLog = storedLog;
    this.#endpoint = endpoint;
    this.#catalogue = catalogue;
    this.mainChannel = endpoint.attach(
      storedLog,
      catalogue.metadata(storedLog.id)?.links[MAIN_SERVER],
    );
    this.#onScene = onScene;
    this.onSceneChannel = onScene.endpoint.attach(storedLog);
    this.#stopCataloguing = effect(() => {
      if (storedLog.size.value) catalogue.update(storedLog.id, this.#metadata());
    });
  }

  /** True if it is neither on screen nor watched, is fully saved, and has nothing more to sync. */
  get idle(): boolean {
    return (
      !this.sessions.value &&
      !this.watchers.value &&
      this.mainChannel.agreed &&
      !this.mainChannel.due &&
      this.storedLog.allSaved
    );
  }

  /** Syncs with each server, except the named one, which has just supplied the new events. */
  sync(except?: string): void {
    if (except !== MAIN_SERVER) this.#endpoint.sync(this.mainChannel);
    if (except !== ON_SCENE_SERVER) this.#onScene.endpoint.sync(this.onSceneChannel);
  }

  release(): void {
    this.#stopCataloguing();
    this.#endpoint.detach(this.mainChannel);
    this.#onScene.endpoint.detach(this.onSceneChannel);
  }

  /** Counts one more session that shows it, until `removeSession`. */
  addSession(): void {
    this.#countSessions(+1);
  }

  removeSession(): void {
    this.#countSessions(-1);
  }

  #countSessions(change: number): void {
    const before = this.sessions.peek();
    const after = before + change;
    if (!before || !after) {
      this.#endpoint.setOpen(this.mainChannel, after > 0);
      this.#onScene.endpoint.setOpen(this.onSceneChannel, after > 0);
    }
    this.sessions.value = after;
  }

  #metadata(): IncidentMetadata {
    const { storedLog, mainChannel } = this;
    const old = this.#catalogue.metadata(storedLog.id);
    const { unsent } = mainChannel.status.value;
    const settled =
      mainChannel.agreed && !mainChannel.refusals.length && storedLog.allSaved
        ? { size: storedLog.size.value, digest: hexadecimal(storedLog.log.digest) }
        : (old?.settled ?? null);
    // To save folding it, an incident that is not on screen keeps the server's summary.
    const listed = this.#catalogue.listed(storedLog.id);
    const ours = !listed || listed.joined?.length || unsent > 0 || this.sessions.value > 0;
    return {
      summary: ours ? this.#summary(settled?.digest ?? "") : (old?.summary ?? listed),
      unsent,
      settled,
      ...(storedLog.claims.value.length > 0 && { claims: storedLog.claims.value }),
      links: { ...old?.links, [MAIN_SERVER]: mainChannel.checkpoint },
    };
  }

  #summary(digest: string): IncidentSummary {
    const { id, lastArrival } = this.storedLog;
    const board = this.storedLog.board.value;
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
