/** The log, as an officer reads it. Every tap is in it: an undone entry is marked so. */

import type { Body, LogLine, Profile } from "../../generated/board.ts";
import { stamp } from "../board/reader.ts";
import { kindOf } from "../events/body.ts";
import { within } from "../lists.ts";
import { type Entry, earliest, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import { describe } from "../subjects/all.ts";

type Telling = Pick<LogLine, "kind" | "sentence" | "units" | "undoable">;
type Ref = { key: string; agency?: string } | null;
type Naming = { unit?: Ref; source?: Ref; to?: Ref; relieved?: Ref; units?: Ref[] };

const UNREADABLE: Telling = {
  kind: "unreadable",
  sentence: "An entry that needs a newer Fireground to read",
  units: [],
  undoable: false,
};

export function logLines(facts: Facts, profile: Profile, newest = Infinity): LogLine[] {
  const unreadable = facts.unreadable.map(
    (event): Entry<null> => ({
      event,
      id: event.id,
      body: null,
      time: event.envelope.at,
      undone: false,
      doubted: false,
    }),
  );
  const taps: Entry<Body | null>[] = facts.entries.filter(({ body }) => !kindOf(body).automatic);
  const entries = taps.concat(unreadable);
  const tellings = new Map<Body | null, Telling>(); // events read from a snapshot share bodies
  const tell = (body: Body | null) => telling(facts, profile, body);
  return entries
    .sort(order)
    .slice(-newest)
    .map((entry) => line(entry, within(tellings, entry.body, tell)));
}

function telling(facts: Facts, profile: Profile, body: Body | null): Telling {
  if (!body) return UNREADABLE;
  let sentence = describe(body, profile);
  const id = body.kind === "undone" ? body.events.at(-1) : body.kind === "retimed" && body.event;
  const targets = id ? facts.find(id) : [];
  if (targets.length) sentence += `: ${describe(earliest(targets).body, profile)}`;
  return { kind: body.kind, sentence, units: unitsOf(body), undoable: kindOf(body).undoable };
}

function unitsOf(body: Body): string[] {
  const { unit, source, to, relieved, units = [] } = body as Naming;
  const keys = [];
  for (const ref of [unit, source, to, relieved, ...units]) {
    if (ref?.agency !== undefined) keys.push(ref.key);
  }
  return keys;
}

function line(entry: Entry, { kind, sentence, units, undoable }: Telling): LogLine {
  const { at, settles } = entry.event.envelope;
  return {
    stamp: stamp(entry),
    recorded_at: at,
    kind,
    sentence: settles ? `Settled: ${sentence}` : sentence,
    units,
    undone: entry.undone,
    undoable: undoable && !entry.undone,
  };
}
