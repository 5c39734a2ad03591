// How many seconds of QR frames a hand-over takes. `node frames-needed.ts` prints the figures.

import { DEFAULT_PROFILE } from "../../../pwa/src/generated/default-profile.ts";
import {
  FRAMES_PER_SECOND,
  FrameDecoder,
  FrameEncoder,
} from "../../../pwa/src/screens/handover/frames.ts";
import { hexadecimal, Log } from "../../../pwa/src/sync/events/log.ts";
import { Clock } from "../../../pwa/src/sync/replica/clock.ts";
import { Replica } from "../../../pwa/src/sync/replica/replica.ts";
import { writeFile } from "../../../pwa/src/sync/sharing/incident-file.ts";
import { DEVICES, Workload } from "../../benchmarks/workload.ts";
import { VirtualTime } from "../link/virtual-time.ts";

/** Counts every frame shown, seen or not. */
export function framesToCatch(
  fountain: FrameEncoder,
  random: () => number,
  loss: number,
  start = 0,
) {
  const catcher = new FrameDecoder();
  for (let shown = 1; ; shown++) {
    const caught = random() < loss ? null : catcher.add(fountain.frame(start + shown - 1));
    if (caught) return { caught, shown };
  }
}

/** Twelve devices work 60 units until the log has 500 events, the SOP profile among them. */
function history(random: () => number): Log {
  const id = (length: number) => Array.from({ length }, () => random().toString(32)[3]).join("");
  const workload = new Workload();
  const steps = [...workload.opening, ...workload.take(500)];
  let now = steps[0].at;
  const clock = new Clock(() => now);
  const replicas = DEVICES.map((by) => new Replica({ by, clock, device: id(12), writer: id(16) }));
  const start = { do: "start", profile: DEFAULT_PROFILE, zone: "America/Chicago" } as const;
  for (const { device, at, deed } of [{ ...steps[0], deed: start }, ...steps]) {
    now = at;
    const events = replicas[device].prepare(deed);
    for (const replica of replicas) replica.add(events);
  }
  return new Log(replicas[0].log.events.slice(0, 500));
}

export function measure(trials: number) {
  const { random } = new VirtualTime(1);
  const log = history(random);
  const source = {
    title: "412 Main St",
    sender: "Battalion 1",
    department: "k3v9x0m2q7ab",
    department_name: "Fire Department",
  };
  const held = { have: log.holdings(), digest: hexadecimal(log.digest) };
  const time = (count: number) => {
    const lines = log
      .beyond(new Log(log.events.slice(0, -count)).holdings())
      .map(({ line }) => line);
    const fountain = new FrameEncoder(
      writeFile({ source, logs: [{ id: "h4k2m9x0q7abv3c8", lines, held }] }),
    );
    const seconds = Array.from(
      { length: trials },
      () =>
        framesToCatch(fountain, random, 0.2, Math.floor(random() * 30)).shown / FRAMES_PER_SECOND,
    ).sort((one, other) => one - other);
    return {
      events: lines.length,
      frames: fountain.count,
      secondsWithNoLoss: fountain.count / FRAMES_PER_SECOND,
      medianSeconds: seconds[trials >> 1],
      worstSeconds: seconds[trials - 1],
    };
  };
  return { handOver: time(50), whole: time(500) };
}

if (import.meta.main) console.table(measure(200));
