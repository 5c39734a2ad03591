/** Benchmarks, PARs, reports and alerts. A tap on one shows the board at that moment. */

import { moment as whenFirst } from "../../sync/board/readings.ts";
import { Row, Section } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import type { History, RollCall } from "./history.ts";
import { exactTime, length, type Moment } from "./moment.ts";

const REPORTS = [
  "occupants_reported",
  "water_reported",
  "kept_out",
  "air_reported",
  "injured",
  "reported",
  "hazard_seen",
];

export function Milestones({
  moment: { incident, lines, show },
  pars,
}: {
  moment: Moment;
  pars: RollCall[];
}) {
  const { board } = incident;
  const reports = lines.filter(({ kind, undone }) => !undone && REPORTS.includes(kind));
  const arrival = whenFirst(board, "arrival") ?? Number.POSITIVE_INFINITY;
  return (
    <div class="review-pair">
      <Section title="Benchmarks">
        {board.benchmarks.map(({ name, where_name, stamp }) => (
          <Row
            key={stamp.event}
            title={where_name ? `${where_name}: ${name}` : name}
            note={stamp.at >= arrival && `${length(stamp.at - arrival)} after the first arrival`}
            onClick={() => show(stamp.at)}
          >
            {exactTime(stamp.at)}
          </Row>
        ))}
        {!board.benchmarks.length && <p class="muted">None was recorded.</p>}
      </Section>
      <Section title={board.profile.words.par}>
        {pars.map(({ called, by, asked, completed, waiting }) => (
          <Row
            key={called}
            title={
              completed === null
                ? `No full count from ${waiting.join(", ")}`
                : `Complete in ${length(completed - called)}`
            }
            note={`${counted(asked, "crew")} asked by ${by}`}
            onClick={() => show(called)}
          >
            {exactTime(called)}
          </Row>
        ))}
        {!pars.length && <p class="muted">None was called.</p>}
      </Section>
      <Section title="As reported">
        {reports.map(({ sentence, stamp }) => (
          <Row key={stamp.event} title={sentence} note={stamp.by} onClick={() => show(stamp.at)}>
            {exactTime(stamp.at)}
          </Row>
        ))}
        {!reports.length && <p class="muted">Nothing was reported.</p>}
      </Section>
    </div>
  );
}

export function AlertTimes({ moment: { period, show }, past }: { moment: Moment; past: History }) {
  return (
    <Section title="How long each alert stood">
      <p class="muted">
        From the whole log, up to its last entry at {exactTime(period.end)}.
        {past.within_ms > 0 &&
          ` This log is long, so a time can be late by up to ${length(past.within_ms + 500)}, and an alert that stood for less can be missing.`}
      </p>
      {past.alerts.map(({ code, about, level, title, start, end }) => (
        <Row
          key={`${code} ${about} ${start}`}
          title={level === "life" ? <span class="review-grave">⚠ {title}</span> : title}
          note={
            end === null
              ? `From ${exactTime(start)}, not cleared`
              : `${exactTime(start)} to ${exactTime(end)}`
          }
          // A time limit is passed just after it is reached.
          onClick={() => show(Math.min(start + 1, (end ?? period.end + 1) - 1))}
        >
          {length((end ?? period.end) - start)}
        </Row>
      ))}
      {!past.alerts.length && <p class="muted">None was raised.</p>}
    </Section>
  );
}
