/** The personnel accountability report: who was asked, who has answered, and why one is owed. */

import type {
  Answer,
  Body,
  Par,
  ParAnswered,
  ParCalled,
  ParOwed,
  ParTrigger,
  StrategySet,
  Unit,
} from "../../generated/board.ts";
import { ECHO_MS } from "../../generated/limits.ts";
import { within } from "../facts.ts";
import { first, last, least } from "../lists.ts";
import { type Entry, earliest, latest, MOST_ECHOES, order, type Register } from "../register.ts";
import { isInside, type Place } from "./places.ts";
import { type Reader, stamp, type Topic } from "./reader.ts";
import type { Positions } from "./tree.ts";
import { type Report, statusOf, type Units } from "./units.ts";

export function readPar(
  reader: Reader,
  units: Units,
  positions: Positions,
): [Par | null, ParOwed[]] {
  const course = reader.facts.get("course");
  const ordered = course.ordered();
  const calls = ordered.filter(
    (entry): entry is Entry<ParCalled> => entry.body.kind === "par_called",
  );
  const pars = course.echoes(calls, () => null);
  const numbers = new Map(
    pars.flatMap((par, number) => par.map((call) => [call.id, number] as const)),
  );
  const answers = new Map<string, Answer>();
  for (const [key, unit] of units) {
    const answer = readAnswers(reader, unit, numbers, pars.length - 1);
    if (answer) answers.set(key, answer);
  }
  const present = pars.at(-1);
  const owed = readOwed(reader, course, ordered, present?.[0], calls);
  if (!present) return [null, owed];
  const roll = readRoll(reader, present, units, positions, answers);
  const par = {
    stamp: stamp(first(present)),
    inside_only: present.every((call) => call.body.inside_only),
    roll,
    answers: [...answers.values()],
    waiting: roll.filter((key) => !answers.get(key)?.full),
  };
  return [par, owed];
}

/** The unit's answer to the present PAR. Also marks the unit if its latest count was short. */
function readAnswers(
  reader: Reader,
  unit: Unit,
  numbers: Map<string, number>,
  present: number,
): Answer | null {
  const parOf = (body: ParAnswered) => numbers.get(body.call ?? "") ?? -1;
  const counted = (body: ParAnswered) => body.count + body.lent;
  const isFull = (body: ParAnswered) =>
    unit.crew === null || counted(body) >= unit.crew + unit.returned + unit.lent;
  const shortest = (heads: Entry<ParAnswered>[]) => {
    const fewest = least(heads.map((head) => counted(head.body)));
    return latest(heads.filter((head) => counted(head.body) === fewest));
  };

  const register = reader.facts.get<ParAnswered>("answer", unit.key);
  const heads = register.standing((body) => `${parOf(body)} ${counted(body)}`);
  if (!heads.length) return null;
  const newest = heads.filter((head) => parOf(head.body) === parOf(last(heads).body));
  const about: Topic = ["answer", unit.key, unit.name, `How many did ${unit.name} count?`];
  const shown = reader.decide(newest, about, counted, (body) => `${body.count}`, shortest);
  if (shown && !isFull(shown.body)) unit.short_count = shown.body.count;
  const current = heads.filter((head) => present >= 0 && parOf(head.body) === present);
  if (!current.length) return null;
  const answer = shortest(current);
  return {
    unit: unit.key,
    count: answer.body.count,
    full: isFull(answer.body),
    stamp: stamp(answer),
  };
}

/** Those that the caller knew were there, and those that turn out to have been. */
function readRoll(
  { facts }: Reader,
  calls: Entry<ParCalled>[],
  units: Units,
  positions: Positions,
  answers: Map<string, Answer>,
): string[] {
  const named = new Set(calls.flatMap((call) => call.body.roll));
  const everyone = !calls.every((call) => call.body.inside_only);

  function beforeCall<B>(fact: string, key: string): B | null {
    const earlier = facts.get<B>(fact, key).writes.filter((w) => order(w, first(calls)) < 0);
    return earlier.length ? latest(earlier).body : null;
  }

  const known = new Map<string, boolean>();
  const wasThere = (key: string) => within(known, key, findIfThere);

  function findIfThere(key: string): boolean {
    if (named.has(key)) return true;
    const [place, report] = [beforeCall<Place>("place", key), beforeCall<Report>("status", key)];
    if (place && isInside(place, positions)) return true;
    return everyone && report !== null && statusOf(report) === "on_scene";
  }

  /** It split off after the call, from a crew that had yet to answer. */
  function leftUncounted(part: Unit): boolean {
    const split = first(facts.get("part", part.key).heads());
    if (!part.part_of || order(split, first(calls)) < 0 || !wasThere(part.part_of)) return false;
    const answer = answers.get(part.part_of);
    // An answer from after the split counted only those who stayed.
    const stayed = units.get(part.part_of)?.crew ?? null;
    return !(answer?.full && stayed !== null && answer.count > stayed);
  }

  return [...units.values()]
    .filter((unit) => unit.status !== "released" && !unit.empty)
    .filter((unit) => wasThere(unit.key) || leftUncounted(unit))
    .map((unit) => unit.key);
}

function readOwed(
  reader: Reader,
  course: Register<Body>,
  ordered: Entry<Body>[],
  call: Entry<ParCalled> | undefined,
  calls: Entry<ParCalled>[],
): ParOwed[] {
  const answered = course.ancestors(calls);
  const start = call ? ordered.indexOf(call) : -1;
  const strategies = ordered.filter((entry) => entry.body.kind === "strategy_set");
  // Each takes a pass over the rest. Past so many a PAR is simply owed, which is safe.
  const weighed = new Set(strategies.slice(-MOST_ECHOES));
  // Another officer's record of the same order or hazard does not call for a second PAR.
  const met = ordered.filter((entry) => answered.has(entry) && message(entry)).slice(-MOST_ECHOES);
  const recent = ordered.slice(-MOST_ECHOES);
  return ordered.flatMap((entry, index) => {
    if (answered.has(entry) || (call && index < start && entry.time <= call.time)) return [];
    if (recent.includes(entry) && met.some((earlier) => repeats(course, entry, earlier))) return [];
    const trigger = triggerOf(reader, entry, weighed.has(entry));
    const owed = trigger && reader.profile.par.triggers.includes(trigger);
    return owed ? { trigger, stamp: stamp(entry) } : [];
  });
}

function message({ body }: Entry<Body>): string {
  if (body.kind === "evacuated" || (body.kind === "strategy_set" && body.value === "defensive"))
    return body.kind;
  if (body.kind === "hazard_seen") return `hazard ${body.text}`;
  return body.kind === "mayday_marked" && body.state === "cleared"
    ? `cleared ${body.mayday.key}`
    : "";
}

function repeats(course: Register<Body>, entry: Entry<Body>, earlier: Entry<Body>): boolean {
  const alike =
    Math.abs(entry.time - earlier.time) <= ECHO_MS && message(entry) === message(earlier);
  return alike && course.concurrent(entry, earlier);
}

function triggerOf(reader: Reader, entry: Entry<Body>, weighed: boolean): ParTrigger | null {
  const { body } = entry;
  switch (body.kind) {
    case "strategy_set":
      return body.value === "defensive" &&
        (body.withdraws || !weighed || overrules(reader, entry as Entry<StrategySet>))
        ? "defensive"
        : null;
    case "evacuated":
      return "evacuation";
    case "hazard_seen":
      return body.sudden ? "hazard" : null;
    case "mayday_reported":
      return "mayday";
    case "mayday_marked":
      return ({ unacknowledged: "mayday", acknowledged: null, cleared: "mayday_cleared" } as const)[
        body.state
      ];
    default:
      return null;
  }
}

/** Someone who had not heard was offensive, so for them this is a change. */
function overrules({ facts }: Reader, defensive: Entry<StrategySet>): boolean {
  const strategies = facts.get<StrategySet>("strategy");
  const seen = strategies.ancestors([defensive]);
  const rivals = strategies.writes.filter((w) => w.body.value === "offensive" && !seen.has(w));
  return rivals.length > 0 && strategies.concurrent(defensive, earliest(rivals));
}
