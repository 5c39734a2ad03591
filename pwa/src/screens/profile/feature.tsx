import { administering, type Feature } from "../../shell/feature.ts";
import { lazy } from "../../ui/lazy.tsx";

export default {
  pages: { profile: lazy(async () => (await import("./page.tsx")).ProfilePage) },
  home: [administering("SOP profile", "profile")],
} satisfies Feature;
