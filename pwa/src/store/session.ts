// An open incident: its own log, and those that are joined to it, read and written as one.

import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Action } from "../generated/actions.ts";
import type { Presence } from "../generated/protocol.ts";
import { computedByValue } from "../link/by-value.ts";
import { countTaps } from "../link/channel.ts";
import type { LinkStatus } from "../link/status.ts";
import { FiregroundError } from "../sync/errors.ts";
import type { Event } from "../sync/events/event.ts";
import { Log } from "../sync/events/log.ts";
import { least } from "../sync/lists.ts";
import { Incident } from "../sync/replica/incident.ts";
import { group, MOST_JOINED } from "../sync/replica/joining.ts";
import type { Account } from "./account.ts";
import type { LoadedIncident } from "./loaded-incident.ts";
import { logsForTap } from "./tap-routing.ts";
import type { Session } from "./types.ts";

const WORST_FIRST = ["revoked", "offline", "sending", "synced"] as const;

export interface SessionServices {
  account: Account;
  /** Loads an incident and keeps it in memory until it is given to `release`. */
  acquire(id: string): Promise<LoadedIncident>;
  release(loaded: LoadedIncident): void;
  /** The incidents that a log says it is joined to, without loading it. It subscribes. */
  claims(id: string): string[];
}

export async function openSession(id: string, services: SessionServices): Promise<Session> {
  const root = await services.acquire(id);
  const { members, ready, close } = openJoinedLogs(root, services);
  await ready(); // half a board must not be shown while the rest is read from the disk
  const whole = foldTogether(members);
  const { account } = services;
  const writing = <T>(write: () => Promise<T>): Promise<T> =>
    account.readOnly()
      ? Promise.reject(new FiregroundError("This device can watch, but not record."))
      : write();
  const joined = () => ({
    incident: whole.peek().incident,
    logsFor(tap: Event[]) {
      const logs = members.peek().map(({ storedLog }) => storedLog);
      // The server may not yet know of the join, and would take nothing else from a guest.
      const own = logs.filter((one) => one.id === account.identity.peek()?.device.incident);
      return [...new Set([...own, ...logsForTap(tap, logs, (one) => one.replica.incident.facts)])];
    },
  });
  const record = (action: Action, happened?: number) =>
    root.storedLog.record(action, happened, action.do === "join" ? undefined : joined);
  return {
    id,
    board: computed(() => whole.value.incident.board),
    get incident() {
      return whole.peek().incident;
    },
    get log() {
      return whole.peek().log;
    },
    logs: computed(() => members.value.map(({ storedLog }) => storedLog)),
    link: computedByValue(() => worstStatus(members.value)),
    devices: computedByValue(() =>
      latestPerDevice(members.value.flatMap((one) => one.devices.value)),
    ),
    station: root.storedLog.station,
    record: (action, happened) => writing(() => record(action, happened)),
    receive: (lines, via) => writing(() => root.storedLog.receive(lines, via)),
    arrival: (event) =>
      members
        .peek()
        .map(({ storedLog }) => storedLog.arrival(event))
        .find(Boolean),
    confirmed: (eventId) => members.value.some((one) => one.shownChannel.value.confirmed(eventId)),
    close,
  };
}

/** Keeps open every log that this device or a server knows to be joined to the root. */
function openJoinedLogs(root: LoadedIncident, services: SessionServices) {
  const { id } = root.storedLog;
  const loaded = signal(new Map([[id, root]]));
  const opening = new Map([[id, Promise.resolve<LoadedIncident | null>(root)]]);
  const ids = computedByValue(() =>
    group(id, (one) => loaded.value.get(one)?.storedLog.claims.value ?? []),
  );
  const members = computed(() => ids.value.flatMap((one) => loaded.peek().get(one) ?? []));
  const wanted = computedByValue(() => {
    const here = group(
      id,
      (one) => loaded.value.get(one)?.storedLog.claims.value ?? services.claims(one),
    );
    return [...new Set([...here, ...members.value.flatMap((one) => one.joinedElsewhere.value)])];
  });

  const keep = (kept: string[]) => {
    for (const [one, loading] of opening) {
      if (kept.includes(one)) continue;
      opening.delete(one);
      const present = loaded.peek().get(one);
      loaded.value = new Map([...loaded.peek()].filter(([other]) => other !== one));
      if (present) services.release(present);
      else void loading.then((late) => late && services.release(late));
    }
    for (const one of kept.filter((other) => !opening.has(other))) {
      const loading: Promise<LoadedIncident | null> = services.acquire(one).then(
        (acquired) => {
          if (opening.get(one) === loading)
            loaded.value = new Map(loaded.peek()).set(one, acquired);
          return acquired;
        },
        () => null,
      );
      opening.set(one, loading);
    }
  };
  const stop = effect(() => {
    const kept = wanted.value.slice(0, MOST_JOINED);
    untracked(() => keep(kept));
  });
  return {
    members,
    ready: () => Promise.all(opening.values()),
    close() {
      stop();
      keep([]);
    },
  };
}

/** Folds the events of all the logs as one. It starts again when a log is joined or separated. */
function foldTogether(members: ReadonlySignal<LoadedIncident[]>) {
  const fresh = computed(() => ({
    logs: members.value.map(({ storedLog }) => ({ storedLog, taken: 0 })),
    log: new Log(),
    incident: new Incident(),
  }));
  return computed(() => {
    const { logs, log, incident } = fresh.value;
    for (const one of logs) {
      const size = one.storedLog.size.value;
      if (logs.length === 1)
        return { log: one.storedLog.log, incident: one.storedLog.replica.incident };
      const added = log.add(one.storedLog.log.events.slice(one.taken, size));
      if (added.length) incident.add(added);
      one.taken = size;
    }
    return { log, incident };
  });
}

function worstStatus(members: LoadedIncident[]): LinkStatus {
  const each = members.map((one) => one.status.value);
  const times = each.map(({ syncedAt }) => syncedAt);
  return {
    state: WORST_FIRST.find((state) => each.some((one) => one.state === state)) ?? "sending",
    unsent: countTaps(members.flatMap((one) => one.shownChannel.value.unsent.value)),
    syncedAt: times.includes(null) ? null : least(times as number[]),
    offlineSince: least(each.flatMap(({ offlineSince }) => offlineSince ?? [])),
    ...(each.some(({ onScene }) => onScene) && { onScene: true }),
  };
}

function latestPerDevice(seen: Presence[]): Presence[] {
  const devices = new Map<string, Presence>();
  for (const one of seen) {
    const known = devices.get(one.device) ?? one;
    const [earlier, later] = one.synced_at < known.synced_at ? [one, known] : [known, one];
    // A device names its position only to the log that it opened.
    devices.set(one.device, { ...later, station: later.station || earlier.station });
  }
  return [...devices.values()];
}
