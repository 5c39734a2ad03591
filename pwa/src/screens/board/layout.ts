/** Decides where each position and unit is drawn. Every unit that is not released is drawn once. */

import { type Board, COMMAND, type Position, type Unit } from "../../generated/board.ts";
import { append } from "../../sync/lists.ts";

export interface Node {
  position: Position;
  units: Unit[];
  children: Node[];
}

export interface Layout {
  /** Those who have command, and those working with them. */
  atCommand: Unit[];
  staff: Node[];
  tree: Node[];
  /** Where crews wait: staging, RIT and rehab. */
  pools: Node[];
  enRoute: Unit[];
  unassigned: Unit[];
  released: Unit[];
}

const POOLS = ["staging", "rit", "rehab"];
const layouts = new WeakMap<Board, Layout>();

export function layOut(board: Board): Layout {
  const layout = layouts.get(board) ?? arrange(board);
  layouts.set(board, layout);
  return layout;
}

function arrange({ units, positions, command }: Board): Layout {
  const placed = new Map<string, Unit[]>();
  for (const unit of units) {
    const commands = unit.status !== "released" && command.holders.some((h) => h.key === unit.key);
    append(placed, unit.position ?? (commands ? COMMAND : `/${unit.status}`), unit);
  }
  const nodes = new Map<string, Node>();
  for (const position of positions.filter(({ visible }) => visible)) {
    // In order of coming, so that a new crew never pushes another down.
    const crews = (placed.get(position.key) ?? []).sort((one, other) => one.since - other.since);
    nodes.set(position.key, { position, units: crews, children: [] });
  }
  const parents = new Set([...nodes.values()].map(({ position }) => position.parent));
  const layout: Layout = {
    atCommand: placed.get(COMMAND) ?? [],
    staff: [],
    tree: [],
    pools: [],
    enRoute: placed.get("/en_route") ?? [],
    unassigned: placed.get("/on_scene") ?? [],
    released: (placed.get("/released") ?? []).filter((unit) => !unit.rejoined),
  };
  for (const node of nodes.values()) {
    const { key, type, parent, inside } = node.position;
    const leaf = !parents.has(key);
    if (leaf && !inside && POOLS.includes(type)) layout.pools.push(node);
    else if (leaf && type === "staff" && parent === COMMAND) layout.staff.push(node);
    else (nodes.get(parent)?.children ?? layout.tree).push(node);
  }
  layout.pools.sort(
    (one, other) => POOLS.indexOf(one.position.type) - POOLS.indexOf(other.position.type),
  );
  return layout;
}

export const everyoneIn = (node: Node): Unit[] => [
  ...node.units,
  ...node.children.flatMap(everyoneIn),
];

/** How many columns a node would like, with its children side by side. */
export function width(node: Node, folded: string[]): number {
  if (folded.includes(node.position.key)) return 1;
  return Math.max(
    node.children.reduce((total, child) => total + width(child, folded), 0),
    1,
  );
}

/** Fills rows of at most so many columns, in order, giving each node with the columns it takes. */
export function rowsOf(
  nodes: Node[],
  columns: number,
  folded: string[],
): Array<Array<[Node, number]>> {
  const rows: Array<Array<[Node, number]>> = [];
  let room = 0;
  for (const node of nodes) {
    const span = Math.min(width(node, folded), columns);
    if (span > room) {
      rows.push([]);
      room = columns;
    }
    rows.at(-1)?.push([node, span]);
    room -= span;
  }
  return rows;
}
