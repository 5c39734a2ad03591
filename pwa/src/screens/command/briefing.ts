/** The briefing for a transfer of command, filled in from the board. */

import type { Alert, Board, Task } from "../../generated/board.ts";
import { detail, headCount } from "../../sync/board/readings.ts";
import { alarmName, strategyName } from "../../sync/board/words.ts";
import { clockTime } from "../../ui/format.ts";
import {
  airInWords,
  keepOutInWords,
  keptOut,
  occupantsInWords,
  progressInWords,
  waterInWords,
  whoIsInjured,
} from "../shared/picture-text.ts";
import { whereIs } from "../shared/position-text.ts";
import { people } from "../shared/unit-text.ts";
import { conditions } from "./size-up.tsx";

export function briefing(board: Board, alerts: Alert[]): Array<[string, string]> {
  const { profile, positions, strategy, objectives } = board;
  const task = ({ position, text }: Task) => {
    const name = positions.find(({ key }) => key === position)?.name;
    return `${name ? `${name}: ` : ""}${text}.`;
  };
  const units = board.units.filter(({ status }) => status !== "released");
  const count = headCount(board);
  const parts = {
    Conditions: [
      detail(board, "address") && `${detail(board, "address")}.`,
      ...conditions(board),
      detail(board, "fire_status") && `${detail(board, "fire_status")}.`,
      board.occupants && `Occupants: ${occupantsInWords(board)}.`,
      board.water && `Water: ${waterInWords(board)}, since ${clockTime(board.water.stamp.at)}.`,
      board.alarm > 1 && `${alarmName(board.alarm)}.`,
      ...board.patients.map(({ category, count }) => `${count} ${category}.`),
    ],
    Plan: [
      strategy && `${strategyName(profile, strategy)}.`,
      ...objectives.filter((o) => o.outcome === "open").map(task),
    ],
    Progress: [
      ...board.benchmarks.map(
        (met) =>
          `${[met.where_name, met.name].filter(Boolean).join(": ")} at ${clockTime(met.stamp.at)}.`,
      ),
      ...objectives
        .filter(({ outcome }) => outcome === "done")
        .map((done) => `Done, ${task(done)}`),
      ...positions.map(
        ({ name, progress }) =>
          progress && `${name}: ${progressInWords(progress)}, at ${clockTime(progress.stamp.at)}.`,
      ),
    ],
    Safety: [
      `${people(count.inside, count.inside_unknown)} inside.`,
      board.par && `Last ${profile.words.par} at ${clockTime(board.par.stamp.at)}.`,
      ...keptOut(board).map((position) => `Keep out of ${keepOutInWords(position)}.`),
      ...units.map((unit) => unit.inside && unit.air && `${unit.name} had ${airInWords(unit)}.`),
      ...board.injuries.map(
        (injury) =>
          `${whoIsInjured(board, injury)} is injured${injury.transported ? ", and transported" : ""}.`,
      ),
      ...board.hazards.map(({ text, where }) => `${text}${where ? ` at ${where}` : ""}.`),
      ...alerts
        .filter(({ level, code }) => level !== "notice" && !/^(request|command)_/.test(code))
        .map(({ title }) => title),
    ],
    Deployment: [...new Set(units.map((unit) => whereIs(board, unit)))].map(
      (place) =>
        `${place}: ${units
          .filter((unit) => whereIs(board, unit) === place)
          .map(({ name }) => name)
          .join(", ")}.`,
    ),
    Needs: board.requests.filter(({ outcome }) => outcome === "open").map(task),
  };
  return Object.entries(parts).map(([title, lines]) => [
    title,
    lines.filter(Boolean).join(" ") || "None recorded.",
  ]);
}
