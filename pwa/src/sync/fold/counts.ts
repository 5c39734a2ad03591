/** Each crew's PAR counts, and whether one was short. */

import type { ParAnswered, Unit } from "../../generated/board.ts";
import type { Reader, Topic } from "../board/reader.ts";
import { last, least, most } from "../lists.ts";
import { ends } from "../merge/dangers.ts";
import { disagree, type Entry, latest } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Register } from "../merge/register.ts";
import { leavesSomeoneBehind } from "./contact.ts";
import { type Count, sizeOf, unitAt } from "./crews.ts";
import { Following } from "./following.ts";
import type { Transfer } from "./transfers.ts";
import type { Units } from "./units.ts";

type Answer = Entry<ParAnswered>;

/** With those who were away on other crews, so that counts from different times compare. */
export const total = (body: ParAnswered): number => body.count + body.lent;

export const brought = ({ crew, returned, lent }: Unit): number | null =>
  crew === null ? null : crew + returned + lent;

/** How many an answer should have counted. A smaller size later does not lower it. */
function expected(facts: Facts, unit: Unit, answer: Answer): number {
  const { body } = answer;
  if (body.expected !== null) return body.expected;
  // Its writer knew of no size, or is an older build that does not say. The largest is safest.
  const earlier =
    facts.get<Count>("crew", unit.key).before(answer) ??
    facts.get<Count>("usual_crew", unit.key).before(answer);
  let sizes = [brought(unit), earlier ? sizeOf(earlier.body) : null].filter((n) => n !== null);
  if (!sizes.length) {
    const answers = facts.get<ParAnswered>("answer", unit.key);
    sizes = [answers.remember("greatest", "", () => greatestByTime(answers)).get(answer.time) ?? 0];
  }
  return Math.max(...sizes) - body.lent;
}

/** The most that a crew had counted, up to the time of each of its answers. */
function greatestByTime(answers: Register<ParAnswered>): Map<number, number> {
  const byTime = new Map<number, number>();
  let greatest = 0;
  for (const { time, body } of answers.writes) {
    greatest = Math.max(greatest, total(body));
    byTime.set(time, greatest);
  }
  return byTime;
}

export const isShort = (facts: Facts, unit: Unit, answer: Answer): boolean =>
  answer.body.count < expected(facts, unit, answer);

/** Marks each unit whose people were in a short count. `parOf` numbers the PAR of each call. */
export function readCounts(
  reader: Reader,
  units: Units,
  transfers: Transfer[],
  parOf: Map<string, number>,
): void {
  const { facts } = reader;
  const answersOf = (key: string) => facts.get<ParAnswered>("answer", key);

  /** Whether its crew has since counted as many as it should have, wherever they now are. */
  const foundSince = (short: Answer): boolean => {
    const { key } = short.body.unit;
    const wanted = expected(facts, unitAt(units, key), short);
    return answersOf(key)
      .effects(short)
      .some((answer) => answer.body.count >= wanted && ends(facts, answer, short));
  };
  const following = new Following<ParAnswered>(facts, transfers, {
    recorded: (key, view) =>
      answersOf(key)
        .headsWithin(view)
        .filter((head) => isShort(facts, unitAt(units, key), head) && !foundSince(head)),
    enders: (key, view) => answersOf(key).lastWithin(view),
    ends: (ender, short) => ends(facts, ender, short),
    endedBy: (transfer) => leavesSomeoneBehind(transfer, units),
  });
  const shorts = new Map([...units.values()].map((unit) => [unit, following.standing(unit.key)]));
  const atSource = new Set(
    [...shorts.values()].flat().flatMap(({ entry, via }) => (via ? [] : entry)),
  );
  for (const [unit, standing] of shorts) {
    disputeCounts(reader, unit, parOf);
    unit.expected = nextExpected(facts, unit);
    // One short count is one alert, on the crew that gave it for as long as it stands there.
    const entries = standing.flatMap(({ entry, via }) => (via && atSource.has(entry) ? [] : entry));
    if (entries.length) {
      const short = shortest(entries);
      const counter = unitAt(units, short.body.unit.key);
      unit.short_count = short.body.count;
      unit.short_of = expected(facts, counter, short);
      unit.short_in = counter === unit ? null : counter.name;
      reader.noteCauses("par_short", unit.key, entries);
    }
  }
}

export function shortest(answers: Answer[]): Answer {
  const fewest = least(answers.map(({ body }) => total(body)));
  return latest(answers.filter(({ body }) => total(body) === fewest));
}

/** Counts for different PARs may differ, unless one of them was short. */
function disputeCounts(reader: Reader, unit: Unit, parOf: Map<string, number>): void {
  const heads = reader.facts.get<ParAnswered>("answer", unit.key).heads();
  if (heads.length < 2) return;
  const numberOf = ({ body }: Answer) => parOf.get(body.call ?? "");
  const shorts = heads.filter((head) => isShort(reader.facts, unit, head));
  const rivals = shorts.length ? heads : heads.filter((h) => numberOf(h) === numberOf(last(heads)));
  if (disagree(rivals, (body) => body.count)) {
    const about: Topic = ["answer", unit.key, unit.name, `How many did ${unit.name} count?`];
    const shown = shortest(shorts.length ? shorts : rivals);
    reader.decide(
      rivals,
      about,
      total,
      (body) => `${body.count}`,
      () => shown,
    );
  }
}

function nextExpected(facts: Facts, unit: Unit): number | null {
  if (unit.crew !== null) return unit.crew + unit.returned;
  const heads = facts.get<ParAnswered>("answer", unit.key).heads();
  // A short count does not become the new size, or counting short twice would make it good.
  const greatest = most(
    heads.map((head) => Math.max(head.body.count, expected(facts, unit, head)) + head.body.lent),
  );
  return greatest === null ? null : Math.max(greatest - unit.lent, 0);
}
