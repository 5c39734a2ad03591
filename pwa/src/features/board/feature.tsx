import type { Feature } from "../../shell/feature.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { LogSheet } from "../log/log.tsx";
import { StationSheet } from "./station.tsx";

export default {
  more: [
    { label: "Log and notes", group: "Records", open: () => openSheet(<LogSheet />) },
    { label: "Where I am working", group: "This device", open: () => openSheet(<StationSheet />) },
  ],
} satisfies Feature;
