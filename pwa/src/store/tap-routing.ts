// Which logs of a joined board a tap is written to. Each must stand alone if the join is undone,
// so a crew's entries go wherever that crew is known. When in doubt, an entry is copied.

import type { Event } from "../sync/events/event.ts";
import { isUrgent } from "../sync/exchange.ts";
import type { Facts } from "../sync/merge/facts.ts";

/** Returns at least one of `logs`. The first of `logs` must be the one that the officer opened. */
export function logsForTap<Log>(tap: Event[], logs: Log[], factsOf: (log: Log) => Facts): Log[] {
  if (tap.some((event) => isUrgent(event) || event.body?.kind === "terminated")) return logs;
  const logsWhere = (has: (facts: Facts) => boolean) => logs.filter((log) => has(factsOf(log)));
  const anyOf = (ids: string[]) => (facts: Facts) => ids.some((id) => facts.find(id).length);

  const units = tap.flatMap(unitsNamed);
  const concerned = logsWhere(
    (facts) =>
      units.some((key) => facts.all("status").has(key) || facts.all("place").has(key)) ||
      anyOf(tap.flatMap(eventsCorrected))(facts),
  );
  if (concerned.length) return concerned;

  // One board's strategy or address must not be left on another that was joined by mistake.
  const replaced = tap.flatMap(({ envelope }) => envelope.replaces);
  const chosen = JSON.stringify(tap.find(({ envelope }) => envelope.settles)?.body);
  const hasChosenValue = (facts: Facts) =>
    replaced.some((id) => facts.find(id).some(({ body }) => JSON.stringify(body) === chosen));
  return [...logsWhere(hasChosenValue), ...logsWhere(anyOf(replaced)), ...logs].slice(0, 1);
}

function unitsNamed({ body }: Event): string[] {
  const fields = Object.values(body ?? {}).flat() as Array<{ key: string; agency?: string } | null>;
  return fields.flatMap((field) => (field?.agency === undefined ? [] : field.key));
}

function eventsCorrected({ body }: Event): string[] {
  return body?.kind === "undone" ? body.events : body?.kind === "retimed" ? [body.event] : [];
}
