import type { Feature } from "../../shell/feature.ts";
import { lazy } from "../../ui/lazy.tsx";
import { openSheet } from "../../ui/sheet.tsx";

const RecordsSheet = lazy(async () => (await import("./records.tsx")).RecordsSheet);
const BriefingSheet = lazy(async () => (await import("./briefing.tsx")).BriefingSheet);

export default {
  more: [
    { label: "Briefing sheet", group: "Records", open: () => openSheet(<BriefingSheet />) },
    { label: "Forms and reports", group: "Records", open: () => openSheet(<RecordsSheet />) },
  ],
} satisfies Feature;
