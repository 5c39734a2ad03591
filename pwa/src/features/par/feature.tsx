import { board } from "../../shell/current.ts";
import { type Feature, recording } from "../../shell/feature.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { PastMaydaysSheet } from "../mayday/panel.tsx";
import { CrewsSheet } from "../units/crews.tsx";
import { EvacuateSheet } from "./evacuation.tsx";
import { ParSheet } from "./roll.tsx";

export default {
  more: [
    { group: "Accountability", label: "Crews and clocks", open: () => openSheet(<CrewsSheet />) },
    { group: "Accountability", label: "Roll call", open: () => openSheet(<ParSheet />) },
    recording("Accountability", "Evacuate", EvacuateSheet),
    recording("Accountability", "Cleared Maydays", PastMaydaysSheet, () =>
      board().maydays.some(({ state }) => state === "cleared"),
    ),
  ],
} satisfies Feature;
