import type { Feature } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { identity } from "../../store/index.ts";
import { lazy } from "../../ui/lazy.tsx";

export default {
  pages: { profile: lazy(async () => (await import("./page.tsx")).ProfilePage) },
  home: [
    {
      label: "SOP profile",
      group: "Department",
      show: () => identity.value?.device.role === "admin",
      open: () => navigate("profile"),
    },
  ],
} satisfies Feature;
