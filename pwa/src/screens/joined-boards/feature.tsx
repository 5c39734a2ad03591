import { COMMAND } from "../../generated/board.ts";
import { board, session } from "../../shell/current.ts";
import type { Feature } from "../../shell/feature.ts";
import { canWrite, identity, incidents } from "../../store/index.ts";
import { lazy } from "../../ui/lazy.tsx";
import { openSheet } from "../../ui/sheet.tsx";

const Boards = lazy(async () => (await import("./boards.tsx")).Boards);
const SameIncidentNotice = lazy(async () => (await import("./notice.tsx")).SameIncidentNotice);

const isOurs = () => canWrite.value && !identity.value?.device.incident;

function Banner() {
  const { drill, terminated } = board();
  const commanding = (session().station.value ?? COMMAND) === COMMAND;
  const another = incidents.value.some((one) => !one.terminated && one.id !== session().id);
  return another && commanding && isOurs() && !drill && !terminated ? <SameIncidentNotice /> : null;
}

export default {
  more: [
    {
      group: "Share",
      label: "Join or separate boards",
      show: () => canWrite.value && isOurs(),
      open: () => openSheet(<Boards />),
    },
  ],
  slots: { banner: Banner },
} satisfies Feature;
