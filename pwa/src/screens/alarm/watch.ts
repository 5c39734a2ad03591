/** Gets an officer's attention: for a Mayday until it is acknowledged, and once for the rest. */

import { computed, effect, signal, untracked } from "@preact/signals";
import { alerts, openSession } from "../../shell/current.ts";
import { navigate } from "../../shell/route.ts";
import { myAlerts } from "../shared/responsibility.ts";
import { stayAwake } from "./awake.ts";
import { readySound, sound } from "./sound.ts";

const REPEAT_MS = 2000;

const current = computed(() => openSession.value?.board.value);
const working = computed(() => current.value?.terminated === false);

/** The keys of the unacknowledged Maydays as one string, which changes only when they do. */
const calling = computed(() =>
  (current.value?.maydays ?? [])
    .filter((mayday) => mayday.state === "unacknowledged")
    .map((mayday) => `${mayday.key} `)
    .join(""),
);

/** An alarm can drown the radio, so each device can hush its own. The next Mayday sounds again. */
export const hushed = signal(false);

export function watchOverIncident(): void {
  for (const name of ["click", "pointerup", "keydown"]) addEventListener(name, readySound, true);
  effect(() => (working.value ? stayAwake() : undefined));

  let called: string[] = [];
  effect(() => {
    const keys = calling.value.split(" ").filter(Boolean);
    const isNew = keys.some((key) => !called.includes(key));
    called = keys;
    if (!isNew) return;
    hushed.value = false;
    untracked(() => navigate("incident", openSession.value?.id ?? ""));
  });
  effect(() => {
    if (!calling.value || hushed.value) return;
    sound("mayday");
    const timer = setInterval(sound, REPEAT_MS, "mayday");
    return () => clearInterval(timer);
  });

  let noticed = new Set<string>();
  effect(() => {
    const pressing = (openSession.value ? myAlerts(alerts.value) : []).filter(
      ({ level, code, snoozed }) =>
        !snoozed && code !== "mayday" && (level !== "notice" || code === "timer"),
    );
    const names = pressing.map(({ code, about }) => `${code} ${about}`);
    if (current.value?.par) names.push(current.value.par.stamp.event);
    if (current.value?.evacuated_at) names.push(`${current.value.evacuated_at}`);
    if (names.some((name) => !noticed.has(name))) sound("attention");
    noticed = new Set(names);
  });
}
