import { session } from "../../shell/current.ts";
import type { Feature, MenuItem } from "../../shell/feature.ts";
import { connectOnScene, type LinkStatus, link, needsReload } from "../../store/index.ts";
import { Button } from "../../ui/controls.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { openSheet } from "../../ui/sheet.tsx";

const OnScene = lazy(async () => (await import("./sheet.tsx")).OnScene);

const item: MenuItem = {
  label: "On-scene server",
  group: "Share",
  open: () => openSheet(<OnScene />),
};

/** At a fire, a new address is worth an officer's attention only while there is no signal. */
function NewAddressNotice({ status, working }: { status: LinkStatus; working?: boolean }) {
  return needsReload.value && (!working || status.state === "offline") ? (
    <div class="strip notice-level">
      <p class="grow">The on-scene server has a new address.</p>
      <Button onClick={connectOnScene}>Connect</Button>
    </div>
  ) : null;
}

export default {
  home: [item],
  more: [item],
  slots: {
    home: () => <NewAddressNotice status={link.value} />,
    banner: () => <NewAddressNotice status={session().link.value} working />,
  },
} satisfies Feature;
