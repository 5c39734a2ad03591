/** Sounds once for each new warning, PAR or order. It loads with the board, which it is about. */

import { computed, effect } from "@preact/signals";
import { alerts } from "../../shell/alerts.ts";
import { openSession } from "../../shell/current.ts";
import { myAlerts } from "../shared/responsibility.ts";
import { sound } from "./sound.ts";

const current = computed(() => openSession.value?.board.value);

export function soundAlerts(): void {
  let noticed = new Set<string>();
  effect(() => {
    const pressing = (openSession.value ? myAlerts(alerts.value) : []).filter(
      ({ level, code, snoozed }) => !snoozed && code !== "mayday" && level !== "notice",
    );
    const names = pressing.map(({ code, about }) => `${code} ${about}`);
    if (current.value?.par) names.push(current.value.par.stamp.event);
    for (const { kind, stamp, receipts } of current.value?.orders ?? []) {
      const isMine = receipts.some(({ position }) => position === openSession.value?.station.value);
      if (isMine && (kind === "strategy" || kind === "objective")) names.push(stamp.event);
    }
    if (names.some((name) => !noticed.has(name))) sound("attention");
    noticed = new Set(names);
  });
}
