import { openSession } from "../../shell/current.ts";
import type { Feature, MenuItem } from "../../shell/feature.ts";
import { canWrite } from "../../store/index.ts";
import { Button } from "../../ui/controls.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { openSheet } from "../../ui/sheet.tsx";

const ByCode = lazy(async () => (await import("./by-code.tsx")).ByCode);
const ByFile = lazy(async () => (await import("./by-file.tsx")).ByFile);

const swap = () => openSheet(<ByCode root={openSession.peek()} />);
const receiving = (label: string, Way: typeof ByCode): MenuItem => ({
  label,
  group: "Share",
  show: () => canWrite.value,
  open: () => openSheet(<Way root={null} />),
});

export default {
  home: [receiving("Receive by QR code", ByCode), receiving("Open an incident file", ByFile)],
  more: [
    { label: "Swap by QR code", group: "Share", open: swap },
    {
      label: "Incident file",
      group: "Share",
      open: () => openSheet(<ByFile root={openSession.peek()} />),
    },
  ],
  slots: {
    transfer: () => (
      <Button onClick={swap}>
        Swap by QR code <small>Both devices get the whole board, with no signal</small>
      </Button>
    ),
  },
} satisfies Feature;
