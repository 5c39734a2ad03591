import { adminMenuItem, type Feature } from "../../shell/feature.ts";
import { lazy } from "../../ui/lazy.tsx";

export default {
  pages: { dispatch: lazy(async () => (await import("./page.tsx")).DispatchPage) },
  home: [adminMenuItem("Dispatch feed", "dispatch")],
} satisfies Feature;
