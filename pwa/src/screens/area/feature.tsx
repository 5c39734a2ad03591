import type { Feature } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { incidents } from "../../store/index.ts";
import { lazy } from "../../ui/lazy.tsx";

const item = {
  label: "Area Command",
  group: "Command",
  show: () => incidents.value.filter(({ terminated }) => !terminated).length > 1,
  open: () => navigate("area"),
} as const;

export default {
  pages: { area: lazy(async () => (await import("./area.tsx")).AreaCommand) },
  home: [item],
  more: [item],
} satisfies Feature;
