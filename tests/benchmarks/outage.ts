// Twelve of the app's stores, in simulated time: how long they take to agree after an outage.

import { SimulatedServer } from "../pwa/link/network.ts";
import { App } from "../simulation/devices.ts";
import { Dice } from "../simulation/dice.ts";
import { type Link, SOUND } from "../simulation/network.ts";
import { percentile, report } from "./api.ts";
import { DEVICES, Workload } from "./workload.ts";

const [RUNS, OUTAGE_MS, STALL_MS] = [11, 600_000, 5_000];
const STALLED = { ...SOUND, out: false, back: false, silent: true };
const DEAD = { ...STALLED };
const POOR = { ...SOUND, loss: 0.1, silent: true, delay: 600 };

class OpenServer extends SimulatedServer {
  incident = "";

  sync(_token, incident, request) {
    const [anyone] = this.devices.keys();
    return super.sync(anyone, incident, request);
  }
}

/** As TCP does, it sends again what was lost or stalled: after a second, then two, then four. */
function resending(link: Link, dice: Dice): void {
  const carry = (way, arrive, pause: number) => {
    if (link.weather === DEAD) return;
    if (link.weather[way] && !dice.chance(link.weather.loss)) {
      dice.after(1 + dice.below(link.weather.delay), arrive);
    } else dice.after(pause, () => carry(way, arrive, pause * 2));
  };
  link.carry = (way, arrive) => carry(way, arrive, 1_000);
}

async function secondsToAgree(seed: number, resends: boolean): Promise<number> {
  const dice = new Dice(seed);
  const [server, workload] = [new OpenServer(dice), new Workload(seed)];
  const apps = DEVICES.map((name) => new App({ dice, server }, name));
  const weather = (chosen) => {
    for (const { link } of apps) link.weather = chosen();
  };
  for (const app of apps) {
    if (resends) resending(app.link, dice);
    await app.openTab();
    await app.join();
  }
  const started = apps[0].store.startIncident({ type: "structure_fire" });
  await dice.pass(1_000);
  server.incident = await started;
  for (const app of apps) await app.show(app.tabs[0]);
  for (const { deed } of workload.opening) void apps[0].sessions[0].record(deed);
  await dice.pass(30_000);

  weather(() => DEAD);
  for (const { device, deed } of workload.take(150)) {
    void apps[device].sessions[0].record(deed);
    await dice.pass(OUTAGE_MS / 150);
  }
  await dice.pass(dice.below(15_000)); // so that the retries are at no particular point

  const agreed = ({ sessions: [{ link, log }] }: App) =>
    link.value.state === "synced" && log.digest === server.logs.get(server.incident).digest;
  for (let waited = 0; ; waited += 250) {
    if (waited % STALL_MS === 0) weather(() => (dice.chance(0.1) ? STALLED : POOR));
    if (apps.every(agreed)) return waited / 1_000;
    await dice.pass(250);
  }
}

const [usual, harsh] = [[], []];
for (let seed = 1; seed <= RUNS; seed++) {
  usual.push(await secondsToAgree(seed, true));
  harsh.push(await secondsToAgree(seed, false));
}
report({
  outage_agree_s: percentile(usual, 0.5),
  "outage_agree_s.worst": Math.max(...usual),
  "outage_agree_s.without_resending": percentile(harsh, 0.5),
  "outage_agree_s.without_resending_worst": Math.max(...harsh),
});
