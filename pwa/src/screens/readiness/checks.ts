/** Whether this device can do what a fire needs of it, and how to mend what it cannot. */

import { signal } from "@preact/signals";
import { NO_STORAGE, SAVE_FAILED, startsOffline, troubles } from "../../store/index.ts";
import { canSound, readySound, sound } from "../alarm/sound.ts";
import { installed, onIos } from "./platform.ts";

export interface Check {
  title: string;
  ready: boolean;
  advice: string;
  action?: { label: string; run(): unknown };
}

const LITTLE_ROOM_BYTES = 50_000_000;
const NEEDS_HTTPS = "It needs an https address. Ask your administrator for one.";

const kept = signal(false);
const lowOnSpace = signal(false);
const canStayAwake = signal(false);

/** Tries each feature, since a browser that has one may still refuse it. */
export async function examine(): Promise<void> {
  const { storage, wakeLock } = navigator as Partial<Navigator>;
  await Promise.allSettled([
    storage?.persisted().then((granted) => {
      kept.value = granted;
    }),
    storage?.estimate().then(({ quota = Number.POSITIVE_INFINITY, usage = 0 }) => {
      lowOnSpace.value = quota - usage < LITTLE_ROOM_BYTES;
    }),
    wakeLock?.request().then(
      (lock) => {
        canStayAwake.value = true;
        return lock.release();
      },
      () => {
        canStayAwake.value = false;
      },
    ),
  ]);
}

export const checks = (): Check[] => [offline(), keeping(), alarm(), awake()];

function offline(): Check {
  const title = "Starts with no signal";
  if (startsOffline.value)
    return { title, ready: true, advice: "The whole app is on this device." };
  if (!isSecureContext) return { title, ready: false, advice: NEEDS_HTTPS };
  const advice = navigator.serviceWorker
    ? "The app is still being copied here. Keep it open where there is signal."
    : "This browser cannot. Leave private browsing, or use Safari or Chrome.";
  return { title, ready: false, advice };
}

function keeping(): Check {
  const title = "Keeps its data";
  const failing = troubles.value.find(({ id }) => id === SAVE_FAILED || id === NO_STORAGE.id);
  if (failing) return { title, ready: false, advice: `${failing.title}. ${failing.advice}` };
  if (lowOnSpace.value) {
    return {
      title,
      ready: false,
      advice: "It is nearly full. Delete photos or apps to make room.",
    };
  }
  if (kept.value) return { title, ready: true, advice: "The browser has agreed not to erase it." };
  const risk = onIos && !installed ? "after seven days unused" : "when the device is nearly full";
  const mend = installed ? "Keep some room free." : "Install the app to prevent that.";
  const ask = () => navigator.storage.persist().then(examine, examine);
  return {
    title,
    ready: false,
    advice: `It saves, but the browser may erase it ${risk}. ${isSecureContext ? mend : NEEDS_HTTPS}`,
    action: navigator.storage && { label: "Ask to keep it", run: ask },
  };
}

function alarm(): Check {
  const test = () => {
    readySound();
    setTimeout(() => sound("mayday"), 100); // gives the tap time to start the sound system
    void examine(); // Safari also keeps the screen on only after a tap
  };
  return {
    title: "Sounds an alarm",
    ready: canSound.value,
    advice: canSound.value
      ? "Test it, and turn the volume up. It is silent while the device is locked or in another app."
      : "It cannot until the screen has been tapped once. Test it now.",
    action: { label: "Test the alarm", run: test },
  };
}

function awake(): Check {
  const title = "Stays awake";
  if (canStayAwake.value) {
    return { title, ready: true, advice: "The screen stays on while an incident is open." };
  }
  const mend = onIos
    ? "Update to iOS 18.4 or later and turn off Low Power Mode, or set Auto-Lock to Never."
    : "Turn off battery saver, or set the screen timeout to its longest.";
  return { title, ready: false, advice: isSecureContext ? mend : NEEDS_HTTPS };
}
