/** The board as a pure function of the facts. It never throws, whatever they are. */

import type { Board, RescueExcepted, Started } from "../../generated/board.ts";
import { DEFAULT_PROFILE } from "../../generated/default-profile.ts";
import { Reader, topic } from "../board/reader.ts";
import { first, least } from "../lists.ts";
import type { Facts } from "../merge/facts.ts";
import { describe } from "../subjects/all.ts";
import { readCommand } from "../subjects/command.ts";
import { disputeTimes } from "../subjects/corrections.ts";
import { readOccupants, readWater } from "../subjects/fire.ts";
import { readDetails } from "../subjects/incident.ts";
import { readMaydays } from "../subjects/maydays.ts";
import { readSnoozes } from "../subjects/snoozes.ts";
import { readAlarm, readEvacuatedAt, readStrategy } from "../subjects/strategy.ts";
import { readTasks } from "../subjects/tasks.ts";
import { readTimerRuns } from "../subjects/timers.ts";
import { readInjuries } from "../subjects/welfare.ts";
import * as work from "../subjects/work.ts";
import { keepLowCrewsInside, readAir, standingAir } from "./air.ts";
import { readContact } from "./contact.ts";
import { countCrews } from "./crews.ts";
import { hasZone } from "./hazard-zone.ts";
import { readOrders } from "./orders.ts";
import { groupCalls, readPar } from "./par.ts";
import { readParOwed } from "./par-triggers.ts";
import { standingOrders } from "./receipts.ts";
import { readEndings, unseenWork } from "./termination.ts";
import { readTransfers } from "./transfers.ts";
import { markVacated, readPositions } from "./tree.ts";
import { readUnits } from "./units.ts";

export function fold(facts: Facts): Board {
  const reader = new Reader(facts, DEFAULT_PROFILE, describe);
  const starts = facts.get<Started>("profile");
  const about = topic("profile", "Whose procedure is this incident run by?");
  const start = reader.read(starts, about, (body) => body.profile.title);
  if (start) reader.profile = start.body.profile;

  const strategy = readStrategy(reader);
  const evacuatedAt = readEvacuatedAt(reader);
  const transfers = readTransfers(facts);
  const orders = readOrders(facts, transfers);
  const air = standingAir(facts, transfers);
  keepLowCrewsInside(facts, orders, air);
  const positions = readPositions(reader, orders);
  const byKey = readUnits(reader, positions, orders, transfers);
  const injuries = readInjuries(reader, byKey);
  countCrews(reader, byKey, orders, transfers, injuries);
  readAir(reader, byKey, air);
  readContact(reader, byKey, transfers);
  const units = [...byKey.values()];
  markVacated(facts, positions, units);
  const command = readCommand(reader, byKey);
  const pars = groupCalls(facts);
  const par = readPar(reader, pars, byKey, positions, transfers);
  const parOwed = readParOwed(reader, pars.at(-1)?.[0]);
  const ofEveryone = pars
    .filter((calls) => !calls.every(({ body }) => body.inside_only))
    .map((calls) => first(calls).time);
  const maydays = readMaydays(reader);
  const details = readDetails(reader);
  const occupants = readOccupants(reader);
  const endings = readEndings(reader);
  const unseen = endings.length ? unseenWork(reader, endings, units, orders) : [];
  reader.noteCauses("still_working", null, unseen);
  const working =
    units.some((unit) => unit.inside && !unit.empty) ||
    maydays.some((mayday) => mayday.state !== "cleared");
  disputeTimes(reader);
  const firsts = [
    ...starts.writes.map((entry) => entry.time),
    ...[...command.history, ...maydays].map(({ stamp }) => stamp.at),
    ...units.flatMap((unit) => [unit.dispatched_at, unit.arrived_at]).filter((at) => at !== null),
  ];
  const board: Board = {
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
    objectives: readTasks(reader, { requests: false }),
    requests: readTasks(reader, { requests: true }),
    hazards: work.readHazards(reader),
    patients: work.readPatients(reader),
    checks: work.readChecks(reader),
    occupants,
    water: readWater(reader),
    injuries,
    orders: [],
    hazard_zone: hasZone(facts, reader.profile),
    timer_runs: readTimerRuns(reader),
    par_of_everyone_at: ofEveryone.length
      ? ofEveryone.reduce((one, other) => Math.max(one, other))
      : null,
    par,
    par_owed: parOwed,
    maydays,
    snoozes: readSnoozes(reader),
    conflicts: reader.conflicts,
    unreadable: facts.unreadable.length,
  };
  board.orders = standingOrders(facts, board, pars);
  return board;
}
