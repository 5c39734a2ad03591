/** Chooses the screen for the address. */

import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { FEATURES } from "./features.ts";
import type * as IncidentParts from "./incident-parts.ts";
import { Home } from "./screens/home/home.tsx";
import { enterIncident, leaveIncident, openSession } from "./shell/current.ts";
import { Page } from "./shell/page.tsx";
import { route } from "./shell/route.ts";
import { Features } from "./shell/slots.tsx";
import { identity } from "./store/index.ts";
import { Notice } from "./ui/controls.tsx";
import { lazy, MISSING } from "./ui/lazy.tsx";

const Join = lazy(async () => (await import("./screens/enrolment/join.tsx")).Join);

const incidentParts = signal<typeof IncidentParts | null>(null);

async function loadBoard(): Promise<void> {
  const loaded = await import("./incident-parts.ts").catch(() => null);
  if (!loaded) throw new Error(MISSING);
  incidentParts.value = loaded;
}

export function App() {
  const Elsewhere = incidentParts.value?.Elsewhere;
  return (
    <Features.Provider value={FEATURES}>
      {Elsewhere && <Elsewhere />}
      <CurrentScreen />
    </Features.Provider>
  );
}

function CurrentScreen() {
  const [name = "", ...parts] = route.value;
  const device = identity.value?.device.id;
  useEffect(() => leaveIncident, [device]); // an incident belongs to the enrolment that opened it
  // The board is not needed for the first screen, but must be here before signal is lost.
  useEffect(() => void (device && loadBoard().catch(() => {})), [device]);
  // An incident that is over needs no watching, and an update waits for as long as one is open.
  const done = name !== "incident" && openSession.value?.board.value.terminated;
  useEffect(() => void (done && leaveIncident()), [done]);
  if (!device || name === "join") return <Join />;
  if (name === "incident" && parts[0])
    return <Entering key={`${device} ${parts[0]}`} id={parts[0]} tab={parts[1]} />;
  const pages = FEATURES.flatMap((feature) => Object.entries(feature.pages ?? {}));
  const Shown = pages.find(([page]) => page === name)?.[1] ?? Home;
  return <Shown parts={parts} />;
}

function Entering({ id, tab }: { id: string; tab?: string }) {
  const [failure, setFailure] = useState("");
  useEffect(() => {
    Promise.all([enterIncident(id), loadBoard()]).catch((error: Error) =>
      setFailure(error.message),
    );
  }, [id]);
  const Board = incidentParts.value?.IncidentScreen;
  if (Board && openSession.value?.id === id) return <Board tab={tab} />;
  return (
    <Page title="Opening the incident">{failure && <Notice tone="warning">{failure}</Notice>}</Page>
  );
}
