/** Head counts. Splits and moves only carry people between units, so no merge changes the total. */

import type {
  Arrived,
  Counted,
  Dispatched,
  Injury,
  Listed,
  MemberMoved,
  SplitOff,
  Unit,
} from "../../generated/board.ts";
import { MOST_RIVALS } from "../../generated/limits.ts";
import { byFirstWrite, type Reader, type Topic } from "../board/reader.ts";
import { append, favouring, first, within } from "../lists.ts";
import { ends, standing } from "../merge/dangers.ts";
import { disagree, type Entry, latest, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import { unitLabel } from "../text/names.ts";
import type { Orders } from "./orders.ts";
import { type Place, sendsInside } from "./places.ts";
import { MOST_DEPTH, splitValue, type Transfer } from "./transfers.ts";
import type { Units } from "./units.ts";

export type Count = Dispatched | Arrived | Counted;

export const unitAt = (units: Units, key: string): Unit => units.get(key) as Unit;

export function countCrews(
  reader: Reader,
  units: Units,
  orders: Orders,
  transfers: Transfer[],
  injuries: Injury[],
): void {
  const transported = injuries.filter((injury) => injury.transported);
  for (const injury of transported) unitAt(units, injury.unit).lent++;
  const counts = new Map<Transfer, number>();
  const leaving = new Map<string, Entry[]>();
  for (const transfer of transfers.filter(({ kind }) => kind === "split" || kind === "move")) {
    const [source, to] = [unitAt(units, transfer.source), unitAt(units, transfer.to)];
    const count = transfer.kind === "split" ? splitSize(reader, source, to) : transfer.count;
    counts.set(transfer, count);
    source.lent += count;
    to.lent -= count;
    append(leaving, source.key, first(transfer.entries));
  }
  const brought = new Map(
    [...units].map(([key, unit]) => [
      unit,
      readBrought(reader, unit, orders.get(key) ?? [], leaving.get(key) ?? []),
    ]),
  );
  listNames(reader, units, transfers);
  for (const injury of transported) {
    const unit = unitAt(units, injury.unit);
    unit.names = unit.names.filter((name) => name !== injury.name);
  }
  const homes = new Map([...units].map(([key, unit]) => [key, homeOf(unit, units)]));
  takeBackOverdrafts(units, homes, counts, brought);
  for (const [unit, size] of brought) unit.crew = size === null ? null : size - unit.lent;
  for (const [key, part] of units) {
    const home = unitAt(homes, key);
    if (home !== part) {
      home.lent -= part.crew ?? 0;
      home.crew = home.crew === null ? null : home.crew + (part.crew ?? 0);
      part.returned = Math.max(part.crew ?? 0, 0);
      part.crew = 0;
    }
  }
  const unsure = new Set(
    [...counts.keys()].filter(({ source }) => unitAt(homes, source).overdrawn).map(({ to }) => to),
  );
  for (const unit of units.values()) {
    unit.crew &&= Math.max(unit.crew, 0);
    const hasLeft = unit.lent > 0 || (unit.part_of !== null && !unit.rejoined);
    unit.empty = unit.crew === 0 && hasLeft && !unit.overdrawn && !unsure.has(unit.key);
  }
}

/** Where officers differ, it is the size that leaves more people inside, or else the larger. */
function splitSize(reader: Reader, source: Unit, part: Unit): number {
  part.part_of = source.key;
  const splits = reader.facts.get<SplitOff>("part", part.key);
  const heads = splits.writes.length
    ? standing(reader.facts, splits, splitValue)
    : splits.entries.toSorted(order);
  const sign = source.inside && !part.inside ? -1 : 1;
  const shown = heads
    .filter((head) => head.body.source.key === source.key)
    .reduce((best, head) =>
      (sign * (head.body.count - best.body.count) || order(head, best)) > 0 ? head : best,
    );
  if (splits.writes.length) {
    const about: Topic = ["part", part.key, part.name, `How many are on ${part.name}?`];
    reader.decide(heads, about, splitValue, splitLabel, () => shown);
  }
  return shown.body.count;
}

const splitLabel = (body: SplitOff): string => `${body.count} from ${unitLabel(body.source)}`;

/** How many came with the unit, by this entry, wherever they were at the time. */
export const sizeOf = (body: Count): number =>
  (body.crew ?? 0) + (body.kind === "counted" ? body.lent : 0);

const largest = (sizes: Entry<Count>[]): Entry<Count> =>
  sizes.reduce((best, size) =>
    (sizeOf(size.body) - sizeOf(best.body) || order(size, best)) > 0 ? size : best,
  );

/** How many came with the unit. A part of a split crew brought nobody of its own. */
function readBrought(
  reader: Reader,
  unit: Unit,
  orders: Entry<Place>[],
  leaving: Entry[],
): number | null {
  const { facts } = reader;
  let heads = standing(facts, facts.get<Count>("crew", unit.key), sizeOf);
  if (unit.part_of) heads = heads.filter((head) => head.body.kind === "counted");
  // Dispatch gives the usual crew; an officer on scene has seen the real one.
  heads = favouring(heads, (head) => head.body.kind !== "dispatched");
  const usual = unit.part_of ? [] : facts.get<Count>("usual_crew", unit.key).heads().slice(-1);
  const given = heads.length ? heads : usual;
  const size = given.length ? sizeOf(largest(given).body) : 0;

  // A smaller size does not take off the board anyone who was sent inside, or counted, unseen.
  const inside: Entry[] = orders.filter((place) => sendsInside(facts, place));
  const relying = inside.concat(
    unit.lent > size ? leaving : [],
    heads.length ? [] : facts.get("answer", unit.key).heads(),
  );
  const larger = relying
    .filter((entry) => !heads.some((head) => ends(facts, head, entry)))
    .slice(-MOST_RIVALS)
    .flatMap((entry) => sizesInView(facts, unit, entry, { anyLeft: given.length > 0 }))
    .filter((earlier) => sizeOf(earlier.body) > size);
  const rivals = [...new Set([...heads, ...larger])].sort(order);
  const sides = rivals.length ? rivals : usual;
  if (!sides.length) return unit.part_of ? 0 : null;
  const shown = largest(sides);
  if (heads.length && disagree(sides, sizeOf)) {
    const about: Topic = ["crew", unit.key, unit.name, `How many are on ${unit.name}?`];
    const choices = new Map(sides.map((side) => [sizeOf(side.body), side]));
    reader.dispute(about, [...choices.values()], shown, sizeLabel);
  }
  return sizeOf(shown.body);
}

const sizeLabel = (body: Count): string => `${body.crew} crew`;

/** The unit's size as the writer of an entry had it, even if that has since been undone. */
function sizesInView(
  facts: Facts,
  unit: Unit,
  viewer: Entry,
  { anyLeft }: { anyLeft: boolean },
): Entry<Count>[] {
  const saw = (one: Entry, other: Entry) => facts.sight.saw(one, other);
  const counts = facts.get<Count>("crew", unit.key);
  const usual = facts.get<Count>("usual_crew", unit.key);
  // It has only ever had one size.
  if (counts.entries.length === 1 && counts.writes.length && !usual.writes.length) return [];

  const undoneUnseen = (size: Entry<Count>): boolean => {
    const undoings = facts.undoings(size);
    const takenBack = anyLeft && undoings.some((undoing) => saw(undoing, viewer));
    return !takenBack && !undoings.some((undoing) => saw(viewer, undoing));
  };
  const live = counts.headsWithin((size) => saw(viewer, size));
  const undone = counts.entries.filter((size) => size.undone && saw(viewer, size));
  const sizes = live.concat(
    undone.filter((size) => undoneUnseen(size) && !live.some((later) => saw(later, size))),
  );
  if (unit.part_of) return sizes.filter((size) => size.body.kind === "counted");
  if (sizes.length) return sizes;
  // An older build does not say what it had seen.
  const last = viewer.event.envelope.seen === null && usual.before(viewer);
  return last ? [last] : usual.headsWithin((size) => saw(viewer, size));
}

function listNames(reader: Reader, units: Units, transfers: Transfer[]): void {
  const listed = new Map<string, Entry<Listed>>();
  for (const [key, unit] of units) {
    const lists = reader.facts.get<Listed>("names", key);
    const about: Topic = ["names", key, unit.name, `Who is on ${unit.name}?`];
    const shown = reader.read(lists, about, (body) => body.names.join(", ") || "No names");
    if (shown) {
      listed.set(key, shown);
      unit.names = [...shown.body.names];
    }
  }
  const moved = new Map<string, Map<string, boolean>>(); // for each unit, the names that came or went
  for (const { entries, source, to } of transfers) {
    const move = first(entries);
    const member = move.event.body?.kind === "member_moved" && move.event.body.member;
    if (!member) continue;
    for (const key of [source, to]) {
      const names = listed.get(key);
      if (!names || order(names, move) < 0) {
        const came = within(moved, key, () => new Map());
        came.delete(member.name);
        came.set(member.name, key === to);
      }
    }
  }
  for (const [key, came] of moved) {
    const unit = unitAt(units, key);
    const stayed = unit.names.filter((name) => !came.has(name));
    unit.names = stayed.concat([...came.keys()].filter((name) => came.get(name)));
  }
  for (const [, members] of byFirstWrite(reader.facts.all<MemberMoved>("member"))) {
    const { body } = latest(members.heads());
    const source = units.get(body.source.key);
    if (source && body.member) {
      const question = `Which crew is ${body.member.name} with?`;
      const about: Topic = ["member", source.key, source.name, question];
      reader.read(members, about, (move) => unitLabel(move.unit));
    }
  }
}

/**
 * Officers apart can move off a unit more people than it has.
 *
 * The latest moves give way, and those that lead to a crew inside give way last.
 */
function takeBackOverdrafts(
  units: Units,
  homes: Units,
  counts: Map<Transfer, number>,
  brought: Map<Unit, number | null>,
): void {
  const latestFirst = [...counts.keys()].reverse();
  const leadsInside = new Set([...units.keys()].filter((key) => unitAt(units, key).inside));
  for (const { source, to } of latestFirst) if (leadsInside.has(to)) leadsInside.add(source);
  const givingWay = latestFirst.sort(
    (one, other) => Number(leadsInside.has(one.to)) - Number(leadsInside.has(other.to)),
  );
  const left = new Map<Unit, number>(); // on each crew, with the parts that have rejoined it
  const add = (home: Unit, people: number) => left.set(home, (left.get(home) ?? 0) + people);
  for (const [unit, size] of brought) add(unitAt(homes, unit.key), (size ?? Infinity) - unit.lent);
  for (let round = 0, changed = true; changed && round < MOST_DEPTH; round++) {
    changed = false;
    for (const transfer of givingWay) {
      const [giver, taker] = [unitAt(homes, transfer.source), unitAt(homes, transfer.to)];
      const count = counts.get(transfer) ?? 0;
      const excess = Math.min(count, Math.max(-(left.get(giver) ?? 0), 0));
      if (excess && giver !== taker) {
        counts.set(transfer, count - excess);
        unitAt(units, transfer.source).lent -= excess;
        unitAt(units, transfer.to).lent += excess;
        add(giver, excess);
        add(taker, -excess);
        giver.overdrawn += excess;
        changed = true;
      }
    }
  }
}

/** The crew that a unit's people are on: itself, unless it has rejoined. */
function homeOf(part: Unit, units: Units): Unit {
  let home = part;
  for (let depth = 0; depth < MOST_DEPTH; depth++) {
    const above = units.get(home.part_of ?? "");
    if (!home.rejoined || !above) return home;
    home = above;
  }
  return part;
}
