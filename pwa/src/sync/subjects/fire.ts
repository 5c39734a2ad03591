/** The picture of the fire: its occupants, its water supply, and the places to keep out of. */

import type {
  KeptOut,
  Occupants,
  OccupantsReported,
  Water,
  WaterReported,
} from "../../generated/board.ts";
import type { Performers } from "../board/draft.ts";
import { preferring, type Reader, stamp, topic } from "../board/reader.ts";
import type { Sentences } from "../events/body.ts";
import { favouring, first, last } from "../lists.ts";
import { standing } from "../merge/dangers.ts";
import { type Entry, latest } from "../merge/entry.ts";
import { tidy } from "../text/names.ts";
import { belowCommand, knownPosition } from "./positions.ts";

export const OCCUPANTS = { unknown: "Unknown", trapped: "Trapped", all_out: "All out" };
export const WATER = { tank: "Tank", secured: "Secured", lost: "Lost" };

export const sentences = {
  occupants_reported: ({ value, where }) =>
    `Occupants: ${OCCUPANTS[value].toLowerCase()}${where && `, ${where}`}`,
  water_reported: ({ value }) => (value === "tank" ? "On tank water" : `Water supply ${value}`),
  kept_out: ({ position, active, reason }) =>
    active
      ? `Keep out of ${position.name}${reason && `: ${reason}`}`
      : `${position.name} may be entered again`,
} satisfies Partial<Sentences>;

export const actions = {
  occupants: (draft, { value, where }) =>
    draft.say({ kind: "occupants_reported", value, where: tidy(where ?? "") }),
  water: (draft, { value }) => draft.say({ kind: "water_reported", value }),
  keep_out: (draft, { position: name, active, reason = "" }) => {
    const position = belowCommand(knownPosition(draft, name));
    draft.say({ kind: "kept_out", position, active, reason: tidy(reason) });
  },
} satisfies Partial<Performers>;

export function readOccupants(reader: Reader): Occupants | null {
  const label = (body: OccupantsReported) => OCCUPANTS[body.value];
  const isTrapped = ({ body }: Entry<OccupantsReported>) => body.value === "trapped";

  const reports = reader.facts.get<OccupantsReported>("occupants");
  // Someone trapped in another place is another report, and no echo.
  const heads = standing(reader.facts, reports, (body) => `${body.value} ${body.where}`, isTrapped);
  // Any news outranks "unknown", which disputes nothing.
  const known = favouring(heads, ({ body }) => body.value !== "unknown");
  const about = topic("occupants", "Is anyone trapped?");
  const shown = reader.decide(known, about, label, label, preferring(isTrapped));
  if (!shown) return null;
  const run = reports.runs(known, label, () => shown).next().value ?? [shown];
  reader.noteCauses("no_search", null, run.filter(isTrapped));
  const places = new Set(run.map(({ body }) => body.where).filter(Boolean));
  return { value: shown.body.value, where: [...places].join(", "), stamp: stamp(first(run)) };
}

export function readWater(reader: Reader): Water | null {
  const label = (body: WaterReported) => WATER[body.value];
  const isLost = ({ body }: Entry<WaterReported>) => body.value === "lost";

  const reports = reader.facts.get<WaterReported>("water");
  const heads = standing(reader.facts, reports, label, isLost);
  if (!heads.length) return null;
  reader.noteCauses("no_water", null, heads);
  // A supply follows tank water; it does not dispute it.
  const rivals = heads.some(isLost) ? heads : [latest(heads)];
  const about = topic("water", "Is there water?");
  const shown = reader.decide(rivals, about, label, label, preferring(isLost)) ?? last(heads);
  const run = reports.runs(heads, label, () => shown).next().value ?? [shown];
  return { value: shown.body.value, stamp: stamp(first(run)) };
}

/** The mark that keeps crews out of a position, if one stands. */
export function readKeepOut(reader: Reader, key: string, name: string): Entry<KeptOut> | null {
  const marks = reader.facts.get<KeptOut>("keep_out", key);
  const isActive = (mark: Entry<KeptOut>) => mark.body.active;
  const shown = reader.read(
    marks,
    ["keep_out", key, name, `Must crews keep out of ${name}?`],
    (body) => (body.active ? "Keep out" : "Lifted"),
    isActive,
  );
  if (!shown?.body.active) return null;
  reader.noteCauses("should_be_out", null, marks.heads().filter(isActive));
  return shown;
}
