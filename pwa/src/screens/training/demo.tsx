/** Inside the frames of `fireground demo`: joins by the code in the address, and opens the fire. */

import { useEffect } from "preact/hooks";
import { enterIncident, session } from "../../shell/current.ts";
import { Page } from "../../shell/page.tsx";
import { identity, join, startsOffline } from "../../store/index.ts";
import { showFailure } from "../../ui/toast.tsx";

/** Only the demo lets the app be framed, so no link can make any other device join untapped. */
const framed = window.parent !== window;

let joining: Promise<void> | undefined;

/** The device has its identity a moment before it can open anything, so every caller waits. */
export async function joinDemo([department, code = ""]: string[]): Promise<void> {
  if (framed && identity.peek()?.department.id !== department) joining ??= join({ code });
  await joining;
}

async function openFire(parts: string[]): Promise<void> {
  const [, , incident = "", station = null] = parts;
  if (!framed) return location.replace("#/");
  await joinDemo(parts);
  await enterIncident(incident);
  session().station.value = station;
  location.replace(`#/incident/${incident}`);
  // Some browsers give a frame no service worker. The screens that have loaded still work.
  const ready = () => window.parent.postMessage("ready", "*");
  startsOffline.subscribe((installed) => installed && ready());
  setTimeout(ready, 5000);
}

export function EnterDemo({ parts }: { parts: string[] }) {
  useEffect(() => void openFire(parts).catch(showFailure), [parts.join("/")]);
  return <Page title="Opening the sample fire" back={false} />;
}
