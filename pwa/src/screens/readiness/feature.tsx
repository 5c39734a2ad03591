import type { Feature } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { lazy } from "../../ui/lazy.tsx";
import { openSheet } from "../../ui/sheet.tsx";
import "./install.ts";

const ReadinessPage = lazy(async () => (await import("./readiness.tsx")).ReadinessPage);
const ReadinessSheet = lazy(async () => (await import("./readiness.tsx")).ReadinessSheet);

const item = { label: "Is this device ready?", group: "This device" } as const;

export default {
  pages: { readiness: ReadinessPage },
  home: [{ ...item, open: () => navigate("readiness") }],
  more: [{ ...item, open: () => openSheet(<ReadinessSheet />) }],
} satisfies Feature;
