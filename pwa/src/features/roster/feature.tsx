import type { Feature } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { identity } from "../../store/index.ts";
import { lazy } from "../../ui/lazy.tsx";

export default {
  pages: { roster: lazy(async () => (await import("./page.tsx")).RosterPage) },
  home: [
    {
      label: "Roster and run cards",
      group: "Department",
      show: () => identity.value?.device.role === "admin",
      open: () => navigate("roster"),
    },
  ],
  slots: { "add-unit": lazy(async () => (await import("./adding.tsx")).FromRoster) },
} satisfies Feature;
