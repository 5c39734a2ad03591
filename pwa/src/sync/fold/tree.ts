/**
 * Positions, and who reports to whom. Every position leads up to Command, whatever was merged.
 *
 * Moves apply in one total order that respects cause, and one that would make a cycle is skipped
 * (Kleppmann and others, "A highly-available move operation for replicated trees").
 */

import type { KeptOut } from "../../generated/board.ts";
import {
  type Assigned,
  type Closed,
  COMMAND,
  type Moved,
  type Opened,
  type Position,
  type PositionDetail,
  type PositionRef,
  type Unit,
} from "../../generated/board.ts";
import {
  preferring,
  type Reader,
  stamp,
  type Topic,
  unique,
  withoutLateNews,
} from "../board/reader.ts";
import { append, byKey, compareText } from "../lists.ts";
import { standing } from "../merge/dangers.ts";
import { disagree, type Entry, latest, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import { readKeepOut } from "../subjects/fire.ts";
import { readProgress } from "../subjects/work.ts";
import { positionRef, words } from "../text/names.ts";
import { hasZone, namedZone, openedInside } from "./hazard-zone.ts";
import type { Orders } from "./orders.ts";
import { type Positions, sendsInside, zoneMarks } from "./places.ts";

type Move = Opened | Moved;
type Mention = [Entry, PositionRef];

const MOST_LEVELS = 16; // no real chart is half as deep, and every move must look all the way up

export function readPositions(reader: Reader, orders: Orders): Positions {
  const moves = reader.facts.get<Move>("tree").ordered();
  const sent = new Map<string, Entry<Assigned>[]>(); // the standing orders to each position
  for (const place of [...orders.values()].flat()) {
    const to = place.body.kind === "assigned" && place.body.to;
    if (to) append(sent, to.key, place as Entry<Assigned>);
  }
  const taken = new Map([["Command", 1]]);
  const positions = byKey(
    firstMentions(reader, sent).map(([first, ref]) =>
      readPosition(reader, ref, unique(ref.name, taken), first, sent.get(ref.key) ?? []),
    ),
  );
  for (const position of positions.values()) {
    const above = positions.get(position.reports_to ?? COMMAND);
    // A default parent has no default of its own, so defaults alone cannot form a cycle.
    if (above && !above.closed && above.reports_to === null) position.parent = above.key;
  }
  const applied = apply(moves, positions);
  for (const [key, position] of positions) {
    const heads = standing(reader.facts, reader.facts.get<Move>("parent", key), parent);
    const last = applied.get(key);
    if (last && disagree(heads, parent)) {
      const about: Topic = ["parent", key, position.name, `Who does ${position.name} report to?`];
      const sides = new Map(heads.map((head) => [parent(head.body), head]));
      reader.dispute(about, [...sides.values()], sides.get(position.parent) ?? last, parentName);
    }
  }
  return positions;
}

/** A position is on the board if it was opened, or if anything is in it or under it. */
function firstMentions({ facts }: Reader, sent: Map<string, Entry<Assigned>[]>): Mention[] {
  const opened = new Map<string, Mention>();
  for (const { writes } of facts.all<Opened | Closed>("open").values()) {
    const first = writes[0];
    if (first) opened.set(first.body.position.key, [first, first.body.position]);
  }
  const found = new Map(opened);
  const mention = (entry: Entry, ref: PositionRef | null) => {
    if (!ref || opened.has(ref.key)) return;
    const known = found.get(ref.key);
    if (!known || order(entry, known[0]) < 0) found.set(ref.key, [entry, ref]);
  };
  for (const move of facts.get<Move>("tree").writes) {
    mention(move, move.body.position);
    mention(move, move.body.under);
  }
  for (const place of [...sent.values()].flat()) mention(place, place.body.to);
  for (const marks of facts.all<KeptOut>("keep_out").values()) {
    for (const mark of marks.heads()) if (mark.body.active) mention(mark, mark.body.position);
  }
  found.delete(COMMAND);
  return [...found.values()].sort(
    (one, other) => order(one[0], other[0]) || compareText(one[1].key, other[1].key),
  );
}

function readPosition(
  reader: Reader,
  ref: PositionRef,
  name: string,
  first: Entry,
  sent: Entry<Assigned>[],
): Position {
  const [{ key }, { facts }] = [ref, reader];
  const about = (fact: string, question: string): Topic => [fact, key, name, question];
  const detail = (field: string): string =>
    reader.read(
      facts.get<PositionDetail>("position_detail", `${key}/${field}`),
      about("position_detail", `What is the ${field} of ${name}?`),
      (body) => body.value,
    )?.body.value ?? "";

  const states = facts.get<Opened | Closed>("open", key);
  const heads = withoutLateNews(
    states,
    standing(facts, states, stateOf),
    (body) => body.kind === "opened",
  );
  const state = reader.decide(heads, about("open", `Is ${name} open?`), stateOf, stateOf);
  const inside = readInside(reader, first, ref, about("inside", `Is ${name} inside?`), sent);
  const mark = readKeepOut(reader, key, name);
  return {
    key,
    name,
    type: ref.type,
    inside,
    closed: state?.body.kind === "closed",
    opened_at: first.time,
    reports_to: ref.reports_to,
    guessed: isGuessed(reader, ref, inside),
    parent: COMMAND,
    supervisor: null,
    visible: true,
    move_skipped: false,
    channel: detail("channel"),
    location: detail("location"),
    level: detail("level"),
    progress: readProgress(reader, key),
    keep_out: mark && { reason: mark.body.reason, stamp: stamp(mark) },
    vacated: false,
  };
}

const zoneOf = (body: Opened | Assigned): string =>
  body.kind === "opened" && !body.inside ? "Outside" : "Inside";

/** An order that sent a crew inside disputes a mark of outside that had not seen it. */
function readInside(
  reader: Reader,
  first: Entry,
  ref: PositionRef,
  about: Topic,
  sent: Entry<Assigned>[],
): boolean {
  const marks = zoneMarks(reader.facts, ref.key);
  const sentIn = sent.filter((place) => sendsInside(reader.facts, place));
  if (!marks.length) return openedInside(reader.facts, first, ref) || sentIn.length > 0;
  const disputed = sentIn.length > 0 && !marks.some((mark) => mark.body.inside);
  const sides: Entry<Opened | Assigned>[] = disputed ? [...marks, latest(sentIn)] : marks;
  const safer = preferring<Opened | Assigned>(({ body }) => zoneOf(body) === "Inside");
  const shown = reader.decide(sides, about, zoneOf, zoneOf, safer);
  return shown !== null && zoneOf(shown.body) === "Inside";
}

/** It is also a guess if it is inside only by an earlier type of incident, or an older build. */
function isGuessed({ facts, profile }: Reader, ref: PositionRef, inside: boolean): boolean {
  if (facts.get("inside", ref.key).writes.length) return false;
  if (!hasZone(facts, profile)) {
    return inside && !(words(ref.name).length && positionRef(profile, ref.name, false).inside);
  }
  const named = namedZone(facts, ref);
  return named.guessed || named.inside !== inside;
}

const stateOf = (body: Opened | Closed): string => (body.kind === "closed" ? "Closed" : "Open");

const parent = (move: Move): string => move.under?.key ?? COMMAND;

const parentName = (move: Move): string => move.under?.name ?? "Command";

/** Returns each position's last move. */
function apply(moves: Entry<Move>[], positions: Positions): Map<string, Entry<Move>> {
  const last = new Map<string, Entry<Move>>();
  for (const move of moves) {
    const position = positions.get(move.body.position.key);
    if (position) {
      position.move_skipped = !canHang(positions, position, parent(move.body));
      if (!position.move_skipped) position.parent = parent(move.body);
      last.set(position.key, move);
    }
  }
  return last;
}

function canHang(positions: Positions, position: Position, under: string): boolean {
  let at = positions.get(under);
  for (let level = 0; level < MOST_LEVELS; level++) {
    if (at === position || !at) return !at;
    at = positions.get(at.parent);
  }
  return false;
}

/** A position and those above it, short of Command. */
export function chain(positions: Positions, key: string): string[] {
  const keys = [];
  for (let at = positions.get(key); at; at = positions.get(at.parent)) keys.push(at.key);
  return keys;
}

/** Says which positions their crews have left, and hides those that are also closed. */
export function markVacated(facts: Facts, positions: Positions, units: Unit[]): void {
  const withAllAbove = (keys: Array<string | null>): Set<string> => {
    const found = new Set<string>();
    for (const key of keys) {
      let at = positions.get(key ?? COMMAND);
      for (; at && !found.has(at.key); at = positions.get(at.parent)) found.add(at.key);
    }
    return found;
  };
  const staffed = withAllAbove(units.filter((unit) => !unit.empty).map((unit) => unit.position));
  const left = withAllAbove(
    [...positions.keys()].filter(
      (key) => !staffed.has(key) && facts.sentTo(key).some((sent) => !sent.undone),
    ),
  );
  const wanted = [...positions.values()].filter((one) => !one.closed || one.keep_out);
  const visible = withAllAbove([...wanted.map(({ key }) => key), ...units.map((u) => u.position)]);
  for (const [key, position] of positions) {
    position.vacated = left.has(key) && !staffed.has(key);
    position.visible = visible.has(key);
  }
}
