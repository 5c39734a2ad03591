/** Units. One is on the board, once, as long as any write to its status, place or crew stands. */

import type {
  Arrived,
  Assigned,
  Body,
  Dispatched,
  Released,
  SplitOff,
  Status,
  Unit,
  UnitRef,
} from "../../generated/board.ts";
import { favouring, most } from "../lists.ts";
import { unitLabel, unitType } from "../names.ts";
import { type Entry, order, type Register } from "../register.ts";
import { placesOf } from "./parts.ts";
import { isInside, placeLabel, placeValue, stayReader } from "./places.ts";
import { preferring, type Reader, type Topic, unique, withoutLateNews } from "./reader.ts";
import type { Positions } from "./tree.ts";

export type Units = Map<string, Unit>;
export type Report = Dispatched | Arrived | SplitOff | Released;

export const STATUS_LABELS = { en_route: "En route", on_scene: "On scene", released: "Released" };

export function statusOf(body: Report): Status {
  if (body.kind === "released") return "released";
  const travelling = body.kind === "dispatched" || (body.kind === "split_off" && body.en_route);
  return travelling ? "en_route" : "on_scene";
}

export function readUnits(reader: Reader, positions: Positions): Units {
  const units: Units = new Map();
  const stays = new Set<Entry>();
  const stayIn = stayReader(positions, reader.profile.crews.rest_minutes);
  const taken = new Map<string, number>();
  for (const first of firstMentions(reader)) {
    const ref = first.body.unit;
    const name = unique(unitLabel(ref), taken);
    units.set(ref.key, readUnit(reader, positions, ref, name, first.time, stayIn, stays));
  }
  for (const [key, position] of positions) {
    const appointments = reader.facts.get<Assigned>("supervisor", key);
    // An appointment lasts as long as the stay that it belongs to.
    const held = appointments.standing(appointee).filter((head) => stays.has(head));
    const about: Topic = ["supervisor", key, position.name, `Who supervises ${position.name}?`];
    const shown = reader.decide(held, about, appointee, (body) => unitLabel(body.unit));
    position.supervisor = shown?.body.unit.key ?? null;
  }
  return units;
}

const appointee = (body: Assigned): string => body.unit.key;

function firstMentions({ facts }: Reader): Array<Entry<{ unit: UnitRef }>> {
  const firsts = ["status", "place", "loan"]
    .flatMap((fact) => [...facts.all<{ unit: UnitRef }>(fact).values()])
    .flatMap((register) => register.first ?? []);
  const found = new Map<string, Entry<{ unit: UnitRef }>>();
  for (const entry of firsts.sort(order)) {
    if (!found.has(entry.body.unit.key)) found.set(entry.body.unit.key, entry);
  }
  return [...found.values()];
}

function readUnit(
  reader: Reader,
  positions: Positions,
  ref: UnitRef,
  name: string,
  firstSeen: number,
  stayIn: ReturnType<typeof stayReader>,
  stays: Set<Entry>,
): Unit {
  const places = placesOf(reader.facts, ref.key, positions);
  const reports = reader.facts.get<Report>("status", ref.key);
  const { firstDispatch, firstArrival, lastArrival, typed } = reports.tally(note, NO_REPORTS);
  const disputes = reader.conflicts.length;
  const place = reader.decide(
    places.standing(placeValue),
    ["place", ref.key, name, `Where is ${name}?`],
    placeValue,
    placeLabel,
    preferring((body) => isInside(body, positions)),
  );
  let heads = withoutOldDispatches(reports.standing(statusOf), lastArrival);
  heads = withoutLateNews(reports, heads, (body) => statusOf(body) === "on_scene");
  if (reader.conflicts.length > disputes) heads = heads.slice(-1); // settling its place settles this
  const about: Topic = ["status", ref.key, name, `Is ${name} still here?`];
  const report = reader.decide(heads, about, statusOf, (body) => STATUS_LABELS[statusOf(body)]);

  let status = report ? statusOf(report.body) : "on_scene";
  const assignment = place?.body.kind === "assigned" ? place.body : null;
  if (assignment && status === "released") status = "on_scene"; // it outlived the release
  const { present, work } = stayIn(places);
  const follows = assignment !== null && assignment.unit.key !== ref.key;
  if (!follows) for (const write of present?.writes ?? []) stays.add(write);
  const since = present && assignment ? present.start : (report?.time ?? firstSeen);
  const [lastContact, missedCallAt] = contact(reader.facts.get("contact", ref.key));
  return {
    key: ref.key,
    name,
    ref,
    type: typed?.body.type ?? unitType(ref.key),
    status,
    position: assignment?.to?.key ?? null,
    inside: present?.inside ?? false,
    since,
    inside_since: work.insideSince,
    dispatched_at: report && status === "en_route" ? report.time : firstDispatch,
    arrived_at: firstArrival ?? (status === "on_scene" ? since : null),
    released_at: status === "released" ? since : null,
    last_contact: lastContact,
    missed_call_at: missedCallAt,
    work_ms: work.finishedMs,
    work_cycles: work.cycles,
    rest_ms: work.restMs,
    crew: null,
    lent: 0,
    names: [],
    part_of: null,
    follows,
    rejoined: status === "released" && report?.body.kind === "released" && report.body.rejoined,
    returned: 0,
    empty: false,
    overdrawn: 0,
    short_count: null,
  };
}

interface Reports {
  firstDispatch: number | null;
  firstArrival: number | null;
  lastArrival: number;
  typed: Entry<Dispatched | Arrived> | null;
}

const NO_REPORTS: Reports = {
  firstDispatch: null,
  firstArrival: null,
  lastArrival: -1,
  typed: null,
};

function note(before: Reports, write: Entry<Report>): Reports {
  let { firstDispatch, firstArrival, lastArrival, typed } = before;
  const { body, time } = write;
  if (body.kind === "dispatched") firstDispatch = Math.min(firstDispatch ?? time, time);
  if (statusOf(body) === "on_scene") {
    firstArrival = Math.min(firstArrival ?? time, time);
    lastArrival = Math.max(lastArrival, time);
  }
  if ("type" in body && body.type && (!typed || order(write, typed) > 0)) {
    typed = write as Entry<Dispatched | Arrived>;
  }
  return { firstDispatch, firstArrival, lastArrival, typed };
}

/** An arrival follows a dispatch; it does not dispute it. */
function withoutOldDispatches(heads: Entry<Report>[], lastArrival: number): Entry<Report>[] {
  const arrived = heads.some((head) => statusOf(head.body) === "on_scene");
  return favouring(
    heads,
    (head) => statusOf(head.body) !== "en_route" || !(arrived || head.time <= lastArrival),
  );
}

const missed = ({ body }: Entry<Body>): boolean => body.kind === "called" && !body.answered;

/** When the unit was last heard from, and when it has missed a call since. */
function contact(register: Register<Body>): [number | null, number | null] {
  const heads = register.heads();
  const misses = heads.filter(missed);
  const before = register.causes([...misses, ...register.ancestors(misses, missed)]);
  const heard = [...heads, ...before]
    .filter((entry) => !missed(entry))
    .map(({ body, time }) => (body.kind === "split_off" && body.heard_at) || time);
  const newest = heads.at(-1);
  if (newest?.body.kind === "split_off") return [most(heard), newest.body.missed_at];
  return [most(heard), newest && missed(newest) ? newest.time : null];
}
