/** The org chart, drawn, with the crews that are waiting beside it. */

import "./chart.css";
import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { sum } from "../../sync/lists.ts";
import { toggled } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { BoardView } from "../shared/board-view.ts";
import { Card, CommandCard } from "./card.tsx";
import { type ChartNode, everyoneIn, layOut, rowsOf } from "./layout.ts";
import { Target } from "./target.tsx";
import { Tiles } from "./tile.tsx";

const COLUMN_REM = 9.5;
const ONE_COLUMN_HOLDS = 7;

/** The keys of the branches that are collapsed on this device. */
export const collapsed = signal<string[]>([]);

interface Props {
  /** What to show under the waiting crews. */
  beside?: ComponentChildren;
  /** What to show under the chart. */
  children?: ComponentChildren;
}

export function Chart({ beside, children }: Props) {
  const { board, ahead, readOnly } = useContext(BoardView);
  const { atCommand, staff, tree, pools, enRoute, unassigned } = layOut(ahead?.value ?? board);
  const [columns, setColumns] = useState(4);
  const drawing = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = drawing.current as HTMLElement;
    const measure = () => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      setColumns(Math.max(Math.floor(element.clientWidth / rem / COLUMN_REM), 1));
    };
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const waiting = enRoute.length + unassigned.length + sum(pools.map(({ units }) => units.length));
  const crowded = waiting > ONE_COLUMN_HOLDS;
  return (
    <div class="chart">
      <div class={`waiting ${crowded ? "crowded" : ""}`}>
        {enRoute.length > 0 && (
          <section class="card pool new" aria-label="En route">
            <h2 class="heading">En route</h2>
            <Tiles units={enRoute} />
          </section>
        )}
        {unassigned.length > 0 && (
          <section class="card pool new" aria-label="On scene">
            <h2 class="heading">On scene</h2>
            <Tiles units={unassigned} />
            {!readOnly && <Target at={null} name={null} />}
          </section>
        )}
        {pools.map((node) => (
          <Card key={node.position.key} node={node} shape="pool" />
        ))}
        {beside}
      </div>
      <div class="drawing" ref={drawing}>
        <div class={`top ${tree.length ? "leads" : ""} ${columns < 4 ? "tight" : ""}`}>
          <CommandCard units={atCommand} />
          {["right", "left"].map((side, parity) => (
            <div key={side} class={`staff ${side}`}>
              {staff
                .filter((_, index) => index % 2 === parity)
                .map((node) => (
                  <Card key={node.position.key} node={node} shape="across" />
                ))}
            </div>
          ))}
        </div>
        <Rows nodes={tree} columns={columns} />
        {children}
      </div>
    </div>
  );
}

function Rows({ nodes, columns }: { nodes: ChartNode[]; columns: number }) {
  const rows = rowsOf(nodes, columns, collapsed.value);
  return (
    <div class={`rows ${rows.length > 1 ? "several" : ""}`}>
      {rows.map((row) => (
        <div key={row[0]?.[0].position.key} class="tier">
          {row.map(([node, span]) => (
            <div
              key={node.position.key}
              class="node"
              style={{ "--span": span, "--columns": columns }}
            >
              {node.children.length ? <Branch node={node} columns={span} /> : <Card node={node} />}
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}

function Branch({ node, columns }: { node: ChartNode; columns: number }) {
  const { alerts } = useContext(BoardView);
  const { key, name } = node.position;
  const isCollapsed = collapsed.value.includes(key);
  const hidden = node.children.flatMap(everyoneIn);
  const inside = hidden.filter((unit) => unit.inside);
  const people = `${sum(inside.map((unit) => unit.crew ?? 0))}${inside.some((u) => u.crew === null) ? "+" : ""}`;
  const flagged = hidden.filter((unit) =>
    alerts.some((a) => a.about === unit.key && a.level !== "notice"),
  );
  const collapseButton = (
    <button
      type="button"
      class="fold"
      aria-expanded={!isCollapsed}
      aria-label={isCollapsed ? undefined : `Fold ${name}`}
      onClick={() => {
        collapsed.value = toggled(collapsed.value, key);
      }}
    >
      {isCollapsed ? `▸ ${counted(hidden.length, "unit")}, ${people} inside` : "▾"}
      {isCollapsed && flagged.length > 0 && (
        <b class="caution"> ⚠ {flagged.map((unit) => unit.name).join(", ")}</b>
      )}
    </button>
  );
  if (isCollapsed) return <Card node={node}>{collapseButton}</Card>;
  return (
    <>
      <div class="top leads">
        <Card node={node} shape="across">
          {collapseButton}
        </Card>
      </div>
      <Rows nodes={node.children} columns={columns} />
    </>
  );
}
