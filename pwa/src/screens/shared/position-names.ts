/** The names of positions that an officer may want, so that opening one needs no keyboard. */

import type { Board, PositionType } from "../../generated/board.ts";
import { detail } from "../../sync/board/readings.ts";
import { positionRef } from "../../sync/text/names.ts";
import { range } from "../../ui/controls.tsx";
import { appliesToIncident } from "./position-text.ts";

export const SIDES = ["A", "B", "C", "D"];
const MOST_FLOORS = 200;

export const isBuilding = (board: Board): boolean =>
  board.profile.incident_types.some(({ id, building }) => id === board.type && building);

/** The building's levels: as many as were recorded, or as the chart shows there must be. */
export function levels(board: Board, field: "floors" | "basements"): number {
  const pattern = field === "floors" ? /^division-(\d+)/ : /^sub-(\d+)/;
  const seen = board.positions.map(({ key }) => Number(pattern.exec(key)?.[1] ?? 0));
  const recorded = Number.parseInt(detail(board, field), 10) || (field === "floors" ? 2 : 0);
  return Math.min(Math.max(recorded, ...seen), MOST_FLOORS);
}

export const floorName = ({ profile }: Board, floor: number | string): string =>
  `${/^(division|sector)$/i.test(profile.words.division) ? profile.words.division : "Division"} ${floor}`;

const named = (board: Board, ...types: PositionType[]): string[] =>
  board.profile.positions
    .filter((rule) => types.includes(rule.type) && appliesToIncident(rule, board))
    .flatMap((rule) => {
      const name = rule.id === "rit" ? board.profile.words.rit : rule.name;
      return rule.several ? unopened(board, copiesOf(board, name)).slice(0, 1) : name;
    });

/** A post that is held several times is numbered. One of these is always free. */
const copiesOf = (board: Board, name: string): string[] =>
  range(1, board.positions.length + 1).map((number) => `${name.slice(0, 74)} ${number}`);

/** The name of a required post, or of the next of them if it is held several times. */
export function postToFill(board: Board, id: string, name: string): string {
  if (!board.profile.positions.some((rule) => rule.id === id && rule.several)) return name;
  const vacant = board.positions.find(
    ({ key, supervisor, closed }) => key.startsWith(`${id}-`) && !supervisor && !closed,
  );
  return vacant?.name ?? unopened(board, copiesOf(board, name))[0] ?? name;
}

export function unopened(board: Board, names: string[]): string[] {
  const taken = new Set(board.positions.filter(({ closed }) => !closed).map(({ key }) => key));
  return names.filter((name) => {
    const { key } = positionRef(board.profile, name);
    return !taken.has(key) && taken.add(key);
  });
}

const likely = new WeakMap<Board, string[]>();

/** The likeliest positions to open next, few enough to fit beside a selected unit. */
export function likelyPositions(board: Board): string[] {
  const top = levels(board, "floors");
  const areas = isBuilding(board)
    ? [...range(Math.max(top - 1, 1), top).map((n) => floorName(board, n)), "Side C"]
    : [];
  const names = likely.get(board) ?? [
    ...unopened(board, areas),
    ...unopened(board, named(board, "group", "sector")).slice(0, areas.length ? 3 : 6),
    ...unopened(board, [...named(board, "rit"), "Staging", "Rehab", "Safety"]),
  ];
  likely.set(board, names);
  return names;
}

export function allPositions(board: Board): Array<[string, string[]]> {
  const { words } = board.profile;
  const floors = range(1, levels(board, "floors") + 1)
    .slice(-12)
    .map((n) => floorName(board, n));
  const below = range(1, levels(board, "basements")).map((n) => `Sub-Division ${n}`);
  const formations = [
    "Fire Branch",
    "Rescue Branch",
    "Medical Branch",
    "Task Force 1",
    "Strike Team 1",
  ];
  const building = isBuilding(board);
  const groups: Array<[string, string[]]> = [
    ["Floors and areas", [...(building ? [...floors, ...below] : []), ...named(board, "division")]],
    ["Tasks", named(board, "group", "sector")],
    ["Crews standing by", named(board, "rit", "staging", "rehab", "support")],
    [
      "Sides, clockwise from the front",
      SIDES.flatMap((side) => [`Side ${side}`, floorName(board, side)]),
    ],
    ["Exposures", building ? SIDES.map((side) => `Exposure ${side}`) : []],
    ["Quadrants", building ? range(1, 4).map((n) => `Quadrant ${n}`) : []],
    [`${words.command} staff and sections`, named(board, "staff", "section")],
    ["Branches and teams", formations],
  ];
  return groups
    .map(([title, names]): [string, string[]] => [title, unopened(board, names)])
    .filter(([, names]) => names.length);
}
