/** Starting and stopping a drill, which the server plays into a live incident. */

import { signal } from "@preact/signals";
import type { Playing } from "../../generated/wire/training.ts";
import { navigate } from "../../shell/route.ts";
import { api } from "../../store/index.ts";
import { closeSheet } from "../../ui/sheet.tsx";
import { showFailure, toast } from "../../ui/toast.tsx";

const starting = signal(false);

/** Starts a drill, given a shipped drill's name or a file. */
export async function play(drill: string | File, speed: number): Promise<void> {
  if (starting.value) return; // a double tap is one drill
  starting.value = true;
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? "";
  const [path, body] = typeof drill === "string" ? [`/drills/${drill}/play`] : ["/drills", drill];
  try {
    const query = new URLSearchParams({ speed: `${speed}`, zone });
    navigate("incident", (await api<Playing>("POST", `${path}?${query}`, body)).incident);
  } finally {
    starting.value = false;
  }
}

export function stop(incident: string): Promise<void> {
  closeSheet();
  return api("DELETE", `/incidents/${incident}/playing`).then(
    () => toast("The drill has stopped. The board is yours."),
    showFailure,
  );
}
