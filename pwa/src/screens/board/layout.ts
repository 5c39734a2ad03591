/** Decides where each position and unit is drawn. Every unit that is not released is drawn once. */

import { type Board, COMMAND, type Position, type Unit } from "../../generated/board.ts";
import { append } from "../../sync/lists.ts";

export interface ChartNode {
  position: Position;
  units: Unit[];
  children: ChartNode[];
}

export interface Layout {
  /** The units that have command, and those working with them. */
  atCommand: Unit[];
  staff: ChartNode[];
  tree: ChartNode[];
  /** Where crews wait: staging, RIT and rehab. */
  pools: ChartNode[];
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
  const nodes = new Map<string, ChartNode>();
  for (const position of positions.filter(({ visible }) => visible)) {
    // Crews are in order of arrival, so that a new crew never pushes another down.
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

export const everyoneIn = (node: ChartNode): Unit[] => [
  ...node.units,
  ...node.children.flatMap(everyoneIn),
];

/** How many columns a node would like, with its children side by side. */
export function width(node: ChartNode, collapsed: string[]): number {
  if (collapsed.includes(node.position.key)) return 1;
  return Math.max(
    node.children.reduce((total, child) => total + width(child, collapsed), 0),
    1,
  );
}

/** Fills rows of at most so many columns, in order, giving each node with the columns it takes. */
export function rowsOf(
  nodes: ChartNode[],
  columns: number,
  collapsed: string[],
): Array<Array<[ChartNode, number]>> {
  const rows: Array<Array<[ChartNode, number]>> = [];
  let room = 0;
  for (const node of nodes) {
    const span = Math.min(width(node, collapsed), columns);
    if (span > room) {
      rows.push([]);
      room = columns;
    }
    rows.at(-1)?.push([node, span]);
    room -= span;
  }
  return rows;
}
