/** The board as a pure function of the facts. It never throws, whatever they are. */

import type {
  AlarmStruck,
  Board,
  RescueExcepted,
  Retimed,
  Started,
  StrategySet,
  Terminated,
} from "../../generated/board.ts";
import { DEFAULT_PROFILE } from "../../generated/default-profile.ts";
import { byOfficers, type Facts } from "../facts.ts";
import { least } from "../lists.ts";
import { type Entry, latest, type Register } from "../register.ts";
import { readCommand } from "./command.ts";
import { countCrews } from "./crews.ts";
import { readMaydays } from "./maydays.ts";
import { readPar } from "./par.ts";
import { byFirstWrite, preferring, Reader, topic } from "./reader.ts";
import { alarmName, strategyName } from "./sentences.ts";
import { hideVacated, readPositions } from "./tree.ts";
import { readUnits } from "./units.ts";
import * as work from "./work.ts";

export function fold(facts: Facts): Board {
  const reader = new Reader(facts, DEFAULT_PROFILE);
  const starts = facts.get<Started>("profile");
  const about = topic("profile", "Whose procedure is this incident run by?");
  const start = reader.read(starts, about, (body) => body.profile.title);
  if (start) reader.profile = start.body.profile;

  const command = readCommand(reader);
  const strategy = readStrategy(reader);
  const positions = readPositions(reader);
  const byKey = readUnits(reader, positions);
  countCrews(reader, byKey);
  const units = [...byKey.values()];
  hideVacated(positions, units);
  const [par, parOwed] = readPar(reader, byKey, positions);
  const maydays = readMaydays(reader);
  const details = work.readDetails(reader);
  const endedAt = readEndedAt(reader);
  const working =
    units.some((unit) => unit.inside && !unit.empty) ||
    maydays.some((mayday) => mayday.state !== "cleared");
  for (const [eventId, corrections] of byFirstWrite(facts.all<Retimed>("time"))) {
    disputeTime(reader, eventId, corrections);
  }
  const firsts = [
    ...starts.writes.map((entry) => entry.time),
    ...[...command.history, ...maydays].map(({ stamp }) => stamp.at),
    ...units.flatMap((unit) => [unit.dispatched_at, unit.arrived_at]).filter((at) => at !== null),
  ];
  return {
    profile: reader.profile,
    drill: start !== null && starts.writes.every((entry) => entry.body.drill),
    started_at: least(firsts),
    type: details.find(({ field }) => field === "type")?.value ?? "structure_fire",
    details,
    command,
    strategy: strategy?.body.value ?? null,
    strategy_since: strategy?.time ?? null,
    alarm: readAlarm(reader),
    evacuated_at: readEvacuatedAt(facts),
    rescue_exception: facts.get<RescueExcepted>("rescue").heads().at(-1)?.body.active ?? false,
    ended_at: endedAt,
    terminated: endedAt !== null && !working,
    units,
    positions: [...positions.values()],
    size_up: work.readSizeUp(reader),
    benchmarks: work.readBenchmarks(reader, positions),
    objectives: work.readTasks(reader, { requests: false }),
    requests: work.readTasks(reader, { requests: true }),
    hazards: work.readHazards(reader),
    patients: work.readPatients(reader),
    checks: work.readChecks(reader),
    par,
    par_owed: parOwed,
    maydays,
    snoozes: work.readSnoozes(reader),
    conflicts: reader.conflicts,
    unreadable: facts.unreadable.length,
  };
}

/** The write that began the present strategy. */
function readStrategy(reader: Reader): Entry<StrategySet> | undefined {
  const value = (body: StrategySet) => body.value;
  const register = reader.facts.get<StrategySet>("strategy");
  const heads = register.standing(value);
  const safer = preferring<StrategySet>((body) => value(body) === "defensive");
  const about = topic("strategy", "What is the strategy?");
  reader.decide(heads, about, value, (body) => strategyName(reader.profile, body.value), safer);
  return register.spells(heads, value, safer).next().value?.[0];
}

function readAlarm(reader: Reader): number {
  const alarms = reader.facts.get<AlarmStruck>("alarm");
  const about = topic("alarm", "Which alarm is this?");
  return reader.read(alarms, about, (body) => alarmName(body.level))?.body.level ?? 1;
}

/** Only an offensive strategy declared with the evacuation in view lifts it. */
function readEvacuatedAt(facts: Facts): number | null {
  const heads = facts.get("evacuation").standing((body) => body.kind);
  const orders = heads.filter((head) => head.body.kind === "evacuated");
  return orders.length ? latest(orders).time : null;
}

function readEndedAt(reader: Reader): number | null {
  const endings = reader.facts.get<Terminated>("termination");
  const about = topic("termination", "Is the incident over?");
  const shown = reader.read(endings, about, (body) => (body.ended ? "Terminated" : "Still open"));
  return shown?.body.ended ? shown.time : null;
}

function disputeTime(reader: Reader, eventId: string, corrections: Register<Retimed>): void {
  const heads = byOfficers(corrections.heads());
  const soonest = least(heads.map((head) => head.body.happened));
  reader.decide(
    heads,
    ["time", eventId, "time", "Two officers corrected one time. Which is right?"],
    (body) => body.happened,
    (body) => (body.happened === soonest ? "The earlier" : "The later"),
  );
}
