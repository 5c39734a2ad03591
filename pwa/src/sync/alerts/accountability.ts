/** Alerts about people: who may be missing, unprotected, or spent. */

import type { Alert, Board, ParTrigger, Unit } from "../../generated/board.ts";
import { nextPar } from "../board/par-clock.ts";
import type { Phase } from "../board/phase.ts";
import { phase } from "../board/phase.ts";
import { crewsInside, lineOf, timers } from "../board/readings.ts";
import { MINUTE } from "../events/fields.ts";
import type { Positions } from "../fold/places.ts";
import { byKey, sum } from "../lists.ts";
import { unitLabel } from "../text/names.ts";
import { alert, NOTHING, ofUnit, softened } from "./alert.ts";

const TIMER_NOTICE_MS = 2 * MINUTE;
const CLOCK_DOUBT_MS = 2 * MINUTE;
const PAR_REASONS = {
  defensive: "The strategy has changed.",
  evacuation: "An evacuation was ordered.",
  hazard: "A sudden hazard was reported.",
  mayday: "A Mayday was declared.",
  mayday_cleared: "A Mayday was cleared.",
};

export function* accountabilityAlerts(board: Board, now: number): Generator<Alert> {
  const [{ words }, stage, positions] = [board.profile, phase(board), byKey(board.positions)];
  for (const mayday of board.maydays) {
    if (mayday.state !== "cleared") {
      const who = mayday.unit ? unitLabel(mayday.unit) : "caller unknown";
      const heard = mayday.state === "acknowledged";
      const advice = heard ? "Command has acknowledged." : "Command has not acknowledged.";
      yield alert("mayday", [mayday.key, mayday.label, null], `${words.mayday}: ${who}.`, advice);
    }
  }
  for (const unit of board.units) {
    // Neither releasing nor splitting a short crew finds the one who is missing.
    if (unit.short_count !== null) {
      const counted = `${unit.short_count} of ${unit.short_of}`;
      const title = unit.short_in
        ? `${unit.name} has people from ${unit.short_in}, which counted ${counted}.`
        : `${unit.name} is short: ${counted}.`;
      const advice = `Count again, or declare a ${words.mayday}.`;
      yield alert("par_short", ofUnit(unit), title, advice);
    }
    if (!unit.empty) yield* unheard(board, unit, stage, now);
    if (unit.status !== "released" && !unit.empty) {
      yield* shouldBeOut(board, unit, positions);
      yield* crew(board, unit, stage, now);
    }
  }
  for (const unprotected of stage === "no_hazard" ? [] : protection(board)) {
    yield* softened(unprotected, stage);
  }
  if (board.par && board.par.stamp.at > now + CLOCK_DOUBT_MS) {
    const advice = "A clock is wrong, so the next may be late. Correct its time in the log.";
    yield alert("clock_wrong", NOTHING, `The last ${words.par} is timed in the future.`, advice);
  }
  const [due, owed] = [nextPar(board), board.par_owed.at(-1)];
  if (owed) {
    const advice = PAR_REASONS[owed.trigger as ParTrigger];
    yield alert("par_due", NOTHING, `${words.par} is due.`, advice, owed.stamp.at);
  } else if (due && now >= due.at) {
    yield* softened(alert("par_due", NOTHING, `${words.par} is due.`, due.why, due.at), stage);
  }
  for (const timer of timers(board)) {
    const [every, elapsed] = [timer.every_minutes * MINUTE, now - timer.started_at];
    if (
      timer.stopped_at === null &&
      0 < every &&
      every <= elapsed &&
      elapsed % every < TIMER_NOTICE_MS
    ) {
      const mark = elapsed - (elapsed % every);
      const title = `${timer.name}: ${mark / MINUTE} minutes.`;
      const advice = timer.advice || "Check progress against the plan.";
      yield alert("timer", [timer.id, timer.name, null], title, advice, timer.started_at + mark);
    }
  }
}

function* shouldBeOut(board: Board, unit: Unit, positions: Positions): Generator<Alert> {
  const barred = lineOf(positions, unit.position).find((one) => one.keep_out);
  if (barred?.keep_out) {
    const [title, { reason }] = [
      `${unit.name} is in ${barred.name}, a keep-out area.`,
      barred.keep_out,
    ];
    yield alert("should_be_out", ofUnit(unit), title, `${reason && `${reason}. `}Move them.`);
  } else if (unit.inside && (board.evacuated_at !== null || board.strategy === "defensive")) {
    const evacuated = board.evacuated_at !== null;
    const why = evacuated ? "An evacuation was ordered." : "The strategy is defensive.";
    const since = Math.max(
      board.evacuated_at ?? 0,
      board.strategy_since ?? 0,
      unit.inside_since ?? 0,
    );
    const title = `${unit.name} is still inside.`;
    yield alert("should_be_out", ofUnit(unit), title, `${why} Get them out.`, since);
  }
}

function* unheard({ profile }: Board, unit: Unit, stage: Phase, now: number): Generator<Alert> {
  const [{ name }, about, minutes] = [unit, ofUnit(unit), profile.crews.contact_minutes];
  const silentFrom = (unit.last_contact ?? unit.since) + minutes * MINUTE;
  const atRisk = unit.inside || unit.missed_inside || unit.owes_since !== null;
  if (unit.missed_call_at !== null && atRisk) {
    const title = `${name} did not answer.`;
    yield alert("no_contact", about, title, "Call them again.", unit.missed_call_at);
  } else if (unit.inside && minutes && now > silentFrom) {
    const title = `No word from ${name} for over ${minutes} minutes.`;
    yield* softened(alert("no_contact", about, title, "Call them.", silentFrom), stage);
  }
  if (unit.owes_since !== null && unit.short_count === null && profile.par_answer.minutes) {
    const overdueAt = unit.owes_since + profile.par_answer.minutes * MINUTE;
    if (now >= overdueAt) {
      const title = `${name} has not answered the ${profile.words.par}.`;
      yield alert("par_overdue", about, title, "Call them for a count.", overdueAt);
    }
  }
}

function* crew(board: Board, unit: Unit, stage: Phase, now: number): Generator<Alert> {
  const [rule, { name }, about] = [board.profile.crews, unit, ofUnit(unit)];
  if (Math.max(unit.last_contact ?? 0, unit.since) > now + CLOCK_DOUBT_MS) {
    const advice = "A clock is wrong, so its timers may be late. Call them, or correct the time.";
    yield alert("clock_wrong", about, `An entry for ${name} is timed in the future.`, advice);
  }
  if (unit.inside && unit.air === "low") {
    yield alert("low_air", about, `${name} is low on air.`, "Get them out.");
  }
  const { minutes } = board.profile.air;
  if (unit.inside_since !== null && minutes && (stage === "working" || stage === "no_hazard")) {
    const due = unit.inside_since + minutes * MINUTE;
    if (now >= due) {
      const title = `${name} has been inside for ${minutes} minutes.`;
      yield alert("air_time", about, title, "Ask for their air, and plan relief.", due);
    }
  }
  if (spent(board, unit, now)) {
    yield alert("rehab_due", about, `${name} is due for rehab.`, "Relieve them.");
  }
  const overdueAt = (unit.dispatched_at ?? 0) + rule.check_in_minutes * MINUTE;
  if (unit.status === "en_route" && rule.check_in_minutes && now > overdueAt) {
    const advice = "They may be working unseen. Mark them on scene, or release them.";
    yield alert("not_checked_in", about, `${name} has not checked in.`, advice, overdueAt);
  }
}

function spent(board: Board, unit: Unit, now: number): boolean {
  const rule = board.profile.crews;
  const worked = unit.work_ms + now - (unit.inside_since ?? now);
  const finished = unit.work_cycles - Number(unit.inside);
  const due =
    (rule.work_minutes > 0 && worked >= rule.work_minutes * MINUTE) ||
    (rule.work_cycles > 0 && finished >= rule.work_cycles);
  return due && !board.positions.some(({ key, type }) => key === unit.position && type === "rehab");
}

function* protection(board: Board): Generator<Alert> {
  const [rule, { rit }, inside] = [board.profile.crews, board.profile.words, crewsInside(board)];
  if (!inside.length) return;
  const outside = board.units.filter((u) => u.status === "on_scene" && !u.inside && !u.empty);
  const teams = new Set(board.positions.filter(({ type }) => type === "rit").map(({ key }) => key));
  if (rule.rit_required && !outside.some((unit) => teams.has(unit.position ?? ""))) {
    const advice = `Crews are inside. Assign a crew on scene to ${rit}.`;
    yield alert("no_rit", NOTHING, `No ${rit}.`, advice);
  }
  if (rule.two_in_two_out && !board.rescue_exception && inside.some((unit) => unit.crew)) {
    if (atLeast(inside) === 1) {
      yield alert("two_in_two_out", NOTHING, "One person is inside alone.", "Crews go in as two.");
    } else if (atLeast(outside) < 2) {
      const advice = "Keep two outside, or record a rescue.";
      yield alert("two_in_two_out", NOTHING, "Fewer than two are outside.", advice);
    }
  }
}

/** A crew of unknown size is at least one person. */
const atLeast = (units: Unit[]): number => sum(units.map((unit) => unit.crew ?? 1));
