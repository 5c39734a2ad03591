// An open incident: its own log, and those that are joined to it, read and written as one.

import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Action } from "../generated/actions.ts";
import type { Presence } from "../generated/protocol.ts";
import { computedByValue } from "../link/by-value.ts";
import { taps } from "../link/channel.ts";
import type { LinkStatus } from "../link/status.ts";
import { FiregroundError } from "../sync/errors.ts";
import type { Event } from "../sync/event.ts";
import { Incident } from "../sync/incident.ts";
import { group, MOST_JOINED } from "../sync/joining.ts";
import { least } from "../sync/lists.ts";
import { Log } from "../sync/log.ts";
import type { Account } from "./account.ts";
import type { Holding } from "./holding.ts";
import { homes } from "./homes.ts";
import type { Session } from "./types.ts";

const WORST_FIRST = ["revoked", "offline", "sending", "synced"] as const;

export interface Shelves {
  account: Account;
  /** Opens it: call `leave` when done. */
  enter(id: string): Promise<Holding>;
  /** What a log on this device claims, without reading it. Subscribes. */
  claims(id: string): string[];
}

export async function openSession(id: string, shelves: Shelves): Promise<Session> {
  const root = await shelves.enter(id);
  const { members, loaded, close } = gather(root, shelves);
  await loaded(); // half a board must not be shown while the rest is read from the disk
  const whole = union(members);
  const { account } = shelves;
  const writing = <T>(write: () => Promise<T>): Promise<T> =>
    account.readOnly()
      ? Promise.reject(new FiregroundError("This device can watch, but not record."))
      : write();
  const among = () => ({
    incident: whole.peek().incident,
    homes(tap: Event[]) {
      const ledgers = members.peek().map(({ ledger }) => ledger);
      // The server may not yet know of the join, and would take nothing else from a guest.
      const own = ledgers.filter((one) => one.id === account.identity.peek()?.device.incident);
      return [...new Set([...own, ...homes(tap, ledgers, (one) => one.replica.incident.facts)])];
    },
  });
  const record = (action: Action, happened?: number) =>
    root.ledger.record(action, happened, action.do === "join" ? undefined : among);
  return {
    id,
    board: computed(() => whole.value.incident.board),
    get incident() {
      return whole.peek().incident;
    },
    get log() {
      return whole.peek().log;
    },
    parts: computed(() => members.value.map(({ ledger }) => ledger)),
    link: computedByValue(() => worst(members.value)),
    devices: computedByValue(() => newest(members.value.flatMap((one) => one.devices.value))),
    station: root.ledger.station,
    record: (action, happened) => writing(() => record(action, happened)),
    receive: (lines, via) => writing(() => root.ledger.receive(lines, via)),
    arrival: (event) =>
      members
        .peek()
        .map(({ ledger }) => ledger.arrival(event))
        .find(Boolean),
    confirmed: (eventId) => members.value.some((one) => one.reporting.value.confirmed(eventId)),
    close,
  };
}

/** Keeps open every log that is joined to the root, by this device's account or a server's. */
function gather(root: Holding, shelves: Shelves) {
  const { id } = root.ledger;
  const held = signal(new Map([[id, root]]));
  const opening = new Map([[id, Promise.resolve<Holding | null>(root)]]);
  const ids = computedByValue(() =>
    group(id, (one) => held.value.get(one)?.ledger.claims.value ?? []),
  );
  const members = computed(() => ids.value.flatMap((one) => held.peek().get(one) ?? []));
  const wanted = computedByValue(() => {
    const here = group(
      id,
      (one) => held.value.get(one)?.ledger.claims.value ?? shelves.claims(one),
    );
    return [...new Set([...here, ...members.value.flatMap((one) => one.joinedElsewhere.value)])];
  });

  const keep = (kept: string[]) => {
    for (const [one, holding] of opening) {
      if (kept.includes(one)) continue;
      opening.delete(one);
      const present = held.peek().get(one);
      held.value = new Map([...held.peek()].filter(([other]) => other !== one));
      if (present) present.leave();
      else void holding.then((late) => late?.leave());
    }
    for (const one of kept.filter((other) => !opening.has(other))) {
      const holding: Promise<Holding | null> = shelves.enter(one).then(
        (entered) => {
          if (opening.get(one) === holding) held.value = new Map(held.peek()).set(one, entered);
          return entered;
        },
        () => null,
      );
      opening.set(one, holding);
    }
  };
  const stop = effect(() => {
    const kept = wanted.value.slice(0, MOST_JOINED);
    untracked(() => keep(kept));
  });
  return {
    members,
    loaded: () => Promise.all(opening.values()),
    close() {
      stop();
      keep([]);
    },
  };
}

/** The fold of all their events. It grows with them, and starts again when they change. */
function union(members: ReadonlySignal<Holding[]>) {
  const fresh = computed(() => ({
    logs: members.value.map(({ ledger }) => ({ ledger, taken: 0 })),
    log: new Log(),
    incident: new Incident(),
  }));
  return computed(() => {
    const { logs, log, incident } = fresh.value;
    for (const one of logs) {
      const size = one.ledger.size.value;
      if (logs.length === 1) return { log: one.ledger.log, incident: one.ledger.replica.incident };
      const added = log.add(one.ledger.log.events.slice(one.taken, size));
      if (added.length) incident.add(added);
      one.taken = size;
    }
    return { log, incident };
  });
}

function worst(members: Holding[]): LinkStatus {
  const each = members.map((one) => one.status.value);
  const times = each.map(({ syncedAt }) => syncedAt);
  return {
    state: WORST_FIRST.find((state) => each.some((one) => one.state === state)) ?? "sending",
    unsent: taps(members.flatMap((one) => one.reporting.value.unsent.value)),
    syncedAt: times.includes(null) ? null : least(times as number[]),
    offlineSince: least(each.flatMap(({ offlineSince }) => offlineSince ?? [])),
    ...(each.some(({ onScene }) => onScene) && { onScene: true }),
  };
}

function newest(seen: Presence[]): Presence[] {
  const devices = new Map<string, Presence>();
  for (const one of seen) {
    const known = devices.get(one.device) ?? one;
    const [earlier, later] = one.synced_at < known.synced_at ? [one, known] : [known, one];
    // A device names its position only to the log that it opened.
    devices.set(one.device, { ...later, station: later.station || earlier.station });
  }
  return [...devices.values()];
}
