/** Everything that can be done in an incident, by name. Other features add their own. */

import { h, type VNode } from "preact";
import { board } from "../../shell/current.ts";
import type { MenuItem } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { Menu } from "../../shell/slots.tsx";
import { ThemePicker } from "../../shell/theme.tsx";
import { canWrite } from "../../store/index.ts";
import { Button } from "../../ui/controls.tsx";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { RemindersSheet } from "../alerts/reminders.tsx";
import { BuildingSheet } from "../building/building.tsx";
import { DetailsSheet } from "../command/details.tsx";
import { CommandSheet } from "../command/sheet.tsx";
import { SizeUpSheet } from "../command/size-up.tsx";
import { StrategySheet } from "../command/strategy.tsx";
import { TerminateSheet } from "../command/terminate.tsx";
import { TransferSheet } from "../command/transfer.tsx";
import { LogSheet } from "../log/log.tsx";
import { PastMaydaysSheet } from "../mayday/panel.tsx";
import { OrdersSheet } from "../orders/receipts.tsx";
import { EvacuateSheet } from "../par/evacuation.tsx";
import { ParSheet } from "../par/roll.tsx";
import { InjurySheet } from "../picture/welfare.tsx";
import { PositionsSheet } from "../positions/list.tsx";
import { isBuilding } from "../shared/position-names.ts";
import { AddUnitSheet } from "../units/add.tsx";
import { CrewsSheet } from "../units/crews.tsx";
import { BenchmarksSheet } from "../work/benchmarks.tsx";
import { PatientsSheet } from "../work/patients.tsx";
import { PlanSheet } from "../work/plan.tsx";
import { HazardSheet } from "../work/reports.tsx";
import { StationSheet } from "./station.tsx";

export function MoreSheet() {
  const shown = board();
  const { words } = shown.profile;
  const writes = canWrite.value;
  const cleared = shown.maydays.some(({ state }) => state === "cleared");
  const sheets: Array<[MenuItem["group"], string, (props: object) => VNode, boolean]> = [
    ["Command", "Command and post", CommandSheet, writes],
    ["Command", "Size-up", SizeUpSheet, writes],
    ["Command", "Strategy and alarm", StrategySheet, writes],
    ["Command", "Name and address", DetailsSheet, writes],
    ["Command", "Transfer command", TransferSheet, writes],
    ["Command", shown.ended_at === null ? "Terminate" : "Reopen", TerminateSheet, writes],
    ["Accountability", "Crews and clocks", CrewsSheet, true],
    ["Accountability", words.par, ParSheet, true],
    ["Accountability", "Who has each order", OrdersSheet, true],
    ["Accountability", "Injury", InjurySheet, writes],
    ["Accountability", words.evacuate, EvacuateSheet, writes],
    ["Accountability", `Cleared ${words.mayday}s`, PastMaydaysSheet, writes && cleared],
    ["The work", "Action plan", PlanSheet, true],
    ["The work", "Reminders", RemindersSheet, true],
    ["The work", "Benchmarks", BenchmarksSheet, true],
    ["The work", "Building", BuildingSheet, isBuilding(shown)],
    ["The work", "Hazard", HazardSheet, writes],
    ["The work", "Patients", PatientsSheet, writes],
    ["The work", "Add units", AddUnitSheet, writes],
    ["The work", "Positions", PositionsSheet, writes],
    ["Records", "Log and notes", LogSheet, true],
    ["This device", "Where I am working", StationSheet, writes],
  ];
  const items = sheets
    .filter(([, , , applies]) => applies)
    .map(([group, label, Content]) => ({ group, label, open: () => openSheet(h(Content, {})) }));
  return (
    <Sheet title="More">
      <Menu name="more" first={items} />
      <ThemePicker />
      <Button onClick={navigate}>All incidents</Button>
    </Sheet>
  );
}
