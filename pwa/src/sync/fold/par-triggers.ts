/** What has happened since the last PAR that calls for another. */

import type { Body, ParCalled, ParOwed, ParTrigger, StrategySet } from "../../generated/board.ts";
import { ECHO_MS, MOST_RIVALS } from "../../generated/limits.ts";
import { type Reader, stamp } from "../board/reader.ts";
import type { Entry } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";

/** Whether a count from before this says nothing of afterwards. */
export function raisesDoubt(body: Body): boolean {
  if (body.kind === "strategy_set") return body.withdraws;
  if (body.kind === "mayday_marked") return body.state === "unacknowledged";
  return ["evacuated", "hazard_seen", "mayday_reported"].includes(body.kind);
}

/** What two officers could both record. A Mayday is never taken for another. */
function message(body: Body): string {
  if (body.kind === "strategy_set" && body.value === "defensive") return "defensive";
  if (body.kind === "evacuated") return "evacuation";
  if (body.kind === "hazard_seen") return `hazard ${body.text}`;
  if (body.kind === "mayday_marked" && body.state === "cleared")
    return `cleared ${body.mayday.key}`;
  return "";
}

/** Whether it is another officer's record of the same order or hazard. */
export const isRepeat = (facts: Facts, entry: Entry<Body>, earlier: Entry<Body>): boolean =>
  message(entry.body) === message(earlier.body) &&
  message(entry.body) !== "" &&
  Math.abs(entry.time - earlier.time) <= ECHO_MS &&
  !(entry.doubted || earlier.doubted) &&
  !(facts.sight.saw(entry, earlier) || facts.sight.saw(earlier, entry));

/** `call` is the first call of the present PAR. */
export function readParOwed(reader: Reader, call: Entry<ParCalled> | undefined): ParOwed[] {
  const { facts } = reader;
  const course = facts.get("course");
  const ordered = course.ordered();
  const answered = course.ancestors(ordered.filter(({ body }) => body.kind === "par_called"));
  const start = call && !call.doubted ? ordered.indexOf(call) : -1;
  const met = ordered.filter((one) => answered.has(one) && message(one.body)).slice(-MOST_RIVALS);
  return ordered.flatMap((entry, index) => {
    // A PAR covers what it had not heard of only if the clocks put that first.
    const cameFirst = call && index < start && entry.time <= call.time && !entry.doubted;
    if (answered.has(entry) || cameFirst) return [];
    const trigger = triggerOf(facts, entry);
    if (
      !trigger ||
      !reader.profile.par.triggers.includes(trigger) ||
      met.some((earlier) => isRepeat(facts, entry, earlier))
    ) {
      return [];
    }
    reader.noteCauses("par_due", null, [entry]);
    return { trigger, stamp: stamp(entry) };
  });
}

function triggerOf(facts: Facts, entry: Entry<Body>): ParTrigger | null {
  const { body } = entry;
  switch (body.kind) {
    case "strategy_set":
      return body.value === "defensive" && (body.withdraws || overrules(facts, entry))
        ? "defensive"
        : null;
    case "evacuated":
      return "evacuation";
    case "hazard_seen":
      return body.sudden ? "hazard" : null;
    case "mayday_reported":
      return "mayday";
    case "mayday_marked":
      if (body.state === "acknowledged") return null;
      return body.state === "cleared" ? "mayday_cleared" : "mayday";
    default:
      return null;
  }
}

/** Someone who had not heard was offensive, so for them this is a change. */
function overrules(facts: Facts, defensive: Entry): boolean {
  const strategies = facts.get<StrategySet>("strategy");
  const offensives = strategies.remember("offensives", "", () =>
    strategies.writes.filter(({ body }) => body.value === "offensive"),
  );
  return offensives
    .slice(-MOST_RIVALS)
    .some((rival) => !(facts.sight.saw(defensive, rival) || facts.sight.saw(rival, defensive)));
}
