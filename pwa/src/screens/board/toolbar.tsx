/** The bar of actions at the bottom of the screen. */

import type { Action } from "../../generated/actions.ts";
import { act, board, session } from "../../shell/current.ts";
import { navigate } from "../../shell/route.ts";
import { canWrite } from "../../store/index.ts";
import { Button } from "../../ui/controls.tsx";
import { openSheet } from "../../ui/sheet.tsx";
import { BuildingSheet } from "../building/building.tsx";
import { TransferSheet } from "../command/transfer.tsx";
import { MaydayButton } from "../mayday/declare.tsx";
import { callPar } from "../par/call.ts";
import { EvacuateSheet } from "../par/evacuation.tsx";
import { AirButtons } from "../picture/welfare.tsx";
import { openMaydays } from "../shared/maydays.ts";
import { isBuilding } from "../shared/position-names.ts";
import { AddPositionSheet } from "../shared/position-picker.tsx";
import { UnitActions, UnitSheet } from "../units/sheet.tsx";
import { PlanSheet } from "../work/plan.tsx";
import { MoreSheet } from "./more.tsx";
import { deselect, selectedUnit } from "./selection.ts";

const more = <Button onClick={() => openSheet(<MoreSheet />)}>More</Button>;

/** The buttons for what Command does most often. */
export function CommandButtons() {
  const { words } = board().profile;
  if (!canWrite.value) return null;
  return (
    <>
      <Button onClick={() => openSheet(<AddPositionSheet />)}>
        +{" "}
        {words.division === words.group
          ? words.division
          : `${words.division} or ${words.group.toLowerCase()}`}
      </Button>
      <Button onClick={() => callPar()}>Call {words.par}</Button>
      <Button onClick={() => openSheet(<TransferSheet />)}>Transfer command</Button>
      <Button onClick={() => openSheet(<PlanSheet />)}>Plan</Button>
      {isBuilding(board()) && (
        <Button onClick={() => openSheet(<BuildingSheet />)}>Building</Button>
      )}
      <Button onClick={() => openSheet(<EvacuateSheet />)}>{words.evacuate}</Button>
    </>
  );
}

function record(...actions: Action[]): void {
  deselect();
  act(...actions);
}

export function TabletToolbar() {
  const unit = selectedUnit();
  if (!unit) {
    return (
      <nav class="toolbar" aria-label="Actions">
        <CommandButtons />
        {more}
      </nav>
    );
  }
  return (
    <nav class="toolbar selecting" aria-label={unit.name}>
      <p role="status">
        <b>{unit.name}</b> Tap a place
      </p>
      <UnitActions unit={unit} record={record} />
      {unit.inside && (
        <span class="if-wide">
          <AirButtons alone unit={unit} record={record} />
        </span>
      )}
      <Button
        onClick={() => {
          deselect();
          openSheet(<UnitSheet unitKey={unit.key} />);
        }}
      >
        Crew and more
      </Button>
      <Button onClick={deselect}>Cancel</Button>
    </nav>
  );
}

export function PhoneToolbar({ tab }: { tab: string }) {
  const tabs = [
    ["", openMaydays().length ? "Rescue" : "Mine"],
    ["chart", "Chart"],
    ["log", "Log"],
  ] as const;
  return (
    <nav class="toolbar" aria-label="Actions">
      {tabs
        .filter(([name]) => name !== tab)
        .map(([name, label]) => (
          <Button
            key={name}
            onClick={() => navigate("incident", session().id, ...(name ? [name] : []))}
          >
            {label}
          </Button>
        ))}
      {more}
      <MaydayButton />
    </nav>
  );
}
