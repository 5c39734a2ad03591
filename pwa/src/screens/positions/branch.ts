/** Forms a branch in one step, from as many positions as one officer can direct. */

import type { Action } from "../../generated/actions.ts";
import type { Board } from "../../generated/board.ts";
import { spanLimit } from "../../sync/board/readings.ts";
import { range } from "../../ui/controls.tsx";
import { unopened } from "../shared/position-names.ts";

const BRANCHED = ["division", "group", "sector", "task_force", "strike_team"];

export function formBranch(board: Board, under: string): Action[] {
  const tactical = board.positions.filter(
    (p) => p.parent === under && !p.closed && BRANCHED.includes(p.type),
  );
  // Interior work belongs together, so it goes first.
  const moved = tactical
    .toSorted((one, other) => Number(other.inside) - Number(one.inside))
    .slice(0, spanLimit(board));
  const first = board.type.includes("fire") ? "Fire Branch" : "Branch 1";
  const [position] = unopened(board, [first, ...range(2, 30).map((n) => `Branch ${n}`)]);
  if (!position || moved.length < 2) return [];
  const parent = board.positions.find(({ key }) => key === under);
  return [
    ...moved.map(({ name }): Action => ({ do: "move", position: name, under: position })),
    { do: "open", position, under: parent?.name },
  ];
}
