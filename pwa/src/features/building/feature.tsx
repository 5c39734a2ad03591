import { board } from "../../shell/current.ts";
import type { Feature } from "../../shell/feature.ts";
import { lazy } from "../../ui/lazy.tsx";
import { openSheet } from "../../ui/sheet.tsx";
import { isBuilding } from "../positions/suggestions.ts";

export const BuildingSheet = lazy(async () => (await import("./building.tsx")).BuildingSheet);

export const hasBuilding = (): boolean => isBuilding(board());

export default {
  more: [
    {
      group: "The work",
      label: "Building",
      show: hasBuilding,
      open: () => openSheet(<BuildingSheet />),
    },
  ],
} satisfies Feature;
