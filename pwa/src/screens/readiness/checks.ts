/** Whether this device can do what a fire needs of it, and how to mend what it cannot. */

import { signal } from "@preact/signals";
import { myUnit } from "../../shell/current.ts";
import { canWrite, NO_STORAGE, SAVE_FAILED, startsOffline, troubles } from "../../store/index.ts";
import { keepsAwake, requestWakeLock } from "../alarm/awake.ts";
import { canSound, readySound, sound } from "../alarm/sound.ts";
import { installed, onIos } from "../shared/platform.ts";
import {
  examinePush,
  pushPermission,
  pushState,
  pushWanted,
  sendTestPush,
  turnPushOff,
  turnPushOn,
} from "./push.ts";

export interface Check {
  title: string;
  ready: boolean;
  advice: string;
  actions?: { label: string; run(): unknown }[];
}

const LITTLE_ROOM_BYTES = 50_000_000;
const NEEDS_HTTPS = "It needs an https address. Ask your administrator for one.";

const kept = signal(false);
const lowOnSpace = signal(false);
const canStayAwake = signal(false);

/** Tries each feature, since a browser that has one may still refuse it. */
export async function examine(): Promise<void> {
  const { storage } = navigator as Partial<Navigator>;
  await Promise.allSettled([
    storage?.persisted().then((granted) => {
      kept.value = granted;
    }),
    storage?.estimate().then(({ quota = Number.POSITIVE_INFINITY, usage = 0 }) => {
      lowOnSpace.value = quota - usage < LITTLE_ROOM_BYTES;
    }),
    requestWakeLock().then((lock) => {
      canStayAwake.value = keepsAwake(lock);
      return lock?.release();
    }),
    examinePush(),
  ]);
}

export const checks = (): Check[] => [
  offline(),
  keeping(),
  alarm(),
  awake(),
  ...(canWrite.value ? [lockedAlerts()] : []),
];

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
    actions: navigator.storage && [{ label: "Ask to keep it", run: ask }],
  };
}

function alarm(): Check {
  const test = () => {
    readySound();
    sound("mayday");
    void examine(); // Safari also keeps the screen on only after a tap
  };
  return {
    title: "Sounds an alarm",
    ready: canSound.value,
    advice: canSound.value
      ? "Test it, and turn the volume up. It is silent while the device is locked or in another app."
      : "It cannot until the screen has been tapped once. Test it now.",
    actions: [{ label: "Test the alarm", run: test }],
  };
}

function awake(): Check {
  const title = "Stays awake";
  if (canStayAwake.value) {
    return { title, ready: true, advice: "The screen stays on while an incident is open." };
  }
  const mend = onIos
    ? "Set Auto-Lock to Never, in Settings under Display & Brightness. Or update to iOS 18.4 or later, and turn off Low Power Mode."
    : "Turn off battery saver, or set the screen timeout to its longest.";
  return { title, ready: false, advice: isSecureContext ? mend : NEEDS_HTTPS };
}

function lockedAlerts(): Check {
  const title = "Alerts while locked";
  const no = (advice: string, actions?: Check["actions"]) => ({
    title,
    ready: false,
    advice,
    actions,
  });
  const { status, failure } = pushState.value;
  const on = { label: "Turn on", run: turnPushOn };
  const off = { label: "Turn off", run: turnPushOff };
  const test = { label: "Send a test", run: sendTestPush };
  if (!isSecureContext) return no(NEEDS_HTTPS);
  if (onIos && !installed) return no("An iPhone or iPad can only once the app is installed.");
  if (!pushPermission()) return no("This browser cannot. Use Safari, Chrome or Firefox.");
  if (!startsOffline.value) return no("The app must finish installing first.");
  if (status?.allowed === false) return no("An administrator has turned this off.");
  if (pushPermission() === "denied") {
    return no("Notifications are blocked. Allow them for Fireground in this device's settings.");
  }
  if (!pushWanted.value || pushPermission() !== "granted") {
    return no(
      "Turn on notifications of a Mayday, an evacuation, a PAR that you owe and your unit's dispatch. They pass, encrypted, through the maker of this browser.",
      [on],
    );
  }
  if (!status) return no(failure ?? "Checking with the server.", [test, off]);
  if (!status.subscribed) return no("It is not subscribed. Send a test to mend that.", [test, off]);
  if (status.problem) return no(status.problem, [test, off]);
  return {
    title,
    ready: true,
    advice: `It is notified as ${myUnit()}, and of incidents that it has opened. That needs the internet, and silent mode, Focus or Do Not Disturb can mute it.`,
    actions: [test, off],
  };
}
