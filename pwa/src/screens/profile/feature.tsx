import { adminMenuItem, type Feature } from "../../shell/feature.ts";
import { lazy } from "../../ui/lazy.tsx";

export default {
  pages: { profile: lazy(async () => (await import("./page.tsx")).ProfilePage) },
  home: [adminMenuItem("SOP profile", "profile")],
} satisfies Feature;
