// What the device knows of each incident without reading its events, and what follows from it:
// the list on screen, and which incidents need the link's attention.

import { computed, signal } from "@preact/signals";
import type { IncidentSummary } from "../generated/api.ts";
import type { Recollection } from "../link/channel.ts";
import { group } from "../sync/joining.ts";
import type { Storage } from "./storage.ts";

const DAY = 86_400_000;
const LIVE_AT_ONCE = 8;
const CARD = "card/";
const LISTING = "listing";

/** All of it can be rebuilt from the events and one sync. */
export interface Card {
  /** `updated_at` is when this device last gained an event. */
  summary: IncidentSummary | null;
  unsent: number;
  /** The log when the server last held all of it. Any other size means that a sync is owed. */
  settled: { size: number; digest: string } | null;
  /** The incidents that its log says it is one with. */
  claims?: string[];
  /** By the name of the server. */
  links: Record<string, Recollection>;
}

interface Listing {
  at: number;
  incidents: IncidentSummary[];
}

export class Catalogue {
  readonly #department: string;
  readonly #storage: Storage;
  readonly #cards = signal(new Map<string, Card>());
  readonly #listing = signal<Listing>({ at: 0, incidents: [] });
  readonly #nearby = signal<IncidentSummary[]>([]); // the on-scene server's list
  readonly #invitedTo: () => string | null | undefined;
  readonly #offered = new Set<string>();

  readonly incidents = computed(() => {
    const { at, incidents } = this.#listing.value;
    const merged = new Map([...this.#nearby.value, ...incidents].map((one) => [one.id, one]));
    for (const [id, { summary, unsent }] of this.#cards.value) {
      if (summary && (unsent || summary.updated_at > at || !merged.has(id)))
        merged.set(id, summary);
    }
    return this.#asOne([...merged.values()]).sort((a, b) => b.started_at - a.started_at);
  });

  constructor(department: string, storage: Storage, invitedTo: () => string | null | undefined) {
    this.#invitedTo = invitedTo;
    this.#department = department;
    this.#storage = storage;
  }

  read(notes: Map<string, unknown>): void {
    const cards = new Map(this.#cards.peek());
    for (const [name, card] of notes) {
      if (name.startsWith(CARD)) cards.set(name.slice(CARD.length), card as Card);
    }
    this.#cards.value = cards;
    this.#listing.value = (notes.get(LISTING) as Listing | undefined) ?? this.#listing.peek();
  }

  card(id: string): Card | undefined {
    return this.#cards.peek().get(id);
  }

  /** Subscribes. */
  claims(id: string): string[] {
    return this.#cards.value.get(id)?.claims ?? [];
  }

  listed(id: string): IncidentSummary | undefined {
    return this.#listing.peek().incidents.find((summary) => summary.id === id);
  }

  file(id: string, card: Card): void {
    if (JSON.stringify(card) === JSON.stringify(this.card(id))) return;
    this.#cards.value = new Map(this.#cards.peek()).set(id, card);
    this.#keep(CARD + id, card);
  }

  list(incidents: IncidentSummary[], at: number): void {
    this.#listing.value = { at, incidents };
    this.#keep(LISTING, { at, incidents });
  }

  listNearby(incidents: IncidentSummary[]): void {
    this.#nearby.value = incidents;
  }

  /** Those that an officer may be sent to, and that must therefore open with no signal. */
  live(now: number): string[] {
    const ids = [...this.#listing.peek().incidents, ...this.#nearby.peek()]
      .filter((one) => !one.terminated && now - one.updated_at < DAY)
      .sort((a, b) => b.updated_at - a.updated_at)
      .flatMap((one) => [one.id, ...(one.joined ?? [])]);
    return [...new Set(ids)].slice(0, LIVE_AT_ONCE);
  }

  /** Those with events that the server has not confirmed. */
  owed(sizes: Map<string, number>): string[] {
    return [...sizes]
      .filter(([id, size]) => this.card(id)?.settled?.size !== size)
      .map(([id]) => id);
  }

  /** Those that the server has more of or, restored from a backup, less of or none of. */
  differing(now: number): string[] {
    const listed = new Map(this.#listing.peek().incidents.map((one) => [one.id, one.digest]));
    const found = [];
    for (const [id, { summary, settled }] of this.#cards.peek()) {
      if (listed.has(id)) {
        this.#offered.delete(id);
        if (listed.get(id) !== settled?.digest) found.push(id);
      } else if (summary && now - summary.updated_at < 30 * DAY && !this.#offered.has(id)) {
        this.#offered.add(id); // once, for it may only be beyond the end of the list
        found.push(id);
      }
    }
    return found;
  }

  /** Joined logs are listed as the first to have started, or as a guest's own. */
  #asOne(summaries: IncidentSummary[]): IncidentSummary[] {
    const own = ({ id }: IncidentSummary) => Number(id === this.#invitedTo());
    const waiting = new Map(
      summaries
        .sort((a, b) => own(b) - own(a) || a.started_at - b.started_at)
        .map((one) => [one.id, one]),
    );
    const listed = [];
    for (const [id, one] of waiting) {
      // The server's word is needed only for logs that this device does not hold.
      const unheld = (one.joined ?? []).filter((other) => !this.card(id) || !this.card(other));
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

  #keep(name: string, value: unknown): void {
    // Losing a hint costs one more sync. A bad disk is reported when an event cannot be saved.
    this.#storage.note(this.#department, name, value).catch(() => {});
  }
}
