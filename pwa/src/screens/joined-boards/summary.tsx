import type { ComponentChildren } from "preact";
import type { Board } from "../../generated/board.ts";
import { crewsInside, detail, title } from "../../sync/board/readings.ts";
import { strategyName } from "../../sync/board/words.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { Row } from "../../ui/controls.tsx";
import { dayAndTime } from "../../ui/format.ts";

const MOST_UNITS = 8;

/** Enough of a board to tell which fire it is. */
export function BoardSummary({ board, children }: { board: Board; children?: ComponentChildren }) {
  const { started_at, command, strategy, profile, units } = board;
  if (started_at === null) return <Row title="An incident that is not on this device" />;
  const names = (some: typeof units) =>
    some.map(({ ref }, at) => (at < MOST_UNITS ? unitLabel(ref) : "…")).slice(0, MOST_UNITS + 1);
  const inside = crewsInside(board);
  const facts = [
    board.drill && "Drill",
    `Started ${dayAndTime(started_at)}`,
    command.holders.length && `Command: ${command.holders.map(unitLabel).join(" and ")}`,
    strategy && strategyName(profile, strategy),
    units.length && `Units: ${names(units).join(", ")}`,
    inside.length && `Inside: ${names(inside).join(", ")}`,
  ];
  const heading = new Set([title(board), detail(board, "address")].filter(Boolean));
  return (
    <Row title={[...heading].join(", ")} note={facts.filter(Boolean).join(" · ")}>
      {children}
    </Row>
  );
}
