/** How crews are holding up: their air, which `fold/air` reads, and their injuries. */

import type { Injured, Injury, Unit } from "../../generated/board.ts";
import { MOST_RIVALS } from "../../generated/limits.ts";
import type { Performers } from "../board/draft.ts";
import { byFirstWrite, type Reader, stamp, type Topic } from "../board/reader.ts";
import type { Sentences } from "../events/body.ts";
import { first } from "../lists.ts";
import { type Entry, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import { tidy, unitLabel, words } from "../text/names.ts";
import { knownUnit } from "./units.ts";

export const AIR = { full: "Full", half: "Half", low: "Low" };

export const sentences = {
  air_reported: ({ unit, level }) => `${unitLabel(unit)} has ${level} air`,
  injured: ({ unit, name, transported, records, people }) => {
    if (records.length) return `${people} injured on ${unitLabel(unit)}`;
    const left = transported ? ", and transported" : "";
    return `${name || "A member"} of ${unitLabel(unit)} is injured${left}`;
  },
} satisfies Partial<Sentences>;

export const actions = {
  air: (draft, { unit, level }) =>
    draft.say({ kind: "air_reported", unit: knownUnit(draft, unit), level }),
  injury: (draft, { unit, name = "", transported, follows }) =>
    draft.say({
      kind: "injured",
      unit: knownUnit(draft, unit),
      name: tidy(name),
      transported,
      follows,
    }),
} satisfies Partial<Performers>;

export function readInjuries(reader: Reader, units: Map<string, Unit>): Injury[] {
  return byFirstWrite(reader.facts.all<Injured>("injury")).flatMap(([key, { writes }]) => {
    const verdicts = writes.map(({ body }) => body).filter(({ records }) => records.length);
    const all = writes.filter(({ body }) => !body.records.length);
    const firsts = new Set(all.filter(({ body }) => body.follows === null).map(({ id }) => id));
    const leftLater = new Set(
      all.filter(({ body }) => body.transported).map(({ body }) => body.follows),
    );
    const records = all.filter(({ body }) => !firsts.has(body.follows ?? ""));
    return byPerson(reader.facts, records).flatMap((group) => {
      const people = peopleIn(reader, units.get(key) as Unit, group, verdicts.slice(-MOST_RIVALS));
      // If they were one person, any record of transport is about that one.
      const each = people === 1 ? [group] : group.slice(0, people).map((record) => [record]);
      return each.map((about) => ({
        unit: key,
        name: about.find(({ body }) => body.name)?.body.name ?? "",
        transported: about.some(({ body, id }) => body.transported || leftLater.has(id)),
        stamp: stamp(first(about)),
      }));
    });
  });
}

/** Groups the records that may be about one person: by name, or else as made apart. */
function byPerson(facts: Facts, records: Entry<Injured>[]): Entry<Injured>[][] {
  const mayMatch = (one: Entry<Injured>, other: Entry<Injured>): boolean => {
    if (one.body.name && other.body.name) {
      return `${words(one.body.name)}` === `${words(other.body.name)}`;
    }
    return !(facts.sight.saw(one, other) || facts.sight.saw(other, one));
  };
  const groups: Entry<Injured>[][] = [];
  for (const record of records) {
    const group = groups
      .slice(-MOST_RIVALS)
      .find((some) => some.length < MOST_RIVALS && some.every((one) => mayMatch(one, record)));
    if (group) group.push(record);
    else groups.push([record]);
  }
  return groups;
}

/** Until an officer says, it is one, since taking two off a crew could lose someone. */
function peopleIn(
  reader: Reader,
  unit: Unit,
  group: Entry<Injured>[],
  verdicts: Injured[],
): number {
  if (group.length === 1 || group.every(({ body }) => body.name)) return 1;
  const said = verdicts.filter(({ records }) => group.every(({ id }) => records.includes(id)));
  if (said.length) return Math.max(Math.min(...said.map(({ people }) => people)), 1);
  const about: Topic = ["injury", unit.key, unit.name, `How many on ${unit.name} are injured?`];
  const sides = group.toSorted(order);
  const labels = sides.map((_, index) => `${index + 1}`);
  reader.dispute(about, sides, first(sides), labels);
  return 1;
}
