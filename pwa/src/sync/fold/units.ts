/** Units. One is on the board, once, as long as any entry about its place or its people stands. */

import type {
  Assigned,
  MemberMoved,
  ParCalled,
  Position,
  SplitOff,
  Unit,
  UnitRef,
} from "../../generated/board.ts";
import { MOST_RIVALS } from "../../generated/limits.ts";
import { preferring, type Reader, type Topic, unique } from "../board/reader.ts";
import { first } from "../lists.ts";
import { ends, standing } from "../merge/dangers.ts";
import { type Entry, earliest, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import { unitLabel, unitType } from "../text/names.ts";
import type { Orders } from "./orders.ts";
import {
  isInside,
  type Place,
  type Positions,
  placeLabel,
  placeValue,
  type Spell,
  spells,
  type Work,
  workDone,
} from "./places.ts";
import { type Report, responseOf, STATUS_LABELS, standingReports, statusOf } from "./statuses.ts";
import type { Transfer } from "./transfers.ts";

export type Units = Map<string, Unit>;
type Mention = [Entry, UnitRef];
type Stays = Map<string, Entry<Place>[]>;

export function readUnits(
  reader: Reader,
  positions: Positions,
  orders: Orders,
  transfers: Transfer[],
): Units {
  const units: Units = new Map();
  const stays: Stays = new Map();
  const taken = new Map<string, number>();
  const zones = [...positions.values()].map(({ key, inside }) => `${key}=${inside}`).join(" ");
  for (const [{ time }, ref] of firstMentions(reader.facts, transfers)) {
    const [name, places] = [unique(unitLabel(ref), taken), orders.get(ref.key) ?? []];
    const [present, work] = readStay(reader, ref.key, positions, zones, places);
    units.set(ref.key, readUnit(reader, positions, ref, name, time, places, present, work));
    stays.set(ref.key, present?.writes ?? []);
  }
  for (const position of positions.values()) {
    position.supervisor = readSupervisor(reader, position, stays);
  }
  return units;
}

function firstMentions(facts: Facts, transfers: Transfer[]): Mention[] {
  const mentions = ["status", "place", "contact", "answer", "injury"]
    .flatMap((fact) => [...facts.all<{ unit: UnitRef }>(fact).values()])
    .flatMap((register) => register.writes[0] ?? [])
    .map((entry): Mention => [entry, entry.body.unit]);
  for (const { kind, entries } of transfers) {
    if (kind === "split" || kind === "move") {
      const entry = first(entries) as Entry<SplitOff | MemberMoved>;
      mentions.push([entry, entry.body.source], [entry, entry.body.unit]);
    }
  }
  for (const entry of undoneButAsked(facts)) mentions.push([entry, entry.body.unit]);
  const found = new Map<string, Mention>();
  for (const mention of mentions.sort((one, other) => order(one[0], other[0]))) {
    if (!found.has(mention[1].key)) found.set(mention[1].key, mention);
  }
  return [...found.values()];
}

/** Undoing a unit's arrival does not let it off a PAR that the undo had not heard of. */
function undoneButAsked(facts: Facts): Entry<Report>[] {
  const calls = facts
    .get<ParCalled>("course")
    .writes.filter((one) => one.body.kind === "par_called");
  return calls.slice(-MOST_RIVALS).flatMap((call) =>
    call.body.roll
      .map((key) => facts.get<Report>("status", key))
      .filter((reports) => reports.entries.length && !reports.writes.length)
      .map((reports) => earliest(reports.entries))
      .filter((entry) => !facts.undoings(entry).some((undoing) => ends(facts, undoing, call))),
  );
}

/** The unit's present spell, and its work. Most units have not moved since the last fold. */
function readStay(
  { facts, profile }: Reader,
  key: string,
  positions: Positions,
  zones: string,
  places: Entry<Place>[],
): [Spell | undefined, Work] {
  const restMinutes = profile.crews.rest_minutes;
  const addUp = (): [Spell | undefined, Work] => {
    const history = spells(facts, key, positions, places);
    const present = history.next().value;
    return [present, workDone(present, history, restMinutes)];
  };
  if (places.some(({ body }) => body.unit.key !== key) || !places.length) return addUp();
  const terms = `${restMinutes} ${zones} ${places.map(({ id }) => id).join(" ")}`;
  return facts.get("place", key).remember("stay", terms, addUp);
}

function readUnit(
  reader: Reader,
  positions: Positions,
  ref: UnitRef,
  name: string,
  firstSeen: number,
  places: Entry<Place>[],
  present: Spell | undefined,
  work: Work,
): Unit {
  const disputes = reader.conflicts.length;
  const place = reader.decide(
    places,
    ["place", ref.key, name, `Where is ${name}?`],
    placeValue,
    placeLabel,
    preferring(({ body }) => isInside(body, positions)),
  );
  reader.noteCauses("should_be_out", ref.key, places);
  let reports = standingReports(reader.facts, ref.key);
  // Settling its place settles this too.
  if (reader.conflicts.length > disputes) reports = reports.slice(-1);
  const about: Topic = ["status", ref.key, name, `Is ${name} still here?`];
  const report = reader.decide(reports, about, statusOf, (body) => STATUS_LABELS[statusOf(body)]);

  let status = report ? statusOf(report.body) : "on_scene";
  const assignment = place?.body.kind === "assigned" ? place.body : null;
  if (assignment && status === "released") status = "on_scene"; // it outlived the release
  const since = present && assignment ? present.start : (report?.time ?? firstSeen);
  const response = responseOf(reader.facts.get<Report>("status", ref.key));
  return {
    key: ref.key,
    name,
    ref,
    type: response.type || unitType(ref.key),
    status,
    position: assignment?.to?.key ?? null,
    inside: present?.inside ?? false,
    since,
    inside_since: work.insideSince,
    dispatched_at: report && status === "en_route" ? report.time : response.firstDispatch,
    arrived_at: response.firstArrival ?? (status === "on_scene" ? since : null),
    released_at: status === "released" ? since : null,
    work_ms: work.finishedMs,
    work_cycles: work.cycles,
    rest_ms: work.restMs,
    last_contact: null,
    missed_call_at: null,
    missed_inside: false,
    crew: null,
    lent: 0,
    names: [],
    part_of: null,
    follows: assignment !== null && assignment.unit.key !== ref.key,
    rejoined: status === "released" && report?.body.kind === "released" && report.body.rejoined,
    returned: 0,
    empty: false,
    overdrawn: 0,
    expected: null,
    short_count: null,
    short_of: null,
    short_in: null,
    owes_since: null,
    air: null,
    air_at: null,
  };
}

const appointee = (body: Assigned): string => body.unit.key;

function readSupervisor(reader: Reader, { key, name }: Position, stays: Stays): string | null {
  const appointments = reader.facts.get<Assigned>("supervisor", key);

  /** An appointment lasts as long as the stay that it, or the one it repeats, belongs to. */
  const lasts = (head: Entry<Assigned>): boolean => {
    const repeated = head.event.envelope.settles ? appointments.causes([head]) : [];
    return [head, ...repeated].some((write) => stays.get(head.body.unit.key)?.includes(write));
  };
  const held = standing(reader.facts, appointments, appointee).filter(lasts);
  const about: Topic = ["supervisor", key, name, `Who supervises ${name}?`];
  const shown = reader.decide(held, about, appointee, (body) => unitLabel(body.unit));
  return shown?.body.unit.key ?? null;
}
