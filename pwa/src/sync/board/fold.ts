/** The board as a pure function of the facts. It never throws, whatever they are. */

import type {
  AlarmStruck,
  Board,
  Evacuated,
  RescueExcepted,
  Retimed,
  Started,
  StrategySet,
} from "../../generated/board.ts";
import { DEFAULT_PROFILE } from "../../generated/default-profile.ts";
import { clearlyLater, standing } from "../dangers.ts";
import { type Entry, latest } from "../entry.ts";
import { byOfficers, type Facts } from "../facts.ts";
import { last, least } from "../lists.ts";
import type { Register } from "../register.ts";
import { readCommand } from "./command.ts";
import { readContact } from "./contact.ts";
import { countCrews } from "./crews.ts";
import { readMaydays } from "./maydays.ts";
import { readOrders } from "./orders.ts";
import { groupCalls, readPar } from "./par.ts";
import { readParOwed } from "./par-triggers.ts";
import { byFirstWrite, preferring, Reader, topic } from "./reader.ts";
import { alarmName, strategyName } from "./sentences.ts";
import { readEndings, unseenWork } from "./termination.ts";
import { readTransfers } from "./transfers.ts";
import { hideVacated, readPositions } from "./tree.ts";
import { readUnits } from "./units.ts";
import * as work from "./work.ts";

export function fold(facts: Facts): Board {
  const reader = new Reader(facts, DEFAULT_PROFILE);
  const starts = facts.get<Started>("profile");
  const about = topic("profile", "Whose procedure is this incident run by?");
  const start = reader.read(starts, about, (body) => body.profile.title);
  if (start) reader.profile = start.body.profile;

  const strategy = readStrategy(reader);
  const evacuatedAt = readEvacuatedAt(reader);
  const transfers = readTransfers(facts);
  const orders = readOrders(facts, transfers);
  const positions = readPositions(reader, orders);
  const byKey = readUnits(reader, positions, orders, transfers);
  countCrews(reader, byKey, orders, transfers);
  readContact(reader, byKey, transfers);
  const units = [...byKey.values()];
  hideVacated(positions, units);
  const command = readCommand(reader, byKey);
  const pars = groupCalls(facts);
  const par = readPar(reader, pars, byKey, positions, transfers);
  const parOwed = readParOwed(reader, pars.at(-1)?.[0]);
  const maydays = readMaydays(reader);
  const details = work.readDetails(reader);
  const endings = readEndings(reader);
  const unseen = endings.length ? unseenWork(facts, endings, units, orders) : [];
  reader.noteCauses("still_working", null, unseen);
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
    evacuated_at: evacuatedAt,
    rescue_exception: facts.get<RescueExcepted>("rescue").heads().at(-1)?.body.active ?? false,
    ended_at: endings.at(-1)?.time ?? null,
    terminated: endings.length > 0 && !working && !unseen.length,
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
  const isDefensive = ({ body }: Entry<StrategySet>) => body.value === "defensive";
  const register = reader.facts.get<StrategySet>("strategy");
  const heads = standing(reader.facts, register, value, isDefensive);
  reader.noteCauses("should_be_out", null, heads.filter(isDefensive));
  const safer = preferring(isDefensive);
  const about = topic("strategy", "What is the strategy?");
  reader.decide(heads, about, value, (body) => strategyName(reader.profile, body.value), safer);
  return register.runs(heads, value, safer).next().value?.[0];
}

function readAlarm(reader: Reader): number {
  const alarms = reader.facts.get<AlarmStruck>("alarm");
  const about = topic("alarm", "Which alarm is this?");
  return reader.read(alarms, about, (body) => alarmName(body.level))?.body.level ?? 1;
}

/** Only an offensive strategy declared with the evacuation in view lifts it. */
function readEvacuatedAt(reader: Reader): number | null {
  type Word = Evacuated | StrategySet;
  const label = (body: Word) => (body.kind === "evacuated" ? "Still on" : "Lifted");
  const evacuates = ({ body }: Entry<Word>) => body.kind === "evacuated";

  const register = reader.facts.get<Word>("evacuation");
  const heads = standing(reader.facts, register, label, evacuates);
  const orders = heads.filter(evacuates);
  if (!orders.length) return null;
  reader.noteCauses("should_be_out", null, orders);
  // An evacuation that was ordered well after the last was lifted is simply a new one.
  const rivals = heads.filter((head) => !clearlyLater(last(orders), head));
  const about = topic("evacuation", "Is the evacuation still on?");
  reader.decide(rivals, about, label, label, preferring(evacuates));
  const ordered = orders.filter((one) => !one.event.envelope.settles);
  const repeated = register.causes(orders).filter(evacuates);
  return latest([ordered, repeated].find((some) => some.length) ?? orders).time;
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
