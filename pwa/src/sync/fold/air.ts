/** Each crew's air. A report lasts until the crew next comes out, and low air is a danger. */

import type { AirReported } from "../../generated/board.ts";
import { MOST_RIVALS } from "../../generated/limits.ts";
import { preferring, type Reader, type Topic } from "../board/reader.ts";
import { first } from "../lists.ts";
import { ends, originalsOf, standing } from "../merge/dangers.ts";
import { type Entry, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Test } from "../merge/register.ts";
import { AIR } from "../subjects/welfare.ts";
import { Following } from "./following.ts";
import type { Orders } from "./orders.ts";
import { insideOrdersSeen, type Place, sendsInside } from "./places.ts";
import type { Transfer } from "./transfers.ts";
import type { Units } from "./units.ts";

type AirReports = Map<string, Entry<AirReported>[]>;

const level = (body: AirReported): string => AIR[body.level];

const isLow = ({ body }: Entry<AirReported>): boolean => body.level === "low";

/** The reports that stand for the people on each unit, oldest first. */
export function standingAir(facts: Facts, transfers: Transfer[]): AirReports {
  const exits = (key: string, view: Test): Entry[] =>
    facts
      .get<Place>("place", key)
      .writes.slice(-2 * MOST_RIVALS)
      .filter((place) => view(place) && !sendsInside(facts, place));

  const isEnded = (ender: Entry, report: Entry<AirReported>): boolean => {
    const reports = facts.get<AirReported>("air", report.body.unit.key);
    // Only low air has to be seen. Any other report is simply out of date.
    const stale = !isLow(report) && order(ender, report) > 0;
    return stale || ends(facts, ender, report, originalsOf(reports, report, level));
  };
  const recorded = (key: string, view: Test): Entry<AirReported>[] => {
    const reports = facts.get<AirReported>("air", key);
    const heads = standing(facts, reports, level, isLow, reports.headsWithin(view));
    const out = heads.length ? exits(key, view) : [];
    return heads.filter((head) => !out.some((place) => isEnded(place, head)));
  };

  if (!facts.all("air").size) return new Map();
  const following = new Following<AirReported>(facts, transfers, {
    recorded,
    enders: (key, view) => [...facts.get("air", key).lastWithin(view), ...exits(key, view)],
    ends: isEnded,
    endedBy: ({ kind }) => kind === "move",
  });
  const keys = [...facts.all("air").keys(), ...transfers.map(({ to }) => to)];
  return new Map(
    [...new Set(keys)].map((key) => {
      const reports = new Set(following.standing(key).map(({ entry }) => entry));
      return [key, [...reports].sort(order)];
    }),
  );
}

/** An order to come out that had not heard of low air would end it unseen, so it is disputed. */
export function keepLowCrewsInside(facts: Facts, orders: Orders, air: AirReports): void {
  for (const [key, reports] of air) {
    const places = orders.get(key) ?? [];
    if (places.some((place) => sendsInside(facts, place))) continue;
    const inside = reports
      .slice(-MOST_RIVALS)
      .filter(isLow)
      .flatMap((low) => insideOrdersSeen(facts, low));
    if (inside.length) orders.set(key, [...new Set([...places, ...inside])].sort(order));
  }
}

export function readAir(reader: Reader, units: Units, air: AirReports): void {
  for (const [key, unit] of units) {
    const reports = air.get(key) ?? [];
    const low = reports.filter(isLow);
    reader.noteCauses("low_air", key, low);
    const about: Topic = ["air", key, unit.name, `How much air does ${unit.name} have?`];
    const rivals = low.length
      ? reports.filter((report) => disputes(reader.facts, report, first(low)))
      : reports.slice(-1);
    const shown = reader.decide(rivals, about, level, level, preferring(isLow));
    if (shown) [unit.air, unit.air_at] = [shown.body.level, shown.time];
  }
}

/** Air only goes down, so an earlier report is no rival. Nor is one about other people. */
function disputes(facts: Facts, report: Entry<AirReported>, low: Entry<AirReported>): boolean {
  const samePeople = report.body.unit.key === low.body.unit.key && !facts.sight.saw(report, low);
  return samePeople && order(report, low) >= 0;
}
