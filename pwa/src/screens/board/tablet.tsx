/** The whole incident at a glance. */

import type { ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import { session } from "../../shell/current.ts";
import { Button, Choices, Section } from "../../ui/controls.tsx";
import { openSheet } from "../../ui/sheet.tsx";
import { Reminders } from "../alerts/reminders.tsx";
import { FirstSteps } from "../command/first-steps.tsx";
import { RecentLog } from "../log/log.tsx";
import { MaydayPanels } from "../mayday/panel.tsx";
import { RecentOrders, WhoHasTheEvacuation } from "../orders/receipts.tsx";
import { StillInside } from "../par/evacuation.tsx";
import { EvacuationChecklist } from "../par/evacuation-checklist.tsx";
import { ParProgress } from "../par/roll.tsx";
import { BoardView } from "../shared/board-view.ts";
import { openMaydays } from "../shared/maydays.ts";
import { likelyPositions } from "../shared/position-names.ts";
import { AddPositionSheet } from "../shared/position-picker.tsx";
import { AddUnitSheet } from "../units/add.tsx";
import { CrewsSheet } from "../units/crews.tsx";
import { Benchmarks } from "../work/benchmarks.tsx";
import { AwaitingCommand } from "../work/plan.tsx";
import { Timers } from "../work/timers.tsx";
import { Chart } from "./chart.tsx";
import { FirePanel } from "./fire-panel.tsx";
import { layOut } from "./layout.ts";
import { deselect, selectedUnit, sendSelected } from "./selection.ts";
import { StationSheet } from "./station.tsx";

const MANY_UNITS = 12;

export function TabletBoard() {
  const { board, readOnly } = useContext(BoardView);
  // A Mayday fills the side of the board, so these go under the chart.
  const rescuing = openMaydays().length > 0;
  const rolls = (
    <>
      <WhoHasTheEvacuation />
      <StillInside />
      <ParProgress />
      {!readOnly && <EvacuationChecklist />}
    </>
  );
  return (
    <div class="tablet">
      <FullChart>
        {rescuing && rolls}
        <Reminders />
      </FullChart>
      <aside class="stack rail" aria-label="Progress">
        <MaydayPanels />
        {!rescuing && rolls}
        <FirePanel />
        <AwaitingCommand />
        <RecentOrders />
        <Timers />
        {board.units.length > 1 && <Benchmarks most={5} />}
        <RecentLog />
        {!readOnly && session().station.value === null && board.command.holders.length > 0 && (
          <Button tone="quiet" onClick={() => openSheet(<StationSheet />)}>
            Where is this device?
          </Button>
        )}
      </aside>
    </div>
  );
}

export function FullChart({ children }: { children?: ComponentChildren }) {
  const { board, readOnly } = useContext(BoardView);
  const { released } = layOut(board);
  const beside = (
    <Choices>
      {!readOnly && <Button onClick={() => openSheet(<AddUnitSheet />)}>+ Unit</Button>}
      {(board.units.length > MANY_UNITS || released.length > 0) && (
        <Button tone="quiet" onClick={() => openSheet(<CrewsSheet />)}>
          Find
          {released.length > 0 && <small>{released.length} released</small>}
        </Button>
      )}
    </Choices>
  );
  return (
    <Chart beside={beside}>
      <NextStep />
      <div class="stack beneath">{children}</div>
    </Chart>
  );
}

function NextStep() {
  const placing = selectedUnit() !== undefined;
  return (
    <div class={`stack beneath ${placing ? "placing" : ""}`}>
      {placing ? <NewPlaces /> : <FirstSteps />}
    </div>
  );
}

/** Offers likely positions that are not open yet, so that assigning to one is still two taps. */
function NewPlaces() {
  const { board } = useContext(BoardView);
  const elsewhere = () => {
    openSheet(<AddPositionSheet unit={selectedUnit()?.name} />);
    deselect();
  };
  return (
    <Section title="Or open">
      <div class="choices new-places">
        {likelyPositions(board).map((name) => (
          <button
            key={name}
            type="button"
            class="button quiet"
            data-place={name}
            onClick={() => sendSelected(name)}
          >
            {name}
          </button>
        ))}
        <Button tone="quiet" onClick={elsewhere}>
          Other
        </Button>
      </div>
    </Section>
  );
}
