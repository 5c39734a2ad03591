/** A lane for each unit, with the slider's moment drawn across them. */

import { useMemo } from "preact/hooks";
import { STATUS_LABELS } from "../../sync/fold/statuses.ts";
import { clockTime } from "../../ui/format.ts";
import type { RollCall } from "./history.ts";
import { lanes, type Stretch } from "./lanes.ts";
import { exactTime, length, type Moment } from "./moment.ts";

const KINDS = {
  en_route: "En route",
  on_scene: "Unassigned",
  assigned: "Assigned outside",
  inside: "Inside",
};

const label = ({ place, kind }: Stretch): string =>
  place || (kind === "en_route" ? STATUS_LABELS.en_route : STATUS_LABELS.on_scene);

export function Timeline({
  moment: { incident, period, time },
  pars,
}: {
  moment: Moment;
  pars: RollCall[];
}) {
  const { start, end } = period;
  const { benchmarks, maydays, profile } = incident.board;
  const share = (ms: number) => `${(100 * ms) / Math.max(end - start, 1)}%`;
  const all = useMemo(() => lanes(incident, end), [incident]);
  // Drawn once: only the cursor and the words beside the lanes follow the slider.
  const tracks = useMemo(
    () =>
      all.map(({ unit, stretches }) => (
        <div key={unit.key} class="review-track">
          {stretches.map((stretch) => (
            <span
              key={stretch.start}
              class={`review-stretch review-${stretch.kind}`}
              style={{
                left: share(stretch.start - start),
                width: share(stretch.end - stretch.start),
              }}
              title={`${label(stretch)}, ${exactTime(stretch.start)} for ${length(stretch.end - stretch.start)}`}
            >
              <span>{label(stretch)}</span>
            </span>
          ))}
        </div>
      )),
    [all],
  );
  const marks = [
    ...benchmarks.map(({ stamp }) => ({ at: stamp.at, letter: "B" })),
    ...pars.map(({ called }) => ({ at: called, letter: "P" })),
    ...maydays.map(({ stamp }) => ({ at: stamp.at, letter: "M" })),
  ];
  return (
    <>
      <p class="inline muted">
        {Object.entries(KINDS).map(([kind, name]) => (
          <span key={kind} class={`review-key review-${kind}`}>
            {name}
          </span>
        ))}
        B benchmark · P {profile.words.par} · M {profile.words.mayday}
      </p>
      <div class="review-timeline">
        <div class="review-axis muted">
          {[0, 1, 2, 3].map((third) => (
            <span key={third}>{clockTime(start + ((end - start) * third) / 3)}</span>
          ))}
        </div>
        <ul aria-label="Timeline">
          {all.map(({ unit, stretches }, index) => {
            const then = stretches.findLast(
              (s) =>
                s.start <= time && (time < s.end || (time === end && unit.status !== "released")),
            );
            return (
              <li key={unit.key}>
                <p>
                  <b>{unit.name}</b> <small>{then && label(then)}</small>
                </p>
                {tracks[index]}
              </li>
            );
          })}
        </ul>
        <div class="review-marks" aria-hidden="true">
          {marks.map(({ at, letter }) => (
            <i key={letter + at} data-letter={letter} style={{ left: share(at - start) }} />
          ))}
          <i class="review-cursor" style={{ left: share(time - start) }} />
        </div>
      </div>
    </>
  );
}
