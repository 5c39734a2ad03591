import { session } from "../../shell/current.ts";
import type { Feature } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { identity, incidents, settings } from "../../store/index.ts";
import { Row } from "../../ui/controls.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { showFailure } from "../../ui/toast.tsx";

const SAMPLE_SPEED = 10;

const mayTrain = () => ["admin", "member"].includes(identity.value?.device.role ?? "");

/** This is not lazy, since appearing late would push the menu down under a finger. */
function Offer() {
  const start = async () => (await import("./playing.ts")).play("two-alarm", SAMPLE_SPEED);
  return (
    <Row
      title="Play a sample fire"
      note="A two-alarm fire plays as a drill, and you can work it. It stays out of your records."
      onClick={() => start().catch(showFailure)}
    />
  );
}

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
      open: async () => (await import("./playing.ts")).stop(session().id),
    },
  ],
  slots: {
    welcome: lazy(async () => (await import("./welcome.tsx")).Welcome),
    home: () => (mayTrain() && !incidents.value.length ? <Offer /> : null),
  },
} satisfies Feature;
