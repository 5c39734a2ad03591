/** Gets an officer's attention for a Mayday or an evacuation, until it is answered. */

import { computed, effect, signal, untracked } from "@preact/signals";
import { myUnit, openSession } from "../../shell/current.ts";
import { navigate } from "../../shell/route.ts";
import { computedByValue, ownUnit } from "../../store/index.ts";
import { typedKey } from "../shared/unit-text.ts";
import { stayAwake } from "./awake.ts";
import { calling, type Emergency, onScreen, quiet } from "./emergencies.ts";
import { readySound, sound } from "./sound.ts";

const REPEAT_MS = 2000;
/** A Mayday that Command already has sounds this long, and then leaves the air to the radio. */
const BRIEF_ALARM_MS = 7000;

const current = computed(() => openSession.value?.board.value);
const working = computed(() => current.value?.terminated === false);

const isAnswered = ({ mayday }: Emergency): boolean => mayday?.state === "acknowledged";
const callsOf = (list: Emergency[]): string[] => list.map(({ call }) => call);
const callingOnScreen = (): Emergency[] =>
  calling.value.filter(({ session }) => session === onScreen.value);

export function watchOverIncidents(): void {
  for (const name of ["click", "pointerup", "keydown"]) addEventListener(name, readySound, true);
  effect(() => (working.value ? stayAwake() : undefined));
  effect(() => {
    ownUnit.value = typedKey(myUnit());
  });
  soundEmergencies();
  showEmergencies();
}

function soundEmergencies(): void {
  const brief = signal<string[]>([]);
  const heard = new Set<string>();
  effect(() => {
    for (const emergency of calling.value.filter(({ call }) => !heard.has(call))) {
      heard.add(emergency.call);
      if (!isAnswered(emergency)) continue;
      brief.value = [...brief.peek(), emergency.call];
      setTimeout(() => {
        brief.value = brief.peek().slice(1);
      }, BRIEF_ALARM_MS);
    }
  });
  const sounding = computed(
    () => brief.value.length > 0 || calling.value.some((one) => !isAnswered(one)),
  );
  effect(() => {
    if (!sounding.value) return;
    sound("mayday");
    const timer = setInterval(sound, REPEAT_MS, "mayday");
    return () => clearInterval(timer);
  });
  // Once its board has been on screen, an answered Mayday has nothing more to ask of the officer.
  const seen = computedByValue(() =>
    callsOf(callingOnScreen().filter(isAnswered)).filter((call) => !brief.value.includes(call)),
  );
  seen.subscribe((calls) => calls.length && queueMicrotask(() => quiet(calls)));
}

/** On its own incident, a new one closes whatever covers the board. `Elsewhere` does the rest. */
function showEmergencies(): void {
  let shown: string[] = [];
  effect(() => {
    const calls = callsOf(callingOnScreen());
    const isNew = calls.some((call) => !shown.includes(call));
    shown = calls;
    if (isNew) untracked(() => navigate("incident", onScreen.value?.id ?? ""));
  });
}
