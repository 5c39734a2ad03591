import type { Feature } from "../../shell/feature.ts";
import { lazy } from "../../ui/lazy.tsx";
import { openSheet } from "../../ui/sheet.tsx";

const ReviewSheet = lazy(async () => (await import("./review.tsx")).ReviewSheet);

export default {
  more: [
    { label: "After-action review", group: "Records", open: () => openSheet(<ReviewSheet />) },
  ],
} satisfies Feature;
