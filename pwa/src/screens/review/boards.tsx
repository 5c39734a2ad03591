/** The board at the slider's moment: from the whole log, and as this device had it. */

import { useMemo } from "preact/hooks";
import { session } from "../../shell/current.ts";
import { alerts as alertsOf } from "../../sync/alerts/ranked.ts";
import { headCount } from "../../sync/board/readings.ts";
import { strategyName } from "../../sync/board/words.ts";
import type { Incident } from "../../sync/replica/incident.ts";
import { Notice, Row, Section } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { Chart } from "../board/chart.tsx";
import { FirePanel } from "../board/fire-panel.tsx";
import { BoardView } from "../shared/board-view.ts";
import { people } from "../shared/unit-text.ts";
import { DeviceKnowledge, differences } from "./knowledge.ts";
import { exactTime, length, type Moment } from "./moment.ts";

const MOST_LACKED = 30;

const useIncidentAt = ({ incident, time }: Moment): Incident =>
  useMemo(() => incident.asOf(time), [incident, time]);

function PastBoard({ incident, time }: { incident: Incident; time: number }) {
  const { board } = incident;
  const alerts = alertsOf(board, time);
  const count = headCount(board);
  return (
    <BoardView.Provider value={{ board, now: time, alerts, readOnly: true }}>
      <p class="muted">
        {board.strategy && `${strategyName(board.profile, board.strategy)} · `}
        {people(count.inside, count.inside_unknown)} inside ·{" "}
        {people(count.on_scene, count.on_scene_unknown)} on scene
      </p>
      <Chart />
      <FirePanel />
      {alerts.length > 0 && (
        <ul class="review-alerts" aria-label="Alerts standing then">
          {alerts.map(({ code, about, level, title }) => (
            <li key={`${code} ${about} ${title}`} class={`review-${level}`}>
              {level !== "notice" && "⚠ "}
              {title}
            </li>
          ))}
        </ul>
      )}
    </BoardView.Provider>
  );
}

export function BoardThen({ moment }: { moment: Moment }) {
  return <PastBoard incident={useIncidentAt(moment)} time={moment.time} />;
}

export function ThisDevice({ moment, onMove }: { moment: Moment; onMove: (time: number) => void }) {
  const { incident, lines, time, period } = moment;
  const knowledge = useMemo(
    () => new DeviceKnowledge(incident, (event) => session().arrival(event)?.at),
    [incident],
  );
  const [known, whole] = [
    useMemo(() => knowledge.at(time), [knowledge, time]),
    useIncidentAt(moment),
  ];
  const lacked = knowledge.lacked(time, lines);
  const gaps = knowledge.gaps().filter(({ start }) => start <= period.end);
  const present = known.facts.entries.length > 0;
  const differing = present ? differences(known.board, whole.board) : [];
  return (
    <>
      <Notice>
        {!present
          ? "This device did not have the incident yet."
          : lacked.length
            ? `This device was behind by ${counted(lacked.length, "entry", "entries")}.`
            : "This device had every entry up to then."}
      </Notice>
      {differing.length > 0 && (
        <table class="review-table" aria-label="Differences">
          <thead>
            <tr>
              <td />
              <th>This device showed</th>
              <th>The whole log says</th>
            </tr>
          </thead>
          <tbody>
            {differing.map(({ about, shown, recorded }) => (
              <tr key={about}>
                <th scope="row">{about}</th>
                <td>{shown}</td>
                <td>{recorded}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {present && (
        <div class="review-pair">
          <Section title="This device showed">
            <PastBoard incident={known} time={time} />
          </Section>
          <Section title="The whole log says">
            <PastBoard incident={whole} time={time} />
          </Section>
        </div>
      )}
      {present && lacked.length > 0 && (
        <Section title="Not yet on this device">
          {lacked.length > MOST_LACKED && <p class="muted">The latest {MOST_LACKED}.</p>}
          {lacked.slice(-MOST_LACKED).map(([{ stamp, sentence }, came]) => (
            <Row
              key={stamp.event}
              title={sentence}
              note={`${exactTime(stamp.at)} by ${stamp.by}; here ${length(came - stamp.at)} later`}
            />
          ))}
        </Section>
      )}
      {gaps.length > 0 && (
        <Section title="When it was behind">
          {gaps.map(({ start, end, entries }) => (
            <Row
              key={start}
              title={`${exactTime(start)} to ${exactTime(end)}`}
              note={`${length(end - start)}, ${counted(entries, "entry", "entries")}`}
              onClick={() => onMove(Math.max(Math.min(end - 1, period.end), period.start))}
            />
          ))}
        </Section>
      )}
    </>
  );
}
