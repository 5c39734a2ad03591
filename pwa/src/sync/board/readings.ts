/** Small questions that screens, alerts and reports ask of a board. */

import type { Board, HeadCount, Position, Running, Unit } from "../../generated/board.ts";
import { least, sum } from "../lists.ts";
import { tidy } from "../text/names.ts";
import { typeName } from "./words.ts";

export const detail = (board: Board, field: string): string =>
  board.details.find((item) => item.field === field)?.value ?? "";

export const title = (board: Board): string =>
  detail(board, "name") || detail(board, "address") || typeName(board.profile, board.type);

/** Such as "Main Street Command". The detail holds the place; the profile has the pattern. */
export function radioName(board: Board): string {
  const blanks: Record<string, string> = {
    place: detail(board, "radio_name"),
    command: board.profile.words.command,
    unit: board.command.history[0]?.holders[0]?.name ?? "",
  };
  const { pattern } = board.profile.radio_name;
  return tidy(
    pattern.replace(/\{(place|command|unit)\}/g, (_, blank: string) => blanks[blank] ?? ""),
  );
}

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
  return board.profile.timers.flatMap(
    ({ id, name, types, starts, stops, every_minutes, advice }) => {
      let [start, stop] = [moment(board, starts), moment(board, stops)];
      const run = board.timer_runs.find((one) => one.id === id);
      // A benchmark from before it was started does not stop it.
      if (run)
        [start, stop] = [
          run.started_at,
          run.stopped_at || (stop && stop >= run.started_at ? stop : null),
        ];
      if (start === null || (types.length && !types.includes(board.type))) return [];
      const stopped_at = stop ?? (board.terminated ? board.ended_at : null);
      return { id, name, started_at: start, stopped_at, every_minutes, advice };
    },
  );
}

export function spanLimit(board: Board): number {
  const { span } = board.profile;
  return detail(board, "pace") === "slow" ? span.slow_limit : span.limit;
}
