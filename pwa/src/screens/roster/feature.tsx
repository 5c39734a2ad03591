import { adminMenuItem, type Feature } from "../../shell/feature.ts";
import { lazy } from "../../ui/lazy.tsx";

export default {
  pages: { roster: lazy(async () => (await import("./page.tsx")).RosterPage) },
  home: [adminMenuItem("Roster and run cards", "roster")],
  slots: { "add-unit": lazy(async () => (await import("./adding.tsx")).FromRoster) },
} satisfies Feature;
