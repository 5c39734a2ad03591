/** The personnel accountability report: who was asked, and who still owes a count. */

import type { Answer, Body, Par, ParAnswered, ParCalled, Unit } from "../../generated/board.ts";
import { MOST_RIVALS } from "../../generated/limits.ts";
import { type Reader, stamp } from "../board/reader.ts";
import { append, first, last } from "../lists.ts";
import { clearlyLater, ends, groupEchoes } from "../merge/dangers.ts";
import { type Entry, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Test } from "../merge/register.ts";
import { brought, isShort, readCounts, shortest, total } from "./counts.ts";
import { unitAt } from "./crews.ts";
import { everything, Following } from "./following.ts";
import { isRepeat, raisesDoubt } from "./par-triggers.ts";
import { isInside, MOST_STAYS_WITHOUT_REST, type Place, type Positions, spells } from "./places.ts";
import { type Report, statusOf } from "./statuses.ts";
import type { Transfer } from "./transfers.ts";
import type { Units } from "./units.ts";

/** One PAR, as each officer who heard it recorded it. */
type Calls = Entry<ParCalled>[];

/** Each PAR, oldest first. Two calls are never one across a hazard, evacuation or Mayday. */
export function groupCalls(facts: Facts): Calls[] {
  const doubts: Entry<Body>[] = [];
  const doubtsBefore = new Map<Entry<ParCalled>, number>();
  for (const entry of facts.get("course").ordered()) {
    if (entry.body.kind === "par_called")
      doubtsBefore.set(entry as Entry<ParCalled>, doubts.length);
    else if (raisesDoubt(entry.body)) doubts.push(entry);
  }
  const nothingBetween = (one: Entry<ParCalled>, other: Entry<ParCalled>): boolean => {
    const [start = 0, end = 0] = [doubtsBefore.get(one), doubtsBefore.get(other)];
    const earlier = doubts.slice(Math.max(start - MOST_RIVALS, 0), start);
    return (
      end - start <= MOST_RIVALS &&
      doubts
        .slice(start, end)
        .every((entry) => earlier.some((original) => isRepeat(facts, entry, original)))
    );
  };
  return groupEchoes(facts, [...doubtsBefore.keys()], nothingBetween);
}

export function readPar(
  reader: Reader,
  pars: Calls[],
  units: Units,
  positions: Positions,
  transfers: Transfer[],
): Par | null {
  const parOf = new Map(pars.flatMap((calls, n) => calls.map(({ id }) => [id, n] as const)));
  readCounts(reader, units, transfers, parOf);
  if (!pars.length) return null;
  const [{ facts }, present] = [reader, last(pars)];
  // A call takes over from one that it had seen. One that it had not seen is still open.
  const takenOver = facts.get("course").ancestors(pars.flat());
  const earlier = pars
    .slice(-MOST_RIVALS, -1)
    .filter((calls) => !calls.every((call) => takenOver.has(call)));
  const rollCalls = [...earlier, present].map(
    (calls) => new RollCall(facts, calls, pars, parOf, units, positions),
  );
  const waiting = new Set(rollCalls.flatMap((rollCall) => rollCall.waiting(transfers)));
  const { asked } = last(rollCalls);
  const rejoined = new Map<string | null, string[]>();
  for (const part of units.values()) if (part.rejoined) append(rejoined, part.part_of, part.key);
  for (const key of waiting) {
    const unit = unitAt(units, key);
    unit.owes_since = owesSince(facts, unit, rejoined.get(key) ?? [], pars, positions);
  }
  reader.noteCauses("par_overdue", null, waiting.size ? present : []);
  const answers = [...units.values()].flatMap(
    (unit) => readAnswer(facts, unit, present, waiting.has(unit.key)) ?? [],
  );
  const answered = new Set(answers.map(({ unit }) => unit));
  const isOnRoll = ({ key, status, empty, part_of }: Unit) =>
    waiting.has(key) ||
    (status !== "released" && !empty && asked.has(key)) ||
    (status !== "released" && asked.has(part_of ?? "") && answered.has(key));
  return {
    stamp: stamp(first(present)),
    inside_only: present.every((call) => call.body.inside_only),
    roll: [...units.values()].filter(isOnRoll).map(({ key }) => key),
    answers,
    waiting: [...units.keys()].filter((key) => waiting.has(key)),
  };
}

/** When a waiting unit was first asked, if any of its people have been inside since a count. */
function owesSince(
  facts: Facts,
  { key, inside: isIn }: Unit,
  parts: string[],
  pars: Calls[],
  positions: Positions,
): number | null {
  const lastCount = (unit: string) => facts.get("answer", unit).writes.at(-1)?.time ?? -1;
  const hasBeenInside = (unit: string): boolean => {
    let count = 0;
    for (const { inside, end } of spells(facts, unit, positions)) {
      if (count++ === MOST_STAYS_WITHOUT_REST) break;
      if (inside && (end || Infinity) > lastCount(unit)) return true;
    }
    return false;
  };
  if (!(isIn || [key, ...parts].some(hasBeenInside))) return null;
  // Calling again does not give a silent crew more time.
  const unanswered = pars
    .slice(-MOST_RIVALS)
    .filter((calls) => first(calls).time > lastCount(key))
    .filter((calls) => calls.some(({ body }) => body.roll.includes(key)));
  return Math.min(...[...unanswered, last(pars)].map((calls) => first(calls).time));
}

/** The count to show beside a unit on the roll. */
function readAnswer(facts: Facts, unit: Unit, calls: Calls, isWaiting: boolean): Answer | null {
  const heads = facts.get<ParAnswered>("answer", unit.key).heads();
  const given = heads.filter(({ body }) => calls.some(({ id }) => id === body.call));
  if (!given.length) return null;
  const shown = shortest(given);
  const full = !isShort(facts, unit, shown);
  if (isWaiting && full) return null; // it was right for those counted, but the crew has to count again
  return { unit: unit.key, count: shown.body.count, full, stamp: stamp(shown) };
}

/** One open PAR. */
class RollCall {
  readonly asked: Set<string>;
  private readonly facts: Facts;
  private readonly calls: Calls;
  private readonly pars: Calls[];
  private readonly parOf: Map<string, number>;
  private readonly units: Units;

  constructor(
    facts: Facts,
    calls: Calls,
    pars: Calls[],
    parOf: Map<string, number>,
    units: Units,
    positions: Positions,
  ) {
    this.facts = facts;
    this.calls = calls;
    this.pars = pars;
    this.parOf = parOf;
    this.units = units;
    const named = new Set(calls.flatMap((call) => call.body.roll));
    this.asked = new Set(
      [...units.keys()].filter((key) => named.has(key) || this.wasThere(key, positions)),
    );
  }

  /** Whether a unit that the caller did not name turns out to have been there. */
  private wasThere(key: string, positions: Positions): boolean {
    const place = this.facts.get<Place>("place", key).before(first(this.calls))?.body;
    const { part_of } = unitAt(this.units, key);
    // A part that has had no order of its own is asked through its crew.
    const own = place?.kind === "assigned" && (place.ordered || !part_of);
    if (own && isInside(place, positions)) return true;
    if (part_of || this.calls.every((call) => call.body.inside_only)) return false;
    const report = this.facts.get<Report>("status", key).before(first(this.calls));
    return report !== undefined && statusOf(report.body) === "on_scene";
  }

  waiting(transfers: Transfer[]): string[] {
    const following = new Following<ParCalled>(this.facts, transfers, {
      recorded: (key, view) => this.owed(key, view),
      enders: (key, view) => this.enders(key, view),
      ends: (ender) => this.settles(ender),
      endedBy: () => false,
    });
    return [
      ...[...this.units.keys()].filter((key) => following.standing(key).length),
      ...[...this.asked].filter((key) => this.hasGrown(unitAt(this.units, key))),
      ...transfers.filter((transfer) => this.joinedUnseen(transfer)).map(({ to }) => to),
    ].filter((key) => !(unitAt(this.units, key).empty || unitAt(this.units, key).rejoined));
  }

  /** Whether a count, or a release, is recent enough for this PAR. */
  private settles(entry: Entry): boolean {
    if (this.calls.some((call) => ends(this.facts, entry, call))) return true;
    const { body } = entry.event;
    const theirs =
      body?.kind === "par_answered" && this.pars[this.parOf.get(body.call ?? "") ?? -1];
    if (!theirs) return false;
    // A count for a later PAR will do, but only if the clocks can be trusted to say so.
    const [other, ours] = [first(theirs), first(this.calls)];
    const later = order(other, ours) > 0 && !(other.doubted || ours.doubted);
    return theirs === this.calls || (later && clearlyLater(entry, ours));
  }

  /** The unit's full counts, unless a short one stands beside them, and its releases. */
  private enders(key: string, view: Test): Entry<ParAnswered | Place>[] {
    const unit = unitAt(this.units, key);
    let counts = this.facts.get<ParAnswered>("answer", key).headsWithin(view);
    if (counts.some((count) => isShort(this.facts, unit, count))) counts = [];
    // Settling repeats an old count, which cannot cover anyone who has joined since.
    counts = counts.filter(
      ({ event, body }) => !event.envelope.settles || body.count >= (unit.crew ?? 0),
    );
    const places = this.facts.get<Place>("place", key).headsWithin(view);
    const released = places.every(({ body }) => body.kind === "released" && !body.rejoined);
    const inSight =
      released &&
      this.calls.every((call) => places.some((place) => ends(this.facts, place, call, this.calls)));
    return [...counts, ...(inSight ? places : [])];
  }

  private owed(key: string, view: Test): Calls {
    const isAsked = this.asked.has(key) && this.calls.some(view);
    const settled = isAsked && this.enders(key, view).some((ender) => this.settles(ender));
    return isAsked && !settled ? this.calls.slice(0, 1) : [];
  }

  private counts(key: string): Entry<ParAnswered | Place>[] {
    return this.enders(key, everything).filter((ender) => this.settles(ender));
  }

  private hasGrown(unit: Unit): boolean {
    const [size, counts] = [brought(unit), this.counts(unit.key)];
    if (size === null || !counts.length) return false;
    return counts.every(({ body }) => body.kind === "par_answered" && total(body) < size);
  }

  /** Whether someone who was not asked joined a crew that was, unknown to its counter. */
  private joinedUnseen(transfer: Transfer): boolean {
    const newcomer = transfer.kind === "move" && !this.asked.has(transfer.source);
    if (!newcomer || !this.asked.has(transfer.to)) return false;
    return !this.counts(transfer.to).some(
      (count) => transfer.knownTo(this.facts, count) || transfer.saw(this.facts, count),
    );
  }
}
