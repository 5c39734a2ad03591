/**
 * Which logs are one incident.
 *
 * Each log keeps its own events. Two are joined only while each claims the other, so whoever can
 * write to one log cannot reach into a second. A joined board is the fold of all their events.
 */

import type { Event } from "../events/event.ts";

export const MOST_JOINED = 8;
const MOST_CLAIMS = 32; // each costs a look at another log
export const INCIDENT_ID = /^[a-z0-9]{8,32}$/;

/**
 * The incidents that a log says it is one with.
 *
 * No clock is asked: a separation stands until a join is recorded with it in view.
 */
export function claims(events: Event[]): string[] {
  const said = events.flatMap(({ id, envelope, body }) =>
    body?.kind === "joined" && INCIDENT_ID.test(body.incident)
      ? { ...body, id, replaces: envelope.replaces }
      : [],
  );
  const replaced = new Set(
    said.flatMap((one) => one.replaces.map((id) => `${one.incident} ${id}`)),
  );
  const heads = said.filter(({ incident, id }) => !replaced.has(`${incident} ${id}`));
  const claimed = new Set(heads.map(({ incident }) => incident));
  for (const { incident, joined } of heads) if (!joined) claimed.delete(incident);
  return [...claimed].sort().slice(0, MOST_CLAIMS);
}

/** The incident, and then those that are one with it, directly or through others. */
export function group(incident: string, claimsOf: (incident: string) => string[]): string[] {
  const found = new Set([incident]);
  for (const member of found) {
    for (const other of claimsOf(member)) if (claimsOf(other).includes(member)) found.add(other);
  }
  return [...found].slice(0, MOST_JOINED);
}
