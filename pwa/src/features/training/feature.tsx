import { session } from "../../shell/current.ts";
import type { Feature } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { identity, incidents, settings } from "../../store/index.ts";
import { lazy } from "../../ui/lazy.tsx";

const mayTrain = () => ["admin", "member"].includes(identity.value?.device.role ?? "");
const Offer = lazy(async () => (await import("./playing.tsx")).OfferSample);

export default {
  pages: {
    training: lazy(async () => (await import("./page.tsx")).TrainingPage),
    demo: lazy(async () => (await import("./demo.tsx")).EnterDemo),
  },
  home: [
    { label: "Training", group: "Department", show: mayTrain, open: () => navigate("training") },
  ],
  more: [
    {
      label: "Stop the drill",
      group: "Command",
      show: () => mayTrain() && `playing.${session().id}` in settings.value,
      open: async () => (await import("./playing.tsx")).stop(session().id),
    },
  ],
  slots: {
    welcome: lazy(async () => (await import("./welcome.tsx")).Welcome),
    home: () => (mayTrain() && !incidents.value.length ? <Offer /> : null),
  },
} satisfies Feature;
