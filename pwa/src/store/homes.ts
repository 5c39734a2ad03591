// Which logs of a joined board a tap is written to. Each must stand alone if the join is undone,
// so a crew's entries go wherever that crew is known. In doubt it is copied, and never left out.

import type { Event } from "../sync/event.ts";
import { isUrgent } from "../sync/exchange.ts";
import type { Facts } from "../sync/facts.ts";

/** At least one of `logs`, of which the first is the one that the officer opened. */
export function homes<Log>(tap: Event[], logs: Log[], factsOf: (log: Log) => Facts): Log[] {
  if (tap.some((event) => isUrgent(event) || event.body?.kind === "terminated")) return logs;
  const holding = (has: (facts: Facts) => boolean) => logs.filter((log) => has(factsOf(log)));
  const anyOf = (ids: string[]) => (facts: Facts) => ids.some((id) => facts.find(id).length);

  const units = tap.flatMap(unitsNamed);
  const concerned = holding(
    (facts) =>
      units.some((key) => facts.all("status").has(key) || facts.all("place").has(key)) ||
      anyOf(tap.flatMap(corrected))(facts),
  );
  if (concerned.length) return concerned;

  // One board's strategy or address must not be left on another that was joined by mistake.
  const replaced = tap.flatMap(({ envelope }) => envelope.replaces);
  const chosen = JSON.stringify(tap.find(({ envelope }) => envelope.settles)?.body);
  const saidIt = (facts: Facts) =>
    replaced.some((id) => facts.find(id).some(({ body }) => JSON.stringify(body) === chosen));
  return [...holding(saidIt), ...holding(anyOf(replaced)), ...logs].slice(0, 1);
}

function unitsNamed({ body }: Event): string[] {
  const fields = Object.values(body ?? {}).flat() as Array<{ key: string; agency?: string } | null>;
  return fields.flatMap((field) => (field?.agency === undefined ? [] : field.key));
}

function corrected({ body }: Event): string[] {
  return body?.kind === "undone" ? body.events : body?.kind === "retimed" ? [body.event] : [];
}
