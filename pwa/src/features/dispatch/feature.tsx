import type { Feature } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { identity } from "../../store/index.ts";
import { lazy } from "../../ui/lazy.tsx";

export default {
  pages: { dispatch: lazy(async () => (await import("./page.tsx")).DispatchPage) },
  home: [
    {
      label: "Dispatch feed",
      group: "Department",
      show: () => identity.value?.device.role === "admin",
      open: () => navigate("dispatch"),
    },
  ],
} satisfies Feature;
