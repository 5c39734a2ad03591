/** Small questions that screens, alerts and reports ask of a board. */

import type { Board, HeadCount, Position, Running, Unit } from "../../generated/board.ts";
import { MINUTE } from "../events/fields.ts";
import { least, sum } from "../lists.ts";
import { phase } from "./phase.ts";
import { typeName } from "./words.ts";

export const detail = (board: Board, field: string): string =>
  board.details.find((item) => item.field === field)?.value ?? "";

export const title = (board: Board): string =>
  detail(board, "name") || detail(board, "address") || typeName(board.profile, board.type);

/** Such as "Main Street Command". The detail holds the place; the profile has the last word. */
export const radioName = (board: Board): string =>
  `${detail(board, "radio_name")} ${board.profile.words.command}`.replace(/^ +/, "");

export const crewsInside = (board: Board): Unit[] =>
  board.units.filter((unit) => unit.inside && !unit.empty);

/** A position and those above it, short of Command. */
export function lineOf(positions: Map<string, Position>, key: string | null): Position[] {
  const line = [];
  for (let at = positions.get(key ?? ""); at; at = positions.get(at.parent)) line.push(at);
  return line;
}

export function headCount(board: Board): HeadCount {
  const inside = crewsInside(board);
  const onScene = board.units.filter((unit) => unit.status === "on_scene" || unit.inside);
  return {
    inside: sum(inside.map((unit) => unit.crew ?? 0)),
    inside_unknown: inside.filter((unit) => unit.crew === null).length,
    on_scene: sum(onScene.map((unit) => unit.crew ?? 0)),
    on_scene_unknown: onScene.filter((unit) => unit.crew === null).length,
  };
}

/** When "dispatch", "arrival" or a benchmark first happened. */
export function moment(board: Board, name: string | null): number | null {
  if (name === "dispatch") return board.started_at;
  if (name === "arrival") return least(board.units.flatMap((unit) => unit.arrived_at ?? []));
  return least(board.benchmarks.filter((met) => met.key === name).map((met) => met.stamp.at));
}

export function timers(board: Board): Running[] {
  return board.profile.timers.flatMap(({ id, name, types, starts, stops, every_minutes }) => {
    const [start, stop] = [moment(board, starts), moment(board, stops)];
    if (start === null || (types.length && !types.includes(board.type))) return [];
    const stopped_at = stop ?? (board.terminated ? board.ended_at : null);
    return { id, name, started_at: start, stopped_at, every_minutes };
  });
}

/** When the next PAR falls due by the clock. */
export function parDueAt(board: Board): number | null {
  const rule = board.profile.par;
  const start = board.par?.stamp.at ?? moment(board, rule.starts);
  const present = board.units.some((unit) => unit.status === "on_scene" || unit.inside);
  if (start === null || !rule.every_minutes || !present || board.terminated) return null;
  if (phase(board) === "out") return null;
  return start + rule.every_minutes * MINUTE;
}

export function spanLimit(board: Board): number {
  const { span } = board.profile;
  return detail(board, "pace") === "slow" ? span.slow_limit : span.limit;
}
