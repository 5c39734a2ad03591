/** How far the incident has got, and what the size-up said. These decide which rules apply. */

import type { Benchmark, Board, Meaning } from "../../generated/board.ts";
import { words } from "../text/names.ts";
import { meaningsIn } from "../text/older-profiles.ts";

export type Phase = "no_hazard" | "working" | "under_control" | "out";

// What the shipped benchmarks mean, for a profile from before benchmarks could say.
const USUAL_MEANINGS = new Map([
  ["360-complete", "walk_around"],
  ["knocked-down", "knocked_down"],
  ["under-control", "under_control"],
  ["fire-out", "fire_out"],
]);

/** The ids of the benchmarks that mean this, at this type of incident. */
export const benchmarksMeaning = (board: Board, meaning: string): string[] =>
  board.profile.benchmarks
    .filter(({ id, means }) => (means || USUAL_MEANINGS.get(id)) === meaning)
    .filter(({ types }) => !types.length || types.includes(board.type))
    .map(({ id }) => id);

export function met(board: Board, meaning: string): Benchmark[] {
  const ids = benchmarksMeaning(board, meaning);
  return board.benchmarks.filter(({ key }) => ids.includes(key));
}

/** `no_hazard` is a type with no hazard zone, or Command only investigating. */
export function phase(board: Board): Phase {
  if (met(board, "fire_out").some(({ where }) => where === null)) return "out";
  const investigating = board.command.mode === "investigating" && board.strategy === null;
  if (investigating || !board.hazard_zone) return "no_hazard";
  // One area under control says nothing of the rest.
  const controlled = met(board, "under_control").some(({ where }) => where === null);
  return controlled ? "under_control" : "working";
}

/** Whether a text has the words of a choice with this meaning. */
export function mentions(text: string, meanings: Meaning[], meaning: string): boolean {
  const spoken = ` ${words(text).join(" ")} `;
  return meanings
    .filter(({ means }) => means === meaning)
    .map(({ choice }) => words(choice).join(" "))
    .some((choice) => choice && spoken.includes(` ${choice} `));
}

export const sizedUpAs = (board: Board, meaning: string): boolean =>
  board.size_up.some(({ field, value }) => {
    const rule = board.profile.size_up.find(({ id }) => id === field);
    return rule !== undefined && mentions(value, meaningsIn(board.profile, rule.meanings), meaning);
  });
