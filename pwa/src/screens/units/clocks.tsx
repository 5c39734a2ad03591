/** A crew's clocks, in one line. */

import type { Unit } from "../../generated/board.ts";
import { board } from "../../shell/current.ts";
import { now } from "../../store/index.ts";
import { MINUTE } from "../../sync/events/fields.ts";
import { clockTime, counted, duration } from "../../ui/format.ts";
import { airInWords } from "../shared/picture-text.ts";

export function Clocks({ unit }: { unit: Unit }) {
  if (unit.released_at !== null)
    return <span class="muted">Released at {clockTime(unit.released_at)}</span>;
  const { work_minutes, rest_minutes } = board().profile.crews;
  const since = (at: number) => duration(now.value - at);
  const resting = board().positions.some(
    ({ key, type }) => key === unit.position && type === "rehab",
  );
  const left =
    work_minutes * MINUTE - unit.work_ms - (now.value - (unit.inside_since ?? now.value));
  const rested = now.value - unit.since >= rest_minutes * MINUTE;
  const clocks = [
    resting
      ? `${rested ? "✓ Rested" : "Resting"} ${since(unit.since)} of ${rest_minutes} min`
      : `${unit.position ? "Assigned" : unit.status === "en_route" ? "En route" : "Waiting"} ${since(unit.since)}`,
    unit.inside_since !== null && `Inside ${since(unit.inside_since)}`,
    unit.inside && airInWords(unit),
    unit.work_cycles > 0 && counted(unit.work_cycles, "work cycle"),
    unit.work_cycles > 0 &&
      work_minutes > 0 &&
      !resting &&
      (left > 0 ? `Rehab in ${duration(left)}` : "Rehab due"),
    unit.rest_ms > 0 && `Last rest ${duration(unit.rest_ms)}`,
    unit.last_contact !== null && `Heard ${since(unit.last_contact)} ago`,
    unit.missed_call_at !== null && `⚠ No answer at ${clockTime(unit.missed_call_at)}`,
  ];
  return <span class="muted">{clocks.filter(Boolean).join(" · ")}</span>;
}
