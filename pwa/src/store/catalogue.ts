// What the device knows of each incident without reading its events, and what follows from it:
// the list on screen, and which incidents need the link's attention.

import { computed, signal } from "@preact/signals";
import type { IncidentSummary } from "../generated/api.ts";
import type { Checkpoint } from "../link/channel.ts";
import { group } from "../sync/replica/joining.ts";
import type { Storage } from "./storage.ts";

const DAY = 86_400_000;
const LIVE_AT_ONCE = 8;
const SEARCHED_AT_ONCE = 64;
const METADATA_PREFIX = "card/";
const LISTING = "listing";

/** What is kept about one incident beside its events. The events and one sync can rebuild it. */
export interface IncidentMetadata {
  /** Its `updated_at` is when this device last gained an event. */
  summary: IncidentSummary | null;
  unsent: number;
  /** The log's size and digest when the server last had all of it. Any other size needs a sync. */
  settled: { size: number; digest: string } | null;
  /** The incidents that its log says it is joined to. */
  claims?: string[];
  /** How far it has synced with each server, by the server's name. */
  links: Record<string, Checkpoint>;
}

interface Listing {
  at: number;
  incidents: IncidentSummary[];
}

export class Catalogue {
  readonly #department: string;
  readonly #storage: Storage;
  readonly #metadata = signal(new Map<string, IncidentMetadata>());
  readonly #listing = signal<Listing>({ at: 0, incidents: [] });
  readonly #onSceneList = signal<IncidentSummary[]>([]);
  readonly #invitedTo: () => string | null | undefined;
  readonly #offered = new Set<string>();

  readonly incidents = computed(() => {
    const { at, incidents } = this.#listing.value;
    const merged = new Map([...this.#onSceneList.value, ...incidents].map((one) => [one.id, one]));
    for (const [id, { summary, unsent }] of this.#metadata.value) {
      if (summary && (unsent || summary.updated_at > at || !merged.has(id)))
        merged.set(id, summary);
    }
    return this.#mergeJoined([...merged.values()]).sort((a, b) => b.started_at - a.started_at);
  });

  constructor(department: string, storage: Storage, invitedTo: () => string | null | undefined) {
    this.#invitedTo = invitedTo;
    this.#department = department;
    this.#storage = storage;
  }

  read(values: Map<string, unknown>): void {
    const all = new Map(this.#metadata.peek());
    for (const [name, metadata] of values) {
      if (name.startsWith(METADATA_PREFIX))
        all.set(name.slice(METADATA_PREFIX.length), metadata as IncidentMetadata);
    }
    this.#metadata.value = all;
    this.#listing.value = (values.get(LISTING) as Listing | undefined) ?? this.#listing.peek();
  }

  metadata(id: string): IncidentMetadata | undefined {
    return this.#metadata.peek().get(id);
  }

  /** The incidents that this one's log says it is joined to. It subscribes the caller. */
  claims(id: string): string[] {
    return this.#metadata.value.get(id)?.claims ?? [];
  }

  listed(id: string): IncidentSummary | undefined {
    return this.#listing.peek().incidents.find((summary) => summary.id === id);
  }

  update(id: string, metadata: IncidentMetadata): void {
    if (JSON.stringify(metadata) === JSON.stringify(this.metadata(id))) return;
    this.#metadata.value = new Map(this.#metadata.peek()).set(id, metadata);
    this.#save(METADATA_PREFIX + id, metadata);
  }

  forget(id: string): Promise<void> {
    this.#metadata.value = new Map([...this.#metadata.peek()].filter(([other]) => other !== id));
    return this.#storage.eraseValue(this.#department, METADATA_PREFIX + id);
  }

  setList(incidents: IncidentSummary[], at: number): void {
    this.#listing.value = { at, incidents };
    this.#save(LISTING, { at, incidents });
  }

  setOnSceneList(incidents: IncidentSummary[]): void {
    this.#onSceneList.value = incidents;
  }

  /** The working incidents that an officer may be sent to, which must open with no signal. */
  live(now: number): string[] {
    return this.#working(now).slice(0, LIVE_AT_ONCE);
  }

  /** The working incidents that have never been read here, any of which may have this unit. */
  unread(now: number): string[] {
    return this.#working(now)
      .slice(0, SEARCHED_AT_ONCE)
      .filter((id) => !this.metadata(id));
  }

  #working(now: number): string[] {
    const ids = [...this.#listing.peek().incidents, ...this.#onSceneList.peek()]
      .filter((one) => !one.terminated && now - one.updated_at < DAY)
      .sort((a, b) => b.updated_at - a.updated_at)
      .flatMap((one) => [one.id, ...(one.joined ?? [])]);
    return [...new Set(ids)];
  }

  /** The incidents with events that the server has not confirmed. */
  unconfirmed(sizes: Map<string, number>): string[] {
    return [...sizes]
      .filter(([id, size]) => this.metadata(id)?.settled?.size !== size)
      .map(([id]) => id);
  }

  /** The incidents whose log differs on the server, or that a restored server no longer lists. */
  differing(now: number): string[] {
    const listed = new Map(this.#listing.peek().incidents.map((one) => [one.id, one.digest]));
    const found = [];
    for (const [id, { summary, settled }] of this.#metadata.peek()) {
      if (listed.has(id)) {
        this.#offered.delete(id);
        if (listed.get(id) !== settled?.digest) found.push(id);
      } else if (summary && now - summary.updated_at < 30 * DAY && !this.#offered.has(id)) {
        this.#offered.add(id); // only once, since it may just be too old to be listed
        found.push(id);
      }
    }
    return found;
  }

  /** Lists joined logs as one incident, under the first to have started or a guest's own. */
  #mergeJoined(summaries: IncidentSummary[]): IncidentSummary[] {
    const own = ({ id }: IncidentSummary) => Number(id === this.#invitedTo());
    const waiting = new Map(
      summaries
        .sort((a, b) => own(b) - own(a) || a.started_at - b.started_at)
        .map((one) => [one.id, one]),
    );
    const listed = [];
    for (const [id, one] of waiting) {
      // The server's list of joins is used only for logs that this device does not have.
      const unheld = (one.joined ?? []).filter(
        (other) => !this.metadata(id) || !this.metadata(other),
      );
      const ids = [...group(id, (other) => this.claims(other)), ...unheld];
      const parts = ids.flatMap((other) => waiting.get(other) ?? []);
      for (const other of ids) waiting.delete(other);
      listed.push({
        ...one,
        name: parts.find(({ name }) => name)?.name ?? "",
        address: parts.find(({ address }) => address)?.address ?? "",
        terminated: parts.every(({ terminated }) => terminated),
      });
    }
    return listed;
  }

  #save(name: string, value: unknown): void {
    // Losing this costs one more sync. A bad disk is reported when an event cannot be saved.
    this.#storage.writeValue(this.#department, name, value).catch(() => {});
  }
}
