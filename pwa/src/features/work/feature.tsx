import { type Feature, recording } from "../../shell/feature.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { PositionsSheet } from "../positions/list.tsx";
import { AddUnitSheet } from "../units/add.tsx";
import { BenchmarksSheet } from "./benchmarks.tsx";
import { PatientsSheet } from "./patients.tsx";
import { PlanSheet } from "./plan.tsx";
import { HazardSheet } from "./reports.tsx";

export default {
  more: [
    { group: "The work", label: "Action plan", open: () => openSheet(<PlanSheet />) },
    { group: "The work", label: "Benchmarks", open: () => openSheet(<BenchmarksSheet />) },
    recording("The work", "Hazard", HazardSheet),
    recording("The work", "Patients", PatientsSheet),
    recording("The work", "Add units", AddUnitSheet),
    recording("The work", "Positions", PositionsSheet),
  ],
} satisfies Feature;
