import type { Feature } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { identity } from "../../store/index.ts";
import { Button } from "../../ui/controls.tsx";

const open = () => navigate("join");

function JoinAgain() {
  return identity.value?.device.revoked ? <Button onClick={open}>Join again</Button> : null;
}

export default {
  home: [{ label: "Join with a code", group: "This device", open }],
  slots: { home: JoinAgain, banner: JoinAgain },
} satisfies Feature;
