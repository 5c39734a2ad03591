/** The log, as an officer reads it. Nothing is left out: an undone entry is marked so. */

import type { Body, LogLine, Profile } from "../../generated/board.ts";
import { kindOf } from "../event.ts";
import type { Facts } from "../facts.ts";
import { type Entry, earliest, order } from "../register.ts";
import { stamp } from "./reader.ts";
import { describe } from "./sentences.ts";

const UNIT_FIELDS = ["unit", "source", "to", "relieved", "units"];

export function logLines(facts: Facts, profile: Profile, newest = Infinity): LogLine[] {
  const unreadable = facts.unreadable.map(
    (event): Entry<null> => ({
      event,
      id: event.id,
      body: null,
      time: event.envelope.at,
      undone: false,
    }),
  );
  const entries: Entry<Body | null>[] = [...facts.entries, ...unreadable];
  return entries
    .sort(order)
    .slice(-newest)
    .map((entry) => line(facts, profile, entry));
}

function line(facts: Facts, profile: Profile, entry: Entry<Body | null>): LogLine {
  const [{ body, undone }, { envelope }] = [entry, entry.event];
  let sentence = body ? describe(body, profile) : "An entry that needs a newer Fireground to read";
  const id = body?.kind === "undone" ? body.events.at(-1) : body?.kind === "retimed" && body.event;
  const targets = id ? facts.find(id) : [];
  if (targets.length) sentence += `: ${describe(earliest(targets).body, profile)}`;
  const fields = (body ?? {}) as Record<string, { key: string; agency?: string } | null>;
  const named = UNIT_FIELDS.flatMap((field) => fields[field] ?? []);
  return {
    stamp: stamp(entry),
    recorded_at: envelope.at,
    kind: body?.kind ?? "unreadable",
    sentence: envelope.settles ? `Settled: ${sentence}` : sentence,
    units: named.filter((ref) => ref.agency !== undefined).map((unit) => unit.key),
    undone,
    undoable: body !== null && kindOf(body).undoable && !undone,
  };
}
